import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { againstOptimum } from '../shared/constructions/greedy.js';
import { onTraps } from '../shared/constructions/greedy-trap.js';

export const theorem32: Statement = {
  id: 'theorem-32',
  title: 'Greedy for ℓ_p norms',
  claim: 'For k = 1, the one greedy order is within δ_p of the optimum for every p ≥ 1.',
  formula: String.raw`g \le (p+1)^{1+1/p}\, \mathrm{OPT}`,
  domain: ['p ≥ 1'],
  source: '§7.2, Theorem 32',
  uses: ['lemma-33', 'lemma-34'],
  recorded: 'tested',
  properties: [againstOptimum, onTraps],
  check: sampledOnly(
    'Greedy met δ_p against the exact optimum on small instances, and against a good order on large ones built to mislead it.',
  ),
};
