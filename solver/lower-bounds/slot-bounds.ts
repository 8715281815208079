import type { EssentialPart } from '../instance/essential-part.js';

/** Edge e pays member i of essential.members the price edge[e] − discount[i]. Any numbers will do, even NaN. */
export interface Prices {
  readonly edge: Float64Array;
  readonly discount: Float64Array;
}

/**
 * For each t, a whole number below which no t vertices can bring the uncovered weight.
 *
 * Let a covered edge e pay at least m_e to its placed members. Then the uncovered weight is at least Σ min(w_e, m_e)
 * less what the placed vertices earn, and so less the t largest earnings. An edge with k_e > t is not covered at all.
 * Prices are first rounded to whole multiples of 1/grain. All sums are then whole numbers below 2^53, which floats
 * add exactly: how the prices were found can make the bound weak, but never wrong.
 */
export class SlotBounds {
  readonly uncovered: Float64Array;
  private readonly grain: number;
  private readonly earnings: Float64Array;
  /** unpaid[k] is Σ (w_e − min(w_e, m_e)) over the edges of requirement k. */
  private readonly unpaid: Float64Array;

  constructor(private readonly essential: EssentialPart) {
    const { vertexCount, memberStart, weights } = essential;
    const spread = weights.reduce((sum, weight, e) => sum + weight * (memberStart[e + 1] - memberStart[e]), 1);
    for (this.grain = 1; 2 * this.grain * spread <= 2 ** 52;) this.grain *= 2;
    [this.uncovered, this.unpaid] = [0, 0].map(() => new Float64Array(vertexCount + 1));
    this.earnings = new Float64Array(vertexCount);
  }

  raise(slots: number, uncovered: number): void {
    if (uncovered > this.uncovered[slots]) this.uncovered[slots] = uncovered;
  }

  /** Raises the bound at every t that the prices improve. Returns what they prove for `slots`, before rounding up. */
  offer(prices: Prices, slots: number): number {
    const { vertexCount, edgeCount, memberStart, members, requirements, weights, weightError } = this.essential;
    const { grain, earnings, unpaid } = this;
    earnings.fill(0);
    unpaid.fill(0);
    let left = 0;
    for (let e = 0; e < edgeCount; e++) {
      const weight = (weights[e] - weightError) * grain;
      let paid = 0;
      let largest = 0;
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) {
        const asked = prices.edge[e] - prices.discount[i];
        const price = asked > 0 ? Math.min(weight, Math.floor(asked * grain)) : 0;
        earnings[members[i]] += price;
        paid += price;
        if (price > largest) largest = price;
      }
      // Any k members are paid the total, less at most the largest price for each of the others.
      paid -= (memberStart[e + 1] - memberStart[e] - requirements[e]) * largest;
      unpaid[requirements[e]] += weight - Math.max(0, Math.min(weight, paid));
      left += weight;
    }

    earnings.sort();
    let proved = 0;
    for (let t = 0; t < vertexCount && left > 0; t++) {
      this.raise(t, Math.ceil(left / grain));
      if (t === slots) proved = left / grain;
      left -= earnings[vertexCount - 1 - t] + unpaid[t + 1];
    }
    return proved;
  }
}
