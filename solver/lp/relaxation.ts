import type { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError } from '../../bounds/errors.js';
import { floats } from '../../bounds/algebras/numbers.js';
import { coveredUnits, validateNorm } from '../instance/cost.js';
import { lpCost } from './lp-cost.js';
import { greedyOrder } from '../search/greedy/order.js';
import { afresh, type Instance, perInstance } from '../instance/instance.js';
import { powerCost, powerCostBelow } from '../instance/powers.js';
import { type CoverRows, knapsackCoverRows } from './cover-rows.js';
import { coefficientsPerSlot, formulate } from './formulation.js';
import { type HighsMethod, withLpSession } from './highs.js';
import { dualBound } from './program.js';
import { completeSchedule, type Schedule } from './schedule.js';

const lpLimits = { vertices: 1000, edges: 50_000, coefficients: 500_000, defaultSeconds: 300 } as const;

/** The norm p of the cost, 1 by default, and a time limit for `solveRelaxation`. */
export interface RelaxationOptions {
  readonly p?: number;
  /** In seconds. Past it an UndecidedError is thrown. */
  readonly timeLimit?: number;
  /** @internal Replaces (4). */
  readonly rows?: CoverRows;
  /** @internal */
  readonly method?: HighsMethod;
}

/** An optimum of the paper's linear program. */
export interface Relaxation {
  /** An optimal schedule of n slots. It meets (2) exactly, and every vertex has mass exactly 1. */
  readonly x: Schedule;
  /** (Σ weight · c_x(e))^(1/p) for that schedule. */
  readonly value: number;
  /** @internal From the duals: no order has a smaller Σ weight · slot^p. */
  readonly bound: Rational;
}

const coveredByGreedy = perInstance((instance) => coveredUnits(instance, greedyOrder(instance)));

/** The slot at which greedy covers its last edge. The LP seldom needs more, and never more than n − 1. */
function firstHorizon(instance: Instance): number {
  const last = coveredByGreedy(instance).findLastIndex((units) => units > 0n);
  return Math.max(1, Math.min(instance.labels.length - 1, last));
}

/** Why the LP of an instance is beyond `lpLimits`, if it is. This takes near-linear time. */
function lpSizeProblem(instance: Instance, horizon?: number): string | undefined {
  const over = (count: number, what: 'vertices' | 'edges' | 'coefficients'): string | undefined =>
    count > lpLimits[what] ? `the LP would have ${count} ${what}, and its limit is ${lpLimits[what]}` : undefined;
  return (
    over(instance.labels.length, 'vertices') ??
    over(instance.edges.length, 'edges') ??
    over(coefficientsPerSlot(instance) * (horizon ?? firstHorizon(instance)), 'coefficients')
  );
}

/** The size of the first program that `solveRelaxation` would write, or undefined if that is past `lpLimits`. */
export function exactLpSize(instance: Instance): { coefficients: number; slots: number } | undefined {
  if (lpSizeProblem(instance) !== undefined) return undefined;
  const slots = firstHorizon(instance);
  return { coefficients: coefficientsPerSlot(instance) * slots, slots };
}

function refuseLarge(instance: Instance, horizon?: number): void {
  const problem = lpSizeProblem(instance, horizon);
  if (problem !== undefined)
    throw new InputError(`too large to solve exactly: ${problem}; the approximate LP has no limit`);
}

/**
 * Solves the paper's LP. Only its first slots are written out: that is a relaxation, and it is the whole LP once its
 * optimum covers every edge within them. Otherwise it is solved again with more slots. An instance past the limits gets
 * an InputError; `approximateRelaxation` takes any size.
 */
export async function solveRelaxation(given: Instance, options: RelaxationOptions = {}): Promise<Relaxation> {
  const { p = 1, timeLimit = lpLimits.defaultSeconds, rows = knapsackCoverRows, method = 'ipm' } = options;
  validateNorm(p);
  if (!(timeLimit > 0)) throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
  const instance = afresh(given);
  refuseLarge(instance);
  const deadline = performance.now() + 1000 * timeLimit;
  if (instance.edges.length === 0) {
    return { x: completeSchedule(instance.labels.map(() => [])), value: 0, bound: powerCost(instance, p, 0n) };
  }

  const mostSlots = Math.floor(lpLimits.coefficients / coefficientsPerSlot(instance));
  const lastSlot = instance.labels.length - 1;
  // Costs are scaled to put the optimum below about 10^5 and, far above the solver's absolute tolerances.
  let estimate = powerCostBelow(coveredByGreedy(instance), p);
  for (let horizon = firstHorizon(instance), rescalings = 0; ;) {
    const scale = estimate / 100_000n + 1n;
    const { program, placed, sites, exactCosts, constant } = formulate(instance, p, horizon, scale, rows);
    const { values, duals } = await withLpSession(program, (session) => session.solve(method), deadline);
    if (horizon < lastSlot && sites[horizon - 1].some((site) => values[site.uncovered] > 1e-9)) {
      refuseLarge(instance, horizon + 1);
      horizon = Math.min(lastSlot, mostSlots, Math.ceil(1.5 * horizon));
      continue;
    }
    const { numerator, denominator } = dualBound(program, duals, exactCosts, scale);
    const proved = constant * denominator + (numerator > 0n ? numerator : 0n);
    // Under a large p, greedy's cost can be many orders of magnitude above the optimum.
    if (proved * 1000n < estimate * denominator && rescalings++ < 20) {
      estimate = [proved / denominator, estimate / 10n ** 6n].reduce((a, b) => (a > b ? a : b));
      continue;
    }
    const x = completeSchedule(placed.map((row) => row.map((column) => values[column])));
    const value = instance.edges.reduce((sum, edge) => sum + edge.weight * lpCost(floats, x, edge, p), 0) ** (1 / p);
    return { x, value, bound: powerCost(instance, p, proved, denominator) };
  }
}
