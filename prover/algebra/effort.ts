// Exact algebra can blow up where no size check foresees it, so its work is counted, in terms handled.

/** The algebra gave up. That only ends one attempt at a proof. */
export class TooLarge extends Error {}

const usualAllowance = 100_000;
let done = 0;
let deadline = Infinity;

export function countWork(terms: number): void {
  done += terms;
  if (done > deadline) throw new TooLarge();
}

/** Only differences of this count have a meaning. */
export function workDone(): number {
  return done;
}

/** The result, or undefined if the algebra gave up, or did more than this much work. */
export function unlessTooLarge<T>(compute: () => T, allowance = usualAllowance): T | undefined {
  const outer = deadline;
  deadline = Math.min(outer, done + allowance);
  try {
    return compute();
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  } finally {
    deadline = outer;
  }
}
