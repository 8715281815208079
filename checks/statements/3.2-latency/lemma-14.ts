import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { latency } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { stretchSteps, everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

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
  check: sampledOnly(everyEdgeHeld),
};
