// The Poisson-binomial distribution: the number S of successes among independent trials.
import type { Field } from '../algebras/numbers.js';

type Ring<T> = Pick<Field<T>, 'zero' | 'one' | 'add' | 'sub' | 'mul'>;

/**
 * Takes the list of Pr[S = j], or that of Pr[S ≤ j], to the same list after one more trial. Its length stays, so what
 * moves past its end is dropped.
 */
export function afterTrial<T>(math: Ring<T>, law: readonly T[], chance: T): T[] {
  const miss = math.sub(math.one, chance);
  return law.map((stay, j) => math.add(math.mul(miss, stay), math.mul(chance, law[j - 1] ?? math.zero)));
}

/** Pr[S < k], where trial i succeeds with `chances[i]`. It is as exact as the arithmetic passed in. */
export function chanceOfFewer<T>(math: Ring<T>, k: number, chances: readonly T[]): T {
  let atMost = new Array<T>(Math.max(0, Math.min(k, chances.length + 1))).fill(math.one);
  for (const chance of chances) atMost = afterTrial(math, atMost, chance);
  return atMost.at(-1) ?? math.zero;
}

/**
 * `afterTrial` for doubles, in place, on the entries up to `last`. Rounding spends most of its time here, and this
 * twin is many times faster (bench/twins.ts).
 */
export function addTrial(law: Float64Array, last: number, chance: number): void {
  for (let j = last; j > 0; j--) law[j] += chance * (law[j - 1] - law[j]);
  law[0] *= 1 - chance;
}
