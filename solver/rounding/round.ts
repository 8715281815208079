// Algorithm 1: the LP, a kernel, α-points and ties.
import { floats } from '../arithmetic.js';
import { certifiedSolution } from '../certify.js';
import { coverTimes } from '../cost.js';
import { type Arrival, arrivalOf } from '../expectation/arrivals.js';
import { expectedFinalCost, expectedTentativeCost } from '../expectation/cover-time.js';
import { lpCost } from '../expectation/lp-cost.js';
import { incidenceOf } from '../incidence.js';
import type { Instance } from '../instance.js';
import { chooseKernel } from '../kernels/choose.js';
import { applyKernel, type Kernel } from '../kernels/kernel.js';
import { solveRelaxation } from '../lp/relaxation.js';
import { type Random, seededRandom } from '../random.js';
import { usedPart } from '../reduce.js';
import type { Solution } from '../solution.js';
import { checkedChain } from './chain.js';
import { chooseTentative, chooseTieBreaks, expectedPowerCost, meanIsAffordable } from './derandomise.js';
import { breakTies, drawTentative } from './draw.js';
import { sampleCosts } from './sample-costs.js';

export interface RoundingOptions {
  /** A kernel, or the name of a family: "harmonic" or "cubic". By default, the one with the best guarantee. */
  readonly kernel?: Kernel | string;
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

interface Rounded {
  readonly tau: number[];
  readonly sigma: number[];
  readonly how: Pick<NonNullable<Solution['rounding']>, 'choice' | 'draws'>;
}

function draw(z: readonly number[][], random: Random): Rounded {
  const tau = drawTentative(z, random);
  return { tau, sigma: breakTies(tau, random), how: { choice: 'random' } };
}

function bestOfDraws(instance: Instance, z: readonly number[][], p: number, random: Random): Rounded {
  const { weights, members } = incidenceOf(instance);
  const draws = Math.min(2000, Math.ceil(1e8 / (members.length + z.length * z[0].length)));
  const powers = Array.from({ length: z.length + 1 }, (_, slot) => slot ** p);
  const priced = (): [Rounded, number] => {
    const drawn = draw(z, random);
    return [drawn, coverTimes(instance, drawn.sigma).reduce((sum, slot, e) => sum + weights[e] * powers[slot], 0)];
  };
  let best = priced();
  for (let i = 1; i < draws; i++) {
    const next = priced();
    if (next[1] < best[1]) best = next;
  }
  return { ...best[0], how: { choice: 'best-of-draws', draws } };
}

function derandomise(instance: Instance, arrival: Arrival<number>, p: number): Rounded {
  const tau = chooseTentative(instance, arrival, p);
  return { tau, sigma: chooseTieBreaks(instance, tau, p), how: { choice: 'derandomised' } };
}

export async function solveByRounding(whole: Instance, p: number, options: RoundingOptions): Promise<Solution> {
  const { instance, restore } = usedPart(whole);
  const kernel = typeof options.kernel === 'object' ? options.kernel : chooseKernel(instance, p, options.kernel);
  const analysis = kernel.analyse?.(instance, p);
  const { x, value, bound } = await solveRelaxation(instance, { p, timeLimit: options.timeLimit });
  const z = applyKernel(floats, kernel, x);
  const arrival = arrivalOf(floats, z);
  const mean = meanIsAffordable(instance, p) ? expectedPowerCost(instance, arrival, p) ** (1 / p) : undefined;

  const random = seededRandom(options.seed ?? 1);
  let rounded: Rounded;
  if (options.random) rounded = draw(z, random);
  else rounded = mean === undefined ? bestOfDraws(instance, z, p, random) : derandomise(instance, arrival, p);
  const solution: Solution = {
    ...certifiedSolution(whole, 'round', p, { order: restore(rounded.sigma), bound }),
    lpValue: value,
    ...(mean !== undefined && { expectedCost: mean }),
    ...(analysis && { guarantee: analysis.ratio }),
    rounding: { kernel: kernel.name, ...(analysis && { theorem: analysis.theorem }), ...rounded.how },
    ...(options.samples && { sampledCosts: sampleCosts(instance, p, () => draw(z, random).sigma) }),
  };
  if (!options.details) return checkedChain(solution);

  const edges = instance.edges.map((edge) => ({
    lpCost: lpCost(floats, x, edge, p),
    ...(analysis && { kernelCost: analysis.kernelCost(floats, x, edge) }),
    expectedTentative: expectedTentativeCost(floats, arrival, edge, p),
    ...(mean !== undefined && { expectedFinal: expectedFinalCost(floats, arrival, edge, p) }),
  }));
  return { ...checkedChain(solution), details: { vertices: instance.labels, x, z, tau: rounded.tau, edges } };
}
