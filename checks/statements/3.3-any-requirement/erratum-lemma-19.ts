import { Rational } from '../../../bounds/arithmetic/rational.js';
import { rationals } from '../../../bounds/algebras/numbers.js';
import { arrivalOf } from '../../../solver/rounding/expectations/arrivals.js';
import { harmonicKernel } from '../../../solver/rounding/kernels/harmonic.js';
import { applyKernel } from '../../../solver/rounding/kernels/kernel.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from '../shared/erratum.js';

export const erratumLemma19: Statement = {
  id: 'erratum-lemma-19',
  title: 'The mass of z is not a probability',
  claim: 'A vertex outside the edge has come by slot t with probability z_{v,≤t}.',
  formula: String.raw`\mathbb{E}[N(t)] = \sum_{u \notin e} z_{u,\le t}`,
  source: '§3.3, proof of Lemma 19; §5',
  uses: ['lemma-19'],
  recorded: 'refuted',
  slip: 'misprint',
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
