import { sampledOnly } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { againstOptimum } from '../shared/constructions/greedy.js';
import { onTraps } from '../shared/constructions/greedy-trap.js';

export const theorem4: Statement = {
  id: 'theorem-4',
  title: 'Greedy is best possible for ℓ_p norms',
  claim:
    'For every p ≥ 1, greedy approximates the ℓ_p norm of the cover times within δ_p, and a smaller ratio is NP-hard.',
  formula: String.raw`\delta_p = (p+1)^{1+1/p}`,
  domain: ['p ≥ 1'],
  source: '§1.1, Theorem 4',
  uses: ['theorem-32', 'theorem-35'],
  recorded: 'tested',
  properties: [againstOptimum, onTraps],
  check: sampledOnly(
    'Greedy met δ_p against the exact optimum on small instances, and against a good order on large ones built to mislead it. The hardness is cited.',
    [premises.hardness],
  ),
};
