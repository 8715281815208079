// An expression over a box, in doubles. Each result is undefined where the doubles give way.
import { linearSeries, monomials, seriesAlgebra } from '../../bounds/algebras/taylor.js';
import { intervals } from '../../bounds/doubles/algebra.js';
import { type Interval, add, fromRational, inDoubles, mul, point, sub } from '../../bounds/doubles/interval.js';
import type { Expression } from '../../bounds/expression/expression.js';
import { evaluateIn, variablesOf } from '../../bounds/expression/tape.js';
import type { Algebra } from '../../bounds/algebras/algebra.js';
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { type Box, type Point, type Range, rangeIn } from './box.js';

/** The lowest working precision. Constants are enclosed at it before they are rounded to doubles. */
export const leastBits = 64;

const half = point(0.5);

/** A range, rounded outward. */
export const intervalOf = ({ lo, hi }: Range): Interval => ({
  lo: lo ? fromRational(lo).lo : -Infinity,
  hi: hi ? fromRational(hi).hi : Infinity,
});

/** The middle of a bounded range, and half of its width. */
export function middleAndRadius(range: Range): [Interval, Interval] {
  const [lo, hi] = [fromRational(range.lo as Rational), fromRational(range.hi as Rational)];
  return [mul(half, add(hi, lo)), mul(half, sub(hi, lo))];
}

/** Evaluates with a value for each variable, which is given its name and its place among the expression's own. */
export function withDoubles<T>(
  expression: Expression,
  algebra: Algebra<T>,
  valueOf: (name: string, place: number) => T,
): T | undefined {
  return inDoubles(() => {
    const values = new Map<string, T>();
    variablesOf(expression).forEach((name, i) => values.set(name, valueOf(name, i)));
    return evaluateIn(expression, algebra, values, leastBits);
  });
}

/** The range over a box. If there is one, the expression is defined on all of the box. */
export const rangeInDoubles = (expression: Expression, box: Box): Interval | undefined =>
  withDoubles(expression, intervals, (name) => intervalOf(rangeIn(box, name)));

/** The value at a point that has each variable of the expression. */
export const valueInDoubles = (expression: Expression, at: Point): Interval | undefined =>
  withDoubles(expression, intervals, (name) => fromRational(at.get(name) as Rational));

/** The slope in each variable of the expression, over the intervals that are given for them. */
export function slopesInDoubles(expression: Expression, over: (name: string) => Interval): Interval[] | undefined {
  const names = variablesOf(expression);
  if (names.length === 0) return [];
  const algebra = seriesAlgebra(monomials(names.length, 1), intervals);
  const series = withDoubles(expression, algebra, (name, i) => linearSeries(over(name), point(1), i));
  return series && names.map((_, i) => series[i + 1] ?? point(0));
}
