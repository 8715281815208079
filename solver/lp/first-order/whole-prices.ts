import type { EssentialPart } from '../../instance/essential-part.js';
import type { Prices } from './cover-prices.js';

/**
 * Prices rounded to whole multiples of 1/grain, and counted in that unit. All sums are then whole numbers below 2^53,
 * which floats add exactly: how the prices were found can make a bound weak, but never wrong.
 *
 * Let a covered edge e pay at least m_e to its placed members. Then the uncovered weight is at least Σ min(w_e, m_e)
 * less what the placed vertices earn.
 */
export class WholePrices {
  /** Σ weight · size · grain is at most 2^52. */
  readonly grain: number;
  readonly earnings: Float64Array;
  /** unpaid[k] is Σ (w_e − min(w_e, m_e)) over the edges of requirement k. */
  readonly unpaid: Float64Array;

  /** Σ weight · size · grain is kept below `room`, for a caller that has more to add. */
  constructor(
    private readonly essential: EssentialPart,
    room = 2 ** 52,
  ) {
    const { vertexCount, memberStart, weights } = essential;
    const spread = weights.reduce((sum, weight, e) => sum + weight * (memberStart[e + 1] - memberStart[e]), 1);
    for (this.grain = 1; 2 * this.grain * spread <= room;) this.grain *= 2;
    this.earnings = new Float64Array(vertexCount);
    this.unpaid = new Float64Array(vertexCount + 1);
  }

  /**
   * Sets `earnings` and `unpaid` from any numbers, even NaN. Returns Σ w_e. The whole numbers of `relief` come off the
   * weights first, which may leave some negative. `amounts` receives the price of each entry of `members`.
   */
  take(prices: Prices, relief?: Float64Array, amounts?: Float64Array): number {
    const { edgeCount, memberStart, members, requirements, weights, weightError } = this.essential;
    const { grain, earnings, unpaid } = this;
    earnings.fill(0);
    unpaid.fill(0);
    let total = 0;
    for (let e = 0; e < edgeCount; e++) {
      const weight = (weights[e] - weightError) * grain - (relief ? relief[e] : 0);
      let paid = 0;
      let largest = 0;
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) {
        const asked = prices.edge[e] - prices.discount[i];
        const price = asked > 0 && weight > 0 ? Math.min(weight, Math.floor(asked * grain)) : 0;
        earnings[members[i]] += price;
        if (amounts) amounts[i] = price;
        paid += price;
        if (price > largest) largest = price;
      }
      // Any k members are paid the total, less at most the largest price for each of the others.
      paid -= (memberStart[e + 1] - memberStart[e] - requirements[e]) * largest;
      unpaid[requirements[e]] += Math.max(0, weight - Math.max(0, paid));
      total += weight;
    }
    return total;
  }
}
