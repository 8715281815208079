// The four figures that the paper gives for β·r(β). They are claims about formula (11); theorem-17 makes them ratios.
import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { evaluate } from '../../../bounds/evaluate.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { bestRatio } from '../../../bounds/tails/ratio.js';
import { ratioCurve } from '../../constants/curves.js';
import { type TailName, namedTails } from '../../constants/named-tails.js';
import { tailRatio } from '../../constants/ratio.js';
import { kernelCertificate } from '../../constants/kernel-certificate.js';
import { Evidence } from '../../verify/evidence.js';
import type { Finding, Statement } from '../../verify/statement.js';
import { poissonReduction, premises } from '../premises.js';

/** Records the least ratio of a tail and its β, and describes them. */
function optimum(evidence: Evidence, tail: TailName): { ratio: Enclosure; text: string } {
  const { ratio, beta } = tailRatio(tail);
  const digits = tail === 'envelope' ? 5 : 8;
  return {
    ratio,
    text: `${certainDigits(evidence.figure('ratio', ratio), digits)} at β = ${certainDigits(evidence.figure('beta', beta), digits - 1)}`,
  };
}

function curveOf(tail: TailName): Finding['tables'] {
  return { ratio: ratioCurve(namedTails[tail].build(4)) };
}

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

export const constant4642: Statement = {
  id: 'constant-4.642',
  title: 'The main ratio',
  claim: 'With the tail of Theorem 5, β·r(β) is at most 4.642 at β = 2.0715.',
  formula: String.raw`\beta\, e^{1/\beta}\Bigl(1 + \frac1\beta \int_1^\infty P(x)\, e^{(x-1)/\beta}\,dx\Bigr) \le 4.642 \quad\text{at } \beta = 2.0715`,
  source: '§3.3, after Theorem 17; the figure of Theorem 1',
  uses: ['theorem-5'],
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
      summary: `The ratio 4.642 holds: at β = 2.0715, β·r(β) = ${certainDigits(value, 10)}`,
      assumes: [premises.series],
      tables: curveOf('theorem5'),
    });
  },
};

export const constant4509: Statement = {
  id: 'constant-4.509',
  title: 'The limit of the method',
  claim:
    'Even with the ideal tail e^−γ, which no valid tail goes below, the least value of β·r(β) is 4.509 to three places.',
  formula: String.raw`4.5085 < \min_{\beta > 1} \beta\, r(\beta) \le 4.509 \quad\text{for } P(\gamma) = e^{-\gamma}`,
  source: '§1.1; §3.3, remark after Theorem 17',
  uses: [],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const { ratio, text } = optimum(evidence, 'ideal');
    evidence.confirm(
      'the least value, bracketed by convexity in 1/β, is above 4.5085 and at most 4.509',
      ratio.isAbove('4.5085') && ratio.isAtMost('4.509'),
    );
    const cleared = 'b*exp(1/b)*(b - 1 + 1/e)';
    evidence.prove('in closed form, β = 2.043 gives at most 4.509', `${cleared}/(b - 1) <= 4.509`, ['b=2.043']);
    evidence.prove('and no β above 1 gives 4.5085 or less', `${cleared} > 4.5085*(b - 1)`, ['b=1..inf']);
    evidence.prove(
      'e^−γ is not valid: at γ = 1, 100 trials fall short of k = 2 more often',
      'binomialCdf(1, 100, 0.02) > exp(-1)',
    );
    return evidence.conclude({
      verdict: 'proved',
      summary: `4.509 holds, as a limit only: e^−γ is not a valid tail. The least value is ${text}`,
      assumes: [premises.bestBeta],
      tables: curveOf('ideal'),
    });
  },
};

export const constant45232: Statement = {
  id: 'constant-4.5232',
  title: 'The conjectured ratio',
  claim: 'Some valid tail that meets the hypotheses of Theorem 17 gives β·r(β) ≤ 4.5232.',
  formula: String.raw`\min_{\beta > 1} \beta\, r(\beta) \le 4.5232 \quad\text{for } P(\gamma) = \sup_k \Pr[\mathrm{Poisson}(k\gamma) < k]`,
  source: '§1.1, after Theorem 1; §3.3, remark after Theorem 17',
  uses: ['theorem-5-sharp', 'lemma-28', 'lemma-29'],
  recorded: 'proved',
  headline: true,
  check() {
    const evidence = new Evidence();
    const conjecturedTail = paperTail((bits) => Enclosure.of('13.3', bits));
    const best = bestRatio(conjecturedTail, 90);
    const conjectured = evidence.figure('conjectured', best.ratio);
    evidence.figure('conjecturedBeta', best.beta);
    evidence.confirm(
      `the arithmetic with c = 13.3 is right (${certainDigits(conjectured, 7)}), but that tail is false`,
      conjectured.isAtMost('4.5232'),
    );
    evidence.prove('P_c falls as c rises', 'tailBound(g, c + d) <= tailBound(g, c)', [
      'g=1..inf',
      'c=0..inf',
      'd=0..inf',
    ]);
    const sharp = evidence.figure('sharp', tailRatio('sharp').ratio);
    evidence.confirm(`the largest valid c gives no less than ${certainDigits(sharp, 7)}`, sharp.isAbove('4.5232'));
    const { ratio, text } = optimum(evidence, 'envelope');
    evidence.confirm(`the envelope, held between two polygons, gives ${text}`, ratio.isAtMost('4.5232'));
    evidence.certify(
      'by a second route, it gives at most 4.5232 at β = 2.045: β·r(β) is the case s = 1 of the kernel G(x) = βx',
      kernelCertificate({ knots: [0], slopes: ['2.045'] }, '4.5232', { tail: 'envelope' }),
    );
    return evidence.conclude({
      verdict: 'proved',
      summary: `The ratio 4.5232 holds, though the paper's route fails: no valid c gives less than ${certainDigits(sharp, 6)}, but the envelope of the Poisson tails gives ${certainDigits(ratio, 5)}`,
      assumes: [...poissonReduction, premises.logConcavity, premises.envelope, premises.series, premises.bestBeta],
      tables: curveOf('envelope'),
    });
  },
};
