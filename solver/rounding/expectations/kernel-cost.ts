// c_z(e), which each of the paper's four analyses defines in its own way.
import { InputError } from '../../../bounds/errors.js';
import { type Field, type Real, total } from '../../../bounds/algebras/numbers.js';
import { slotPrice } from '../../instance/slot-prices.js';
import type { Edge } from '../../instance/instance.js';
import { applyKernel, type Kernel } from '../kernels/kernel.js';
import type { Schedule } from '../../lp/schedule.js';
import { arrivalOf } from './arrivals.js';
import { edgeCoverage } from '../../lp/lp-cost.js';

/** A series under the kernel β/t. More `terms` narrow the enclosure of the remainder; at least 8 a slot are taken. */
export interface SeriesOptions {
  readonly beta: number;
  readonly terms?: number;
}

/** Entry t is z_{≤t} for t = 0, …, H, where z_t = β · placed_t / t. Past H, z_t = rate / t. */
function spread<T>(math: Real<T>, placed: readonly T[], { beta, terms = 256 }: SeriesOptions): { sums: T[]; rate: T } {
  const rates = placed.map((mass) => math.mul(math.decimal(beta), mass));
  const rate = rates[rates.length - 1];
  const sums = [math.zero];
  for (let t = 1; t <= Math.max(terms, 8 * placed.length); t++) {
    sums.push(math.add(sums[t - 1], math.div(rates[t - 1] ?? rate, math.of(t))));
  }
  return { sums, rate };
}

/**
 * Σ_{t>H} (t^p − (t−1)^p) exp(−z_{<t}), given z_{≤H}. Since z_{<t} − z_{≤H} lies between rate · ln(t/(H+1)) and
 * rate · ln((t−1)/H), comparing with integrals puts it at p H^p e^{−z_{≤H}} / (rate − p), times 1 to (1 + 1/H)^rate.
 */
function remainder<T>(math: Real<T>, horizon: number, reached: T, rate: T, p: number): T {
  if (math.less(math.decimal(p), rate) !== true) {
    throw new InputError(`c_z has no finite bound unless β times the edge's mass is above ${p}`);
  }
  const size = math.div(math.mul(math.decimal(p), math.power(horizon, p)), math.sub(rate, math.decimal(p)));
  const stretch = math.mul(rate, math.log(math.div(math.of(horizon + 1), math.of(horizon))));
  return math.mul(size, math.hull(decay(math, reached), math.exp(math.sub(stretch, reached))));
}

function decay<T>(math: Real<T>, value: T): T {
  return math.exp(math.sub(math.zero, value));
}

function belowOne<T>(math: Real<T>, value: T, then: T, otherwise: T): T {
  const below = math.less(value, math.one);
  if (below === undefined) return math.hull(then, otherwise);
  return below ? then : otherwise;
}

/** §3.1 and §7.1: Σ_t (t^p − (t−1)^p) exp(−Σ_{v∈e} z_{v,<t}). */
export function setCoverKernelCost<T>(math: Real<T>, x: Schedule, edge: Edge, options: SeriesOptions, p = 1): T {
  let mass = math.zero;
  const placed = x[0].map((_, t) => (mass = edge.members.reduce((sum, v) => math.add(sum, math.of(x[v][t])), mass)));
  const { sums, rate } = spread(math, placed, options);
  const horizon = sums.length - 1;
  const terms = sums.slice(0, -1).map((sum, t) => math.mul(slotPrice(math, t + 1, p), decay(math, sum)));
  return math.add(total(math, terms), remainder(math, horizon, sums[horizon], rate, p));
}

/** q = e(1 − ln 2), so that the tail bound of Theorem 5 is P(z) = exp(q·e^−z − z). */
const tailWeight = <T>(math: Real<T>): T => math.mul(math.exp(math.one), math.sub(math.one, math.log(math.of(2))));

/** The tail bound of Theorem 5 from 1 on, and 1 below. */
export function waitingChance<T>(math: Real<T>): (z: T) => T {
  const q = tailWeight(math);
  return (z) =>
    math.less(z, math.one) ? math.one : belowOne(math, z, math.one, math.exp(math.sub(math.mul(q, decay(math, z)), z)));
}

/**
 * Σ P(z) over values z ≥ 1, given `part(j)` = Σ e^(−j·z) over them. P(z) = Σ_j q^(j−1)/(j − 1)!·e^(−j·z), where each term is
 * under half the one before, so all after the last one taken add up to less than it.
 */
export function waitingSum<T>(math: Real<T>, part: (j: number) => T): T {
  const q = tailWeight(math);
  const terms: T[] = [];
  for (let j = 1, coefficient = math.one; j <= 6; coefficient = math.div(math.mul(coefficient, q), math.of(j++))) {
    terms.push(math.mul(coefficient, part(j)));
  }
  return math.add(total(math, terms), math.hull(math.zero, terms[terms.length - 1]));
}

/** (12): Σ_t P(z_{e,<t}), where P is the tail bound of Theorem 5, and 1 below 1. */
export function generalKernelCost<T>(math: Real<T>, x: Schedule, edge: Edge, options: SeriesOptions): T {
  const { sums, rate } = spread(math, edgeCoverage(math, x, edge), options);
  const horizon = sums.length - 1;
  // Past H, z ≥ rate · ln(H/T) > 1 for a schedule of T slots.
  const rest = waitingSum(math, (j) =>
    remainder(math, horizon, math.mul(math.of(j), sums[horizon]), math.mul(math.of(j), rate), 1),
  );
  return math.add(total(math, sums.slice(0, -1).map(waitingChance(math))), rest);
}

function memberSpread<T>(math: Field<T>, x: Schedule, edge: Edge, kernel: Kernel): T[][] {
  const rows = edge.members.map((v) => x[v]);
  return applyKernel(math, kernel, rows);
}

/** §3.2: the first slot by which z holds all of every member. */
export function latencyKernelCost<T>(math: Real<T>, x: Schedule, edge: Edge, kernel: Kernel): T {
  const arrival = arrivalOf(math, memberSpread(math, x, edge, kernel));
  const least = arrival[0].map((_, t) => arrival.reduce((low, row) => math.min(low, row[t]), math.one));
  const waiting = least.map((mass) => belowOne(math, mass, math.one, math.zero));
  return total(math, waiting);
}

/** §5: Σ_t (1 − ½ Σ_{v∈e} z_{v,<t})₊² for a pair, and Σ_t (1 − z_{v,<t})₊ for an edge of one vertex. */
export function vertexCoverKernelCost<T>(math: Field<T>, x: Schedule, edge: Edge, kernel: Kernel): T {
  const z = memberSpread(math, x, edge, kernel);
  let [sum, mass] = [math.zero, math.zero];
  z[0].forEach((_, t) => {
    const waiting = math.max(math.zero, math.sub(math.one, math.div(mass, math.of(z.length))));
    sum = math.add(sum, z.length === 1 ? waiting : math.mul(waiting, waiting));
    mass = z.reduce((part, row) => math.add(part, row[t]), mass);
  });
  return sum;
}
