import { quickEnclosures } from '../../../bounds/doubles/enclosure.js';
import { waitingChance } from '../../../solver/rounding/expectations/kernel-cost.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { delayOnLateEdges, type Waiting } from '../shared/grouped/large-properties.js';
import { general } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { delayFormula, delaySteps, everyEdgeHeld } from '../shared/rounding/edge-lemmas.js';

export const waiting: Waiting = {
  groups: ({ coverage }) => [{ count: 1, flow: coverage }],
  chance: waitingChance(quickEnclosures),
};

export const lemma19: Statement = {
  id: 'lemma-19',
  title: 'Any requirement: the final cost',
  claim: 'With c_z(e) of (12), an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  domain: ['β > 1'],
  source: '§3.3, Lemma 19',
  uses: ['theorem-5', 'claim-6'],
  recorded: 'tested',
  properties: [...onBothKinds(general, delaySteps, { optima: 65, schedules: 70 }), delayOnLateEdges(general, waiting)],
  check: sampledOnly(everyEdgeHeld),
};
