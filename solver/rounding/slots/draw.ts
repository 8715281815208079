import { type Random, shuffle } from '../../generate/seeded-random.js';

/** The greatest running sum up to each slot, which never falls, even if rounding left an entry below zero. */
function massesBy(row: ArrayLike<number>): Float64Array {
  let [mass, most] = [0, 0];
  return Float64Array.from(row, (entry) => (most = Math.max(most, (mass += entry))));
}

function slotPassing(masses: Float64Array, alpha: number): number {
  let [before, last] = [0, masses.length];
  while (before < last) {
    const middle = (before + last) >>> 1;
    if (masses[middle] <= alpha) before = middle + 1;
    else last = middle;
  }
  return before + 1;
}

/** `drawTentative` for many draws from one z, which is added up only once. */
export function tentativeDraws(z: readonly ArrayLike<number>[]): (random: Random) => number[] {
  const distinct = new Map([...new Set(z)].map((row) => [row, massesBy(row)]));
  const masses = z.map((row) => distinct.get(row) as Float64Array);
  return (random) => masses.map((row) => slotPassing(row, random()));
}

/** τ: each vertex goes to the first slot (from 1) by which its row of z passes a uniform α, or one past the end. */
export function drawTentative(z: readonly ArrayLike<number>[], random: Random): number[] {
  return tentativeDraws(z)(random);
}

/** σ: the vertices by their tentative slots, with each tie in uniformly random order. */
export function breakTies(tentative: readonly number[], random: Random): number[] {
  const count = tentative.length;
  const shuffled = shuffle(
    tentative.map((_, v) => v),
    random,
  );
  if (!tentative.every((slot) => slot >>> 0 === slot && slot <= 8 * count)) {
    return shuffled.sort((a, b) => tentative[a] - tentative[b]);
  }
  // Counting gives the same order, several times faster.
  const starts = new Array<number>(tentative.reduce((a, b) => Math.max(a, b), 0) + 2).fill(0);
  for (const slot of tentative) starts[slot + 1]++;
  for (let slot = 1; slot < starts.length; slot++) starts[slot] += starts[slot - 1];
  const order = shuffled.slice();
  for (const v of shuffled) order[starts[tentative[v]]++] = v;
  return order;
}
