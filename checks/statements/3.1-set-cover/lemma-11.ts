import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { delayOnLateEdges, type Waiting } from '../shared/grouped/large-properties.js';
import { premises } from '../shared/premises.js';
import { setCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { delayFormula, delaySteps, conditioningSteps } from '../shared/rounding/edge-lemmas.js';

export const waiting: Waiting = { groups: ({ members }) => members, chance: (z) => z.neg().exp() };

export const lemma11: Statement = {
  id: 'lemma-11',
  title: 'Set cover: the final cost',
  claim: 'For k = 1, with ties broken at random, an edge’s expected cover time in the final order is at most β·c_z(e).',
  formula: delayFormula,
  domain: ['β > 1'],
  auxiliary: ['z ≥ 0', 'T ≥ 1', '0 ≤ a ≤ 1'],
  source: '§3.1, Lemma 11; proved in §5',
  uses: ['claim-6'],
  recorded: 'proved',
  properties: [
    ...onBothKinds(setCover, delaySteps, { optima: 60, schedules: 60 }),
    delayOnLateEdges(setCover, waiting),
  ],
  check() {
    const evidence = new Evidence();
    conditioningSteps(evidence, 'b', ['b=1..inf']);
    evidence.prove('1 − z ≤ e^−z, so E[Cov_τ(e)] ≤ c_z(e)', '1 - z <= exp(-z)', ['z=0..inf']);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every edge and every feasible schedule.',
      assumes: [premises.conditioning],
    });
  },
};
