import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { cited } from '../shared/cited.js';

export const theorem35: Statement = {
  id: 'theorem-35',
  title: 'δ_p is best possible',
  claim: 'For every p ≥ 1 and ε > 0, it is NP-hard to approximate the ℓ_p norm of the cover times within δ_p − ε.',
  formula: String.raw`\text{no ratio } (p+1)^{1+1/p} - \epsilon \text{ unless } \mathrm{P} = \mathrm{NP}`,
  domain: ['p ≥ 1'],
  source: '§7.3, Theorem 35',
  uses: ['theorem-36', 'section-7.3'],
  recorded: 'cited',
  check: cited('NP-hardness is beyond computation. The calculations of the reduction are tested as section-7.3.', [
    premises.coverageHardness,
  ]),
};
