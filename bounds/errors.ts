/** The input is at fault. The message names the cause and the place. */
export class InputError extends Error {
  override name = 'InputError';
}

/** An operation was applied where it is certainly undefined, such as log(−1). */
export class DomainError extends InputError {
  override name = 'DomainError';
}

/** The question is well posed, but the precision or the budget did not settle it. */
export class UndecidedError extends Error {
  override name = 'UndecidedError';
}

/** Undecided for a reason that no higher precision would remove. */
export class OutOfReachError extends UndecidedError {}

/** Puts the name of a place before any complaint about the input there. */
export function within<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

export function requireWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(`${name} must be a whole number from ${least} to ${most}, not ${value}`);
}
