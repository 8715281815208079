import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { general } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { stretchSteps, everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

export const lemma18: Statement = {
  id: 'lemma-18',
  title: 'Any requirement: the tentative cost',
  claim:
    'With the tail of Theorem 5, c_z(e) of (12) is at least an edge’s expected tentative cover time and at most r(β) times its LP cost. Here t_e is the first t with z_{e,≤t} ≥ 1 (see erratum-equation-12).',
  formula: String.raw`\mathbb{E}[\mathrm{Cov}_\tau(e)] \le c_z(e) \le r(\beta)\, c_x(e)`,
  domain: ['β > 1'],
  source: '§3.3, Lemma 18',
  uses: ['theorem-5', 'claim-7', 'lemma-20'],
  recorded: 'tested',
  properties: onBothKinds(general, stretchSteps('r(β)'), { optima: 20, schedules: 12 }),
  check: sampledOnly(everyEdgeHeld),
};
