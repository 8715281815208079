import type { PricedRows, PrimalDual, Tuning } from '../first-order/primal-dual.js';

/** The pace of these rows, as a share of a slot's worth. */
const balance = 0.3;

/** The rows y ≤ (the next block's y). Their prices move a vertex's earnings from its block to the next. */
export class Deferrals implements PricedRows {
  readonly prices: Float64Array;
  /** The next block's method, which must step after this block's, and what a slot is worth there. */
  next?: PrimalDual;
  nextWorth = 0;
  private pace = 0;

  /** `exchange` is this block's price over the next one's, rounded up. */
  constructor(
    vertexCount: number,
    readonly exchange: number,
  ) {
    this.prices = new Float64Array(vertexCount);
  }

  rescale(slotWorth: number, load: Float64Array, { haste }: Tuning): void {
    this.pace = haste * balance * Math.min(slotWorth, this.nextWorth / this.exchange);
    for (let v = 0; v < load.length; v++) load[v] += this.pace;
  }

  step(placed: Float64Array, earnings: Float64Array): number {
    if (!this.next) return 0;
    const { prices, pace } = this;
    const later = this.next.placedAhead;
    for (let v = 0; v < prices.length; v++) {
      const price = prices[v] + (pace * (placed[v] - later[v])) / 2;
      earnings[v] -= prices[v] = price > 0 ? price : 0;
    }
    return 2 * prices.length;
  }

  /** The same rows as the next block sees them. */
  readonly received: PricedRows = {
    rescale: (_, load) => {
      for (let v = 0; v < load.length; v++) load[v] += this.pace * this.exchange;
    },
    step: (_, earnings) => {
      const { prices, exchange } = this;
      for (let v = 0; v < prices.length; v++) earnings[v] += exchange * prices[v];
      return prices.length;
    },
  };
}
