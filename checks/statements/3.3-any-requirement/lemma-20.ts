import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { generalProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';

export const lemma20: Statement = {
  id: 'lemma-20',
  title: 'The worst case for any requirement',
  claim:
    'With its sum started at ⌊t*⌋ + 1 (see erratum-lemma-20), the program of §3.3 has a value of at most r(β). It is tested with the tail of Theorem 5.',
  formula: String.raw`\lfloor t^* \rfloor + \sum_{t > \lfloor t^* \rfloor} P(\gamma_t) \le r(\beta) \sum_t t\, a_t`,
  source: '§3.3, Lemma 20',
  uses: ['fact-8', 'claim-21'],
  recorded: 'tested',
  properties: [onPoints(generalProgram, 5)],
  check: ({ seed }) =>
    searched(generalProgram, seed, new Evidence(), {
      verdict: 'tested',
      summary: 'It held on every sampled point and β.',
      assumes: [],
    }),
};
