import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { enclosures } from '../../../bounds/algebras/numbers.js';
import { precisions } from '../../sampling/property.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { refutedAsPrinted } from '../shared/erratum.js';
import { generalProgram } from '../shared/programs/objectives.js';
import { theorem5Factor } from '../shared/rounding/algorithms.js';

const [bits] = precisions;

export const erratumLemma20: Statement = {
  id: 'erratum-lemma-20',
  title: 'The program of Lemma 20 counts a slot twice',
  claim: 'Lemma 20 holds with the sum of its program started at t = ⌊t*⌋, where P is 1 below 1.',
  formula: String.raw`\lfloor t^* \rfloor + \sum_{t \ge \lfloor t^* \rfloor} P(\gamma_t) \le r(\beta) \sum_t t\, a_t`,
  source: '§3.3, the program before Lemma 20',
  uses: ['lemma-20'],
  recorded: 'refuted',
  slip: 'misprint',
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
    evidence.confirm('corrected: without it the objective is below r(β); lemma-20 has that form', corrected.isBelow(r));
    return refutedAsPrinted(
      evidence,
      `the objective at a = (1) is at least ${printed.toText(3).lo}, above r(${beta}) = ${certainDigits(r, 4)}`,
      'The sum starts at ⌊t*⌋ + 1',
      { a: '(1)', beta: String(beta) },
    );
  },
};
