import { Rational } from '../bounds/arithmetic/rational.js';
import { InputError } from '../bounds/errors.js';
import { rationals } from '../bounds/algebras/numbers.js';
import { certifiedSolution } from './lower-bounds/certify.js';
import { coveredUnits, coverTimes } from './instance/cost.js';
import { afresh, type Instance, type Order, validateInstance, withRequirement } from './instance/instance.js';
import type { Solution } from './instance/solution.js';
import { solve, type SolveOptions } from './solve.js';

/** The price of a given order, beside what `solve` finds and proves. */
export interface Score extends Pick<Solution, 'cost' | 'lowerBound' | 'optimal' | 'p' | 'instance' | 'notices'> {
  /** The cost of the order that `solve` returns. */
  readonly bestCost: number;
}

/** The vertex indices of an order that is given in labels. */
export function indicesOf(instance: Instance, labels: readonly string[]): number[] {
  const index = new Map(instance.labels.map((label, v) => [label, v]));
  return labels.map((label, slot) => {
    const v = index.get(label);
    if (v === undefined) throw new InputError(`slot ${slot + 1} of the order: unknown vertex ${JSON.stringify(label)}`);
    return v;
  });
}

/**
 * The average percentage of faults detected, from 0 to 1, for tests (vertices) in this order and faults (edges):
 * 1 − (mean slot of the first test that finds a fault) / n + 1 / 2n. It is undefined when there are no faults.
 */
export function apfd(instance: Instance, labels: readonly string[]): number | undefined {
  const times = coverTimes(withRequirement(validateInstance(instance), 1), indicesOf(instance, labels));
  if (times.length === 0) return undefined;
  const mean = times.reduce((sum, slot) => sum + slot, 0) / times.length;
  return 1 - (mean - 0.5) / labels.length;
}

function coversAlike(instance: Instance, a: Order, b: Order): boolean {
  const other = coveredUnits(instance, b);
  return coveredUnits(instance, a).every((units, slot) => units === other[slot]);
}

/**
 * Prices an order of all the labels against the lower bound of `solve`.
 *
 * @example
 * import { readInstance, scoreOrder } from 'minsum';
 * const { instance } = readInstance('login,checkout\nlogin,search\nprofile\n', { format: 'sets' });
 * const { cost, lowerBound } = await scoreOrder(instance, ['profile', 'login', 'search', 'checkout']);
 * console.log(cost, lowerBound); // 5 4
 */
export async function scoreOrder(
  given: Instance,
  labels: readonly string[],
  options: SolveOptions = {},
): Promise<Score> {
  const instance = afresh(given);
  const order = indicesOf(instance, labels);
  // A faulty order is refused before the search, not after it.
  coverTimes(instance, order);
  const best = await solve(instance, options);
  const { p, notices } = best;
  const { cost, optimal } = certifiedSolution(instance, best.method, p, {
    order,
    bound: Number.isInteger(p) ? rationals.decimal(best.lowerBound).pow(p) : Rational.zero,
    proved: best.optimal && coversAlike(instance, order, indicesOf(instance, best.order)),
  });
  const lowerBound = Math.min(cost, best.lowerBound);
  return { cost, lowerBound, optimal, p, bestCost: best.cost, instance: best.instance, notices };
}
