// F is least on a face if its derivative keeps a sign. The derivative may touch zero too, and then the rule applies
// to it in turn, which is how a root of any order is passed. At an open end, the limit takes the place of the face.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { scaled } from '../algebra/polynomial.js';
import { write } from '../algebra/write.js';
import type { End } from '../certificate.js';
import { ends, faceOf, isOpenAt, rangeIn } from '../goals/box.js';
import type { Inequality } from '../goals/context.js';
import { giveUp } from '../goals/derivation.js';
import { hasLimitInReach, limitAt } from './ends/limit.js';
import type { Attempt, Rule } from './rule.js';
import { slopeOf } from './slope.js';

export function towards(goal: Inequality, variable: string, end: End): Attempt {
  return (derivation) => {
    const range = rangeIn(derivation.context.box, variable);
    derivation.untie(variable);
    if (range.integer) derivation.relax(variable, range);
    const slope = slopeOf(derivation, goal.expression, variable);
    const away = write(end === 'lo' ? slope : scaled(slope, Rational.one.neg()));
    if (derivation.likelySign(away) < 0) giveUp();
    if (isOpenAt(range, end)) return limitAt(derivation, goal, variable, end, away);
    const derivative = derivation.goal({ expression: away, strict: false });
    const rest = derivation.proof(goal, faceOf(derivation.context.box, variable, end));
    return { rule: 'monotone', variable, end, derivative, rest };
  };
}

export const monotone: Rule = ({ goal, context, variables, touching, unbounded }) => {
  const faces = variables.flatMap((variable) => {
    const range = rangeIn(context.box, variable);
    const touches = (end: End): number =>
      touching.filter((point) => range[end] && point.get(variable)?.equals(range[end])).length;
    // A term such as x·ln x has no bounded range beside an open end, but it falls steeply away from it.
    const isSteep = range.open?.some((end) => touches(end) > 0);
    return ends
      .filter((end) => range[end] && (!isOpenAt(range, end) || hasLimitInReach(context, goal, variable, end)))
      .map((end) => ({ variable, end, promise: touches(end) + (unbounded.includes(variable) || isSteep ? 0.5 : 0) }));
  });
  return faces
    .filter(({ promise }) => promise > 0)
    .sort((a, b) => b.promise - a.promise)
    .map(({ variable, end }) => towards(goal, variable, end));
};
