import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { vertexCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { conditioningSteps } from '../shared/rounding/edge-lemmas.js';

export const lemma25: Statement = {
  id: 'lemma-25',
  title: 'Vertex cover: the final cost',
  claim:
    'With ties broken at random, a graph edge’s expected cover time in the final order is at most 4/3 of that in the tentative schedule.',
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\sigma(e)] \le \tfrac43\, \mathbb{E}[\mathrm{Cov}_\tau(e)]`,
  auxiliary: ['z ≥ 0', 'T ≥ 1', '0 ≤ a ≤ 1'],
  source: '§4.1, Lemma 25, whose proof in §5 has c_z(e) on the right, which is weaker',
  uses: ['lemma-23'],
  recorded: 'proved',
  properties: onBothKinds(
    vertexCover,
    (r) => ({ 'E[Cov_σ(e)] ≤ (4/3)·E[Cov_τ(e)]': r.everyEdge(r.final, r.tentative, r.rounding.load) }),
    { optima: 20, schedules: 15 },
  ),
  check() {
    const evidence = new Evidence();
    conditioningSteps(evidence, '4/3');
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds as stated, for every edge and every feasible schedule.',
      assumes: [premises.conditioning],
    });
  },
};
