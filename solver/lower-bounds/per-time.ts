// Without y_{v,t} ≤ y_{v,t+1}, the paper's LP falls apart into one small LP for each budget t. Its value is convex in t,
// so a geometric grid of budgets is enough: the prices found at one budget bound all the others.
import type { EssentialPart } from '../instance/essential-part.js';
import { CoverPrices, fractionallyUncovered } from '../lp/first-order/cover-prices.js';
import { PrimalDual } from '../lp/first-order/primal-dual.js';
import type { SlotBounds } from './slot-bounds.js';

/** y at one budget, with Σ y ≤ budget. */
export interface Placement {
  readonly budget: number;
  readonly placed: Float32Array;
}

export interface Sweep {
  /** Each budget is this many times the last, and at least one more. */
  readonly ratio: number;
  readonly work: number;
  /** The budget at which the LP is expected to cover everything. */
  readonly horizon: number;
}

/** A budget is left once its LP value is known to this share. */
const tolerance = 1e-5;
const stepsPerCheck = 25;
const mostSteps = 5000;

function gridFrom(first: number, last: number, ratio: number): number[] {
  const grid = [];
  for (let t = first; t < last; t = Math.max(t + 1, Math.floor(t * ratio))) grid.push(t);
  return grid;
}

/** Solves the budgets in turn, each from the last one's solution, and raises `bounds`. Yields its work at each check. */
export function* sweepBudgets(
  essential: EssentialPart,
  bounds: SlotBounds,
  sweep: Sweep,
): Generator<number, Placement[]> {
  const prices = new CoverPrices(essential, true);
  const pricing = new PrimalDual(essential.vertexCount, [prices]);
  const checkWork = 4 * essential.members.length + 40 * essential.vertexCount;
  const placements: Placement[] = [];
  const total = essential.weights.reduce((sum, weight) => sum + weight, 0);
  const negligible = Math.min(0.5, total * tolerance ** 2 * 100);
  let work = 0;
  for (const budget of gridFrom(1, essential.vertexCount, sweep.ratio)) {
    const until = work + (sweep.work - work) / (gridFrom(budget, sweep.horizon, sweep.ratio).length + 2);
    pricing.rescale();
    let [lower, upper, placed] = [0, Infinity, new Float32Array()];
    for (let steps = 0; steps === 0 || (steps < mostSteps && work < until);) {
      const before = pricing.work - work;
      do pricing.step(budget);
      while (++steps % stepsPerCheck !== 0 && (steps < 3 || pricing.work - before < until));
      work = pricing.work - before + checkWork;
      lower = Math.max(lower, bounds.offer(prices, budget));
      const value = fractionallyUncovered(essential, pricing.placed, budget);
      if (value < upper) [upper, placed] = [value, Float32Array.from(pricing.placed)];
      yield work;
      if (upper - lower <= tolerance * upper + negligible) break;
    }
    placements.push({ budget, placed });
    if (bounds.uncovered[budget] === 0) break;
  }
  return placements;
}
