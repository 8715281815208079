import type { Field } from '../../../bounds/algebras/numbers.js';

/** arrival[v][t] is the probability that v's tentative slot is at most t. A row runs from 0, at t = 0, to 1. */
export type Arrival<T> = readonly (readonly T[])[];

/** The law of α-point rounding. A vertex whose α its row of z never reaches goes one slot past the end. */
export function arrivalOf<T>(math: Field<T>, z: readonly (readonly T[])[]): T[][] {
  return z.map((row) => {
    let total = math.zero;
    return [math.zero, ...row.map((mass) => math.min(math.one, (total = math.add(total, mass)))), math.one];
  });
}

/** Entry [a][b] is the probability that `certain` + a of the vertices come before a slot, and b come in it. */
export interface SlotCounts<T> {
  readonly certain: number;
  readonly table: readonly (readonly T[])[];
}

/**
 * Each vertex comes before the slot, in it or after it: three outcomes, where `afterTrial` has two.
 * Leaves out the outcomes in which `limit` or more come before the slot.
 */
export function slotCounts<T>(math: Field<T>, rows: Arrival<T>, slot: number, limit = Infinity): SlotCounts<T> {
  const open = rows.filter((row) => math.less(row[slot - 1], math.one) !== false);
  const certain = rows.length - open.length;
  const table = certain < limit ? [[math.one]] : [];
  for (const row of open) {
    if (table.length === 0 || math.isZero(row[slot])) continue;
    const [before, tied, after] = [row[slot - 1], math.sub(row[slot], row[slot - 1]), math.sub(math.one, row[slot])];
    const [mayPrecede, mayTie] = [!math.isZero(before), !math.isZero(tied)];
    if (mayPrecede && certain + table.length < limit) table.push([]);
    // From the far corner inward, so that each entry is read before it is overwritten.
    for (let a = table.length - 1; a >= 0; a--) {
      const [own, fewer] = [table[a], mayPrecede && a > 0 ? table[a - 1] : []];
      const known = own.length;
      const length = Math.max(known + (mayTie && known > 0 ? 1 : 0), fewer.length);
      while (own.length < length) own.push(math.zero);
      for (let b = length - 1; b >= 0; b--) {
        let sum = math.mul(own[b], after);
        if (mayTie && b > 0) sum = math.add(sum, math.mul(own[b - 1], tied));
        own[b] = b < fewer.length ? math.add(sum, math.mul(fewer[b], before)) : sum;
      }
    }
  }
  return { certain, table };
}

/** Shuffle `members` with `others`. Entry i is the probability that i others precede the `rank`-th member. */
export function othersAhead<T>(math: Field<T>, members: number, rank: number, others: number): T[] {
  const times = (value: T, top: number, bottom: number): T => math.div(math.mul(value, math.of(top)), math.of(bottom));
  let first = math.one;
  for (let j = 0; j < rank; j++) first = times(first, members - j, members + others - j);
  // The ratio of neighbouring terms of C(rank − 1 + i, i) · C(members − rank + others − i, others − i).
  const law = [first];
  for (let i = 0; i < others; i++) {
    law.push(times(law[i], (rank + i) * (others - i), (i + 1) * (members - rank + others - i)));
  }
  return law;
}
