import { boundCurve, chernoffCurve, poissonCurves } from '../../constants/curves.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { poissonReduction, premises } from '../shared/premises.js';
import { everyGammaAndK, leftSide, rightSide, theta } from '../shared/tails/appendix-b.js';

const tailSlope = `-(1 + e*${theta}*exp(-g))*tailBound(g)`;
const inductionStep = `${tailSlope}/k + tailBound(g) - tailBound(g*k/(k - 1))`;
const atOne = `log(1 - 1/k - ${theta}/k) + 1/(k - 1) - ${theta}*(exp(-1/(k - 1)) - 1)`;
const h = (x: string): string => `log((1 - ${theta}*${x})/(${x} + 1)) + ${x} - ${theta}*(exp(-${x}) - 1)`;
const hSlope = (t: string, exponential: string): string => `-${t}/(1 - ${t}*x) - 1/(x + 1) + 1 + ${t}*${exponential}`;
const q = (t: string, x = 'x'): string => `(1 - ${t} - ${t}^2 - 2*${t}*${x} + ${t}^2*${x}^2)`;
const unit = ['x=0..1'];

export const theorem5: Statement = {
  id: 'theorem-5',
  title: 'The tail bound for Bernoulli sums',
  claim:
    'A sum S of independent Bernoulli variables with mean γk, where γ ≥ 1, falls short of the integer k with probability at most e^−γ·(e/2)^exp(1−γ).',
  formula: String.raw`\Pr[S < k] \le e^{-\gamma} (e/2)^{\exp(1-\gamma)}`,
  domain: ['whole k ≥ 1', 'γ ≥ 1'],
  auxiliary: ['0 ≤ x ≤ 1', '0 ≤ θ ≤ 0.5'],
  source: '§1.1, Theorem 5; proved in §6 and Appendix B',
  uses: ['claim-39', 'bernoulli-to-poisson', 'median-fact'],
  recorded: 'proved',
  headline: true,
  check() {
    const evidence = new Evidence();
    evidence.inCase('k=1', () => {
      evidence.prove('the base case k = 1: P(γ) ≥ e^−γ', 'tailBound(g) >= exp(-g)', ['g=1..inf']);
    });
    evidence.inCase('k=2..inf', () => {
      evidence.equal('P(1) = ½, which meets (21)', 'tailBound(1)', '1/2');
      evidence.derivative('the derivative of P', 'tailBound(g)', tailSlope, ['g=1..inf']);
      evidence.equal(
        'the left side of (25) is P(γ)·(e^ℓ − e^r), so (25) is (26)',
        inductionStep,
        `tailBound(g)*(exp(${leftSide('g')}) - exp(${rightSide('g')}))`,
        everyGammaAndK,
      );
      evidence.equal(
        '(26) at γ = 1 is (27); claim-39 carries it to every γ ≥ 1',
        `${leftSide('1')} - ${rightSide('1')}`,
        atOne,
        ['k=2..inf'],
      );
      evidence.equal('(27) is h(x) ≥ 0 at x = 1/(k − 1), which lies in (0, 1]', atOne, h('(1/(k - 1))'), ['k=2..inf']);
      evidence.equal('h(0) = 0', h('0'), '0');
      evidence.derivative('the derivative of h', h('x'), hSlope(theta, 'exp(-x)'), unit);
      evidence.prove(
        'h′ falls when e^−x gives way to 1 − x',
        `${hSlope(theta, 'exp(-x)')} >= ${hSlope(theta, '(1 - x)')}`,
        unit,
      );
      evidence.equal(
        'what is left is x·q(x)/((1 − θx)(x + 1)), as rational functions of θ and x',
        hSlope('t', '(1 - x)'),
        `x*${q('t')}/((1 - t*x)*(x + 1))`,
        [...unit, 't=0..0.5'],
      );
      evidence.derivative('the derivative of q', q(theta), `2*${theta}*(${theta}*x - 1)`, unit);
      evidence.prove('q′ ≤ 0 on [0, 1]', `2*${theta}*(${theta}*x - 1) <= 0`, unit);
      evidence.equal('q(1) = 3·ln 2 − 2', q(theta, '1'), '3*log(2) - 2');
      evidence.prove('q(1) ≥ 0', '3*log(2) - 2 >= 0');
      evidence.prove('h ≥ 0 on [0, 1], by itself', `${h('x')} >= 0`, unit);
    });
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: 'Theorem 5 holds for every k and every γ ≥ 1; each step of Appendix B is checked.',
      assumes: [...poissonReduction, premises.induction],
      tables: { bound: boundCurve(1), poisson: poissonCurves([1, 2, 5, 20]), chernoff: chernoffCurve() },
    });
  },
};
