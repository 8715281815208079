import type { Statement } from '../../verify/statement.js';
import { cited } from '../shared/cited.js';

export const theorem36: Statement = {
  id: 'theorem-36',
  title: 'The hardness of maximum coverage',
  claim:
    'In a regular uniform hypergraph, it is NP-hard to tell whether r independent vertices cover every edge, or any c ≤ c₀r vertices cover at most the fraction 1 − (1 − 1/r)^c + ε.',
  formula: String.raw`\mathrm{covered}(c) \le 1 - (1 - 1/r)^c + \epsilon`,
  source: '§7.3, Theorem 36',
  uses: [],
  recorded: 'cited',
  check: cited('It is taken from the literature, and not checked.', [
    'its proof, in Feige (1998) and Feige, Lovász and Tetali (2004)',
  ]),
};
