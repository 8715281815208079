// Real roundings: the solver's LP, kernel, α-points and ties, against the exact expectation and the theorem's ratio.
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { floats, total } from '../../../../bounds/algebras/numbers.js';
import { coverTimes } from '../../../../solver/instance/cost.js';
import type { Edge } from '../../../../solver/instance/instance.js';
import { applyKernel } from '../../../../solver/rounding/kernels/kernel.js';
import { seededRandom } from '../../../../solver/generate/seeded-random.js';
import { type Cases, numbersAt, ofSolver, type Steps } from '../../../sampling/property.js';
import { atMost } from '../../../sampling/slack.js';
import { tightened } from '../../../sampling/twins.js';
import type { Algorithm } from './algorithms.js';
import { joined, optima, type OptimumCase } from './cases.js';
import { allowance } from './concentration.js';
import { type SolverParts, solverParts } from './solver-under-test.js';
import { Rounded, type RoundingProperty } from './rounded.js';

export const draws = 2000;

export const seeds: Cases<{ seed: number }> = {
  arbitrary: fc.record({ seed: fc.noShrink(fc.noBias(fc.nat())) }),
  schema: z.object({ seed: z.int().min(0) }),
};

/** Entry [e][t] counts the draws that covered edge e at slot t. */
function drawCoverTimes({ instance, x, rounding }: Rounded, seed: number, parts: SolverParts): number[][] {
  const random = seededRandom(seed);
  const draw = parts.tentativeDraws(applyKernel(floats, rounding.kernel, x));
  const counts = instance.edges.map(() => new Array<number>(x.length + 1).fill(0));
  for (let i = 0; i < draws; i++) {
    const order = parts.breakTies(draw(random), random);
    coverTimes(instance, order).forEach((slot, e) => counts[e][slot]++);
  }
  return counts;
}

/** `cut` is the percentage by which the twin lowers the ratio. */
export function realRoundings<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
  cut: number,
): RoundingProperty<OptimumCase & Parameters & { seed: number }> {
  const slacks = async (
    input: OptimumCase & Parameters & { seed: number },
    bits: number,
    parts = solverParts,
  ): Promise<Steps> => {
    const { instance } = input;
    const rounding = algorithm.with(input, bits, parts);
    const { x, bound } = await parts.solveRelaxation(instance, { p: rounding.p });
    const rounded = new Rounded(instance, x, rounding, bits);
    const math = numbersAt(bits);
    const powers = Array.from({ length: x.length + 1 }, (_, slot) => math.power(slot, rounding.p));
    const means = drawCoverTimes(rounded, input.seed, parts).map((counts) =>
      total(
        math,
        counts.map((count, slot) => powers[slot].mul(count)),
      ).div(draws),
    );

    const expected = (edge: Edge): Enclosure => Enclosure.of(rounded.final(edge), bits);
    const earliest = ({ requirement }: Edge): Enclosure => powers[requirement];
    const latest = ({ members, requirement }: Edge): Enclosure => powers[x.length - members.length + requirement];
    const weighted = (cost: (edge: Edge, e: number) => Enclosure): Enclosure =>
      total(
        math,
        instance.edges.map((edge, e) => cost(edge, e).mul(math.decimal(edge.weight))),
      );
    const [cost, mean] = [weighted(expected), weighted((_, e) => means[e])];
    const allowed = allowance(cost, weighted(earliest), weighted(latest), draws);
    const limit = Enclosure.of(bound, bits).mul(rounded.guarantee);
    // An edge of all the vertices is covered at slot k in every order, so there is nothing to compare.
    const varies = ({ members }: Edge): boolean => members.length < x.length;
    return {
      'the exact expected cost is at most the ratio times the LP’s certified lower bound': atMost(cost, limit),
      ...ofSolver({
        [`so is the mean of ${draws} real roundings, up to its allowance`]: atMost(mean, limit.add(allowed)),
        'that mean agrees with the exact expectation':
          !instance.edges.some(varies) || allowed.sub(mean.sub(cost).abs()),
        'so does the mean of each edge': instance.edges.map(
          (edge, e) =>
            !varies(edge) ||
            allowance(expected(edge), earliest(edge), latest(edge), draws).sub(means[e].sub(expected(edge)).abs()),
        ),
        'the schedule that was rounded costs within 0.0001% of that lower bound': atMost(
          weighted((edge) => Enclosure.of(rounded.lp(edge), bits)),
          bound.mul('1.000001'),
        ),
      }),
    };
  };
  const cases = joined(joined(optima(algorithm.problem), algorithm.parameters), seeds);
  return { name: 'roundings', cases, slacks, twin: tightened(slacks, cut) };
}
