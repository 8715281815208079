import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { enclosures, rationals } from '../../../solver/rounding/expectations/arithmetic.js';
import { arrivalOf } from '../../../solver/rounding/expectations/arrivals.js';
import { generalKernelCost } from '../../../solver/rounding/expectations/kernel-cost.js';
import { harmonicKernel } from '../../../solver/rounding/kernels/harmonic.js';
import { applyKernel } from '../../../solver/rounding/kernels/kernel.js';
import { precisions } from '../../sampling/property.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { generalProgram } from '../programs/objectives.js';
import { theorem5Factor } from '../rounding/algorithms.js';
import { refutedAsPrinted } from './erratum.js';

const [bits] = precisions;

export const erratumBetaOne: Statement = {
  id: 'erratum-beta-1',
  title: 'β = 1 gives no ratio',
  claim: 'The ratios of Theorems 9 and 17, and f(a) of Claim 21, are numbers for every β ≥ 1.',
  formula: String.raw`\frac{\beta^2}{\beta-1} < \infty \quad\text{and}\quad r(\beta) < \infty \quad\text{for } \beta \ge 1`,
  source: '§3.1, Theorem 9; §3.3, Theorem 17 and Claim 21',
  uses: [],
  recorded: 'refuted',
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
    return refutedAsPrinted(evidence, 'β = 1 is allowed, where the bounds are infinite', 'They need β > 1', {
      beta: '1',
    });
  },
};

export const erratumEquation12: Statement = {
  id: 'erratum-equation-12',
  title: 'The slot t_e of (12) is one too late',
  claim: 'Lemma 18 holds when t_e in (12) is the first t with z_{e,<t} ≥ 1.',
  formula: String.raw`c_z(e) \le r(\beta)\, c_x(e) \quad\text{with } t_e = \min\{t : z_{e,<t} \ge 1\}`,
  source: '§3.3, before (12)',
  uses: ['lemma-18'],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    const [beta, x] = [3, [[1]]];
    const [arrival] = arrivalOf(rationals, applyKernel(rationals, harmonicKernel(beta), x));
    const printed = 1 + arrival.findIndex((mass) => mass.equals(1));
    const r = certainDigits(evidence.figure('r', theorem5Factor(beta, bits)), 4);
    evidence.prove(
      `for one vertex in slot 1, c_x(e) = 1 and c_z(e) ≥ t_e = ${printed}, which is above r(${beta})`,
      `${printed} > r(${beta}, 1)`,
    );
    const corrected = generalKernelCost(enclosures(bits), x, { members: [0], requirement: 1, weight: 1 }, { beta });
    evidence.confirm(
      'corrected: with z_{e,≤t} ≥ 1 this edge is within r(β); lemma-18 tests that form',
      evidence.figure('corrected', corrected, 6).isBelow(theorem5Factor(beta, bits)),
    );
    return refutedAsPrinted(
      evidence,
      `an edge with LP cost 1 has c_z(e) ≥ ${printed}, above r(${beta}) = ${r}`,
      'The proofs use the first t with z_{e,≤t} ≥ 1',
      { beta: String(beta), x: '(1)' },
    );
  },
};

export const erratumLemma20: Statement = {
  id: 'erratum-lemma-20',
  title: 'The program of Lemma 20 counts a slot twice',
  claim: 'Lemma 20 holds with the sum of its program started at t = ⌊t*⌋, where P is 1 below 1.',
  formula: String.raw`\lfloor t^* \rfloor + \sum_{t \ge \lfloor t^* \rfloor} P(\gamma_t) \le r(\beta) \sum_t t\, a_t`,
  source: '§3.3, the program before Lemma 20',
  uses: ['lemma-20'],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    const { beta } = generalProgram.chosen;
    const corrected = generalProgram.objective(enclosures(bits), [{ slot: 1, share: 1 }], { beta });
    const r = evidence.figure('r', theorem5Factor(beta, bits));
    evidence.prove(
      'for a = (1), t* = e^(1/β) is below 2, so the extra term is P(γ_1) = P(0) = 1',
      `exp(1/${beta}) < 2`,
    );
    const printed = evidence.figure('printed', corrected.add(1), 6);
    evidence.confirm('with that term the objective is above r(β)', printed.isAbove(r));
    evidence.confirm(
      'corrected: without it the objective is below r(β); lemma-20 tests that form',
      corrected.isBelow(r),
    );
    return refutedAsPrinted(
      evidence,
      `the objective at a = (1) is at least ${printed.toText(3).lo}, above r(${beta}) = ${certainDigits(r, 4)}`,
      'The sum starts at ⌊t*⌋ + 1',
      { a: '(1)', beta: String(beta) },
    );
  },
};

export const erratumLemma19: Statement = {
  id: 'erratum-lemma-19',
  title: 'The mass of z is not a probability',
  claim: 'A vertex outside the edge has come by slot t with probability z_{v,≤t}.',
  formula: String.raw`\mathbb{E}[N(t)] = \sum_{u \notin e} z_{u,\le t}`,
  source: '§3.3, proof of Lemma 19; §5',
  uses: ['lemma-19'],
  recorded: 'refuted',
  check() {
    const evidence = new Evidence();
    const z = applyKernel(rationals, harmonicKernel(2), [[1]]);
    const [mass, chance] = [z[0][0], arrivalOf(rationals, z)[0][1]];
    evidence.confirm(
      `a vertex in slot 1 has z = ${mass} there, but comes with probability ${chance}`,
      !mass.equals(chance) && chance.equals(Rational.one),
    );
    evidence.prove(
      'corrected: the probability min(1, z) is at most z, which is all that the proofs use',
      'min(1, z) <= z',
      ['z=0..inf'],
    );
    return refutedAsPrinted(evidence, `a probability would be ${mass}`, 'The equality is "≤"', {
      beta: '2',
      x: '(1)',
      t: '1',
    });
  },
};
