// Counts the work of a replay, so that no certificate can make it run away. A unit is roughly a microsecond.
import type Fraction from 'fraction.js';
import { OutOfReachError } from '../../bounds/errors.js';

const unitsPerStep = 500;
const word = 1n << 64n;
const unitsPerTick = 20_000;
let [budget, left, nextTick] = [Infinity, Infinity, -Infinity];
let tick = (): void => {};

/** `onTick` is called now and then while the action runs. */
export function withBudget<T>(steps: number, action: () => T, onTick = (): void => {}): T {
  [budget, left, nextTick, tick] = [steps, steps * unitsPerStep, steps * unitsPerStep, onTick];
  try {
    return action();
  } finally {
    left = Infinity;
  }
}

export function spend(units: number): void {
  if ((left -= units) < 0) throw new OutOfReachError(`the checker's budget of ${budget} steps ran out; raise --budget`);
  if (left >= nextTick) return;
  nextTick = left - unitsPerTick;
  tick();
}

export const bitsOf = ({ n, d }: Fraction): number => n.toString(2).length + d.toString(2).length;

/** Pays for a fraction that was just computed. Its gcd took time quadratic in its length. */
export function paid(x: Fraction): Fraction {
  const bits = x.n < word && x.d < word ? 20 : bitsOf(x);
  spend(bits / 20 + bits ** 2 / 100_000);
  return x;
}
