// Lagrange's way with a condition G ≥ 0: F = (F − λ·G) + λ·G, where the first part needs that condition no longer.
import {
  type Expression,
  add,
  mul,
  number,
  sub,
  substitute,
  variable as named,
} from '../../../bounds/expression/expression.js';
import { print } from '../../../bounds/expression/print.js';
import { variablesOf } from '../../../bounds/expression/tape.js';
import { unlessTooLarge } from '../../algebra/effort.js';
import { isZero } from '../../algebra/factors.js';
import { guessRoots } from '../../algebra/solve.js';
import * as P from '../../algebra/polynomial.js';
import { write } from '../../algebra/write.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import type { Step } from '../../certificate.js';
import { atPoint, rangeIn } from '../../goals/box.js';
import { Context, type Inequality } from '../../goals/context.js';
import { type Derivation, textOf } from '../../goals/derivation.js';
import { sampleAt } from '../../goals/sample.js';
import type { Rule, Situation } from '../rule.js';

const mostGuesses = 3;

export function withMultiplier(derivation: Derivation, goal: Inequality, place: number, weight: Expression): Step {
  const condition = derivation.context.conditions[place];
  for (const expression of [goal.expression, condition.expression, weight]) derivation.define(expression);
  derivation.establish({ expression: weight, strict: false });
  const { context } = derivation;
  const share = mul(weight, condition.expression);
  const isPositive = context.shows({ expression: share, strict: true });
  const rest = { expression: write(context.normal(sub(goal.expression, share))), strict: goal.strict && !isPositive };
  derivation.requireEqual(sub(goal.expression, share), rest.expression);
  const isSpare = ({ expression }: Inequality, i: number): boolean =>
    i === place ||
    (!context.survey(expression).obligation && isZero(context.normal(add(expression, condition.expression))));
  const proof = derivation.apart((inner) => {
    inner.forget(isSpare);
    return inner.proof(rest);
  });
  const first = { expression: textOf(rest.expression), strict: rest.strict, proof };
  return { rule: 'sum', terms: [first, derivation.goal({ expression: share, strict: isPositive })] };
}

/** The points at which the variables of a condition are all equal, and it is just met. A symmetric claim touches there. */
function onDiagonal(bare: Context, edge: P.Polynomial): Map<string, Expression>[] {
  const names = P.variablesIn(edge);
  if (names.length < 2) return [];
  const allAt = (x: Expression): Map<string, Expression> => new Map(names.map((name) => [name, x]));
  const { lo, hi } = rangeIn(bare.box, names[0]);
  const isInRange = (root: Expression): boolean => {
    const survey = bare.survey(root);
    return !survey.obligation && !(lo && survey.value.range.isBelow(lo)) && !(hi && survey.value.range.isAbove(hi));
  };
  return guessRoots(bare.normal(substitute(write(edge), allAt(named(names[0])))), names[0])
    .filter(isInRange)
    .map(allAt);
}

/** In two variables, the points on the edge at which the slopes of the goal and of the condition are parallel. */
function stationary(bare: Context, whole: P.Polynomial, edge: P.Polynomial): Map<string, Expression>[] {
  const [x, y, third] = P.variablesIn(edge);
  if (!y || third) return [];
  const cross = (a: string, b: string): P.Polynomial =>
    P.times(bare.algebra.derivative(whole, a), bare.algebra.derivative(edge, b));
  const isDefined = (root: Expression): boolean => !bare.survey(root).obligation;
  return guessRoots(P.minus(cross(x, y), cross(y, x)), y)
    .filter(isDefined)
    .flatMap((curve) => {
      const along = substitute(write(edge), new Map([[y, curve]]));
      const roots = isDefined(along) ? guessRoots(bare.normal(along), x).filter(isDefined) : [];
      return roots.map(
        (root) =>
          new Map([
            [x, root],
            [y, substitute(curve, new Map([[x, root]]))],
          ]),
      );
    });
}

/** The ratio of the slopes where the sides touch on the edge of the condition, and the ratios that cancel a term. */
function guesses({ goal, context, touching }: Situation, { expression }: Inequality): Expression[] {
  const { box, bits } = context;
  const bare = new Context(box, [], bits);
  if (bare.survey(expression).obligation || bare.survey(goal.expression).obligation) return [];
  const [whole, edge] = [bare.normal(goal.expression), bare.normal(expression)];
  const isSmooth = (name: string): boolean =>
    [goal.expression, expression].every((x) => !bare.survey(x, name).obligation);
  const ratios = P.variablesIn(edge)
    .filter(isSmooth)
    .map((name) => {
      const [above, below] = [whole, edge].map((form) => bare.algebra.derivative(form, name));
      return write(P.times(above, bare.algebra.power(below, Rational.one.neg())));
    });
  const onEdge = touching.filter((point) => sampleAt(write(edge), point, bits, bits).sign === 'zero');
  const cancelling = [...edge].flatMap(([key, { coefficient }]) => whole.get(key)?.coefficient.div(coefficient) ?? []);
  const parallel = P.variablesIn(edge).every(isSmooth) ? stationary(bare, whole, edge) : [];
  const tight = [...onDiagonal(bare, edge), ...parallel].filter((values) => {
    const there = substitute(goal.expression, values);
    return variablesOf(there).length === 0 && sampleAt(there, new Map(), bits, bits).sign === 'zero';
  });
  const all = [
    ...onEdge.flatMap((point) => ratios.map((ratio) => atPoint(ratio, point))),
    ...tight.flatMap((values) => ratios.slice(0, 1).map((ratio) => substitute(ratio, values))),
    ...cancelling.map(number),
  ];
  const positive = all.filter((x) => variablesOf(x).length === 0 && bare.shows({ expression: x, strict: true }));
  return [...new Map(positive.map((x) => [print(x, 1000), x])).values()].slice(0, mostGuesses);
}

export const multiplier: Rule = (situation) =>
  situation.context.conditions.flatMap((condition, place) =>
    (unlessTooLarge(() => guesses(situation, condition)) ?? []).map(
      (weight) => (derivation: Derivation) => withMultiplier(derivation, situation.goal, place, weight),
    ),
  );
