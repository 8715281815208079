// The LP of one budget t, as a saddle point. With y_v the placed part of a vertex and c_e the covered part of an edge,
//   min over Σ y ≤ t, c ≤ 1   max over 0 ≤ ν ≤ μ   Σ_e  w (1 − c) + μ (k c − Σ y_v) + Σ ν_v (y_v − c).
// The inner maximum enforces Σ min(y_v, c) ≥ k c, which is all the knapsack-cover rows. For k = 1, c and ν drop out.
import type { EssentialPart } from '../instance/essential-part.js';
import type { Prices } from './slot-bounds.js';

/** The steps of the prices are scaled by this and those of y by its inverse. Any value converges; these do so fastest. */
const balance = { plain: 0.3, knapsack: 0.15 };

function clamp(value: number, most: number): number {
  return value > 0 ? (value < most ? value : most) : 0;
}

/**
 * Projected subgradient steps, up for the prices and down for y, with the extrapolation and the diagonal step sizes
 * of Pock and Chambolle. A step takes time in proportion to the size of the essential part.
 */
export class Pricing {
  work = 0;
  readonly prices: Prices;
  readonly placed: Float64Array;
  private readonly covered: Float64Array;
  /** 2 · (new value) − (old value), for y and for c. */
  private readonly placedAhead: Float64Array;
  private readonly coveredAhead: Float64Array;
  /** The step sizes of y, and the scale of each edge's. Their product keeps the iteration stable. */
  private readonly stepOf: Float64Array;
  private readonly pace: Float64Array;
  private readonly earnings: Float64Array;
  /** The multiplier of the budget. */
  private slotPrice = 0;

  constructor(private readonly essential: EssentialPart) {
    const { vertexCount, edgeCount, requirements, weights } = essential;
    // At the first slot greedy charges every edge in full, and for k = 1 those prices are optimal there.
    const edge = weights.map((weight, e) => (requirements[e] === 1 ? weight : 0));
    this.prices = { edge, discount: new Float64Array(essential.members.length) };
    [this.placed, this.placedAhead, this.earnings] = [0, 0, 0].map(() => new Float64Array(vertexCount));
    [this.covered, this.coveredAhead] = [0, 0].map(() => new Float64Array(edgeCount));
    this.stepOf = new Float64Array(vertexCount);
    this.pace = new Float64Array(edgeCount);
  }

  /** Sets the step sizes before each budget. However heavy an edge is, it pays no more than a slot is worth. */
  rescale(): void {
    const { vertexCount, edgeCount, incidentStart, incident, requirements, weights } = this.essential;
    const worth = this.slotPrice > 0 ? Math.max(1, this.slotPrice) : Infinity;
    for (let e = 0; e < edgeCount; e++) {
      const k = requirements[e];
      this.pace[e] = (k > 1 ? balance.knapsack : balance.plain) * Math.min(weights[e], k * worth);
    }
    for (let v = 0; v < vertexCount; v++) {
      let load = 0;
      for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
        load += this.pace[incident[i]] * Math.min(2, requirements[incident[i]]);
      }
      this.stepOf[v] = 1 / load;
    }
    this.work += 2 * incident.length;
  }

  step(budget: number): void {
    const { edgeCount, memberStart, members, requirements, weights } = this.essential;
    const { placedAhead, earnings } = this;
    const { edge } = this.prices;
    earnings.fill(0);
    for (let e = 0; e < edgeCount; e++) {
      if (requirements[e] > 1) {
        if (requirements[e] <= budget) this.stepKnapsack(e);
        continue;
      }
      const start = memberStart[e];
      const end = memberStart[e + 1];
      let short = 1;
      for (let i = start; i < end; i++) short -= placedAhead[members[i]];
      const price = (edge[e] = clamp(edge[e] + (this.pace[e] * short) / (end - start), weights[e]));
      if (price > 0) for (let i = start; i < end; i++) earnings[members[i]] += price;
    }
    this.work += members.length + 4 * edgeCount + 2 * earnings.length;
    this.spend(budget);
  }

  private stepKnapsack(e: number): void {
    const { memberStart, members, requirements, weights } = this.essential;
    const { placedAhead, earnings, covered, coveredAhead } = this;
    const { edge, discount } = this.prices;
    const start = memberStart[e];
    const end = memberStart[e + 1];
    const k = requirements[e];
    const pace = this.pace[e];
    const wide = pace / 2;
    const narrow = pace / (end - start + k);
    let short = k * coveredAhead[e];
    let largest = 0;
    for (let i = start; i < end; i++) {
      const y = placedAhead[members[i]];
      short -= y;
      if ((discount[i] += wide * (y - coveredAhead[e])) > largest) largest = discount[i];
    }
    // The nearest point with ν ≤ μ: μ rises to a weighted mean of itself and the discounts that exceed it.
    const free = edge[e] + narrow * short;
    let price = free > 0 ? free : 0;
    while (price < largest) {
      let sum = 0;
      let count = 0;
      for (let i = start; i < end; i++) {
        if (discount[i] <= price) continue;
        sum += discount[i];
        count++;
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
    this.work += 12 + 4 * (end - start);
    const next = clamp(covered[e] + (weights[e] - paid) / (pace * (end - start + k)), 1);
    coveredAhead[e] = 2 * next - covered[e];
    covered[e] = next;
  }

  /** Moves y towards the vertices that earn most, at the slot price that just spends the budget. */
  private spend(budget: number): void {
    const { placed, placedAhead, stepOf, earnings } = this;
    let [low, high, price] = [-1, Infinity, this.slotPrice];
    // Newton's method on a piecewise linear function, kept inside a bracket.
    for (let round = 0; round < 100; round++) {
      let excess = -budget;
      let slope = 0;
      for (let v = 0; v < placed.length; v++) {
        const y = placed[v] + stepOf[v] * (earnings[v] - price);
        if (y <= 0) continue;
        excess += y < 1 ? y : 1;
        if (y < 1) slope += stepOf[v];
      }
      this.work += placed.length;
      if (Math.abs(excess) < 1e-7 * budget || (excess < 0 && price === 0)) break;
      if (excess > 0) low = price;
      else high = price;
      const next = Math.max(0, price + excess / slope);
      if (next > low && next < high) price = next;
      else price = high === Infinity ? 2 * price + 1 : (low + high) / 2;
    }
    this.slotPrice = price;
    for (let v = 0; v < placed.length; v++) {
      const y = clamp(placed[v] + stepOf[v] * (earnings[v] - price), 1);
      placedAhead[v] = 2 * y - placed[v];
      placed[v] = y;
    }
  }
}

/** The LP's uncovered weight at y. An edge that needs more than `budget` members counts in full. */
export function fractionallyUncovered(essential: EssentialPart, placed: ArrayLike<number>, budget: number): number {
  const { edgeCount, memberStart, members, requirements, weights } = essential;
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
