import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { poissonReduction, premises } from '../shared/premises.js';
import { everyGammaAndK } from '../shared/tails/appendix-b.js';

const inductionStep = '-tailBound(g, 0)/k + tailBound(g, 0) - tailBound(g*k/(k - 1), 0)';
const factors = 'e/2*(k - 1)/k*exp(-g*k/(k - 1))';
const lastFactor = '(exp(g/(k - 1)) - k/(k - 1))';

export const theorem30: Statement = {
  id: 'theorem-30',
  title: 'The weaker tail bound',
  claim:
    'A sum S of independent Bernoulli variables with mean γk, where γ ≥ 1, falls short of the integer k with probability at most e^(1−γ)/2.',
  formula: String.raw`\Pr[S < k] \le e^{1-\gamma}/2`,
  domain: ['whole k ≥ 1', 'γ ≥ 1'],
  source: '§6, Theorem 30',
  uses: ['bernoulli-to-poisson', 'median-fact'],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    evidence.inCase('k=1', () => {
      evidence.prove('the base case k = 1: P(γ) ≥ e^−γ', 'tailBound(g, 0) >= exp(-g)', ['g=1..inf']);
    });
    evidence.inCase('k=2..inf', () => {
      evidence.equal('P(1) = ½, which meets (21)', 'tailBound(1, 0)', '1/2');
      evidence.derivative('P′ = −P', 'tailBound(g, 0)', '-tailBound(g, 0)', ['g=1..inf']);
      evidence.equal('the left side of (24) as a product', inductionStep, `${factors}*${lastFactor}`, everyGammaAndK);
      evidence.prove('its first factors are positive', `${factors} > 0`, everyGammaAndK);
      evidence.prove('its last factor is not negative', `${lastFactor} >= 0`, everyGammaAndK);
    });
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: 'The bound e^(1−γ)/2 holds for every k and every γ ≥ 1.',
      assumes: [...poissonReduction, premises.induction],
    });
  },
};
