import type { EssentialPart } from '../../instance/essential-part.js';

/** A time after every slot. */
const never = 2 ** 30;

/**
 * The first vertices of an order. It knows the changes to itself that are sure to help, which are the reasons for the
 * search to drop it. docs/proofs/lower-bounds.md shows that the first optimal order in dictionary order has none.
 */
export class Prefix {
  work = 0;
  readonly order: number[] = [];
  /** Entry t is the weight uncovered after t slots. */
  readonly left: number[];
  readonly isPlaced: Uint8Array;
  /** For each edge, k less its placed members. */
  readonly missing: Int32Array;
  /** Entry 2e + i is the slot from which edge e has k − 1 + i members. */
  private readonly reached: Int32Array;
  private readonly change: Float64Array;
  private readonly shared: Int32Array;

  /** `prices[t]` is what weight pays for being uncovered after t slots. Sums of such are within a factor 1 ± `error`. */
  constructor(
    private readonly essential: EssentialPart,
    private readonly prices: Float64Array,
    private readonly error: number,
  ) {
    const { vertexCount, edgeCount, requirements, weights } = essential;
    this.left = [weights.reduce((sum, weight) => sum + weight, 0)];
    this.isPlaced = new Uint8Array(vertexCount);
    this.missing = requirements.slice();
    this.reached = new Int32Array(2 * edgeCount).fill(never);
    requirements.forEach((k, e) => k === 1 && (this.reached[2 * e] = 0));
    this.change = new Float64Array(vertexCount + 2);
    this.shared = new Int32Array(vertexCount);
  }

  push(v: number): void {
    const { incidentStart, incident, weights } = this.essential;
    const slot = this.order.push(v);
    let left = this.left[slot - 1];
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      const e = incident[i];
      const missing = --this.missing[e];
      if (missing === 0) left -= weights[e];
      if (missing === 0 || missing === 1) this.reached[2 * e + 1 - missing] = slot;
    }
    this.left.push(left);
    this.isPlaced[v] = 1;
    this.work += 10 + 3 * (incidentStart[v + 1] - incidentStart[v]);
  }

  pop(): void {
    const { incidentStart, incident } = this.essential;
    const v = this.order.pop() as number;
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      const missing = this.missing[incident[i]]++;
      if (missing === 0 || missing === 1) this.reached[2 * incident[i] + 1 - missing] = never;
    }
    this.left.pop();
    this.isPlaced[v] = 0;
  }

  /** Whether a change that saves one sum and loses another is certainly cheaper, or as cheap and `earlier`. */
  helps(saved: number, lost: number, earlier: boolean): boolean {
    if (saved * (1 - this.error) > lost * (1 + this.error)) return true;
    return earlier && saved === lost && (this.error === 0 || saved === 0);
  }

  /** The weight that v would cover in the next slot. It is −1 if v is in no uncovered edge, or had better come sooner. */
  gainOf(v: number): number {
    const { incidentStart, incident, weights } = this.essential;
    const { order, left, reached, change, prices } = this;
    const depth = order.length;
    let [gain, useful] = [0, false];
    // After t slots, v would cover the edges that then miss just one member.
    change.fill(0, 0, depth + 1);
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      const e = incident[i];
      useful ||= this.missing[e] > 0;
      if (reached[2 * e] === never) continue;
      change[reached[2 * e]] -= weights[e];
      if (reached[2 * e + 1] === never) gain += weights[e];
      else change[reached[2 * e + 1]] += weights[e];
    }
    this.work += 15 + 3 * (incidentStart[v + 1] - incidentStart[v]) + 2 * depth;
    if (!useful) return -1;
    let [saved, lost, then] = [0, 0, gain];
    for (let slot = depth; slot > 0; slot--) {
      then += change[slot];
      const drop = left[slot] - (left[slot - 1] - then);
      if (drop > 0) saved += prices[slot] * drop;
      else lost -= prices[slot] * drop;
      if (this.helps(saved, lost, v < order[slot - 1])) return -1;
    }
    return gain;
  }

  /**
   * Whether the last few vertices cover nothing, and no waiting vertex shares an uncovered edge with each of them.
   * One of them will then have no part in the next edges that are covered, and had better come after those.
   */
  isStalled(): boolean {
    const { memberStart, members, incidentStart, incident } = this.essential;
    const { order, left, shared } = this;
    shared.fill(0);
    for (let [slot, idle] = [order.length, 0]; slot > 0 && left[slot] === left[slot - 1]; slot--, idle++) {
      let found = false;
      for (let i = incidentStart[order[slot - 1]]; i < incidentStart[order[slot - 1] + 1]; i++) {
        const e = incident[i];
        if (this.missing[e] <= 0) continue;
        for (let j = memberStart[e]; j < memberStart[e + 1]; j++) {
          if (this.isPlaced[members[j]] || shared[members[j]] !== idle) continue;
          shared[members[j]]++;
          found = true;
        }
        this.work += 2 * (memberStart[e + 1] - memberStart[e]);
      }
      if (!found) return true;
    }
    return false;
  }

  /** Whether a waiting vertex is in all the uncovered edges of v, and comes first in the dictionary or covers more. */
  hasBetterRival(v: number): boolean {
    const { memberStart, members, incidentStart, incident, weights } = this.essential;
    const { shared, missing } = this;
    const gainOf = (u: number): number => {
      let gain = 0;
      for (let i = incidentStart[u]; i < incidentStart[u + 1]; i++) {
        if (missing[incident[i]] === 1) gain += weights[incident[i]];
      }
      this.work += incidentStart[u + 1] - incidentStart[u];
      return gain;
    };
    let [open, last] = [0, 0];
    shared.fill(0);
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      if (missing[incident[i]] <= 0) continue;
      [open, last] = [open + 1, incident[i]];
      for (let j = memberStart[last]; j < memberStart[last + 1]; j++) shared[members[j]]++;
      this.work += memberStart[last + 1] - memberStart[last];
    }
    const own = gainOf(v);
    for (let j = memberStart[last]; j < memberStart[last + 1]; j++) {
      const u = members[j];
      if (u !== v && !this.isPlaced[u] && shared[u] === open && (u < v || gainOf(u) > own)) return true;
    }
    return false;
  }
}
