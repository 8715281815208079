// The LP, a kernel, and an order from its α-points.
import { type KernelShape, exactKernel } from '../../bounds/kernels/shape.js';
import { floats } from '../../bounds/algebras/numbers.js';
import { unknownName } from '../../bounds/names.js';
import { certifiedSolution, rootBelow } from '../lower-bounds/certify.js';
import { continuousRounder } from './continuous/process.js';
import { Clock, type Stop } from '../lp/clock.js';
import type { ApproximationOptions } from '../lp/grid/relaxation.js';
import { lpCost } from '../lp/lp-cost.js';
import type { Instance } from '../instance/instance.js';
import { chooseKernel } from './kernels/choose.js';
import type { Kernel } from './kernels/kernel.js';
import { seededRandom } from '../generate/seeded-random.js';
import { usedPart } from '../instance/reduce.js';
import type { RoundingDetails, Solution } from '../instance/solution.js';
import { bestOfDraws, sampleCosts } from './best-of-draws.js';
import { withGuaranteeChecked } from './guarantee-check.js';
import { meanIsAffordable } from './slots/derandomise.js';
import type { Rounded, Rounder, RoundingProcess } from './process.js';
import { type LpMethod, relax } from './relaxed.js';
import { slotRounder } from './slots/process.js';

export interface RoundingOptions extends Pick<ApproximationOptions, 'timeLimit' | 'signal' | 'onProgress'> {
  /**
   * A kernel on slots, a piecewise linear one in continuous time, or the name of a family: "harmonic" or "cubic". By
   * default, the paper's kernel with the best guarantee.
   */
  readonly kernel?: Kernel | KernelShape | string;
  /**
   * How the LP is solved. By default that is exactly where it takes seconds, and approximately elsewhere. With "exact",
   * a large instance is refused, and an UndecidedError is thrown past the time limit.
   */
  readonly lp?: LpMethod;
  /** Make one plain random draw, as the paper does. */
  readonly random?: boolean;
  readonly seed?: number;
  /** Add x, z, τ and each edge's costs to the solution, unless the instance is too large for such tables. */
  readonly details?: boolean;
  /** Add the costs of many further random draws to the solution. */
  readonly samples?: boolean;
}

type Chosen = Rounded & Pick<NonNullable<Solution['rounding']>, 'choice' | 'draws'> & { stop?: Stop };

const lpMethods: LpMethod[] = ['auto', 'exact', 'approximate'];
const stoppedBy: Partial<Record<string, string>> = { 'time-limit': 'the time limit', interrupted: 'an interrupt' };

/** Checks the kernel at once, so that a bad one is refused before the LP is solved. */
function rounderFor(instance: Instance, p: number, given: RoundingOptions['kernel']): Rounder {
  if (typeof given === 'object' && !('entry' in given)) return continuousRounder(instance, p, exactKernel(given));
  return slotRounder(instance, p, typeof given === 'object' ? given : chooseKernel(instance, p, given));
}

function detailsOf(
  instance: Instance,
  p: number,
  process: RoundingProcess,
  tau: number[],
  withFinal: boolean,
): RoundingDetails {
  const { x } = process;
  const edges = process
    .edgeCosts(withFinal)
    .map((costs, e) => ({ lpCost: lpCost(floats, x, instance.edges[e], p), ...costs }));
  return { vertices: instance.labels, x, z: process.spread(), tau, edges };
}

export async function solveByRounding(whole: Instance, p: number, options: RoundingOptions): Promise<Solution> {
  const { lp = 'auto' } = options;
  if (!lpMethods.includes(lp)) throw unknownName('way to solve the LP', lp, lpMethods);
  const clock = new Clock(options.timeLimit, options.signal);
  const { instance, restore } = usedPart(whole);
  const rounder = rounderFor(instance, p, options.kernel);
  const { kernel, guarantee } = rounder;
  const relaxed = await relax(instance, p, rounder, lp, clock, options.onProgress);
  const { value, bound, draws, tables, grid } = relaxed;
  const exactMean = meanIsAffordable(instance, p) ? tables?.() : undefined;
  const mean = exactMean && exactMean.meanPowerCost() ** (1 / p);

  const random = seededRandom(options.seed ?? 1);
  const choose = async (): Promise<Chosen> => {
    if (options.random) return { ...draws.draw(random), choice: 'random' };
    const found = exactMean?.derandomise();
    if (found) return { ...found, choice: 'derandomised' };
    // Under an ℓ_p norm the ratio is held against the certified bound.
    const target = guarantee ? guarantee.ratio * (p === 1 ? value : rootBelow(bound, p)) : Infinity;
    return { ...(await bestOfDraws(instance, p, draws, random, target, clock)), choice: 'best-of-draws' };
  };
  const { tau, sigma, stop, ...how } = await choose();
  const stopped = stoppedBy[grid?.ending ?? ''] ?? stoppedBy[stop ?? ''];
  const notices = [
    guarantee?.caveat,
    ...relaxed.notices,
    stopped && `stopped by ${stopped}, with the best schedule, bound and draw so far`,
    options.details && !tables && 'the details are left out: their tables of vertices × slots would take too long',
  ];
  const certified = certifiedSolution(whole, 'round', p, { order: restore(sigma), bound });
  const solution = withGuaranteeChecked({
    ...certified,
    notices: [...certified.notices, ...notices.filter((notice) => typeof notice === 'string')],
    lpValue: value,
    ...(mean !== undefined && { expectedCost: mean }),
    ...(guarantee && { guarantee: guarantee.ratio }),
    rounding: { kernel, ...(guarantee && { theorem: guarantee.theorem }), ...how, ...(grid && { grid }) },
    ...(options.samples && { sampledCosts: await sampleCosts(instance, p, draws, random, clock) }),
  });
  if (!options.details || !tables) return solution;
  return { ...solution, details: detailsOf(instance, p, tables(), tau, mean !== undefined) };
}
