// Without y_{v,t} ≤ y_{v,t+1}, the paper's LP falls apart into one small LP for each budget t. Its value is convex in t,
// so a geometric grid of budgets is enough: the prices found at one budget bound all the others.
import type { EssentialPart } from '../instance/essential-part.js';
import { fractionallyUncovered } from '../lp/first-order/cover-prices.js';
import { PrimalDual } from '../lp/first-order/primal-dual.js';
import { CutPrices } from './cuts/cut-prices.js';
import type { Separation } from './cuts/separation.js';
import type { PriceList, SlotBounds } from './slot-bounds.js';

/** y at one budget, with Σ y ≤ budget. */
export interface Placement {
  readonly budget: number;
  readonly placed: Float32Array;
  /** The best prices at this budget, if the sweep keeps them. */
  readonly prices?: PriceList;
}

export interface Sweep {
  /** Each budget is this many times the last, and at least one more. */
  readonly ratio: number;
  /** The ratio falls towards this after a budget that was solved with work to spare. */
  readonly finestRatio?: number;
  readonly work: number;
  /** The budget at which the LP is expected to cover everything. */
  readonly horizon: number;
  /** Tightens the LP with cuts as it goes. */
  readonly separation?: Separation;
  readonly keepsPrices?: boolean;
  /** These get each budget's last prices too. */
  readonly alsoRaised?: SlotBounds;
}

/** A budget is left once its LP value is known to this share. */
const tolerance = 1e-5;
const stepsPerCheck = 25;
const mostSteps = 5000;
/**
 * Looking for cuts takes `share` of the work of the steps. It stops when `settling` of a budget's work is left, and the
 * LP counts as solved only after `misses` looks running have found nothing. The pool has `terms` for each member of an edge.
 */
const cutting = { share: 0.8, settling: 0.3, misses: 3, terms: 3, leastTerms: 2000 };

function nextBudget(budget: number, ratio: number): number {
  return Math.max(budget + 1, Math.floor(budget * ratio));
}

function gridFrom(first: number, last: number, ratio: number): number[] {
  const grid = [];
  for (let t = first; t < last; t = nextBudget(t, ratio)) grid.push(t);
  return grid;
}

/** Solves the budgets in turn, each from the last one's solution, and raises `bounds`. Yields its work at each check. */
export function* sweepBudgets(
  essential: EssentialPart,
  bounds: SlotBounds,
  sweep: Sweep,
): Generator<number, Placement[]> {
  const { vertexCount, members, weights } = essential;
  const { separation, ratio, finestRatio = ratio } = sweep;
  const rows = new CutPrices(essential);
  const method = new PrimalDual(vertexCount, [rows]);
  const placements: Placement[] = [];
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const negligible = Math.min(0.5, total * tolerance ** 2 * 100);
  let checks = 0;
  const work = (): number => method.work + checks + (separation?.work ?? 0);
  for (let budget = 1; budget < vertexCount;) {
    const allowed = (sweep.work - work()) / (gridFrom(budget, sweep.horizon, ratio).length + 2);
    const until = work() + allowed;
    method.rescale();
    let [lower, upper, placed] = [0, Infinity, new Float32Array()];
    let prices: PriceList | undefined;
    for (let steps = 0, misses = 0; steps === 0 || (steps < mostSteps && work() < until);) {
      const before = method.work;
      do method.step(budget);
      while (++steps % stepsPerCheck !== 0 && (steps < 3 || work() < until));
      checks += 4 * members.length + 40 * vertexCount + 6 * rows.size;
      const proved = bounds.offer(rows.cover, rows.cuts, budget);
      if (sweep.keepsPrices && proved >= lower) prices = bounds.listOf(rows.cover, rows.cuts);
      lower = Math.max(lower, proved);
      const value = fractionallyUncovered(essential, method.placed, budget);
      if (value < upper || rows.size > 0) [upper, placed] = [value, Float32Array.from(method.placed)];
      if (separation) {
        const point = rows.pointAt(method.placed);
        if (rows.size > 0) upper = Math.max(value, rows.uncoveredAt(point)) + rows.repairCost(point);
        const looks = steps <= stepsPerCheck || until - work() > cutting.settling * allowed;
        const found = looks ? separation.cutsAt(point, cutting.share * (method.work - before)) : [];
        misses = found.length > 0 ? 0 : misses + 1;
        if (looks && found.length + rows.size > 0) {
          rows.renew(found, cutting.terms * members.length + cutting.leastTerms);
          method.rescale();
          checks += 4 * members.length + 10 * rows.size;
        }
      }
      yield work();
      if (upper - lower <= tolerance * upper + negligible && (!separation || misses >= cutting.misses)) break;
    }
    sweep.alsoRaised?.offer(rows.cover, rows.cuts, budget);
    placements.push({ budget, placed, prices });
    if (bounds.uncovered[budget] === 0) break;
    const used = allowed > 0 ? 1 - (until - work()) / allowed : 1;
    budget = nextBudget(budget, Math.max(finestRatio, Math.min(ratio, 1 + 2 * used * (ratio - 1))));
  }
  return placements;
}
