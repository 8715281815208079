// A ≥ B follows from A² ≥ B² when A ≥ 0, which removes a square root or an absolute value; from ln A ≥ ln B, which
// removes a variable exponent; and from e^A ≥ e^B, which removes the logarithm of a sum of exponentials.
import { Rational } from '../../bounds/arithmetic/rational.js';
import type { Comparison } from '../certificate.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { argumentOfLog } from '../algebra/normal-form.js';
import * as P from '../algebra/polynomial.js';
import { growingPart, write } from '../algebra/write.js';
import { textOf } from '../goals/derivation.js';
import type { Attempt, Rule, Situation } from './rule.js';

const isRadical = ([base, e]: P.Powers[number]): boolean =>
  base.variables.length > 0 && (base.kind === 'abs' ? e.isInteger() : base.kind !== 'exp' && e.denominator === 2n);

/** The exponential of anything but a plain variable. */
function isVariablePower([{ kind, args }]: P.Powers[number]): boolean {
  const varying = kind === 'exp' ? [...args[0].values()][0].powers.filter(([inner]) => inner.variables.length > 0) : [];
  return varying.length > 1 || varying.some(([inner, e]) => inner.kind !== 'variable' || !e.equals(1));
}

function isLogOfExponentials([base]: P.Powers[number]): boolean {
  const inner = base.kind === 'log' ? argumentOfLog(base) : undefined;
  return inner?.kind === 'sum' && [...inner.args[0].values()].some((term) => growingPart(term).length > 0);
}

/** Sets the terms that have `base` against the others. */
function comparison({ goal }: Situation, by: Comparison, form: P.Polynomial, base: P.Base): Attempt {
  return (derivation) => {
    const chosen = P.collect([...form.values()].filter(({ powers }) => powers.some(([other]) => other === base)));
    const others = P.minus(form, chosen);
    const [above, below] = derivation.likelySign(write(chosen)) > 0 ? [chosen, others] : [others, chosen];
    const [larger, smaller] = [write(above), write(P.scaled(below, Rational.one.neg()))];
    if (by === 'exponentials') derivation.define(larger);
    else derivation.establish({ expression: larger, strict: by === 'logs' });
    if (by === 'logs') derivation.establish({ expression: smaller, strict: true });
    else derivation.define(smaller);
    const { context } = derivation;
    const [a, b] = [larger, smaller]
      .map((side) => context.normal(side))
      .map((side) => (by === 'squares' ? P.times(side, side) : context.algebra[by === 'logs' ? 'log' : 'exp'](side)));
    const expression = write(P.minus(a, b));
    return {
      rule: 'compare',
      by,
      larger: textOf(larger),
      smaller: textOf(smaller),
      goal: derivation.goal({ expression, strict: goal.strict }),
    };
  };
}

export const compare: Rule = (situation) => {
  const form = unlessTooLarge(() => situation.context.normal(situation.goal.expression));
  if (!form || form.size < 2) return [];
  const powers = [...form.values()].flatMap((term) => term.powers);
  // The outermost radical goes first, since squaring the others would not remove it.
  const [radical] = powers.filter(isRadical).sort(([a], [b]) => b.id - a.id);
  const exponential = powers.find(isVariablePower);
  // On a bounded box a Taylor model does as well.
  const logarithm = situation.unbounded.length > 0 ? powers.find(isLogOfExponentials) : undefined;
  return [
    ...(radical ? [comparison(situation, 'squares', form, radical[0])] : []),
    ...(exponential ? [comparison(situation, 'logs', form, exponential[0])] : []),
    ...(logarithm ? [comparison(situation, 'exponentials', form, logarithm[0])] : []),
  ];
};
