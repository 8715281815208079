// The one family of interfaces over which a formula is written once, for every kind of number.
// Floats screen; exact fractions and enclosures decide.
import { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { InputError } from '../errors.js';

/** The operations that every kind of number has. `Field`, `Real` and the `Algebra` of expressions add to them. */
export interface Arithmetic<T> {
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
}

/** Numbers that can be made and compared. Pass `floats`, `rationals`, `enclosures()` or a kind of your own. */
export interface Field<T> extends Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  /** The exact binary value of a number. */
  of(value: number): T;
  /** The decimal that a number prints as. */
  decimal(value: number): T;
  /** A whole number to a decimal power. */
  power(base: number, exponent: number): T;
  /** True only if it is certain. */
  isZero(a: T): boolean;
  /** Undefined if it cannot be told. */
  less(a: T, b: T): boolean | undefined;
}

/** A `Field` with exponentials and logarithms, such as `floats` or `enclosures()`. */
export interface Real<T> extends Field<T> {
  exp(a: T): T;
  log(a: T): T;
  /** A value that is only known to lie between two. Floats take the middle. */
  hull(a: T, b: T): T;
}

/** JavaScript's own numbers. They are fast, and their rounding errors have no bound, so they prove nothing. */
export const floats: Real<number> = {
  zero: 0,
  one: 1,
  of: (value) => value,
  decimal: (value) => value,
  power: (base, exponent) => base ** exponent,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  isZero: (a) => a === 0,
  less: (a, b) => a < b,
  exp: (a) => Math.exp(a),
  log: (a) => Math.log(a),
  hull: (a, b) => (a + b) / 2,
};

/** Exact fractions. A power must be whole. */
export const rationals: Field<Rational> = {
  zero: Rational.zero,
  one: Rational.one,
  of: (value) => Rational.ofDouble(value),
  decimal: (value) => Rational.of(String(value)),
  power(base, exponent) {
    if (!Number.isInteger(exponent)) throw new InputError(`exact fractions need a whole power, not ${exponent}`);
    return Rational.of(base).pow(exponent);
  },
  add: (a, b) => a.add(b),
  sub: (a, b) => a.sub(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  min: (a, b) => (a.compare(b) < 0 ? a : b),
  max: (a, b) => (a.compare(b) < 0 ? b : a),
  isZero: (a) => a.sign === 0,
  less: (a, b) => a.compare(b) < 0,
};

/** Intervals that contain the true value, rounded outward at a precision of `bits`. */
export function enclosures(bits = 96): Real<Enclosure> {
  return {
    zero: Enclosure.of(0, bits),
    one: Enclosure.of(1, bits),
    of: (value) => Enclosure.ofDouble(value, bits),
    decimal: (value) => Enclosure.of(String(value), bits),
    power: (base, exponent) => Enclosure.of(base, bits).pow(String(exponent)),
    add: (a, b) => a.add(b),
    sub: (a, b) => a.sub(b),
    mul: (a, b) => a.mul(b),
    div: (a, b) => a.div(b),
    min: (a, b) => a.min(b),
    max: (a, b) => a.max(b),
    isZero: (a) => a.isZero(),
    less: (a, b) => (a.isBelow(b) ? true : a.isAtLeast(b) ? false : undefined),
    exp: (a) => a.exp(),
    log: (a) => a.log(),
    hull: (a, b) => a.hull(b),
  };
}

export function total<T>(math: Field<T>, terms: readonly T[]): T {
  return terms.reduce((sum, term) => math.add(sum, term), math.zero);
}
