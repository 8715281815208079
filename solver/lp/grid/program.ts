// The paper's LP with one y for each block of budgets: minimise Σ (the block's price) · (weight uncovered at its y).
// Each block is the LP of one budget, as in the per-time bound, and the rows y ≤ (the next block's y) tie them together.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import { CoverPrices } from '../first-order/cover-prices.js';
import { clamp, PrimalDual } from '../first-order/primal-dual.js';
import { WholePrices } from '../first-order/whole-prices.js';
import type { Block } from './blocks.js';
import { Deferrals } from './deferrals.js';
import { massOf } from './schedule.js';

/** One block's prices, and the method that finds them with its y. */
export interface Layer extends Block {
  readonly covers: CoverPrices;
  readonly deferrals: Deferrals;
  readonly method: PrimalDual;
}

/** A schedule to start from: the weight that it leaves uncovered after each number of slots, and its y. */
export interface Start {
  readonly uncovered: Float64Array;
  placedAfter(slots: number): Float64Array;
}

/** Measured over sparse and dense instances: any value converges. */
const haste = 2;

/** The first-order method on all the blocks at once. */
export class GridProgram {
  readonly layers: Layer[] = [];
  private readonly whole: WholePrices;

  /** `power(t)` is t^p or a little less, in any unit. `stake` is as in `rescale`. */
  constructor(
    essential: EssentialPart,
    private readonly power: (slot: number) => bigint,
    blocks: readonly Block[],
    start: Start,
    stake: number,
  ) {
    this.whole = new WholePrices(essential);
    const priceOf = ({ from, to }: Block): bigint => power(to) - power(from);
    blocks.forEach((block, j) => {
      const exchange = Rational.fraction(priceOf(block), priceOf(blocks[j + 1] ?? block)).toDouble('up');
      const covers = new CoverPrices(essential, false);
      const deferrals = new Deferrals(essential.vertexCount, exchange);
      const before = this.layers.at(-1)?.deferrals;
      const method = new PrimalDual(essential.vertexCount, [covers, deferrals, ...(before ? [before.received] : [])]);
      if (before) before.next = method;
      method.placed.set(start.placedAfter(block.time));
      method.placedAhead.set(method.placed);
      const fall = (start.uncovered[block.from - 1] ?? 0) - (start.uncovered[block.to] ?? 0);
      method.slotPrice = fall / (block.to - block.from + 1);
      const layer = { ...block, covers, deferrals, method };
      covers.startFrom(method.placed, slotWorth(layer, stake));
      this.layers.push(layer);
    });
  }

  /** Roughly the operations so far. */
  get work(): number {
    return this.layers.reduce((sum, { method }) => sum + method.work, 0);
  }

  /** Fits the step sizes to y and the prices so far. `stake` is p times the cost of some schedule, in the blocks' prices. */
  rescale(stake: number): void {
    const worths = this.layers.map((layer) => slotWorth(layer, stake));
    this.layers.forEach(({ method, deferrals, time }, j) => {
      const { placed, tuning } = method;
      const least = Math.sqrt(time / placed.length);
      for (let v = 0; v < placed.length; v++) tuning.mobility[v] = Math.min(1, least + 2 * placed[v]);
      tuning.haste = haste;
      deferrals.nextWorth = worths[j + 1] ?? 0;
      method.rescale(worths[j]);
    });
  }

  /** One step of every block. */
  step(): void {
    for (const { method, time } of this.layers) method.step(time);
  }

  /**
   * What the prices prove about the LP on all slots: a lower bound on Σ weight · slot^p, in the essential part's weights
   * and the unit of the powers. It is computed in whole numbers, so it holds whatever the prices are.
   *
   * After t slots, the uncovered weight is at least what the edges pay less the t largest earnings. Let a vertex give up
   * some earnings in one block and get at least as much back, by the blocks' prices, in the next. As its y never falls,
   * it then earns no less in all. The sum may stop after any block, if what that block gave up is taken off again.
   */
  bound(): Rational {
    const { whole, power } = this;
    const { grain, earnings, unpaid } = whole;
    const received = new Float64Array(earnings.length);
    let [sum, best] = [0n, 0n];
    for (const { from, to, covers, deferrals } of this.layers) {
      const total = whole.take(covers);
      if (from === 1) best = sum = BigInt(total) * power(1);
      // The margin covers the rounding of the product below.
      const exchange = deferrals.exchange * (1 + 2 ** -50);
      // What a block gives and what the next receives each stay near 2^51 at most, so every sum is within 2^53.
      const mostGiven = Math.floor(2 ** 51 / Math.max(1, exchange));
      let given = 0;
      for (let v = 0; v < earnings.length; v++) {
        const gift = clamp(Math.floor(deferrals.prices[v] * grain), mostGiven - given);
        earnings[v] = Math.max(0, earnings[v] + received[v] - gift);
        received[v] = Math.ceil(gift * exchange);
        given += gift;
      }
      earnings.sort();
      for (let t = 1, left = total - massOf(unpaid); t < to; t++) {
        left -= earnings[earnings.length - t];
        if (t >= from) sum += BigInt(left) * (power(t + 1) - power(t));
      }
      const stopped = sum - BigInt(given) * (power(to) - power(from));
      if (stopped > best) best = stopped;
    }
    return Rational.fraction(best, BigInt(grain));
  }
}

/**
 * The size that a block's prices should have. At the optimum, Σ (block's price) · time · (price of its budget) is about
 * p times the cost. Under a large p that puts the late blocks' prices far below the weights, and their noise must be too.
 */
function slotWorth({ method, price, time }: Layer, stake: number): number {
  return Math.max(1e-100, Math.min(Math.max(1, method.slotPrice), stake / price / time));
}
