// On [X, ∞) the interval value of E = x^d·e^(−ax) is [0, ∞), however small E is. A lemma M − E ≥ 0 mends that:
// written as M − (M − E), it has the range [0, M].
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughMagnitude } from '../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, add, mul, number, sub } from '../../../bounds/expression/expression.js';
import { enclose } from '../../../bounds/expression/tape.js';
import * as P from '../../algebra/polynomial.js';
import { write, writeTerm } from '../../algebra/write.js';
import { rangeIn } from '../../goals/box.js';
import { Context } from '../../goals/context.js';
import type { Derivation } from '../../goals/derivation.js';

type Power = P.Powers[number];

const largestMagnitude = 10_000;

const highest = (powers: Power[]): Power => powers.reduce((a, b) => (b[1].compare(a[1]) > 0 ? b : a));

/** The form, rewritten so that its range shows its sign; undefined if bounding its falling terms is not enough. */
export function withDecayBounded(
  derivation: Derivation,
  form: P.Polynomial,
  variable: string,
  strict: boolean,
): Expression | undefined {
  const { box, facts, bits } = derivation.context;
  const { lo, hi } = rangeIn(box, variable);
  const isVariable = ({ kind, name }: P.Base): boolean => kind === 'variable' && name === variable;
  const isExponential = ({ kind, args }: P.Base): boolean =>
    kind === 'exp' &&
    [...args[0].values()].every(
      ({ powers }) => powers.length === 1 && isVariable(powers[0][0]) && powers[0][1].equals(1),
    );
  const falling = [...form.values()].flatMap((term) => {
    const rise = term.powers.find(([base, e]) => isVariable(base) && e.sign > 0);
    const fall = term.powers.find(([base, e]) => isExponential(base) && e.sign < 0);
    return rise && fall ? [{ term, rise, fall }] : [];
  });
  if (hi || !lo || falling.length === 0) return undefined;
  const [rise, fall] = [highest(falling.map(({ rise }) => rise)), highest(falling.map(({ fall }) => fall))];
  // E falls from x = d/a on, so there it is largest at the lower end.
  if (lo.mul(fall[1]).add(rise[1]).sign > 0) return undefined;
  const powers = P.mergePowers([rise], [fall]);
  const slowest = writeTerm({ coefficient: Rational.one, powers });
  const peak = enclose(slowest, bits, new Map([[variable, Enclosure.of(lo, bits)]]));
  if (!(Math.abs(roughMagnitude(peak)) < largestMagnitude)) return undefined;
  const most = peak.mul('1.001').toText(4).hi;
  const lemma = { expression: sub(number(most), slowest), strict: false, isFactor: true };
  const part = P.collect(falling.map(({ term }) => term));
  const quotient = P.times(part, P.monomial(powers.map(([base, e]) => [base, e.neg()])));
  const expression = add(write(P.minus(form, part)), mul(sub(number(most), lemma.expression), write(quotient)));
  // The lemma is true, so it is tried out before it is paid for.
  if (!new Context(box, [...facts, lemma], bits).shows({ expression, strict })) return undefined;
  derivation.establish(lemma);
  return expression;
}
