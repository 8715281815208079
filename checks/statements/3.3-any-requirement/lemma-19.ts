import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { general } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { delayFormula, delaySteps, everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

export const lemma19: Statement = {
  id: 'lemma-19',
  title: 'Any requirement: the final cost',
  claim: 'With c_z(e) of (12), an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  source: '§3.3, Lemma 19',
  uses: ['theorem-5', 'claim-6'],
  recorded: 'tested',
  properties: onBothKinds(general, delaySteps, { optima: 65, schedules: 70 }),
  check: sampledOnly(everyEdgeHeld),
};
