// An integral or an infinite sum as a formula plus a small rest, in a way that the checker can follow.
import { whereDefined } from '../../../bounds/algebras/algebra.js';
import { linearSeries, monomials, seriesAlgebra, taylorAlgebra } from '../../../bounds/algebras/taylor.js';
import { endIntegral, orderNearZero } from '../../../bounds/analysis/approach.js';
import { subdivide } from '../../../bounds/analysis/subdivide.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import {
  lowerEnd,
  plusOrMinus,
  roughMagnitude,
  roughWidth,
  timesPowerOfTwo,
  upperEnd,
} from '../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { intervals } from '../../../bounds/doubles/algebra.js';
import * as I from '../../../bounds/doubles/interval.js';
import {
  type Expression,
  add,
  div,
  mul,
  number,
  pow,
  sub,
  valueOf,
  variable,
} from '../../../bounds/expression/expression.js';
import { enclose, evaluateIn, variablesOf } from '../../../bounds/expression/tape.js';
import { limits } from '../../../bounds/limits.js';
import type { Panel, Unfolding } from '../../certificate.js';
import { enclosureOf, withRange } from '../../goals/box.js';
import { Context } from '../../goals/context.js';
import { intervalOf, withDoubles } from '../../goals/doubles.js';
import { hasKinks } from '../../rules/kinks.js';
import { type Binder, dummy, valueAt } from './binder.js';

/** The value is factor·(formula + rest), with the rest between `lo` and `hi` of the unfolding. */
export interface Estimate {
  readonly factor: Expression;
  readonly formula: Expression;
  readonly unfolding: Unfolding;
}

interface Piece {
  readonly lo: Rational;
  readonly hi: Rational;
  readonly by: Panel['by'];
  readonly formula: Expression;
  /** Undefined if nothing is known. */
  readonly rest?: Enclosure;
}

const bits = 96;
/** A formula with parameters is evaluated on every box, so it is kept short. */
const mostPanels = { constant: 500, withParameters: 24 };
/** The rule of Newton and Cotes on 7 points, h apart. The integral is the rule less 9/1400·h⁹·f⁽⁸⁾(ξ). */
const weights = [41, 216, 27, 272, 27, 216, 41];
const errorFactor = Rational.of(-9 * 40_320).div(1400);
const t = variable(dummy);
const eighthOrder = seriesAlgebra(monomials(1, 8), intervals);

const isConstant = (f: Expression): boolean => variablesOf(f).every((name) => name === dummy);

/** The ends of an interval about the rest, with room for the checker's own rounding. */
function widened(rest: Enclosure | undefined): { lo: string; hi: string } | undefined {
  if (!rest?.isBounded() || (!rest.isZero() && Math.abs(roughMagnitude(rest)) > 3000)) return undefined;
  const room = upperEnd(rest).sub(lowerEnd(rest)).div(2).add(timesPowerOfTwo(rest.abs(), -60));
  return rest.add(plusOrMinus(room)).toText(rest.containsZero() ? 3 : 19);
}

/** The integral is a factor times that of the result from 0 to 1. */
function onUnitRange({ body, from, to }: Binder): [factor: Expression, integrand: Expression] {
  if (from && to) return [sub(to, from), valueAt(body, add(from, mul(sub(to, from), t)))];
  const [up, down] = [to ? 0 : sub(div(1, sub(1, t)), 1), from ? 0 : sub(1, div(1, t))];
  const speed = add(to ? 0 : pow(sub(1, t), -2), from ? 0 : pow(t, -2));
  return [number(1), mul(valueAt(body, add(from ?? to ?? 0, add(up, down))), speed)];
}

function byRule(f: Expression, lo: Rational, hi: Rational, { box }: Context): Piece | undefined {
  const length = hi.sub(lo);
  const point = new Map([...box].map(([name, range]) => [name, [enclosureOf(range, bits)]] as const));
  const line = linearSeries(enclosureOf({ lo, hi }, bits), Enclosure.of(1, bits), 0);
  const terms = weights.map((weight, j) =>
    mul(length.mul(weight).div(840), valueAt(f, number(lo.add(length.mul(j).div(6))))),
  );
  const formula = terms.reduce((a, b) => add(a, b));
  return whereDefined(() => {
    const eighth = evaluateIn(f, taylorAlgebra(monomials(1, 8)), new Map([...point, [dummy, line]]), bits)[8];
    const error = eighth?.mul(length.div(6).pow(9).mul(errorFactor)) ?? Enclosure.of(0, bits);
    if (!isConstant(f)) return { lo, hi, by: 'rule', formula, rest: error };
    return { lo, hi, by: 'rule', formula: number(0), rest: error.add(enclose(formula, bits)) };
  });
}

/** For an integrand without parameters or kinks, while the error of the rule is far above the rounding of doubles. */
function pieceInDoubles(f: Expression, lo: Rational, hi: Rational): Piece | undefined {
  const [start, length, span] = [I.fromRational(lo), I.fromRational(hi.sub(lo)), intervalOf({ lo, hi })];
  const at = (x: I.Interval): I.Interval | undefined => withDoubles(f, intervals, () => x);
  const range = at(span);
  const series = range && withDoubles(f, eighthOrder, () => linearSeries(span, I.point(1), 0));
  if (!range || !series?.[8]) return undefined;
  const step = I.div(length, I.point(6));
  const error = I.mul(series[8], I.mul(I.wholePower(step, 9), I.fromRational(errorFactor)));
  const crude = I.mul(range, length);
  const width = (x: I.Interval): number => x.hi - x.lo;
  const found = (by: Piece['by'], rest: I.Interval): Piece | undefined =>
    width(rest) < Infinity ? { lo, hi, by, formula: number(0), rest: I.toEnclosure(rest) } : undefined;
  let sum = I.point(0);
  for (const [j, weight] of weights.entries())
    sum = I.add(sum, I.mul(I.point(weight), at(I.add(start, I.mul(step, I.point(j)))) ?? range));
  const rule = I.mul(sum, I.div(step, I.point(140)));
  if (!(16 * width(rule) < Math.min(width(error), width(crude)))) return undefined;
  return width(error) < width(crude) ? found('rule', I.add(rule, error)) : found('range', crude);
}

function piece(f: Expression, lo: Rational, hi: Rational, { box, facts }: Context): Piece {
  const quick = isConstant(f) && !hasKinks(f) && pieceInDoubles(f, lo, hi);
  if (quick) return quick;
  const context = new Context(withRange(box, dummy, { lo, hi }), facts, bits);
  const length = Enclosure.of(hi.sub(lo), bits);
  const range = context.survey(f).value?.range;
  const crude = { lo, hi, by: 'range' as const, formula: number(0), rest: range?.mul(length) };
  const fine = range && !context.survey(f, dummy).obligation ? byRule(f, lo, hi, context) : undefined;
  if (fine?.rest && crude.rest && roughWidth(fine.rest) < roughWidth(crude.rest)) return fine;
  if (range?.isBounded() || !isConstant(f) || (lo.sign === 0) === hi.equals(1)) return crude;
  return { ...crude, by: 'end', rest: endIntegral(lo.sign === 0 ? f : valueAt(f, sub(1, t)), length) };
}

/** The rest is about 2^−accuracy of the integral, if the limit on panels allows. */
export function byPanels(binder: Binder, context: Context, accuracy: number): Estimate | undefined {
  const [factor, f] = onUnitRange(binder);
  const error = ({ rest }: Piece): number => (rest?.isBounded() ? roughWidth(rest) : Infinity);
  const total = (pieces: readonly Piece[]): Enclosure | undefined =>
    pieces.map(({ rest }) => rest).reduce((a, b) => a && b && a.add(b));
  const most = isConstant(f) ? mostPanels.constant : Math.min(mostPanels.withParameters, accuracy / 2);
  const pieces = subdivide([piece(f, Rational.zero, Rational.one, context)], {
    error,
    isDone(all, worst) {
      if (error(worst) === Infinity) return all.length >= Math.min(most, 100);
      const rest = total(all) as Enclosure;
      return (
        all.length >= most ||
        roughWidth(rest) <= (isConstant(f) ? roughMagnitude(rest) : 0) - accuracy ||
        roughWidth(rest) < -4 * accuracy
      );
    },
    split: ({ lo, hi }) => [piece(f, lo, lo.add(hi).div(2), context), piece(f, lo.add(hi).div(2), hi, context)],
  });
  const ends = widened(total(pieces));
  const panels = pieces.map(({ hi, by }) => ({ to: `${hi.numerator}/${hi.denominator}`, by }));
  const formula = pieces.reduce((sum, { formula }) => add(sum, formula), number(0));
  return ends && { factor, formula, unfolding: { by: 'panels', panels, ...ends } };
}

/** Beyond `last` the terms are scale·i^−p, and Σ i^−p lies between the integrals from last + 1 and from `last`. */
export function byTail({ name, body, from, to }: Binder, accuracy: number): Estimate | undefined {
  const first = from && valueOf(from);
  if (name !== 'sum' || to || !first?.isInteger() || first.abs().compare(limits.writtenTerms) > 0 || !isConstant(body))
    return undefined;
  let [sum, next] = [Enclosure.of(0, bits), Number(first.numerator)];
  for (let last = Math.max(8, next); ; last *= 2) {
    for (; next <= last; next++) sum = sum.add(enclose(valueAt(body, number(next)), bits));
    const order = orderNearZero(valueAt(body, div(1, t)), Enclosure.of(last, bits).pow(-1));
    const fall = order?.power.sub(1);
    const rest =
      order && fall?.sign === 1
        ? Enclosure.of(last, bits)
            .hull(last + 1)
            .pow(fall.neg())
            .mul(order.scale)
            .div(fall)
            .add(sum)
        : undefined;
    if (2 * last <= limits.writtenTerms && !(rest && roughWidth(rest) <= roughMagnitude(rest) - accuracy)) continue;
    const ends = widened(rest);
    return ends && { factor: number(1), formula: number(0), unfolding: { by: 'tail', last, ...ends } };
  }
}
