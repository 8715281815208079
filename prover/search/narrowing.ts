// What the conditions say of a box: that it is empty, that a part of it is, or that one of them says nothing there.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { shortestDecimal } from '../../bounds/arithmetic/simplest.js';
import type { Expression } from '../../bounds/expression/expression.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { guessRoots } from '../algebra/solve.js';
import { write } from '../algebra/write.js';
import type { End, Step } from '../certificate.js';
import {
  closedEnds,
  contains,
  ends,
  faceOf,
  isBounded,
  rangeIn,
  samplePoints,
  scatteredPoints,
  type Box,
  type Point,
  settled,
} from '../goals/box.js';
import { Context, type Inequality, negation } from '../goals/context.js';
import { atPrecision } from '../goals/derivation.js';
import { freeVariables, sampleAt, standing } from '../goals/sample.js';
import { type Cut, landmark } from './splitting.js';

/** A proof that the box is empty, a cut, an end to set apart, or the place of a condition that holds throughout. */
type Narrowing = Step | Cut | { readonly variable: string; readonly end: End } | { readonly spare: number };

type BriefSearch = (goal: Inequality, context: Context) => Step | undefined;

const pointsIn = (box: Box, names: readonly string[]): Point[] => [
  ...samplePoints(box, names),
  ...scatteredPoints(box, names),
];

/** The expression with what cancels gone, so that it shows which variables it really depends on. */
function simplified(bare: Context, expression: Expression): Expression {
  const plain = settled(expression, bare.box);
  return (!bare.survey(plain).obligation && unlessTooLarge(() => write(bare.normal(plain)))) || plain;
}

/** Where a condition has its edge at a rational value of one variable, or just along a face. */
function edgeOf(bare: Context, condition: Inequality): Narrowing | undefined {
  const { box, bits } = bare;
  const { expression, strict } = condition;
  const names = variablesOf(expression);
  if (names.length !== 1) {
    const isEmptyAt = ({ variable, end }: { variable: string; end: End }): boolean =>
      new Context(faceOf(box, variable, end), [], bits).shows(negation(condition));
    return strict ? closedEnds(box, names).find(isEmptyAt) : undefined;
  }
  const cut = bare.survey(expression).obligation ? undefined : landmark(bare, names, [expression]);
  if (cut) return cut;
  const [variable] = names;
  const range = rangeIn(box, variable);
  const signAt = (x?: Rational): string | undefined =>
    x && sampleAt(expression, new Map([[variable, x]]), bits, bits).sign;
  const isAlone = strict || signAt(samplePoints(box, names)[0].get(variable)) === 'negative';
  if (!range.integer) return closedEnds(box, names).find(({ end }) => isAlone && signAt(range[end]) === 'zero');
  const end = ends.find((side) => isAlone && signAt(range[side]) === 'zero');
  return end && { variable, at: (range[end] as Rational).sub(end === 'lo' ? 0 : 1) };
}

/** A proof that the box is empty, if the range of a condition shows that it fails throughout. */
export function emptiness({ box, conditions, bits }: Context): Step | undefined {
  const bare = new Context(box, [], bits);
  const condition = conditions.findIndex((one) => bare.shows(negation(one)));
  return condition < 0 ? undefined : { rule: 'empty', condition, rest: atPrecision({ rule: 'range' }, bits) };
}

/** By the ranges of the conditions alone, unless a search is given. */
export function narrowing(context: Context, briefly?: BriefSearch): Narrowing | undefined {
  const { box, conditions, bits } = context;
  const bare = new Context(box, [], bits);
  const empty = emptiness(context);
  if (empty) return empty;
  const spare = conditions.findIndex((condition) => bare.shows(condition));
  if (spare >= 0 || !briefly) return spare >= 0 ? { spare } : undefined;

  const refuting = (condition: number, others: readonly Inequality[]): Step | undefined => {
    const step = briefly(negation(conditions[condition]), new Context(box, others, bits));
    return step && { rule: 'empty', condition, rest: step };
  };
  const othersThan = (place: number): Inequality[] => conditions.toSpliced(place, 1);
  for (const [place, { expression: typed, strict }] of conditions.entries()) {
    const condition = { expression: simplified(bare, typed), strict };
    const names = variablesOf(condition.expression);
    const alone = new Context(box, [{ ...condition, given: true }], bits);
    const points = pointsIn(box, names).filter((point) => contains(box, point));
    const satisfied = points.filter((point) => standing(alone, point) === 'inside').length;
    const isSpare = satisfied === points.length && (bare.shows(condition) || briefly(condition, bare));
    const found = isSpare
      ? { spare: place }
      : (satisfied === 0 && refuting(place, othersThan(place))) || edgeOf(bare, condition);
    if (found) return found;
  }
  // Conditions may also contradict each other along a line that no cut follows.
  const points = pointsIn(box, freeVariables(context, conditions[0].expression));
  const mayClash = conditions.length > 1 && conditions.some(({ strict }) => strict);
  return mayClash && points.every((point) => standing(context, point) !== 'inside')
    ? refuting(conditions.length - 1, othersThan(conditions.length - 1))
    : undefined;
}

/** A cut just past the values at which a condition has its edge, if that takes off half of a range or more. */
export function shrinking({ box, conditions, bits }: Context): Cut | undefined {
  const bare = new Context(box, [], bits);
  for (const { expression } of conditions) {
    if (bare.survey(expression).obligation) continue;
    for (const variable of variablesOf(settled(expression, box))) {
      const [root, another] = unlessTooLarge(() => guessRoots(bare.normal(expression), variable)) ?? [];
      const survey = root && !another ? bare.survey(root) : undefined;
      if (!survey || survey.obligation || variablesOf(root).length === 0) continue;
      const texts = survey.value.range.toText(4);
      if (/Infinity|e[-+]?\d{3}/.test(texts.lo + texts.hi)) continue;
      const range = rangeIn(box, variable);
      const [least, most] = [Rational.of(texts.lo), Rational.of(texts.hi)];
      const margin = range.integer ? Rational.zero : most.sub(least).div(16);
      const cuts = range.integer
        ? [Rational.of(most.floor()), Rational.of(least.ceil() - 1n)]
        : [
            shortestDecimal(most.add(margin), most.add(margin.mul(4))),
            shortestDecimal(least.sub(margin.mul(4)), least.sub(margin)),
          ];
      const half = isBounded(range) ? (range.hi as Rational).sub(range.lo as Rational).div(2) : Rational.zero;
      const isInside = (x: Rational): boolean => (range.lo?.compare(x) ?? -1) < 0 && (range.hi?.compare(x) ?? 1) > 0;
      const at = cuts.find((x, i) => isInside(x) && isInside(i === 0 ? x.add(half) : x.sub(half)));
      if (at) return { variable, at };
    }
  }
  return undefined;
}
