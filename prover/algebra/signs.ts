// What is known of a value over a box: an enclosure, and the signs that it may take. The signs add what a closed
// interval cannot say, such as that e^−x is never zero on [0, ∞).
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import * as F from '../../bounds/arithmetic/float.js';
import { logarithm } from '../../bounds/arithmetic/intervals.js';
import type { Rational } from '../../bounds/arithmetic/rational.js';
import type { Primitive } from '../../bounds/expression/expression.js';

/** A set of signs is a union of these. */
export type Signs = number;
export const [negative, nought, positive] = [1, 2, 4];
export const anySign = negative | nought | positive;

export const only = (signs: Signs, allowed: Signs): boolean => (signs & ~allowed) === 0;
export const wanted = (strict: boolean): Signs => (strict ? positive : positive | nought);
export const opposite = (signs: Signs): Signs =>
  (signs & nought) | (signs & negative ? positive : 0) | (signs & positive ? negative : 0);

export interface Known {
  readonly range: Enclosure;
  readonly signs: Signs;
}

/** Narrows a range and a set of signs by each other. */
export function known({ lower, upper, bits }: Enclosure, given: Signs = anySign): Known {
  const possible =
    (lower.sign < 0 ? negative : 0) |
    (lower.sign <= 0 && upper.sign >= 0 ? nought : 0) |
    (upper.sign > 0 ? positive : 0);
  // The two disagree only on a box in which nothing satisfies the conditions.
  const signs = possible & given || possible;
  const range = new Enclosure(
    signs & negative ? lower : F.max(lower, F.zero),
    signs & positive ? upper : F.min(upper, F.zero),
    bits,
  );
  return { range, signs };
}

export function negated({ range, signs }: Known): Known {
  return { range: range.neg(), signs: opposite(signs) };
}

export function sum(a: Known, b: Known): Known {
  const either = a.signs | b.signs;
  const mixed = (either & (positive | negative)) === (positive | negative);
  return known(a.range.add(b.range), mixed ? anySign : (either & ~nought) | (a.signs & b.signs & nought));
}

export function product(a: Known, b: Known): Known {
  return known(a.range.mul(b.range), (a.signs | b.signs) & nought ? anySign : anySign & ~nought);
}

export function magnitude({ range, signs }: Known): Known {
  return known(range.abs(), positive | (signs & nought));
}

export function exponential(a: Known): Known {
  return known(a.range.exp(), positive);
}

// The rest take an argument that is known to be in the operation's domain, whatever its range says.

export function inverse(a: Known): Known {
  const { lower, upper, bits } = a.range;
  if (!a.range.containsZero()) return known(Enclosure.of(1, bits).div(a.range), a.signs);
  const least = lower.sign < 0 ? F.minusInfinity : upper.sign > 0 ? F.divide(F.one, upper, bits, false) : F.zero;
  const most = upper.sign > 0 ? F.infinity : lower.sign < 0 ? F.divide(F.one, lower, bits, true) : F.zero;
  return known(new Enclosure(least, most, bits), a.signs & ~nought || anySign);
}

export function log({ range }: Known): Known {
  const { bits } = range;
  if (range.upper.sign <= 0) return known(Enclosure.ofDouble([-Infinity, Infinity], bits));
  return known(new Enclosure(...logarithm(range.max(0), bits), bits));
}

export function power(a: Known, exponent: Rational): Known {
  if (exponent.sign < 0) return inverse(power(a, exponent.neg()));
  const { range } = a;
  const base = exponent.isInteger() ? range : range.abs();
  const value = exponent.equals('1/2') ? range.max(0).sqrt() : base.pow(exponent);
  return known(value, (a.signs & nought) | positive | negative);
}

export function called(f: Primitive, { range, signs }: Known): Known {
  const { lo, hi } = f.domain ?? {};
  const above = lo === undefined ? range : range.max(lo);
  const value = f.range(hi === undefined ? above : above.min(hi));
  return known(value, f.sign === undefined ? anySign : f.sign === 'same' ? signs : f.sign > 0 ? positive : negative);
}

/** a^b, where a > 0, or a ≥ 0 and b > 0. */
export function realPower(a: Known, b: Known): Known {
  return a.range.isZero() ? a : known(b.range.mul(log(a).range).exp(), positive | (a.signs & nought));
}
