import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from '../shared/erratum.js';

export const erratumCopies: Statement = {
  id: 'erratum-copies',
  title: 'The number of copies need not be whole',
  claim: 'For every p ≥ 1, each edge of the i-th hypergraph can be copied a/i^(p+1) times, where a = (k!)^(p+1).',
  formula: String.raw`(k!/i)^{p+1} \in \mathbb{Z} \quad\text{for } i \le k,\ p \ge 1`,
  source: '§7.3, the construction',
  uses: ['section-7.3'],
  recorded: 'refuted',
  slip: 'misprint',
  check() {
    const evidence = new Evidence();
    evidence.prove('at p = 1.5, k = 2 and i = 1 the number is above 5', '2^2.5 > 5');
    evidence.prove('and below 6', '2^2.5 < 6');
    evidence.prove(
      'corrected: rounding up a number n ≥ N changes it by a factor of at most 1 + 1/N, with n = N·s',
      '(N*s + 1)/(N*s) <= 1 + 1/N',
      ['N=1..inf', 's=1..inf'],
    );
    return refutedAsPrinted(
      evidence,
      'an edge would be copied between 5 and 6 times',
      'Round the numbers up: each is at least (k − 1)!, so the ratio is unharmed',
      { p: '1.5', k: '2', i: '1' },
    );
  },
};
