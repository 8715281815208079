// F is least on a face if its derivative keeps a sign. The derivative may touch zero too, and then the rule applies
// to it in turn, which is how a root of any order is passed.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { scaled } from '../algebra/polynomial.js';
import { write } from '../algebra/write.js';
import type { End } from '../certificate.js';
import { rangeIn, withRange } from '../goals/box.js';
import { giveUp } from '../goals/derivation.js';
import type { Attempt, Rule, Situation } from './rule.js';

function towards({ goal, context }: Situation, variable: string, end: End): Attempt {
  return (derivation) => {
    const range = rangeIn(context.box, variable);
    if (range.integer) derivation.relax(variable, range);
    derivation.define(goal.expression, variable);
    const { algebra, box } = derivation.context;
    const slope = algebra.derivative(derivation.context.normal(goal.expression), variable);
    const away = write(end === 'lo' ? slope : scaled(slope, Rational.one.neg()));
    if (derivation.likelySign(away) < 0) giveUp();
    const derivative = derivation.goal({ expression: away, strict: false });
    return {
      rule: 'monotone',
      variable,
      end,
      derivative,
      rest: derivation.proof(goal, withRange(box, variable, { lo: range[end], hi: range[end] })),
    };
  };
}

export const monotone: Rule = (situation) => {
  const { context, variables, touching, unbounded } = situation;
  const faces = variables.flatMap((variable) =>
    (['lo', 'hi'] as const).flatMap((end) => {
      const at = rangeIn(context.box, variable)[end];
      if (!at) return [];
      const touches = touching.filter((point) => point.get(variable)?.equals(at)).length;
      return [{ variable, end, promise: touches + (unbounded.includes(variable) ? 0.5 : 0) }];
    }),
  );
  return faces
    .filter(({ promise }) => promise > 0)
    .sort((a, b) => b.promise - a.promise)
    .map(({ variable, end }) => towards(situation, variable, end));
};
