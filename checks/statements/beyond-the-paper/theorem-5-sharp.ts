import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { boundCurve, marginCurves, ratioCurve } from '../../constants/curves.js';
import { searchConstant } from '../../constants/ratio.js';
import { isCertified } from '../../constants/sharp-constant.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { poissonReduction, premises } from '../shared/premises.js';
import { theta } from '../shared/tails/appendix-b.js';

const everyGammaAndC = ['g=1..inf', 'c=0..inf'];

/** s_k, as an expression. */
const tangentRate = (k: number): string => `2*${k}*(poissonCdf(${k - 1}, ${k}) - poissonCdf(${k - 2}, ${k}))`;

export const theorem5Sharp: Statement = {
  id: 'theorem-5-sharp',
  title: 'The largest valid constant',
  claim:
    'The tail bound holds for every k and every γ ≥ 1 with c = c*, the largest c that a single k allows, and with no larger c.',
  formula: String.raw`\Pr[S < k] \le e^{-\gamma} (e/2)^{\exp(c^*(1-\gamma))}, \qquad c^* = \min_k c_k`,
  domain: ['whole k ≥ 1', 'γ ≥ 1'],
  auxiliary: ['c ≥ 0', 'x ≥ 0'],
  source: 'not in the paper: it corrects the conjecture of §1.1',
  uses: ['bernoulli-to-poisson', 'median-fact'],
  recorded: 'proved',
  headline: true,
  check() {
    const evidence = new Evidence();
    const { k, c, gamma, beta, ratio, candidates, settledFrom } = searchConstant(30);
    Object.entries({ c, gamma, beta, ratio }).forEach(([name, value]) => evidence.figure(name, value, 34));
    candidates.forEach((candidate) => evidence.figure(`c_${candidate.k}`, candidate.c, 16));
    evidence.inCase('k=1', () => {
      evidence.prove('k = 1 allows every c: P_c(γ) ≥ e^−γ', 'tailBound(g, c) >= exp(-g)', everyGammaAndC);
    });
    const [slope, bend] = [`-1 - c*${theta}*exp(c*(1 - g))`, `c^2*${theta}*exp(c*(1 - g))`];
    evidence.derivative('the derivative of ln P_c', 'log(tailBound(g, c))', slope, everyGammaAndC);
    evidence.derivative('its second derivative', slope, bend, everyGammaAndC);
    evidence.prove('ln P_c is convex in γ', `${bend} >= 0`, everyGammaAndC);
    evidence.inCase(`k=${candidates[0].k}..${candidates[candidates.length - 1].k}`, () => {
      evidence.confirm(
        `for each k from 2 to ${settledFrom - 1}, c_k is enclosed: a tangent to the convex margin proves its lower end on all of γ ≥ 1, and a point refutes its upper end`,
        candidates.every((candidate, i) => candidate.k === candidates[0].k + i && isCertified(candidate)),
      );
      evidence.confirm(
        `every other c_k is above c_${k}`,
        candidates.every((other) => other.k === k || other.c.isAbove(c)),
      );
    });
    evidence.inCase(`k=${settledFrom}..inf`, () => {
      evidence.prove('e^−x ≥ 1 − x, so P_c(γ) ≥ ½·exp(−(1 + cθ)(γ − 1))', 'exp(-x) >= 1 - x', ['x=0..inf']);
      evidence.prove('s_(k+1)/s_k = (1 + 1/k)^(k+1)/e ≥ 1', '(k + 1)*log(1 + 1/k) >= 1', ['k=1..inf']);
      evidence.prove(
        `s_${settledFrom} ≥ 1 + c*·θ, so the tangent bound settles every k from ${settledFrom} on`,
        `${tangentRate(settledFrom)} >= 1 + ${c.toText(12).hi}*${theta}`,
      );
    });
    const { lo, hi } = c.toText(21);
    const tailOfLeader = `poissonCdf(${k - 1}, ${k}*g)`;
    evidence.aside(() => {
      evidence.prove(`the general prover agrees: k = ${k} allows c = ${lo}`, `${tailOfLeader} <= tailBound(g, ${lo})`, [
        'g=1..inf',
      ]);
      evidence.prove(`it does not allow c = ${hi}`, `${tailOfLeader} > tailBound(g, ${hi})`, [
        `g=${gamma.toText(21).lo}`,
      ]);
      evidence.prove(
        `each k from ${k + 1} to ${settledFrom - 1} allows that c, up to γ = 2`,
        `poissonCdf(k - 1, k*g) <= tailBound(g, ${hi})`,
        ['g=1..2'],
        [`k=${k + 1}..${settledFrom - 1}`],
      );
      evidence.prove(
        `and from there on, the tangent bound of k = ${k + 1} is under e^−γ`,
        `exp(-${tangentRate(k + 1)}*(g - 1))/2 <= exp(-g)`,
        ['g=2..inf'],
      );
    });
    return evidence.conclude({
      verdict: 'proved',
      basis: 'machine',
      summary: `The largest valid c is ${certainDigits(c, 20)}, set by k = ${k} at γ = ${certainDigits(gamma, 7)}`,
      assumes: [...poissonReduction, premises.logConcavity, premises.largestC],
      tables: { bound: boundCurve(c), margin: marginCurves(c, [k]), ratio: ratioCurve(paperTail(() => c)) },
    });
  },
};
