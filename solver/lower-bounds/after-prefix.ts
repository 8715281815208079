import type { EssentialPart } from '../instance/essential-part.js';
import { type PriceList, SlotBounds } from './slot-bounds.js';

/** The vertices placed so far, and for each edge its k less its placed members. */
export interface Placed {
  readonly isPlaced: Uint8Array;
  readonly missing: Int32Array;
}

/**
 * The bound of `SlotBounds` on what is left of the instance once some vertices are placed. Covered edges and cuts that
 * are already met pay nothing, and the others owe less. The weights must be exact, and all sums are whole numbers.
 */
export class AfterPrefix {
  work = 0;
  private readonly earnings: Float64Array;
  /** The waiting vertices' earnings, negated and sorted. */
  private readonly ranked: Float64Array;
  /** The uncovered edges, each with the positions in `members` of its waiting members, and the waiting vertices. */
  private readonly open: Int32Array;
  private readonly entryEnd: Int32Array;
  private readonly entries: Int32Array;
  private readonly waiting: Int32Array;
  private openCount = 0;
  private waitingCount = 0;
  /** The weight that the earnings have to pay off, in units of 1/grain. */
  private owed = 0;
  private grain = 1;
  private readonly ownGrain: number;

  constructor(
    private readonly essential: EssentialPart,
    private readonly placed: Placed,
  ) {
    const { vertexCount, edgeCount, members } = essential;
    [this.earnings, this.ranked] = [0, 0].map(() => new Float64Array(vertexCount));
    [this.open, this.entryEnd] = [0, 0].map(() => new Int32Array(edgeCount));
    this.entries = new Int32Array(members.length);
    this.waiting = new Int32Array(vertexCount);
    this.ownGrain = new SlotBounds(essential).grain;
  }

  /** Call this whenever the placed vertices have changed. */
  refresh(): void {
    const { vertexCount, edgeCount, memberStart, members } = this.essential;
    const { isPlaced, missing } = this.placed;
    let end = 0;
    this.openCount = this.waitingCount = 0;
    for (let e = 0; e < edgeCount; e++) {
      if (missing[e] <= 0) continue;
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) if (!isPlaced[members[i]]) this.entries[end++] = i;
      this.open[this.openCount] = e;
      this.entryEnd[this.openCount++] = end;
    }
    for (let v = 0; v < vertexCount; v++) if (!isPlaced[v]) this.waiting[this.waitingCount++] = v;
    this.work += edgeCount + vertexCount + 2 * end;
  }

  /**
   * Works out the earnings, for at most `slots` more slots. Without a list of prices, each edge shares its weight among
   * as many members as it misses.
   */
  pay(slots: number, list?: PriceList): void {
    const { earnings, ranked, waiting, waitingCount } = this;
    earnings.fill(0);
    this.grain = list?.grain ?? this.ownGrain;
    this.owed = this.payEdges(slots, list) + (list ? this.payCuts(list) : 0);
    for (let i = 0; i < waitingCount; i++) ranked[i] = -earnings[waiting[i]];
    ranked.subarray(0, waitingCount).sort();
    this.work += 60 + 10 * waitingCount;
  }

  /** Raises `bounds[i]` to a weight that stays uncovered after `slots` more slots, if `next[i]` takes one of them. */
  raise(bounds: Float64Array, next: readonly number[], slots: number): void {
    const { earnings, ranked, grain } = this;
    if (slots > this.waitingCount) return;
    let left = this.owed;
    for (let i = 0; i < slots - 1; i++) left += ranked[i];
    for (let i = 0; i < next.length; i++) {
      const bound = Math.ceil((left - Math.min(-ranked[slots - 1], earnings[next[i]])) / grain);
      if (bound > bounds[i]) bounds[i] = bound;
    }
    this.work += 10 + slots + 3 * next.length;
  }

  private payEdges(slots: number, list?: PriceList): number {
    const { members, weights } = this.essential;
    const { open, entryEnd, entries, earnings, grain } = this;
    let [left, at] = [0, 0];
    for (let i = 0; i < this.openCount; at = entryEnd[i++]) {
      const weight = weights[open[i]] * grain - (list ? list.relief[open[i]] : 0);
      const missing = this.placed.missing[open[i]];
      if (missing > slots || weight <= 0) {
        left += weight;
        continue;
      }
      const share = list ? 0 : Math.floor(weight / missing);
      let [paid, largest] = [0, 0];
      for (let j = at; j < entryEnd[i]; j++) {
        const price = list ? list.amounts[entries[j]] : share;
        earnings[members[entries[j]]] += price;
        paid += price;
        if (price > largest) largest = price;
      }
      left += Math.max(0, Math.min(weight, paid - (entryEnd[i] - at - missing) * largest));
    }
    this.work += 3 * this.openCount + 2 * at;
    return left;
  }

  private payCuts({ cuts }: PriceList): number {
    const { vertexCount } = this.essential;
    const { isPlaced } = this.placed;
    let left = 0;
    for (const { terms, factors, least, price } of cuts) {
      let owed = least;
      for (let i = 0; i < terms.length; i++) if (terms[i] < vertexCount && isPlaced[terms[i]]) owed -= factors[i];
      this.work += 4 + 2 * terms.length;
      if (owed <= 0) continue;
      left += price * owed;
      for (let i = 0; i < terms.length; i++) {
        if (terms[i] < vertexCount) this.earnings[terms[i]] += price * Math.min(owed, factors[i]);
      }
    }
    return left;
  }
}
