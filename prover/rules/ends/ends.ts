// Restates a goal whose trouble is at an end: sets that end apart, or moves it to 0, where limits can be taken.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, add, div, sub, variable as named } from '../../../bounds/expression/expression.js';
import { tapeOf, variablesOf } from '../../../bounds/expression/tape.js';
import type { End } from '../../certificate.js';
import { closedEnds, ends, faceOf, isOpenAt, rangeIn, samplePoints, settled } from '../../goals/box.js';
import type { Context } from '../../goals/context.js';
import type { Substitution } from '../../goals/derivation.js';
import { sampleAt } from '../../goals/sample.js';
import { hasLimitInReach } from './limit.js';
import { towards } from '../monotone.js';
import type { Attempt, Rule, Situation } from '../rule.js';

interface Face {
  readonly variable: string;
  readonly end: End;
}

/** A face of the box on which one of the expressions seems to be zero throughout. */
export function vanishingFace({ box, bits }: Context, expressions: readonly Expression[]): Face | undefined {
  const faces = expressions.map((whole) => {
    const expression = settled(whole, box);
    const names = variablesOf(expression);
    return closedEnds(box, names).find(({ variable, end }) =>
      samplePoints(faceOf(box, variable, end), names).every(
        (point) => sampleAt(expression, point, bits, bits).sign === 'zero',
      ),
    );
  });
  return faces.find(Boolean);
}

/** A face on which the goal is not smooth, as where the base of a root or a power is zero. */
function roughFace(context: Context, { goal, variables }: Situation): Face | undefined {
  const obligations = variables.flatMap((variable) => context.survey(goal.expression, variable).obligation ?? []);
  return vanishingFace(
    context,
    obligations.map(({ argument }) => argument),
  );
}

export const peel: Rule = (situation) => {
  if (!roughFace(situation.context, situation)) return [];
  return [
    (derivation) => {
      for (let face; (face = roughFace(derivation.context, situation));)
        derivation.peel(situation.goal, face.variable, face.end);
      return derivation.finish(situation.goal);
    },
  ];
};

/** The distance from an open end, or the reciprocal towards an infinite one. The other end is finite and closed. */
function distanceFrom({ goal, context, touching }: Situation, variable: string, end: End): Substitution[] {
  const range = rangeIn(context.box, variable);
  const [at, other] = [range[end], range[end === 'lo' ? 'hi' : 'lo']];
  if (!other || isOpenAt(range, end === 'lo' ? 'hi' : 'lo')) return [];
  const x = named(variable);
  const image = (hi: Rational): Substitution['image'] => ({ lo: Rational.zero, hi: hi.abs(), open: ['lo'] });
  if (!at) {
    const inverse = div(other.sign, x);
    return other.sign === (end === 'hi' ? 1 : -1)
      ? [{ variable, to: inverse, from: inverse, image: image(other.pow(-1)) }]
      : [];
  }
  const touches = touching.some((point) => point.get(variable)?.equals(at));
  if (!isOpenAt(range, end) || !touches || hasLimitInReach(context, goal, variable, end)) return [];
  const [to, from] = end === 'lo' ? [sub(x, at), add(at, x)] : [sub(at, x), sub(at, x)];
  return [{ variable, to, from, image: image(other.sub(at)) }];
}

/** The goal is then proved from its limit at 0, or by `anyRule`. */
function movingEnds(situation: Situation, anyRule: boolean): Attempt[] {
  return situation.variables
    .flatMap((variable) => ends.flatMap((end) => distanceFrom(situation, variable, end)))
    .map((substitution) => (derivation) => {
      const count = derivation.context.conditions.length;
      const goal = derivation.substitute(situation.goal, substitution);
      derivation.forget((_, place) => place >= count);
      return anyRule ? derivation.finish(goal) : towards(goal, substitution.variable, 'lo')(derivation);
    });
}

export const endToZero: Rule = (situation) => movingEnds(situation, true);

/** A function such as erfc is lost only by differentiating, so with one in the goal the limit is tried first. */
export const farLimit: Rule = (situation) =>
  tapeOf(situation.goal.expression).some(({ node }) => node.op === 'call') ? movingEnds(situation, false) : [];
