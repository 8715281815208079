// The per-edge lemmas. In each pair, the first bounds the tentative schedule τ and the second the final order σ.
import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { vertexCoverProgram } from '../programs/objectives.js';
import { onPoints, searched } from '../programs/search.js';
import { general, latency, setCover, vertexCover } from '../rounding/algorithms.js';
import { onBothKinds, type Rounded } from '../rounding/rounded.js';
import type { Steps } from '../../sampling/property.js';
import { Evidence } from '../../verify/evidence.js';

const summary = 'It held for every edge, on sampled LP optima and on arbitrary feasible schedules.';

const stretchSteps =
  (factor: string) =>
  (r: Rounded): Steps => ({
    [`c_z(e) ≤ ${factor}·c_x(e)`]: r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
    'E[Cov_τ(e)] ≤ c_z(e)': r.everyEdge(r.tentative, r.kernelCost),
  });

const delaySteps = (r: Rounded): Steps => ({
  'E[Cov_σ(e)] ≤ β·c_z(e)': r.everyEdge(r.final, r.kernelCost, r.rounding.load),
});

const delayFormula = String.raw`\mathbb{E}[\mathrm{Cov}_\sigma(e)] \le \beta\, c_z(e)`;

export const lemma10: Statement = {
  id: 'lemma-10',
  title: 'Set cover: the tentative cost',
  claim:
    'For k = 1 and β > 1, the bound c_z(e) = Σ_t exp(−Σ_v z_{v,<t}) on an edge’s tentative cost is at most β/(β − 1) times its LP cost.',
  formula: String.raw`c_z(e) \le \frac{\beta}{\beta-1}\, c_x(e)`,
  source: '§3.1, Lemma 10',
  uses: ['claim-7', 'claim-12'],
  recorded: 'tested',
  properties: onBothKinds(setCover, stretchSteps('β/(β − 1)'), { optima: 20, schedules: 20 }),
  check: sampledOnly(summary),
};

export const lemma11: Statement = {
  id: 'lemma-11',
  title: 'Set cover: the final cost',
  claim: 'For k = 1, with ties broken at random, an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  source: '§3.1, Lemma 11; proved in §5',
  uses: ['claim-6'],
  recorded: 'tested',
  properties: onBothKinds(setCover, delaySteps, { optima: 60, schedules: 60 }),
  check: sampledOnly(summary),
};

export const lemma14: Statement = {
  id: 'lemma-14',
  title: 'Latency: the tentative cost',
  claim:
    'For k = |e|, the first slot c_z(e) by which z holds all of every member is at most e^(1/β) times the edge’s LP cost.',
  formula: String.raw`c_z(e) \le e^{1/\beta}\, c_x(e)`,
  source: '§3.2, Lemma 14',
  uses: ['claim-7', 'claim-15'],
  recorded: 'tested',
  properties: onBothKinds(latency, stretchSteps('e^(1/β)'), { optima: 20, schedules: 15 }),
  check: sampledOnly(summary),
};

export const lemma16: Statement = {
  id: 'lemma-16',
  title: 'Latency: the final cost',
  claim: 'For k = |e|, an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  source: '§3.2, Lemma 16',
  uses: ['claim-6'],
  recorded: 'tested',
  properties: onBothKinds(latency, delaySteps, { optima: 1, schedules: 40 }),
  check: sampledOnly(summary),
};

export const lemma18: Statement = {
  id: 'lemma-18',
  title: 'Any requirement: the tentative cost',
  claim:
    'With the tail of Theorem 5, c_z(e) of (12) is at least an edge’s expected tentative cover time and at most r(β) times its LP cost. Here t_e is the first t with z_{e,≤t} ≥ 1 (see erratum-equation-12).',
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\tau(e)] \le c_z(e) \le r(\beta)\, c_x(e)`,
  source: '§3.3, Lemma 18',
  uses: ['theorem-5', 'claim-7', 'lemma-20'],
  recorded: 'tested',
  properties: onBothKinds(general, stretchSteps('r(β)'), { optima: 20, schedules: 12 }),
  check: sampledOnly(summary),
};

export const lemma19: Statement = {
  id: 'lemma-19',
  title: 'Any requirement: the final cost',
  claim: 'With c_z(e) of (12), an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  source: '§3.3, Lemma 19',
  uses: ['theorem-5', 'claim-6'],
  recorded: 'tested',
  properties: onBothKinds(general, delaySteps, { optima: 65, schedules: 70 }),
  check: sampledOnly(summary),
};

export const lemma24: Statement = {
  id: 'lemma-24',
  title: 'Vertex cover: the tentative cost',
  claim:
    'With the kernel of §4, a graph edge’s expected tentative cover time is at most 4/3 of its LP cost, and so is the value of the program that the proof reduces to.',
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\tau(e)] \le \tfrac43\, c_x(e)`,
  source: '§4.1, Lemma 24',
  uses: ['fact-8'],
  recorded: 'tested',
  properties: [
    ...onBothKinds(
      vertexCover,
      (r) => ({
        'E[Cov_τ(e)] ≤ (4/3)·c_x(e)': r.everyEdge(r.tentative, r.lp, r.rounding.stretch()),
        'E[Cov_τ(e)] ≤ c_z(e) = Σ_t (1 − z_{e,<t}/2)², the step by AM–GM': r.everyEdge(r.tentative, r.kernelCost),
        'c_z(e) ≤ (4/3)·c_x(e)': r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
      }),
      { optima: 21, schedules: 21 },
    ),
    onPoints(vertexCoverProgram, 5),
  ],
  check: ({ seed }) => searched(vertexCoverProgram, seed, new Evidence(), { verdict: 'tested', summary, assumes: [] }),
};

export const lemma25: Statement = {
  id: 'lemma-25',
  title: 'Vertex cover: the final cost',
  claim:
    'With ties broken at random, a graph edge’s expected cover time in the final order is at most 4/3 of that in the tentative schedule.',
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\sigma(e)] \le \tfrac43\, \mathbb{E}[\mathrm{Cov}_\tau(e)]`,
  source: '§4.1, Lemma 25; proved in §5 with c_z(e) on the right, which is weaker, so the stated form is tested',
  uses: ['lemma-23'],
  recorded: 'tested',
  properties: onBothKinds(
    vertexCover,
    (r) => ({ 'E[Cov_σ(e)] ≤ (4/3)·E[Cov_τ(e)]': r.everyEdge(r.final, r.tentative, r.rounding.load) }),
    { optima: 20, schedules: 15 },
  ),
  check: sampledOnly(summary),
};
