import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { againstOptimum } from '../shared/greedy.js';

export const theorem32: Statement = {
  id: 'theorem-32',
  title: 'Greedy for ℓ_p norms',
  claim: 'For k = 1, the one greedy order is within δ_p of the optimum for every p ≥ 1.',
  formula: String.raw`g \le (p+1)^{1+1/p}\, \mathrm{OPT}`,
  source: '§7.2, Theorem 32',
  uses: ['lemma-33', 'lemma-34'],
  recorded: 'tested',
  properties: [againstOptimum],
  check: sampledOnly('Greedy met δ_p against the exact optimum on every sampled instance and p.'),
};
