// The approximation ratio of each rounding, on real runs of the solver.
import { Evidence } from '../../verify/evidence.js';
import type { Finding, Statement } from '../../verify/statement.js';
import { normProgram } from '../programs/objectives.js';
import { onPoints, searched } from '../programs/search.js';
import { type Algorithm, general, latency, normSetCover, setCover, vertexCover } from '../rounding/algorithms.js';
import { falseAlarms } from '../rounding/concentration.js';
import { fairDraws } from '../rounding/draws.js';
import { edgeRatios } from '../rounding/edge-ratios.js';
import { onBothKinds } from '../rounding/rounded.js';
import { realRoundings } from '../rounding/sampler.js';

export const roundingsHeld =
  'On every sampled instance the exact expected cost met the ratio, and the mean of real roundings agreed with it.';

async function tested<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
  seed: number,
): Promise<Omit<Finding, 'checked'>> {
  const tables = { edgeRatios: await edgeRatios(algorithm, seed) };
  return { verdict: 'tested', summary: roundingsHeld, assumes: [falseAlarms], tables };
}

export const theorem9: Statement = {
  id: 'theorem-9',
  title: 'Rounding for set cover',
  claim:
    'For k = 1 and β > 1, rounding with the kernel β/t costs at most β²/(β − 1) times the LP in expectation. At β = 2 that is 4.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \frac{\beta^2}{\beta-1}\, \mathrm{LP}`,
  source: '§3.1, Theorem 9',
  uses: ['lemma-10', 'lemma-11'],
  recorded: 'tested',
  properties: [realRoundings(setCover, 76)],
  async check({ seed }) {
    const evidence = new Evidence();
    evidence.equal('the ratio is 4 + (β − 2)²/(β − 1), so β = 2 is best', 'b^2/(b - 1)', '4 + (b - 2)^2/(b - 1)', [
      'b=1.001..inf',
    ]);
    return evidence.conclude(await tested(setCover, seed));
  },
};

export const theorem13: Statement = {
  id: 'theorem-13',
  title: 'Rounding for latency',
  claim:
    'For k = |e| and β ≥ 1, rounding with the kernel β/t costs at most β·e^(1/β) times the LP in expectation. At β = 1 that is e.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \beta\, e^{1/\beta}\, \mathrm{LP}`,
  source: '§3.2, Theorem 13',
  uses: ['lemma-14', 'lemma-16'],
  recorded: 'tested',
  properties: [realRoundings(latency, 60)],
  async check({ seed }) {
    const evidence = new Evidence();
    evidence.prove('β = 1 is best', 'b*exp(1/b) >= e', ['b=1..inf']);
    return evidence.conclude(await tested(latency, seed));
  },
};

export const theorem17: Statement = {
  id: 'theorem-17',
  title: 'Rounding for any requirement',
  claim:
    'For β > 1 and a valid tail P that is convex and non-increasing, rounding with the kernel β/t costs at most β·r(β) times the LP in expectation. It is tested with the tail of Theorem 5.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \beta\, r(\beta)\, \mathrm{LP}`,
  source: '§3.3, Theorem 17',
  uses: ['lemma-18', 'lemma-19'],
  recorded: 'tested',
  properties: [realRoundings(general, 78), fairDraws],
  check: async ({ seed }) => new Evidence().conclude(await tested(general, seed)),
};

export const theorem22: Statement = {
  id: 'theorem-22',
  title: 'Rounding for vertex cover',
  claim: 'On a graph, rounding with the kernel of §4 costs at most 16/9 times the LP in expectation.',
  formula: String.raw`\mathbb{E}[\mathrm{cost}] \le \tfrac{16}{9}\, \mathrm{LP}`,
  source: '§4.1, Theorem 22',
  uses: ['lemma-24', 'lemma-25'],
  recorded: 'tested',
  properties: [realRoundings(vertexCover, 45)],
  check: async ({ seed }) => new Evidence().conclude(await tested(vertexCover, seed)),
};

export const theorem31: Statement = {
  id: 'theorem-31',
  title: 'Rounding for ℓ_p norms',
  claim:
    'For k = 1 and p ≥ 1, rounding with β = p + 1 gives an expected p-th power cost of at most (p + 1)^(p+1) times the LP. The proof passes from a mean to a p-th moment without an argument, so that step and the conclusion are tested directly.',
  formula: String.raw`\mathbb{E}\Bigl[\sum_e \mathrm{Cov}_\sigma(e)^p\Bigr] \le (p+1)^{p+1}\, \mathrm{LP}_p`,
  source: '§7.1, Theorem 31',
  uses: ['claim-6', 'claim-7', 'fact-8'],
  recorded: 'tested',
  properties: [
    realRoundings(normSetCover, 88),
    ...onBothKinds(
      normSetCover,
      (r) => ({
        'c_z(e) ≤ (p + 1)·c_x(e)': r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
        'E[Cov_τ(e)^p] ≤ c_z(e)': r.everyEdge(r.tentative, r.kernelCost),
        'E[Cov_σ(e)^p] ≤ (p + 1)^p·c_z(e), the step without an argument': r.everyEdge(r.final, r.kernelCost, r.delay),
      }),
      { optima: 35, schedules: 35 },
      { maxVertices: 9 },
    ),
    onPoints(normProgram, 10),
  ],
  check: async ({ seed }) => searched(normProgram, seed, new Evidence(), await tested(normSetCover, seed)),
};
