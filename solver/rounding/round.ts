// The LP, a kernel, and an order from its α-points.
import { type KernelShape, exactKernel } from '../../bounds/kernels/shape.js';
import { floats } from '../../bounds/algebras/numbers.js';
import { certifiedSolution } from '../lower-bounds/certify.js';
import { continuousRounding } from './continuous/process.js';
import { coverTimes } from '../instance/cost.js';
import { lpCost } from '../lp/lp-cost.js';
import { incidenceOf } from '../instance/incidence.js';
import type { Instance } from '../instance/instance.js';
import { chooseKernel } from './kernels/choose.js';
import type { Kernel } from './kernels/kernel.js';
import { solveRelaxation } from '../lp/relaxation.js';
import type { Schedule } from '../lp/schedule.js';
import { type Random, seededRandom } from '../generate/seeded-random.js';
import { usedPart } from '../instance/reduce.js';
import type { Solution } from '../instance/solution.js';
import { withGuaranteeChecked } from './guarantee-check.js';
import { meanIsAffordable } from './slots/derandomise.js';
import type { Rounded, RoundingProcess } from './process.js';
import { sampleCosts } from './sample-costs.js';
import { roundingBySlots } from './slots/process.js';

export interface RoundingOptions {
  /**
   * A kernel on slots, a piecewise linear one in continuous time, or the name of a family: "harmonic" or "cubic". By
   * default, the paper's kernel with the best guarantee.
   */
  readonly kernel?: Kernel | KernelShape | string;
  /** Make one plain random draw, as the paper does. */
  readonly random?: boolean;
  readonly seed?: number;
  /** For the LP, in seconds. Past it an UndecidedError is thrown. */
  readonly timeLimit?: number;
  /** Add x, z, τ and each edge's costs to the solution. */
  readonly details?: boolean;
  /** Add the costs of many further random draws to the solution. */
  readonly samples?: boolean;
}

type Chosen = Rounded & Pick<NonNullable<Solution['rounding']>, 'choice' | 'draws'>;

/** Checks the kernel at once, so that a bad one is refused before the LP is solved. */
function processFor(instance: Instance, p: number, given: RoundingOptions['kernel']): (x: Schedule) => RoundingProcess {
  if (typeof given === 'object' && !('entry' in given)) {
    const kernel = exactKernel(given);
    return (x) => continuousRounding(instance, p, kernel, x);
  }
  const kernel = typeof given === 'object' ? given : chooseKernel(instance, p, given);
  return (x) => roundingBySlots(instance, p, kernel, x);
}

function bestOfDraws(instance: Instance, rounding: RoundingProcess, p: number, random: Random): Chosen {
  const { weights, members } = incidenceOf(instance);
  const draws = Math.min(2000, Math.ceil(1e8 / (members.length + rounding.drawWork)));
  const powers = Array.from({ length: instance.labels.length + 1 }, (_, slot) => slot ** p);
  const priced = (): [Rounded, number] => {
    const drawn = rounding.draw(random);
    return [drawn, coverTimes(instance, drawn.sigma).reduce((sum, slot, e) => sum + weights[e] * powers[slot], 0)];
  };
  let best = priced();
  for (let i = 1; i < draws; i++) {
    const next = priced();
    if (next[1] < best[1]) best = next;
  }
  return { ...best[0], choice: 'best-of-draws', draws };
}

export async function solveByRounding(whole: Instance, p: number, options: RoundingOptions): Promise<Solution> {
  const { instance, restore } = usedPart(whole);
  const roundingOf = processFor(instance, p, options.kernel);
  const { x, value, bound } = await solveRelaxation(instance, { p, timeLimit: options.timeLimit });
  const rounding = roundingOf(x);
  const { kernel, guarantee } = rounding;
  const mean = meanIsAffordable(instance, p) ? rounding.meanPowerCost() ** (1 / p) : undefined;

  const random = seededRandom(options.seed ?? 1);
  const choose = (): Chosen => {
    if (options.random) return { ...rounding.draw(random), choice: 'random' };
    const found = mean === undefined ? undefined : rounding.derandomise();
    return found ? { ...found, choice: 'derandomised' } : bestOfDraws(instance, rounding, p, random);
  };
  const { tau, sigma, ...how } = choose();
  const certified = certifiedSolution(whole, 'round', p, { order: restore(sigma), bound });
  const solution = withGuaranteeChecked({
    ...certified,
    notices: [...certified.notices, ...(guarantee?.caveat ? [guarantee.caveat] : [])],
    lpValue: value,
    ...(mean !== undefined && { expectedCost: mean }),
    ...(guarantee && { guarantee: guarantee.ratio }),
    rounding: { kernel, ...(guarantee && { theorem: guarantee.theorem }), ...how },
    ...(options.samples && { sampledCosts: sampleCosts(instance, p, () => rounding.draw(random).sigma) }),
  });
  if (!options.details) return solution;

  const edges = rounding
    .edgeCosts(mean !== undefined)
    .map((costs, e) => ({ lpCost: lpCost(floats, x, instance.edges[e], p), ...costs }));
  return { ...solution, details: { vertices: instance.labels, x, z: rounding.spread(), tau, edges } };
}
