import { argued } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { harmonic, loadSteps } from '../shared/rounding/loads.js';

export const claim6: Statement = {
  id: 'claim-6',
  title: 'The load of the kernel β/t',
  claim: 'If x puts at most 1 in each slot, then z = Kx puts at most β in each slot.',
  formula: String.raw`\sum_v z_{v,t} \le \beta`,
  domain: ['β ≥ 1', 'whole t ≥ 1'],
  source: '§3, Claim 6',
  uses: [],
  recorded: 'proved',
  properties: onBothKinds(harmonic, loadSteps, { optima: 0.0001, schedules: 0.0001 }, { maxVertices: 8 }),
  check: argued('The load is at most β in every slot.', premises.load),
};
