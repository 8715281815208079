import { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { DomainError, UndecidedError } from '../errors.js';
import { type Analytic, rangeOf } from './analytic.js';
import { type Arithmetic, type Real, enclosures } from './numbers.js';

/** A kind of number that expressions can be evaluated in. Series and discs have no order, so it is not a `Field`. */
export interface Algebra<T> extends Arithmetic<T>, Pick<Real<T>, 'exp' | 'log'> {
  lift(value: Enclosure): T;
  neg(a: T): T;
  sqrt(a: T): T;
  abs(a: T): T;
  /** With an exponent that is an exact number. */
  power(a: T, exponent: Rational): T;
  pow(a: T, b: T): T;
  call(f: Analytic, a: T): T;
  guard(condition: T, value: T, requirement: string): T;
}

export const enclosureAlgebra: Algebra<Enclosure> = {
  ...enclosures(),
  lift: (value) => value,
  neg: (a) => a.neg(),
  sqrt: (a) => a.sqrt(),
  abs: (a) => a.abs(),
  power: (a, exponent) => a.pow(exponent),
  pow: (a, b) => a.pow(b),
  call: rangeOf,
  guard(condition, value, requirement) {
    if (condition.isNegative()) throw new DomainError(requirement);
    if (!condition.isAtLeast(0)) throw new UndecidedError(`${requirement}, which the precision does not settle`);
    return value;
  },
};

export interface SmoothOperations<T> extends Pick<
  Algebra<T>,
  'lift' | 'neg' | 'add' | 'mul' | 'div' | 'exp' | 'log' | 'call'
> {
  /** By default, repeated products for a whole exponent, and otherwise exp and log. */
  power?: Algebra<T>['power'];
  /** The real values that `a` takes. */
  range(a: T): Enclosure;
}

const half = Rational.of('0.5');

/** The three operations with a kink, as a choice between two smooth branches. */
export function kinks<T>(
  { neg, sub }: Pick<Algebra<T>, 'neg' | 'sub'>,
  isPositive: (a: T) => boolean,
): Pick<Algebra<T>, 'abs' | 'min' | 'max'> {
  return {
    abs: (a) => (isPositive(a) ? a : neg(a)),
    min: (a, b) => (isPositive(sub(a, b)) ? b : a),
    max: (a, b) => (isPositive(sub(a, b)) ? a : b),
  };
}

/** Completes an algebra of smooth functions. Where a kink may be in range, it throws UndecidedError. */
export function smooth<T>(basic: SmoothOperations<T>): Algebra<T> {
  const isPositive = (a: T): boolean => {
    const range = basic.range(a);
    if (range.containsZero()) throw new UndecidedError('there may be a kink');
    return range.isPositive();
  };
  const power: Algebra<T>['power'] =
    basic.power ??
    ((a, exponent) => {
      const lift = (value: Rational): T => basic.lift(Enclosure.of(value, basic.range(a).bits));
      if (exponent.sign === 0) return lift(Rational.one);
      if (!exponent.isInteger() || exponent.size > 128) return basic.exp(basic.mul(lift(exponent), basic.log(a)));
      return repeatedProduct(
        exponent.sign > 0 ? a : basic.div(lift(Rational.one), a),
        exponent.abs().numerator,
        basic.mul,
      );
    });
  const sub = (a: T, b: T): T => basic.add(a, basic.neg(b));
  return {
    lift: basic.lift,
    neg: basic.neg,
    add: basic.add,
    sub,
    mul: basic.mul,
    div: basic.div,
    exp: basic.exp,
    log: basic.log,
    call: basic.call,
    power,
    sqrt: (a) => power(a, half),
    pow: (a, b) => basic.exp(basic.mul(b, basic.log(a))),
    ...kinks({ neg: basic.neg, sub }, isPositive),
    // Where the condition holds the value is the same smooth function, so the guard is left to the plain enclosures.
    guard: (_, value) => value,
  };
}

/** aⁿ for n ≥ 1, by repeated squaring. */
function repeatedProduct<T>(a: T, n: bigint, mul: (a: T, b: T) => T): T {
  if (n === 1n) return a;
  const root = repeatedProduct(a, n >> 1n, mul);
  const square = mul(root, root);
  return n & 1n ? mul(square, a) : square;
}

/** The result, or undefined if some part is, or may be, outside its domain. */
export function whereDefined<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof UndecidedError || error instanceof DomainError) return undefined;
    throw error;
  }
}
