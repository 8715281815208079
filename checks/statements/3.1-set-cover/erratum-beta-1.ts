import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { remarkOnWording } from '../shared/erratum.js';

export const erratumBetaOne: Statement = {
  id: 'erratum-beta-1',
  title: 'β = 1 gives no ratio',
  claim: 'The ratios of Theorems 9 and 17, and f(a) of Claim 21, are numbers for every β ≥ 1.',
  formula: String.raw`\frac{\beta^2}{\beta-1} < \infty \quad\text{and}\quad r(\beta) < \infty \quad\text{for } \beta \ge 1`,
  source: '§3.1, Theorem 9; §3.3, Theorem 17 and Claim 21',
  uses: [],
  recorded: 'refuted',
  slip: 'wording',
  check() {
    const evidence = new Evidence();
    const integrand = (beta: string): string => `tailBound(x)*exp((x - 1)/${beta})`;
    evidence.prove(
      'at β = 1 the integrand of (11) is at least 1/e on all of [1, ∞), so r(1) and f(1) diverge',
      `${integrand('1')} >= 1/e`,
      ['x=1..inf'],
    );
    evidence.prove('β²/(β − 1) ≥ 1/(β − 1), which has no bound as β falls to 1', 'b^2 >= 1', ['b=1..inf']);
    evidence.prove(
      'corrected: P(x) ≤ e^(1−x)/2, so for β > 1 the integrand decays exponentially',
      'tailBound(x) <= exp(1 - x)/2',
      ['x=1..inf'],
    );
    return remarkOnWording(
      evidence,
      'at β = 1 the bounds are infinite, and so true',
      'they are numbers only for β > 1',
      {
        beta: '1',
      },
    );
  },
};
