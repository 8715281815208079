import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { everyGammaAndK, leftSide, rightSide, theta } from '../shared/tails/appendix-b.js';

const leftSlope = `e*${theta}*exp(-g)/(k - 1 - e*${theta}*exp(-g))`;
const rightSlope = `-1/(k - 1) + e*${theta}*(exp(-g) - k/(k - 1)*exp(-g*k/(k - 1)))`;
const firstBound = 'exp(-g)*(1 - exp(g)/(k - 1) - exp(-g/(k - 1)))';
const secondBound = 'exp(-g)*(g - exp(g))/(k - 1)';
const firstGap = `exp(-g)*((1 - e*${theta})*(1 - exp(-g/(k - 1))) + e*${theta}*exp(-g/(k - 1))/(k - 1))`;

export const claim39: Statement = {
  id: 'claim-39',
  title: 'The two sides of (26) move apart',
  claim: 'For every k ≥ 2 and γ ≥ 1, the left side of (26) rises with γ and the right side falls.',
  formula: String.raw`\ell_k'(\gamma) \ge 0 \quad\text{and}\quad r_k'(\gamma) \le 0`,
  domain: ['k ≥ 2', 'γ ≥ 1'],
  auxiliary: ['x ≥ 0'],
  source: 'Appendix B, Claim 39',
  uses: [],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    evidence.derivative('the derivative of ℓ_k', leftSide('g'), leftSlope, everyGammaAndK);
    evidence.prove('ℓ_k′(γ) ≥ 0', `${leftSlope} >= 0`, everyGammaAndK);
    evidence.derivative('the derivative of r_k', rightSide('g'), rightSlope, everyGammaAndK);
    evidence.prove('eθ < 1', `e*${theta} < 1`);
    evidence.equal(
      'the gap between r_k′ and its first bound',
      `${firstBound} - (${rightSlope})`,
      firstGap,
      everyGammaAndK,
    );
    evidence.prove('that gap is not negative', `${firstGap} >= 0`, everyGammaAndK);
    evidence.equal(
      'the gap to the second bound is e^−γ·(e^−x − 1 + x) at x = γ/(k − 1)',
      `${secondBound} - ${firstBound}`,
      'exp(-g)*(exp(-g/(k - 1)) - 1 + g/(k - 1))',
      everyGammaAndK,
    );
    evidence.prove('e^−x ≥ 1 − x for x ≥ 0', 'exp(-x) >= 1 - x', ['x=0..inf']);
    evidence.prove('the second bound is at most 0', `${secondBound} <= 0`, everyGammaAndK);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: 'Both signs hold for every real k ≥ 2 and every γ ≥ 1.',
      assumes: [],
    });
  },
};
