import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { enclosures, rationals } from '../../../bounds/algebras/numbers.js';
import { arrivalOf } from '../../../solver/rounding/expectations/arrivals.js';
import { generalKernelCost } from '../../../solver/rounding/expectations/kernel-cost.js';
import { harmonicKernel } from '../../../solver/rounding/kernels/harmonic.js';
import { applyKernel } from '../../../solver/rounding/kernels/kernel.js';
import { precisions } from '../../sampling/property.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { remarkOnWording } from '../shared/erratum.js';
import { theorem5Factor } from '../shared/rounding/algorithms.js';

const [bits] = precisions;

export const erratumEquation12: Statement = {
  id: 'erratum-equation-12',
  title: 'The slot t_e of (12) is defined with ≤',
  claim: 'Lemma 18 holds when t_e in (12) is the first t with z_{e,<t} ≥ 1.',
  formula: String.raw`c_z(e) \le r(\beta)\, c_x(e) \quad\text{with } t_e = \min\{t : z_{e,<t} \ge 1\}`,
  source: '§3.3, before (12)',
  uses: ['lemma-18'],
  recorded: 'refuted',
  slip: 'wording',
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
    return remarkOnWording(
      evidence,
      'the proofs use the first t with z_{e,≤t} ≥ 1, and the copy checked confuses < with ≤ elsewhere too',
      `an edge with LP cost 1 has c_z(e) ≥ ${printed}, above r(${beta}) = ${r}`,
      { beta: String(beta), x: '(1)' },
    );
  },
};
