// The formulas of the rounding are written once over these interfaces. Floats screen; the other two decide.
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { InputError } from '../../../bounds/errors.js';

export interface Field<T> {
  readonly zero: T;
  readonly one: T;
  /** The exact binary value of a number. */
  of(value: number): T;
  /** The decimal that a number prints as. */
  decimal(value: number): T;
  /** A whole number to a decimal power. */
  power(base: number, exponent: number): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  /** True only if it is certain. */
  isZero(a: T): boolean;
  /** Undefined if it cannot be told. */
  less(a: T, b: T): boolean | undefined;
}

export interface Real<T> extends Field<T> {
  exp(a: T): T;
  log(a: T): T;
  /** A value that is only known to lie between two. Floats take the middle. */
  hull(a: T, b: T): T;
}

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

/** t^p − (t − 1)^p: what an edge pays for being uncovered at the start of slot t. */
export function slotPrice<T>(math: Field<T>, slot: number, p: number): T {
  return p === 1 ? math.one : math.sub(math.power(slot, p), math.power(slot - 1, p));
}

/** The largest number that prints as a decimal of at most `value`, which is not negative. */
export function printedBelow(value: Rational): number {
  const bits = new BigInt64Array(1);
  const double = new Float64Array(bits.buffer);
  double[0] = value.toDouble('up');
  while (rationals.decimal(double[0]).compare(value) > 0) bits[0]--;
  return double[0];
}

/** A number that prints as a decimal at or just above all of a positive enclosure. */
export function printedAbove(value: Enclosure): number {
  return Number(value.toText(15).hi);
}
