import { InputError } from '../bounds/errors.js';
import { unknownName } from '../bounds/names.js';
import { type AutoOptions, solveAutomatically } from './search/auto/auto.js';
import { certifiedSolution } from './lower-bounds/certify.js';
import { validateNorm } from './instance/cost.js';
import { solveExactly } from './search/exact/exact.js';
import { greedyBound, printedUncovered } from './lower-bounds/greedy-prices.js';
import { greedyOrder } from './search/greedy/order.js';
import { afresh, type Instance, isSetCover } from './instance/instance.js';
import { normRatio } from './rounding/kernels/ratios.js';
import { type RoundingOptions, solveByRounding } from './rounding/round.js';
import type { Solution } from './instance/solution.js';

/** The method of `solve`, which is `auto` by default, and its settings. */
export interface SolveOptions extends RoundingOptions, AutoOptions {
  readonly method?: keyof typeof methods;
  /** Minimise the ℓ_p norm of the cover times. The default is 1, their sum. */
  readonly p?: number;
}

function solveGreedily(instance: Instance, p: number): Solution {
  const found = greedyBound(instance, greedyOrder(instance), p);
  const uncoveredAtLeast = printedUncovered(instance, found.uncovered);
  const solution = { ...certifiedSolution(instance, 'greedy', p, found), uncoveredAtLeast };
  if (isSetCover(instance)) return { ...solution, guarantee: normRatio(p) };
  return { ...solution, notices: ['there is no guarantee: no theorem covers greedy when some k is above 1'] };
}

const methods = { auto: solveAutomatically, round: solveByRounding, greedy: solveGreedily, exact: solveExactly };

/**
 * An order of the instance's vertices that covers its edges early, with its cost and a certified lower bound on the
 * cost of any order.
 *
 * @example
 * import { readInstance, solve } from 'minsum';
 * const { instance } = readInstance('login,checkout\nlogin,search\nprofile\n', { format: 'sets' });
 * const { order, cost, optimal } = await solve(instance);
 * console.log(order[0], cost, optimal); // login 4 true
 */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Solution> {
  const { method = 'auto', p = 1 } = options;
  if (!Object.hasOwn(methods, method)) throw unknownName('method', method, Object.keys(methods));
  if (method !== 'round' && (options.kernel !== undefined || options.random || options.details)) {
    throw new InputError(`a kernel, a random draw and details belong to the round method, not to ${method}`);
  }
  if (method !== 'round' && options.lp !== undefined) {
    throw new InputError(`a way to solve the LP belongs to the round method, not to ${method}`);
  }
  if (method !== 'auto' && method !== 'exact' && options.effort !== undefined) {
    throw new InputError(`an effort belongs to the auto and exact methods, not to ${method}`);
  }
  return methods[method](afresh(instance), validateNorm(p), options);
}
