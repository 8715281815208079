import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { lowerEnd } from '../../../bounds/arithmetic/measures.js';
import { bracketAt } from '../../../bounds/kernels/waiting.js';
import { expectedTimes } from '../../../solver/rounding/continuous/expectation.js';
import { Spread } from '../../../solver/rounding/continuous/spread.js';
import { usedPart } from '../../../solver/instance/reduce.js';
import { ofSolver, type Cases, type Property, type Steps, precisions } from '../../sampling/property.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import { agree, atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import type { Statement } from '../../verify/statement.js';
import { poissonReduction, premises } from '../shared/premises.js';
import { type OptimumCase, optima } from '../shared/rounding/cases.js';
import { solverParts } from '../shared/rounding/solver-under-test.js';
import { claimed, envelopeBrackets, kernel } from '../shared/better-kernel/chosen-kernel.js';
import { massesUnder } from '../shared/better-kernel/continuous-masses.js';
import { expectedCoverTime } from '../shared/grouped/cover-time.js';
import { everySlot, meanTime, type ScheduledEdge } from '../shared/grouped/flows.js';
import { type Cloud, cloudEdge, clouds, scheduledEdges } from '../shared/better-kernel/scheduled-edges.js';

/** A higher precision takes more terms, since they and not the rounding set the width. */
function edgeSlacks(edges: readonly ScheduledEdge[], terms: number, bits: number, computed: number[] = []): Steps {
  const massAt = massesUnder(kernel, bits);
  const found = edges.map((edge) => ({ edge, ...expectedCoverTime(edge, massAt, (terms * bits) / precisions[0]) }));
  const pastThreshold = found.flatMap(({ edge, moments }) =>
    moments.flatMap((moment) => {
      const gamma = massAt(moment.time)(edge.coverage);
      return gamma.isAbove(1) ? [{ ...moment, gamma, k: edge.requirement, load: massAt(moment.time)(everySlot) }] : [];
    }),
  );
  const { above } = envelopeBrackets();
  const doubleError = Enclosure.ofDouble([-1e-10, 1e-10]).add(1);
  return {
    [`E[Cov_σ(e)] ≤ ${claimed}·(c_x(e) − ½)`]: found.map(({ edge, mean }) =>
      atMost(mean, meanTime(edge.coverage).mul(claimed)),
    ),
    'once z_e(t) > 1, e is uncovered with a chance of at most P(z_e(t))': [
      true,
      ...pastThreshold.map(({ uncovered, gamma }) => atMost(uncovered, bracketAt(above, lowerEnd(gamma)))),
    ],
    'once z_e(t) > 1, k plus the outsiders expected by t is at most L·t': [
      true,
      ...pastThreshold.map(({ ahead, k, load }) => atMost(ahead.add(k), load)),
    ],
    ...(computed.length > 0 &&
      ofSolver({
        'its quadrature agrees with the enclosure of E[Cov_σ(e)]': found.map(({ mean }, e) =>
          agree(mean, Enclosure.ofDouble(computed[e]).mul(doubleError)),
        ),
      })),
  };
}

async function optimumSlacks(input: OptimumCase, bits: number): Promise<Steps> {
  const { instance } = usedPart(input.instance);
  const { x } = await solverParts.solveRelaxation(instance);
  const computed = expectedTimes(new Spread(kernel, x), instance.edges).map(({ expectedFinal }) => expectedFinal);
  return edgeSlacks(scheduledEdges(instance.edges, x), 12, bits, computed);
}

const onOptima: Property<OptimumCase> = {
  name: 'lp-optima',
  cases: optima('general'),
  slacks: optimumSlacks,
  twin: tightened(optimumSlacks, 65),
};

function onClouds(name: string, cases: Cases<Cloud>, twinPercent: number): Property<Cloud> {
  const slacks = (cloud: Cloud, bits: number): Steps => edgeSlacks([cloudEdge(cloud)], 64, bits);
  return { name, cases, slacks, twin: tightened(slacks, twinPercent) };
}

const [few, late] = [[1, 1, 2, 3, 6], [1000]];

export const kernelRounding: Statement = {
  id: 'kernel-rounding',
  title: 'A better kernel for any requirements',
  claim:
    'Spread a feasible schedule by the kernel of kernel-program, and order the vertices by their continuous α-points. ' +
    `Each edge's expected cover time is then at most ${claimed} times its cost in the LP.`,
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\sigma(e)] \le ${claimed} \big(c_x(e) - \tfrac12\big)`,
  source: 'not in the paper: it extends Theorem 17',
  uses: ['kernel-program', 'kernel-two-points', 'bernoulli-to-poisson', 'median-fact'],
  recorded: 'tested',
  headline: true,
  check: sampledOnly(
    `A kernel of ${kernel.hinges.length} linear pieces takes the worst-case program to ${claimed} or less, below 4.509. ` +
      'That value is machine-proved; the step from there to an approximation ratio is a written argument, tested but not refereed.',
    [premises.kernelArgument, ...poissonReduction],
  ),
  properties: [
    onOptima,
    onClouds(
      'many-points',
      clouds({ certain: [0, 0, 2], needed: few, firstWait: late, mostWait: 250, bursts: [3, 8] }),
      18,
    ),
    onClouds(
      'certain-and-cloud',
      clouds({ certain: [1, 2, 5, 9], needed: [1], firstWait: [0, 30, 1000], mostWait: 1000, bursts: [1, 2] }),
      18,
    ),
    onClouds(
      'early-slots',
      clouds({ certain: [0, 0, 1], needed: few, firstWait: [0, 0, 1, 2], mostWait: 2, bursts: [1, 3] }),
      30,
    ),
  ],
};
