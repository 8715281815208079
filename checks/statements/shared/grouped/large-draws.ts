// The solver's own kernel, α-points and ties, on a case that is large enough to come near the ratio.
import { floats } from '../../../../bounds/algebras/numbers.js';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../../bounds/arithmetic/measures.js';
import { seededRandom } from '../../../../solver/generate/seeded-random.js';
import { coverTimes } from '../../../../solver/instance/cost.js';
import { applyKernel } from '../../../../solver/rounding/kernels/kernel.js';
import { ofSolver, precisions, type Steps } from '../../../sampling/property.js';
import { atMost, type Slack, times } from '../../../sampling/slack.js';
import type { Algorithm } from '../rounding/algorithms.js';
import { joined } from '../rounding/cases.js';
import { allowance, frequencyFits } from '../rounding/concentration.js';
import { seeds } from '../rounding/real-roundings.js';
import type { RoundingProperty } from '../rounding/rounded.js';
import { type SolverParts, solverParts } from '../rounding/solver-under-test.js';
import { clamped, type Moment } from './cover-time.js';
import { rowOf, sum } from './flows.js';
import { drawableEdges, type LargeCase } from './large-cases.js';
import { finalCost, lpCostOf, ratioOf, termsAt } from './large-properties.js';
import { laidOut } from './layout.js';

type DrawCase = LargeCase & { seed: number };

const draws = 2000;

/** At least the variance of the number N of outsiders ahead. Given the time, E[N²] is at most A² + A, where A = E[N]. */
function varianceAbove(moments: readonly Moment[], mean: Enclosure): Enclosure {
  const squares = moments.map(({ ahead }) => ahead.add(1).mul(ahead));
  const terms = squares.slice(1).map((square, i) => square.sub(squares[i]).mul(moments[i].uncovered));
  return sum(terms).sub(mean.pow(2));
}

function drawn(
  algorithm: Algorithm<object>,
  { layout, seed }: DrawCase,
  bits: number,
  parts: SolverParts,
): Record<'expected' | 'limit' | 'mean' | 'allowed', Enclosure> & { arrivals: Slack } {
  const rounding = algorithm.with({}, precisions[0], parts);
  const {
    size,
    edges: [edge],
  } = laidOut(layout);
  const { requirement, members, outsiders } = edge;
  const [massAt, groups] = [rounding.slotMasses(), [...members, ...outsiders]];
  const { mean: expected, moments } = finalCost(edge, massAt, termsAt(bits, 512));

  // Each group is watched at a slot by which its chance of having come is near a half.
  const slots = moments.map(({ time }) => Math.floor(time));
  const watched = groups.map(({ flow }) => slots.find((slot) => roughly(massAt(slot)(flow)) >= 0.5) ?? size);
  const groupOf = groups.flatMap(({ count }, g) => new Array<number>(count).fill(g));
  const rows = applyKernel(
    floats,
    rounding.kernel,
    groups.map(({ flow }) => rowOf(flow, size)),
  );
  const draw = parts.tentativeDraws(groupOf.map((g) => rows[g]));
  const inEdge = [...groupOf.keys()].filter((v) => groupOf[v] < members.length);
  const instance = { labels: groupOf.map((_, v) => `v${v}`), edges: [{ members: inEdge, requirement, weight: 1 }] };
  const [random, come] = [seededRandom(seed), groups.map(() => 0)];
  let total = 0;
  for (let i = 0; i < draws; i++) {
    const tentative = draw(random);
    groupOf.forEach((g, v) => (come[g] += Number(tentative[v] <= watched[g])));
    total += coverTimes(instance, parts.breakTies(tentative, random))[0];
  }
  const [earliest, latest] = [requirement, size - inEdge.length + requirement].map((slot) => Enclosure.of(slot));
  return {
    expected,
    limit: Enclosure.of(times(ratioOf(rounding), lpCostOf(edge))),
    mean: Enclosure.of(total).div(draws),
    allowed: allowance(expected, earliest, latest, draws, varianceAbove(moments, expected.sub(requirement))),
    arrivals: groups.map(({ count, flow }, g) =>
      frequencyFits(come[g], count * draws, clamped(massAt)(watched[g])(flow)),
    ),
  };
}

/** The twin is refuted by the draws alone: their mean is above `percent` of the bound by more than chance allows. */
export function largeDraws(algorithm: Algorithm<object>, percent: number): RoundingProperty<DrawCase> {
  return {
    name: 'large-draws',
    runsPerCase: 50,
    cases: joined(drawableEdges(algorithm.problem), seeds),
    async slacks(input, bits, parts = solverParts): Promise<Steps> {
      const { expected, limit, mean, allowed, arrivals } = drawn(algorithm, input, bits, parts);
      return {
        'E[Cov_σ(e)] is at most the ratio times c_x(e), on hundreds of vertices': atMost(expected, limit),
        ...ofSolver({
          [`so is the mean of ${draws} real roundings of them, up to its allowance`]: atMost(mean, limit.add(allowed)),
          'that mean agrees with the expectation from the groups': allowed.sub(mean.sub(expected).abs()),
          'each group’s vertices come with the frequency min(1, z_{v,≤t})': arrivals,
        }),
      };
    },
    twin: {
      change: `real roundings use at most ${percent}% of the bound`,
      slacks(input, bits) {
        const { limit, mean, allowed } = drawn(algorithm, input, bits, solverParts);
        return {
          [`the mean of ${draws} real roundings is at most ${percent}% of the bound, up to its allowance`]: atMost(
            mean,
            limit.mul(percent).div(100).add(allowed),
          ),
        };
      },
    },
  };
}
