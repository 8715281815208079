import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { curveOf, optimum } from '../shared/tails/least-ratio.js';

export const constant49102: Statement = {
  id: 'constant-4.9102',
  title: 'Formula (11) with the weaker tail',
  claim: 'With the tail of Theorem 30, β·r(β) is β(2β − 1)·e^(1/β)/(2β − 2), which is at most 4.9102 at β = 2.191.',
  formula: String.raw`\beta\, r(\beta) = \frac{\beta(2\beta-1)\,e^{1/\beta}}{2\beta-2} \le 4.9102 \quad\text{at } \beta = 2.191`,
  auxiliary: ['x ≥ 1', 'any t'],
  source: '§3.3, after Theorem 17',
  uses: ['theorem-30', 'theorem-17'],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const closedForm = (b: string, excess: string): string => `${b}*(2*${b} - 1)*exp(1/${b})/(2*${excess})`;
    const aboveOne = '(1 + exp(t))';
    evidence.derivative(
      'with 1 − 1/β = e^t, which takes in every β > 1, the integrand of (11) has an antiderivative',
      '-exp(-exp(t)*(x - 1))/(2*exp(t))',
      'tailBound(x, 0)*exp((1 - exp(t))*(x - 1))',
      ['x=1..inf', 't=-inf..inf'],
    );
    evidence.prove('its exponent falls, so it vanishes at infinity', '-exp(t) < 0', ['t=-inf..inf']);
    evidence.equal(
      'that gives the closed form, here with β = 1 + e^t',
      `exp(1/${aboveOne})*(${aboveOne} + ${aboveOne}/(2*exp(t)))`,
      closedForm(aboveOne, 'exp(t)'),
      ['t=-inf..inf'],
    );
    evidence.prove('the closed form is at most 4.9102 at β = 2.191', `${closedForm('2.191', '(2.191 - 1)')} <= 4.9102`);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: `Formula (11) is at most 4.9102. Its least value is ${optimum(evidence, 'weak').text}`,
      assumes: [premises.series, premises.bestBeta, premises.valueToRatio],
      tables: curveOf('weak'),
    });
  },
};
