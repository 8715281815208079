import { type Random, shuffle } from '../../generate/seeded-random.js';

/** The α-points of one row of z. An index of where each range of α starts leaves about one slot to look at. */
class AlphaPoints {
  /** The greatest running sum up to each slot, which never falls, even if rounding left an entry below zero. */
  private readonly masses: Float64Array;
  /** Entry j counts the slots whose mass is at most j/length. The length is a power of two, so that is exact. */
  private readonly index: Int32Array;

  constructor(row: ArrayLike<number>) {
    const masses = (this.masses = new Float64Array(row.length));
    for (let t = 0, mass = 0, most = 0; t < row.length; t++) masses[t] = most = Math.max(most, (mass += row[t]));
    const index = (this.index = new Int32Array(2 ** (32 - Math.clz32(row.length))));
    for (let j = 0, before = 0; j < index.length; j++) index[j] = before = this.slotsUnder(j / index.length, before);
  }

  private slotsUnder(alpha: number, before: number): number {
    while (before < this.masses.length && this.masses[before] <= alpha) before++;
    return before;
  }

  at(alpha: number): number {
    return this.slotsUnder(alpha, this.index[Math.floor(alpha * this.index.length)] ?? 0) + 1;
  }
}

/** `drawTentative` for many draws from one z, which is added up only once. */
export function tentativeDraws(z: readonly ArrayLike<number>[]): (random: Random) => number[] {
  const distinct = new Map([...new Set(z)].map((row) => [row, new AlphaPoints(row)]));
  const points = z.map((row) => distinct.get(row) as AlphaPoints);
  return (random) => points.map((row) => row.at(random()));
}

/** τ: each vertex goes to the first slot (from 1) by which its row of z passes a uniform α, or one past the end. */
export function drawTentative(z: readonly ArrayLike<number>[], random: Random): number[] {
  return tentativeDraws(z)(random);
}

/** σ: the vertices by their tentative slots, with each tie in uniformly random order. */
export function breakTies(tentative: readonly number[], random: Random): number[] {
  const count = tentative.length;
  const shuffled = new Array<number>(count);
  let last = 0;
  for (let v = 0; v < count; v++) {
    shuffled[v] = v;
    last = tentative[v] >>> 0 === tentative[v] ? Math.max(last, tentative[v]) : Infinity;
  }
  shuffle(shuffled, random);
  if (last > 8 * count) return shuffled.sort((a, b) => tentative[a] - tentative[b]);
  // Counting gives the same order, several times faster.
  const starts = new Array<number>(last + 2).fill(0);
  for (let v = 0; v < count; v++) starts[tentative[v] + 1]++;
  for (let slot = 1; slot <= last; slot++) starts[slot] += starts[slot - 1];
  const order = new Array<number>(count);
  for (let i = 0; i < count; i++) order[starts[tentative[shuffled[i]]]++] = shuffled[i];
  return order;
}
