// What the checker knows of a function that is not written out in others, and the sums that enclose its values.
import type { Decimal } from 'decimal.js';
import type Fraction from 'fraction.js';
import { Interval } from '../ranges/interval.js';
import type { Build, Term } from '../term.js';

/** What the exact form of an argument shows. */
export interface Argument {
  /** Its value, if it is a fraction. */
  readonly value?: Fraction;
  readonly constant: Fraction;
  /** The coefficient of π, and whether that is the only term. */
  readonly halfTurns: Fraction;
  readonly isMultipleOfPi: boolean;
  /** True of at most one of u and −u. */
  readonly leansNegative: boolean;
  readonly range: Interval;
}

export interface Primitive {
  /** It is defined, and smooth unless it jumps, between these ends; and defined at them if `isClosed`. */
  readonly domain?: { readonly lo: number; readonly hi?: number; readonly isClosed: boolean };
  readonly jumps?: boolean;
  /** Over the part of x that is in the domain. */
  range(x: Interval): Interval;
  /** The first Taylor coefficients of the derivative, over x. It rejects unless the function is smooth on all of x. */
  slopes(x: Interval, count: number): Interval[];
  derivative(of: Build, u: Term): Term;
  /** An equal expression with a simpler argument. */
  law(of: Build, u: Term, form: Argument): Term | undefined;
  square?(of: Build, u: Term): Term;
  /**
   * For u > 0, and for every n: f(u) = whole(term 0 + ⋯ + term (n − 1) + θ·term n), with 0 ≤ θ ≤ 1.
   * For a function that jumps, this holds for every u and n = 0, with θ < 1.
   */
  readonly expansion?: {
    term(of: Build, u: Term, j: number): Term;
    whole(of: Build, u: Term, series: Term): Term;
  };
}

/** A small exact number, at the precision of x. */
export const like = (x: Interval, value: number | Fraction): Interval => Interval.of(value, x.digits);

/** The hull of f at the two ends of x, which is the range of a monotone function. An end may be infinite. */
export function atEnds(f: (end: Interval) => Interval, x: Interval): Interval {
  const at = (end: Decimal): Interval => f(new Interval(end, end, x.digits + 6));
  const first = at(x.lo);
  return (x.lo.eq(x.hi) ? first : first.hull(at(x.hi))).withDigits(x.digits);
}

/** Sums up to a negligible term of index `from` or more. From there on, what is left out must be at most twice that term. */
export function sumSeries(first: Interval, next: (term: Interval, index: number) => Interval, from = 0): Interval {
  let sum = first;
  for (let [index, term] = [1, next(first, 1)]; ; term = next(term, ++index)) {
    const size = term.abs().hi;
    const isNegligible = size.isZero() || size.e < sum.abs().hi.e - sum.digits || size.e < -1e14;
    if (index >= from && isNegligible) return sum.add(term.hull(term.neg()).mul(like(sum, 2)));
    sum = sum.add(term);
  }
}

/** The first terms of a sequence in which each follows from the two before it. The one before the first is zero. */
export function recurrence(
  first: Interval,
  count: number,
  next: (last: Interval, before: Interval, index: number) => Interval,
): Interval[] {
  const terms = [first];
  for (let k = 1; k < count; k++) terms.push(next(terms[k - 1], terms[k - 2] ?? like(first, 0), k));
  return terms;
}
