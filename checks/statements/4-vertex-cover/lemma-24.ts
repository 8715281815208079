import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { vertexCoverProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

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
  check: ({ seed }) =>
    searched(vertexCoverProgram, seed, new Evidence(), { verdict: 'tested', summary: everyEdgeHeld, assumes: [] }),
};
