// Intervals of doubles as an algebra in which expressions are evaluated, and as the coefficients of Taylor series.
import { type Analytic, coefficientsOf, rangeOf } from '../algebras/analytic.js';
import type { Scalars } from '../algebras/taylor.js';
import type { Enclosure } from '../arithmetic/enclosure.js';
import { atan as arcTangent } from '../primitives/atan.js';
import { cos, sin } from '../primitives/sine.js';
import { atan, exp, log, wave } from './elementary.js';
import * as I from './interval.js';
import type { Interval } from './interval.js';

const one = I.point(1);

function ofWave(x: Interval, order: number, quarters: number): Interval[] {
  const terms = [wave(x, quarters), ...(order > 0 ? [wave(x, quarters + 1)] : [])];
  for (let k = 2; k <= order; k++) terms.push(I.div(terms[k - 2], I.point(-k * (k - 1))));
  return terms;
}

/** (1 + x²)·f′ = 1 */
function ofArcTangent(x: Interval, order: number): Interval[] {
  const first = I.div(one, I.add(one, I.wholePower(x, 2)));
  const [terms, twice] = [[atan(x)], I.add(x, x)];
  for (let [k, last, before] = [1, first, I.point(0)]; k <= order; k++) {
    terms.push(I.div(last, I.point(k)));
    [last, before] = [I.neg(I.mul(I.add(I.mul(twice, last), before), first)), last];
  }
  return terms;
}

/** The Taylor coefficients of the commonest functions. The others go through enclosures. */
const native = new Map<Analytic, (x: Interval, order: number) => Interval[]>([
  [sin, (x, order) => ofWave(x, order, 0)],
  [cos, (x, order) => ofWave(x, order, 1)],
  [arcTangent, ofArcTangent],
]);

/** A base of zero needs a positive exponent. */
function pow(a: Interval, b: Interval): Interval {
  if (a.lo !== 0 || b.lo <= 0) return exp(I.mul(b, log(a)));
  return { lo: 0, hi: a.hi === 0 ? 0 : pow({ lo: Number.MIN_VALUE, hi: a.hi }, b).hi };
}

/** A tape keeps the enclosures of its constants, so each is rounded once. */
const lifted = new WeakMap<Enclosure, Interval>();

/** It gives way wherever an operation may be undefined, so a result also shows that the expression is defined. */
export const intervals: Scalars<Interval> = {
  lift(value) {
    let found = lifted.get(value);
    if (!found) lifted.set(value, (found = I.fromEnclosure(value)));
    return found;
  },
  whole: I.point,
  enclosure: I.toEnclosure,
  neg: I.neg,
  abs: I.abs,
  add: I.add,
  sub: I.sub,
  mul: I.mul,
  div: I.div,
  min: I.min,
  max: I.max,
  sqrt: I.sqrt,
  square: (a) => I.wholePower(a, 2),
  exp,
  log,
  pow,
  power(a, exponent) {
    const n = Number(exponent.numerator);
    if (exponent.denominator === 2n && n === 1) return I.sqrt(a);
    if (!exponent.isInteger() || !Number.isSafeInteger(n)) return pow(a, I.fromRational(exponent));
    return n === 0 ? one : I.wholePower(n > 0 ? a : I.div(one, a), Math.abs(n));
  },
  call: (f, x) => native.get(f)?.(x, 0)[0] ?? I.fromEnclosure(rangeOf(f, I.toEnclosure(x))),
  coefficients: (f, x, order) =>
    native.get(f)?.(x, order) ?? coefficientsOf(f, I.toEnclosure(x), order).map(I.fromEnclosure),
  guard: (condition, value) => (condition.lo >= 0 ? value : I.giveWay()),
};
