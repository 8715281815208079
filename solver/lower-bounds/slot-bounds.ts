import type { EssentialPart } from '../instance/essential-part.js';
import type { Prices } from '../lp/first-order/cover-prices.js';
import { WholePrices } from '../lp/first-order/whole-prices.js';

/**
 * For each t, a whole number below which no t vertices can bring the uncovered weight. They earn at most the t largest
 * earnings of `WholePrices`, and an edge with k_e > t is not covered at all.
 */
export class SlotBounds {
  readonly uncovered: Float64Array;
  private readonly whole: WholePrices;

  constructor(essential: EssentialPart) {
    this.whole = new WholePrices(essential);
    this.uncovered = new Float64Array(essential.vertexCount + 1);
  }

  raise(slots: number, uncovered: number): void {
    if (uncovered > this.uncovered[slots]) this.uncovered[slots] = uncovered;
  }

  /** Raises the bound at every t that the prices improve. Returns what they prove for `slots`, before rounding up. */
  offer(prices: Prices, slots: number): number {
    const { grain, earnings, unpaid } = this.whole;
    let left = this.whole.take(prices);
    earnings.sort();
    let proved = 0;
    for (let t = 0; t < earnings.length && left > 0; t++) {
      this.raise(t, Math.ceil(left / grain));
      if (t === slots) proved = left / grain;
      left -= earnings[earnings.length - 1 - t] + unpaid[t + 1];
    }
    return proved;
  }
}
