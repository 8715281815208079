import type { EssentialPart } from '../instance/essential-part.js';
import type { Prices } from '../lp/first-order/cover-prices.js';
import { WholePrices } from '../lp/first-order/whole-prices.js';
import type { PricedCut } from './cuts/cut.js';

/** The edges' prices and the cuts' each add up to at most this, so that all sums stay below 2^53. */
const room = { edges: 2 ** 48, cuts: 2 ** 52 };

/** Prices as whole multiples of 1/grain, counted in that unit. */
export interface PriceList {
  readonly grain: number;
  /** What the cuts take off each edge's weight. */
  readonly relief: Float64Array;
  /** What an edge pays to each entry of the essential part's `members`. */
  readonly amounts: Float64Array;
  readonly cuts: readonly PricedCut[];
}

/**
 * For each t, a whole number below which no t vertices can bring the uncovered weight. They earn at most the t largest
 * earnings of `WholePrices`, and an edge with k_e > t is not covered at all. A cut with a price adds price · least to
 * the weight, pays price · factor to each of its vertices, and takes as much off the weight of each of its edges.
 */
export class SlotBounds {
  readonly uncovered: Float64Array;
  private readonly whole: WholePrices;
  private readonly relief: Float64Array;

  constructor(private readonly essential: EssentialPart) {
    this.whole = new WholePrices(essential, room.edges);
    this.uncovered = new Float64Array(essential.vertexCount + 1);
    this.relief = new Float64Array(essential.edgeCount);
  }

  /** The unit of the prices is 1/grain, and Σ weight · size · grain is at most 2^48. */
  get grain(): number {
    return this.whole.grain;
  }

  /** Fewer vertices leave no less. */
  raise(slots: number, uncovered: number): void {
    for (let t = slots; t >= 0 && uncovered > this.uncovered[t]; t--) this.uncovered[t] = uncovered;
  }

  /** The cuts with whole prices, as far as there is room for them. Sets `relief`. */
  private roundCuts(cuts: readonly PricedCut[]): PricedCut[] {
    const { vertexCount } = this.essential;
    const relief = this.relief.fill(0);
    const rounded: PricedCut[] = [];
    let free = room.cuts;
    for (const { terms, factors, least, price: asked } of cuts) {
      const price = Math.floor(asked * this.whole.grain);
      const spread = price * factors.reduce((sum, factor) => sum + factor, 0);
      if (!(price > 0 && spread <= free)) continue;
      free -= spread;
      rounded.push({ terms, factors, least, price });
      for (let i = 0; i < terms.length; i++) {
        if (terms[i] >= vertexCount) relief[terms[i] - vertexCount] += price * factors[i];
      }
    }
    return rounded;
  }

  /** The prices as `offer` would use them. */
  listOf(prices: Prices, cuts: readonly PricedCut[]): PriceList {
    const rounded = this.roundCuts(cuts);
    const amounts = new Float64Array(this.essential.members.length);
    this.whole.take(prices, this.relief, amounts);
    return { grain: this.whole.grain, relief: this.relief.slice(), amounts, cuts: rounded };
  }

  /** Raises the bound at every t that the prices improve. Returns what they prove for `slots`, before rounding up. */
  offer(prices: Prices, cuts: readonly PricedCut[], slots: number): number {
    const { grain, earnings, unpaid } = this.whole;
    const rounded = this.roundCuts(cuts);
    let left = this.whole.take(prices, this.relief);
    for (const { terms, factors, least, price } of rounded) {
      left += price * least;
      for (let i = 0; i < terms.length; i++) if (terms[i] < earnings.length) earnings[terms[i]] += price * factors[i];
    }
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
