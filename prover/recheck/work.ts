// Counts the work of a replay, so that no certificate can make it run away. A unit is roughly a microsecond.
import type Fraction from 'fraction.js';
import { OutOfReachError } from '../../bounds/errors.js';

const unitsPerStep = 500;
const word = 1n << 64n;
let [budget, left] = [Infinity, Infinity];

export function withBudget<T>(steps: number, action: () => T): T {
  [budget, left] = [steps, steps * unitsPerStep];
  try {
    return action();
  } finally {
    left = Infinity;
  }
}

export function spend(units: number): void {
  if ((left -= units) < 0) throw new OutOfReachError(`the checker's budget of ${budget} steps ran out; raise --budget`);
}

export const bitsOf = ({ n, d }: Fraction): number => n.toString(2).length + d.toString(2).length;

/** Pays for a fraction that was just computed. Its gcd took time quadratic in its length. */
export function paid(x: Fraction): Fraction {
  const bits = x.n < word && x.d < word ? 20 : bitsOf(x);
  spend(bits / 20 + bits ** 2 / 100_000);
  return x;
}
