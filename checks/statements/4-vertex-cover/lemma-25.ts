import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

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
  check: sampledOnly(everyEdgeHeld),
};
