import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { latency } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { delayFormula, delaySteps, everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

export const lemma16: Statement = {
  id: 'lemma-16',
  title: 'Latency: the final cost',
  claim: 'For k = |e|, an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  domain: ['β ≥ 1'],
  source: '§3.2, Lemma 16',
  uses: ['claim-6'],
  recorded: 'tested',
  properties: onBothKinds(latency, delaySteps, { optima: 1, schedules: 40 }),
  check: sampledOnly(everyEdgeHeld),
};
