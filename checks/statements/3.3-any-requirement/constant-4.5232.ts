import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { bestRatio } from '../../../bounds/tails/ratio.js';
import { kernelCertificate } from '../../constants/kernels/certificate.js';
import { tailRatio } from '../../constants/ratio.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { poissonReduction, premises } from '../shared/premises.js';
import { curveOf, optimum } from '../shared/tails/least-ratio.js';

export const constant45232: Statement = {
  id: 'constant-4.5232',
  title: 'The value behind the conjectured ratio',
  claim: 'Some valid tail that meets the hypotheses of Theorem 17 gives β·r(β) ≤ 4.5232.',
  formula: String.raw`\min_{\beta > 1} \beta\, r(\beta) \le 4.5232 \quad\text{for } P(\gamma) = \sup_k \Pr[\mathrm{Poisson}(k\gamma) < k]`,
  auxiliary: ['γ ≥ 1', 'c ≥ 0', 'd ≥ 0'],
  source: '§1.1, after Theorem 1; §3.3, remark after Theorem 17',
  uses: ['theorem-5-sharp', 'bernoulli-to-poisson', 'median-fact', 'theorem-17'],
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
    evidence.aside(() => {
      evidence.certify(
        'by a second route, it gives at most 4.5232 at β = 2.045: β·r(β) is the case s = 1 of the kernel G(x) = βx',
        kernelCertificate({ knots: [0], slopes: ['2.045'] }, '4.5232', { tail: 'envelope' }),
      );
    });
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: `The value 4.5232 of (11) is proved too, though no valid c gives less than ${certainDigits(sharp, 6)}: the envelope of the Poisson tails gives ${certainDigits(ratio, 5)} As a ratio it also needs Theorem 17.`,
      assumes: [
        ...poissonReduction,
        premises.logConcavity,
        premises.envelope,
        premises.series,
        premises.bestBeta,
        premises.valueToRatio,
      ],
      tables: curveOf('envelope'),
    });
  },
};
