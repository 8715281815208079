import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { curveOf, optimum } from '../shared/least-ratio.js';

export const constant49102: Statement = {
  id: 'constant-4.9102',
  title: 'The ratio from the weaker tail',
  claim: 'With the tail of Theorem 30, β·r(β) is β(2β − 1)·e^(1/β)/(2β − 2), which is at most 4.9102 at β = 2.191.',
  formula: String.raw`\beta\, r(\beta) = \frac{\beta(2\beta-1)\,e^{1/\beta}}{2\beta-2} \le 4.9102 \quad\text{at } \beta = 2.191`,
  source: '§3.3, after Theorem 17',
  uses: ['theorem-30'],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const closedForm = 'b*(2*b - 1)*exp(1/b)/(2*b - 2)';
    evidence.derivative(
      'with 1 − 1/β = e^t, which takes in every β > 1, the integrand of (11) has an antiderivative',
      '-exp(-exp(t)*(x - 1))/(2*exp(t))',
      'tailBound(x, 0)*exp((1 - exp(t))*(x - 1))',
      ['x=1..inf', 't=-inf..inf'],
    );
    evidence.prove('its exponent falls, so it vanishes at infinity', '-exp(t) < 0', ['t=-inf..inf']);
    evidence.equal(
      'that gives the closed form, as rational functions of β and e^(1/β)',
      'exp(1/b)*(b + 1/(2*(1 - 1/b)))',
      closedForm,
      ['b=2..3'],
    );
    evidence.prove('the closed form is at most 4.9102 at β = 2.191', `${closedForm} <= 4.9102`, ['b=2.191']);
    return evidence.conclude({
      verdict: 'proved',
      summary: `4.9102 holds. The least value is ${optimum(evidence, 'weak').text}`,
      assumes: [premises.series, premises.bestBeta],
      tables: curveOf('weak'),
    });
  },
};
