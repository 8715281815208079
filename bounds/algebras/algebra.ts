import { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { DomainError, UndecidedError } from '../errors.js';

/** A kind of number that expressions can be evaluated in. */
export interface Algebra<T> {
  lift(value: Enclosure): T;
  neg(a: T): T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  exp(a: T): T;
  log(a: T): T;
  sqrt(a: T): T;
  abs(a: T): T;
  min(a: T, b: T): T;
  max(a: T, b: T): T;
  /** With an exponent that is an exact number. */
  power(a: T, exponent: Rational): T;
  pow(a: T, b: T): T;
  guard(condition: T, value: T, requirement: string): T;
}

export const enclosures: Algebra<Enclosure> = {
  lift: (value) => value,
  neg: (a) => a.neg(),
  add: (a, b) => a.add(b),
  mul: (a, b) => a.mul(b),
  div: (a, b) => a.div(b),
  exp: (a) => a.exp(),
  log: (a) => a.log(),
  sqrt: (a) => a.sqrt(),
  abs: (a) => a.abs(),
  min: (a, b) => a.min(b),
  max: (a, b) => a.max(b),
  power: (a, exponent) => a.pow(exponent),
  pow: (a, b) => a.pow(b),
  guard(condition, value, requirement) {
    if (condition.isNegative()) throw new DomainError(requirement);
    if (!condition.isAtLeast(0)) throw new UndecidedError(`${requirement}, which the precision does not settle`);
    return value;
  },
};

export interface SmoothCore<T> extends Pick<Algebra<T>, 'lift' | 'neg' | 'add' | 'mul' | 'div' | 'exp' | 'log'> {
  /** By default, repeated products for a whole exponent, and otherwise exp and log. */
  power?: Algebra<T>['power'];
  /** The real values that `a` takes. */
  range(a: T): Enclosure;
}

const half = Rational.of('0.5');

/** Completes an algebra of smooth functions. Where a kink may be in range, it throws UndecidedError. */
export function smooth<T>(core: SmoothCore<T>): Algebra<T> {
  const isPositive = (a: T): boolean => {
    const range = core.range(a);
    if (range.containsZero()) throw new UndecidedError('there may be a kink');
    return range.isPositive();
  };
  const power: Algebra<T>['power'] =
    core.power ??
    ((a, exponent) => {
      const lift = (value: Rational): T => core.lift(Enclosure.of(value, core.range(a).bits));
      if (exponent.sign === 0) return lift(Rational.one);
      if (!exponent.isInteger() || exponent.size > 128) return core.exp(core.mul(lift(exponent), core.log(a)));
      return repeatedProduct(
        exponent.sign > 0 ? a : core.div(lift(Rational.one), a),
        exponent.abs().numerator,
        core.mul,
      );
    });
  return {
    lift: core.lift,
    neg: core.neg,
    add: core.add,
    mul: core.mul,
    div: core.div,
    exp: core.exp,
    log: core.log,
    power,
    sqrt: (a) => power(a, half),
    pow: (a, b) => core.exp(core.mul(b, core.log(a))),
    abs: (a) => (isPositive(a) ? a : core.neg(a)),
    min: (a, b) => (isPositive(core.add(a, core.neg(b))) ? b : a),
    max: (a, b) => (isPositive(core.add(a, core.neg(b))) ? a : b),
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
