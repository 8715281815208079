import { rationals } from '../../../bounds/algebras/numbers.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { validateNorm } from '../../instance/cost.js';
import { reduceToEssentials } from '../../instance/essential-part.js';
import { incidenceOf } from '../../instance/incidence.js';
import { afresh, type Instance } from '../../instance/instance.js';
import { powerCost } from '../../instance/powers.js';
import { rootBelow, roundedWeightFactor } from '../../lower-bounds/certify.js';
import { greedyBound } from '../../lower-bounds/greedy-prices.js';
import type { Progress } from '../../search/auto/auto.js';
import { greedyOrder } from '../../search/greedy/order.js';
import { Clock, type Stop } from '../clock.js';
import { completed, type GridSchedule, uncoveredAtTimes, uncoveredBySlot } from './schedule.js';
import { goal, GridSearch } from './search.js';

/** The norm p of the cost, 1 by default, and the controls of `approximateRelaxation`. */
export interface ApproximationOptions {
  readonly p?: number;
  /** In seconds. Past it, the best schedule and bound so far are returned. */
  readonly timeLimit?: number;
  /** Has the same effect as the time limit. */
  readonly signal?: AbortSignal;
  /** Its `cost` is that of the best fractional schedule. */
  readonly onProgress?: (progress: Progress) => void;
}

/** A feasible point of the paper's linear program, with a bound that says how near it is to the optimum. */
export interface ApproximateRelaxation {
  /** It meets (2) exactly, and runs to slot n, where every vertex has mass exactly 1. */
  readonly schedule: GridSchedule;
  /** The LP's objective, as a p-th root, with each edge's u taken to be linear between the schedule's times. */
  readonly value: number;
  /** No order costs less than the decimal that this prints as. */
  readonly lowerBound: number;
  /** With `gap-small`, `value` is at most 4% above `lowerBound`. */
  readonly ending: 'gap-small' | 'budget' | Stop;
  /** @internal No order has a smaller Σ weight · slot^p. */
  readonly bound: Rational;
}

/** (Σ weight · Σ_t (t^p − (t − 1)^p) u_t)^(1/p), in the instance's own weights. */
function valueOf(instance: Instance, p: number, schedule: GridSchedule): number {
  const uncovered = uncoveredBySlot(schedule.times, uncoveredAtTimes(incidenceOf(instance), schedule));
  // Slots are measured in a power of two near the last that counts, which is exact and keeps the powers in range.
  const scale = 2 ** (32 - Math.clz32(uncovered.indexOf(0)));
  const price = (t: number): number => ((t + 1) / scale) ** p - (t / scale) ** p;
  return scale * uncovered.reduce((sum, weight, t) => (weight > 0 ? sum + weight * price(t) : sum), 0) ** (1 / p);
}

/** `approximateRelaxation` for an instance that is known to be valid, on a clock that is already running. */
export async function relaxOnGrid(
  instance: Instance,
  p: number,
  clock: Clock,
  onProgress?: ApproximationOptions['onProgress'],
): Promise<ApproximateRelaxation> {
  const size = instance.labels.length;
  if (instance.edges.length === 0) {
    const schedule = completed({ times: [0], placed: [new Float64Array(size)] });
    return { schedule, value: 0, lowerBound: 0, ending: 'gap-small', bound: powerCost(instance, p, 0n) };
  }
  const greedy = greedyOrder(instance);
  const { essential, vertices, unit } = reduceToEssentials(instance);
  const index = new Int32Array(size).fill(-1);
  vertices.forEach((v, i) => (index[v] = i));
  const start = Int32Array.from(greedy, (v) => index[v]).filter((i) => i >= 0);
  // Greedy's prices can prove more than prices that have not settled, and for a large k more than the LP.
  const searchUnit = powerCost(instance, p, unit);
  const known = greedyBound(instance, greedy, p).bound.div(searchUnit);
  const search = new GridSearch(essential, p, start, Rational.of(known.floor()));
  const bestBound = (): Rational => rationals.max(search.bound, known).mul(searchUnit);

  let stop;
  for (const checked of search.run()) {
    if (checked && onProgress) {
      const cost = rootBelow(search.bound.mul(searchUnit), p) * search.costOver(search.bound);
      onProgress({ done: search.done, cost, lowerBound: rootBelow(bestBound(), p) });
    }
    if (search.done < 1 && (stop = await clock.stop())) break;
  }

  const { times, placed } = search.best.schedule;
  const onAll = placed.map((masses) => Float64Array.from(index, (i) => (i < 0 ? 0 : masses[i])));
  const schedule = completed({ times, placed: onAll });
  const bound = bestBound();
  const value = valueOf(instance, p, schedule);
  const lowerBound = rootBelow(instance.roundedWeights ? bound.mul(roundedWeightFactor) : bound, p);
  // The search may see a gap that is only in its rounded weights.
  const isClose = search.done === 1 || value <= (1 + goal.enough) * lowerBound;
  return { schedule, value, lowerBound, ending: stop ?? (isClose ? 'gap-small' : 'budget'), bound };
}

/**
 * Solves the paper's LP to within a few percent, on a geometric grid of times by a first-order method. Time and memory
 * grow about linearly with the instance, which may have any size.
 *
 * @example
 * import { approximateRelaxation, generate } from 'minsum/solver';
 * const { value, lowerBound } = await approximateRelaxation(generate.random({ vertices: 300, edges: 900 }));
 * console.log(value <= 1.05 * lowerBound); // true
 */
export async function approximateRelaxation(
  instance: Instance,
  options: ApproximationOptions = {},
): Promise<ApproximateRelaxation> {
  const { p = 1, timeLimit, signal, onProgress } = options;
  return relaxOnGrid(afresh(instance), validateNorm(p), new Clock(timeLimit, signal), onProgress);
}
