import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { evaluate } from '../../../bounds/evaluate.js';
import { tailRatio } from '../../constants/ratio.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { curveOf, optimum } from '../shared/tails/least-ratio.js';

export const constant4642: Statement = {
  id: 'constant-4.642',
  title: 'The value behind the main ratio',
  claim: 'With the tail of Theorem 5, β·r(β) is at most 4.642 at β = 2.0715.',
  formula: String.raw`\beta\, e^{1/\beta}\Bigl(1 + \frac1\beta \int_1^\infty P(x)\, e^{(x-1)/\beta}\,dx\Bigr) \le 4.642 \quad\text{at } \beta = 2.0715`,
  source: '§3.3, after Theorem 17; the figure of Theorem 1',
  uses: ['theorem-5', 'theorem-17'],
  recorded: 'proved',
  headline: true,
  check() {
    const evidence = new Evidence();
    const value = evidence.figure('atPaperBeta', tailRatio('theorem5', { beta: '2.0715' }).ratio);
    evidence.prove('by the series, β·r(β) ≤ 4.642 at β = 2.0715', '2.0715*r(2.0715, 1) <= 4.642');
    evidence.confirm(
      'by quadrature of (11) too',
      evaluate('exp(1/2.0715)*(2.0715 + integral(tailBound(x)*exp((x - 1)/2.0715), x, 1, inf))').value.isAtMost(
        '4.642',
      ),
    );
    optimum(evidence, 'theorem5');
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: `The value 4.642 of formula (11) is proved: β·r(β) = ${certainDigits(value, 10)} at β = 2.0715. As an approximation ratio it also needs Theorem 17, which samples can only test.`,
      assumes: [premises.series, premises.valueToRatio],
      tables: curveOf('theorem5'),
    });
  },
};
