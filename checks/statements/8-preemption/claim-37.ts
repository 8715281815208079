import type { Statement } from '../../verify/statement.js';
import { cited } from '../shared/cited.js';

export const claim37: Statement = {
  id: 'claim-37',
  title: 'Few vertices can cover little',
  claim:
    'There are regular hypergraphs with edges of |V|/r vertices in which any c ≤ c₀ vertices cover at most the fraction 1 − (1 − 1/r)^c + ε. (§8 needs this for c up to c₀r, as in Theorem 36.)',
  formula: String.raw`\mathrm{covered}(c) \le 1 - (1 - 1/r)^c + \epsilon`,
  source: '§8, Claim 37',
  uses: [],
  recorded: 'cited',
  check: cited('It is taken from the literature, and not checked.', [
    'its proof, in Feige (1998) and Feige, Lovász and Tetali (2004)',
  ]),
};
