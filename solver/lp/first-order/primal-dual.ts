// The first-order method for every LP that is too large for HiGHS. It finds the saddle point of
//   min over 0 ≤ y ≤ 1 with Σ y ≤ budget   max over the prices of some rows   (what the prices charge) − Σ_v earnings_v · y_v,
// where y_v is the placed part of a vertex. It uses + − × ÷ alone, so its floats are the same on every machine.

/** Settings that change the speed, and never the saddle point. All are 1 at first, which any family may take them to be. */
export interface Tuning {
  /** Multiplies the paces. */
  haste: number;
  /**
   * For each vertex, a number in (0, 1] that multiplies its step, and its coefficients in the sum that divides a price's
   * step. Large edges converge far sooner if the vertices that are hardly placed have little.
   */
  readonly mobility: Float64Array;
}

/**
 * A family of rows with their prices. To add one, write its part of the Lagrangian: the method needs nothing else.
 *
 * Give each row a pace > 0. The iteration is stable if the row's price steps by pace × violation ÷ Σ |coefficient|, and
 * the row adds pace × |coefficient of y_v| to the load of v. A pace near the size of the optimal price is fastest.
 */
export interface PricedRows {
  /** Sets the paces and adds to each vertex's load. `slotWorth` is the price of the budget, or Infinity if that is unknown. */
  rescale(slotWorth: number, load: Float64Array, tuning: Tuning): void;
  /** Moves the prices by the violations at `placed`, and adds what they then pay to `earnings`. Returns its work. */
  step(placed: Float64Array, earnings: Float64Array, budget: number): number;
}

/** The nearest number from 0 to `most`, and 0 for NaN. */
export function clamp(value: number, most: number): number {
  return value > 0 ? (value < most ? value : most) : 0;
}

/**
 * Projected subgradient steps, up for the prices and down for y, with the extrapolation and the diagonal step sizes
 * of Pock and Chambolle. A step takes time in proportion to the size of the rows. Every vertex must be in some row.
 */
export class PrimalDual {
  /** Roughly the operations so far. */
  work = 0;
  /** y. Set it and `placedAhead` alike for a warm start. */
  readonly placed: Float64Array;
  /** 2 · (new y) − (old y), which is what the prices answer to. */
  readonly placedAhead: Float64Array;
  /** The multiplier of the budget. */
  slotPrice = 0;
  /** A change takes effect at the next `rescale`. */
  readonly tuning: Tuning;
  private readonly stepOf: Float64Array;
  private readonly earnings: Float64Array;

  constructor(
    vertexCount: number,
    private readonly families: readonly PricedRows[],
  ) {
    [this.placed, this.placedAhead, this.stepOf, this.earnings] = [0, 0, 0, 0].map(() => new Float64Array(vertexCount));
    this.tuning = { haste: 1, mobility: new Float64Array(vertexCount).fill(1) };
  }

  /** Sets the step sizes. Call it before the first step, and when the budget or the rows have changed. */
  rescale(slotWorth = this.slotPrice > 0 ? Math.max(1, this.slotPrice) : Infinity): void {
    const load = this.stepOf.fill(0);
    for (const rows of this.families) rows.rescale(slotWorth, load, this.tuning);
    for (let v = 0; v < load.length; v++) this.stepOf[v] = this.tuning.mobility[v] / load[v];
  }

  /** One step of the prices, and then one of y. */
  step(budget: number): void {
    this.earnings.fill(0);
    for (const rows of this.families) this.work += rows.step(this.placedAhead, this.earnings, budget);
    this.work += 2 * this.earnings.length;
    this.spend(budget);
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
