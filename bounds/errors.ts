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
