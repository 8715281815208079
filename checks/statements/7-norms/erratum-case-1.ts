import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from '../shared/erratum.js';

export const erratumCaseOne: Statement = {
  id: 'erratum-case-1',
  title: 'The middle term of the bound on F(i)',
  claim: 'For large r and i, m·a·((ir)^(p+1) − ((i − 1)r)^(p+1)) / ((i + 1)^p·(p + 1)·r²) is about m·a·r^p/i.',
  formula: String.raw`\frac{m a}{(i+1)^p\, r} \cdot \frac{(ir)^{p+1} - ((i-1)r)^{p+1}}{(p+1)\, r} \approx \frac{m a r^p}{i}`,
  source: '§7.3, Case I',
  uses: ['section-7.3'],
  recorded: 'refuted',
  slip: 'misprint',
  check() {
    const evidence = new Evidence();
    const [integral, target] = ['((i*r)^2 - ((i - 1)*r)^2)/2', '(r/i)'];
    const ranges = ['i=1..inf', 'r=1..inf'];
    const printed = `${integral}/((i + 1)*r*r)/${target}`;
    evidence.equal(
      'at p = 1 the quotient of the two sides is i(i − ½)/((i + 1)·r)',
      printed,
      'i*(i - 1/2)/((i + 1)*r)',
      ranges,
    );
    evidence.prove('at i = 10^6 and r = 10^3 that is above 999', `${printed} > 999`, ['i=1000000', 'r=1000']);
    evidence.equal(
      'corrected: at p = 1 the quotient is 1 − 1/(2i); section-7.3 tests other p',
      `${integral}/(i^2*r)/${target}`,
      '1 - 1/(2*i)',
      ranges,
    );
    return refutedAsPrinted(
      evidence,
      'the two sides differ by a factor of about i/r',
      'The denominator is i^(p+1)·(p + 1)·r, and the conclusion stands',
      { p: '1', i: '1000000', r: '1000' },
    );
  },
};
