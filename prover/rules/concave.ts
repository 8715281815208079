// Where F is concave in a variable, it is least at one of the two ends. That is how it can touch zero at both.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { scaled } from '../algebra/polynomial.js';
import { write } from '../algebra/write.js';
import { ends, faceOf, isBounded, rangeIn } from '../goals/box.js';
import { giveUp, textOf } from '../goals/derivation.js';
import type { Attempt, Rule, Situation } from './rule.js';
import { slopeOf } from './slope.js';

function between({ goal, context }: Situation, variable: string): Attempt {
  return (derivation) => {
    const { lo, hi, integer, open } = rangeIn(context.box, variable);
    derivation.untie(variable);
    if (integer || open?.length) derivation.relax(variable, { lo, hi });
    const slope = write(slopeOf(derivation, goal.expression, variable));
    const bend = write(scaled(slopeOf(derivation, slope, variable), Rational.one.neg()));
    if (derivation.likelySign(bend) < 0) giveUp();
    const curvature = derivation.goal({ expression: bend, strict: false });
    const [below, above] = ends.map((end) => derivation.proof(goal, faceOf(derivation.context.box, variable, end)));
    return { rule: 'concave', variable, derivative: textOf(slope), curvature, below, above };
  };
}

/** In one variable, a cut parts the two ends just as well. */
export const concave: Rule = (situation) => {
  const { context, variables, touching } = situation;
  if (variables.length < 2 || touching.length === 0) return [];
  return variables.filter((name) => isBounded(rangeIn(context.box, name))).map((name) => between(situation, name));
};
