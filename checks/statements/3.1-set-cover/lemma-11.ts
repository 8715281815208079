import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { setCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { delayFormula, delaySteps, everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

export const lemma11: Statement = {
  id: 'lemma-11',
  title: 'Set cover: the final cost',
  claim: 'For k = 1, with ties broken at random, an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  source: '§3.1, Lemma 11; proved in §5',
  uses: ['claim-6'],
  recorded: 'tested',
  properties: onBothKinds(setCover, delaySteps, { optima: 60, schedules: 60 }),
  check: sampledOnly(everyEdgeHeld),
};
