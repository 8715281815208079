// For a claim that touches where all its variables are equal. In each order x ≤ y ≤ z, the gaps y − x and z − y become
// the variables. The diagonal is then an edge of the box, and the terms that cancel along it are gone.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { add, neg, sub, variable as named } from '../../../bounds/expression/expression.js';
import type { Step } from '../../certificate.js';
import { centreOf, rangeIn } from '../../goals/box.js';
import type { Inequality } from '../../goals/context.js';
import { type Derivation, textOf } from '../../goals/derivation.js';
import { type Rule, restating } from '../rule.js';

const mostVariables = 4;

function byGaps(derivation: Derivation, goal: Inequality, rising: readonly string[]): Step {
  for (let i = rising.length - 1; i > 0; i--) {
    const [x, before] = [named(rising[i]), named(rising[i - 1])];
    goal = derivation.substitute(goal, {
      variable: rising[i],
      to: sub(x, before),
      from: add(before, x),
      image: { lo: Rational.zero },
    });
  }
  derivation.forget();
  return derivation.finish(goal);
}

/** Insertion sort, with a case for each answer. The first of `left` is known to be below rising[place], if there is one. */
function sorting(derivation: Derivation, goal: Inequality, rising: string[], left: string[], place: number): Step {
  if (left.length === 0) return byGaps(derivation, goal, rising);
  const [name, ...others] = left;
  const insert = (inner: Derivation): Step =>
    sorting(inner, goal, rising.toSpliced(place, 0, name), others, rising.length + 1);
  if (place === 0) return insert(derivation);
  const gap = sub(named(name), named(rising[place - 1]));
  return {
    rule: 'cases',
    expression: textOf(gap),
    below: derivation.branch({ expression: neg(gap), strict: false }, (inner) =>
      sorting(inner, goal, rising, left, place - 1),
    ),
    above: derivation.branch({ expression: gap, strict: false }, insert),
  };
}

export const ordering: Rule = ({ goal, context, variables, touching }) => {
  if (variables.length < 2 || variables.length > mostVariables) return [];
  const centre = centreOf(rangeIn(context.box, variables[0]));
  const isOnDiagonal = touching.some((point) => variables.every((name) => point.get(name)?.equals(centre)));
  const [first, ...others] = variables;
  return isOnDiagonal ? [restating((derivation) => sorting(derivation, goal, [first], others, 1))] : [];
};
