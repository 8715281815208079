import { argued } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { latency } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { stretchSteps } from '../shared/rounding/edge-lemmas.js';

export const lemma14: Statement = {
  id: 'lemma-14',
  title: 'Latency: the tentative cost',
  claim:
    'For k = |e|, the first slot c_z(e) by which z holds all of every member is at most e^(1/β) times the edge’s LP cost.',
  formula: String.raw`c_z(e) \le e^{1/\beta}\, c_x(e)`,
  domain: ['β ≥ 1'],
  source: '§3.2, Lemma 14',
  uses: ['claim-7', 'claim-15'],
  recorded: 'proved',
  properties: onBothKinds(latency, stretchSteps('e^(1/β)'), { optima: 20, schedules: 15 }),
  check: argued('It holds for every edge and every feasible schedule, by Claims 7 and 15.', premises.latencyStretch),
};
