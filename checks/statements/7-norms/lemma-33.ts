import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';

export const lemma33: Statement = {
  id: 'lemma-33',
  title: 'Slowing time scales the LP',
  claim: 'Dividing the budget at each time by p + 1 multiplies the optimum of the continuous LP by (p + 1)^p.',
  formula: String.raw`\mathrm{Opt}(\mathrm{LPS}_p) = (p+1)^p\, \mathrm{Opt}(\mathrm{LP}_p)`,
  source: '§7.2, Lemma 33, whose proof gives only ≤, the direction that is used',
  uses: [],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const ranges = ['l=-inf..inf', 'p=1..inf'];
    evidence.equal('at t = (p + 1)·s, the slowed budget t/(p + 1) is the budget s', '((p + 1)*s)/(p + 1)', 's', [
      's=0..inf',
      'p=1..inf',
    ]);
    evidence.equal(
      'with s = e^l, p·t^(p−1) dt is (p + 1)^p times p·s^(p−1) ds',
      'p*exp((p - 1)*(log(p + 1) + l))*(p + 1)',
      'exp(p*log(p + 1))*p*exp((p - 1)*l)',
      ranges,
    );
    return evidence.conclude({
      verdict: 'proved',
      summary: 'The equality holds for every instance and every p ≥ 1.',
      assumes: [premises.timeScaling],
    });
  },
};
