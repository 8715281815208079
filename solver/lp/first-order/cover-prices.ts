// The rows that cover the edges at one time. With c_e the covered part of an edge, their Lagrangian is
//   min over c ≤ 1   max over 0 ≤ ν ≤ μ   Σ_e  w (1 − c) + μ (k c − Σ y_v) + Σ ν_v (y_v − c).
// The inner maximum enforces Σ min(y_v, c) ≥ k c, which is all the knapsack-cover rows. For k = 1, c and ν drop out.
import type { Incidence } from '../../instance/incidence.js';
import { clamp, type PricedRows, type Tuning } from './primal-dual.js';

/** Edge e pays entry i of the graph's `members` the price edge[e] − discount[i]. */
export interface Prices {
  readonly edge: Float64Array;
  readonly discount: Float64Array;
}

/** For each edge, what further rows on its c take off its weight, and their load on c. Those rows must step first. */
export interface Relief {
  readonly amount: Float64Array;
  readonly load: Float64Array;
}

/** The steps of the prices are scaled by this and those of y by its inverse. Any value converges; these do so fastest. */
const balance = { plain: 0.3, knapsack: 0.15 };

/** The inequalities (4) of a graph whose weights are at least 1. */
export class CoverPrices implements PricedRows, Prices {
  readonly edge: Float64Array;
  readonly discount: Float64Array;
  /** c, for the edges that have k > 1 or a relief. */
  readonly covered: Float64Array;
  /** 2 · (new c) − (old c) */
  readonly coveredAhead: Float64Array;
  private readonly pace: Float64Array;
  /** The mobility of an edge's members together. */
  private readonly span: Float64Array;
  private mobility: Float64Array = new Float64Array();

  /** With `wholeSlots`, an edge whose k is above the budget is left uncovered. That holds for orders, but not in the paper's LP. */
  constructor(
    private readonly graph: Incidence,
    private readonly wholeSlots: boolean,
    private readonly relief?: Relief,
  ) {
    const { edgeCount, requirements, weights } = graph;
    // At the first slot greedy charges every edge in full, and for k = 1 those prices are optimal there.
    this.edge = weights.map((weight, e) => (requirements[e] === 1 ? weight : 0));
    this.discount = new Float64Array(graph.members.length);
    [this.covered, this.coveredAhead, this.pace, this.span] = [0, 0, 0, 0].map(() => new Float64Array(edgeCount));
  }

  /** Starts from a y of zeros and ones, or near one: the edges that it covers pay nothing, and the others at most `most`. */
  startFrom(placed: Float64Array, most: number): void {
    const { edgeCount, memberStart, members, requirements, weights } = this.graph;
    for (let e = 0; e < edgeCount; e++) {
      let missing = requirements[e];
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) missing -= placed[members[i]];
      if (requirements[e] > 1) this.covered[e] = this.coveredAhead[e] = missing > 0 ? 0 : 1;
      else this.edge[e] = missing > 0 ? Math.min(weights[e], most) : 0;
    }
  }

  /** However heavy an edge is, it pays no more than a slot is worth. A row of ν has the edge's pace times the mobility. */
  rescale(slotWorth: number, load: Float64Array, { mobility, haste }: Tuning): void {
    this.mobility = mobility;
    const { edgeCount, memberStart, members, requirements, weights } = this.graph;
    for (let e = 0; e < edgeCount; e++) {
      const k = requirements[e];
      this.pace[e] = haste * (k > 1 ? balance.knapsack : balance.plain) * Math.min(weights[e], k * slotWorth);
      this.span[e] = 0;
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) {
        load[members[i]] += this.pace[e] * (k > 1 ? 1 + mobility[members[i]] : 1);
        this.span[e] += mobility[members[i]];
      }
    }
  }

  step(placed: Float64Array, earnings: Float64Array, budget: number): number {
    const { edgeCount, memberStart, members, requirements, weights } = this.graph;
    const { edge, pace, span, relief } = this;
    const mostRequired = this.wholeSlots ? budget : Infinity;
    let work = members.length + 4 * edgeCount;
    for (let e = 0; e < edgeCount; e++) {
      const start = memberStart[e];
      const end = memberStart[e + 1];
      if (requirements[e] > 1) {
        if (requirements[e] > mostRequired) continue;
        this.stepKnapsack(e, placed, earnings);
        work += 12 + 4 * (end - start);
        continue;
      }
      const relieved = relief !== undefined && relief.load[e] > 0;
      let short = relieved ? this.coveredAhead[e] : 1;
      for (let i = start; i < end; i++) short -= placed[members[i]];
      const price = (edge[e] = clamp(edge[e] + (pace[e] * short) / (span[e] + (relieved ? 1 : 0)), weights[e]));
      if (relieved) this.stepCovered(e, price, pace[e]);
      if (price > 0) for (let i = start; i < end; i++) earnings[members[i]] += price;
    }
    return work;
  }

  private stepKnapsack(e: number, placed: Float64Array, earnings: Float64Array): void {
    const { memberStart, members, requirements } = this.graph;
    const { coveredAhead, edge, discount, mobility } = this;
    const start = memberStart[e];
    const end = memberStart[e + 1];
    const k = requirements[e];
    const pace = this.pace[e];
    const wide = pace / 2;
    const narrow = pace / (this.span[e] + k);
    let short = k * coveredAhead[e];
    let largest = 0;
    for (let i = start; i < end; i++) {
      const y = placed[members[i]];
      short -= y;
      if ((discount[i] += wide * mobility[members[i]] * (y - coveredAhead[e])) > largest) largest = discount[i];
    }
    // The nearest point with ν ≤ μ: μ rises to a weighted mean of itself and the discounts that exceed it.
    const free = edge[e] + narrow * short;
    let price = free > 0 ? free : 0;
    while (price < largest) {
      let sum = 0;
      let count = 0;
      for (let i = start; i < end; i++) {
        if (discount[i] <= price) continue;
        sum += discount[i] / mobility[members[i]];
        count += 1 / mobility[members[i]];
      }
      const mean = (free * wide + sum * narrow) / (wide + count * narrow);
      if (!(mean > price)) break;
      price = mean;
    }
    let paid = k * (edge[e] = price);
    for (let i = start; i < end; i++) {
      paid -= discount[i] = clamp(discount[i], price);
      earnings[members[i]] += price - discount[i];
    }
    this.stepCovered(e, paid, pace * (this.span[e] + k));
  }

  private stepCovered(e: number, paid: number, load: number): void {
    const { covered, coveredAhead, relief } = this;
    if (relief !== undefined) {
      paid += relief.amount[e];
      load += relief.load[e];
    }
    const next = clamp(covered[e] + (this.graph.weights[e] - paid) / load, 1);
    coveredAhead[e] = 2 * next - covered[e];
    covered[e] = next;
  }
}

/** The LP's uncovered weight at y. An edge that needs more than `budget` members counts in full. */
export function fractionallyUncovered(graph: Incidence, placed: ArrayLike<number>, budget: number): number {
  const { edgeCount, memberStart, members, requirements, weights } = graph;
  let uncovered = 0;
  for (let e = 0; e < edgeCount; e++) {
    const k = requirements[e];
    let covered = k > budget ? 0 : 1;
    // The most violated row of (4) sets aside the members that are placed further than the edge is covered.
    while (covered > 0) {
      let rest = 0;
      let missing = k;
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) {
        if (placed[members[i]] > covered) missing--;
        else rest += placed[members[i]];
      }
      if (missing <= 0 || rest / missing >= covered) break;
      covered = rest / missing;
      if (k === 1) break;
    }
    uncovered += weights[e] * (1 - covered);
  }
  return uncovered;
}
