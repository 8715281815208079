// ln Γ and its derivatives, for positive arguments. Each moves its argument far out, and sums Stirling's series there.
// That series errs by less than its first omitted term, and has that term's sign (DLMF 5.11(ii)); so do its derivatives.
import Fraction from 'fraction.js';
import { Interval } from '../ranges/interval.js';
import { demand } from '../rejection.js';
import type { Build, Term } from '../term.js';
import { paid } from '../work.js';
import { type Argument, type Primitive, atEnds, like, sumSeries } from './primitive.js';

export function factorial(n: number): bigint {
  let product = 1n;
  for (let i = 2; i <= n; i++) product *= BigInt(i);
  return product;
}

const bernoulli = [new Fraction(1)];

/** B₂ⱼ/(2j)!, from (x/2)·cosh(x/2) = sinh(x/2)·Σ B₂ⱼ·x^2j/(2j)!. */
export function scaledBernoulli(j: number): Fraction {
  for (let n = bernoulli.length; n <= j; n++) {
    const over = (k: number, extra: number): Fraction => new Fraction(1n, 4n ** BigInt(k) * factorial(2 * k + extra));
    bernoulli.push(bernoulli.reduce((rest, b, i) => paid(rest.sub(b.mul(over(n - i, 1)))), over(n, 0)));
  }
  return bernoulli[j];
}

/** The derivative of order s of ln Γ(x) has the term (−1)^s·this·x^(1 − 2j − s), for each j ≥ 1. */
const stirling = (s: number, j: number): Fraction => scaledBernoulli(j).mul(factorial(s + 2 * j - 2));

const vast = (x: Interval): Interval => Interval.between(new Fraction(10n ** 400n), undefined, x.digits);

/** (−1)^s times the derivative of order s of ln Γ, at a point. For s ≥ 1 it falls as x rises. */
function atPoint(s: number, x: Interval): Interval {
  if (x.lo.isZero()) return vast(x);
  demand(x.lo.gt(0), 'the argument of Gamma is negative');
  if (!x.lo.isFinite()) return [vast(x), vast(x).neg()][s] ?? like(x, 0);
  if (s === 0 && (x.lo.eq(1) || x.lo.eq(2))) return like(x, 0);
  const count = Math.max(0, Math.ceil(x.digits + s - x.lo.toNumber()));
  const near = Array.from({ length: count }, (_, i) => x.add(like(x, i)));
  const far = x.add(like(x, count));
  /** (n − 1)!/yⁿ, and −ln y for n = 0: minus the derivative of each is the next. */
  const fall = (y: Interval, n: number): Interval =>
    n === 0 ? y.log().neg() : like(x, new Fraction(factorial(n - 1))).div(y.power(new Fraction(n)));
  const logOfTwoPi = (): Interval => Interval.pi(x.digits).mul(like(x, 2)).log();
  const integral =
    s > 0
      ? fall(far, s - 1)
      : far
          .mul(far.log())
          .sub(far)
          .add(logOfTwoPi().div(like(x, 2)));
  const series = sumSeries(integral.add(fall(far, s).div(like(x, 2))), (_, j) =>
    like(x, stirling(s, j)).div(far.power(new Fraction(s + 2 * j - 1))),
  );
  if (s === 0) return series.sub(near.reduce((a, b) => a.mul(b), like(x, 1)).log());
  return near.reduce((sum, y) => sum.add(fall(y, s)), series);
}

/** The range of the derivative of order s ≥ 1. From s = 2 on it is never zero. */
function derivativeRange(s: number, x: Interval): Interval {
  const range = atEnds((end) => atPoint(s, end), x.knownAbove(true)).notZeroIf(s >= 2);
  return s % 2 ? range.neg() : range;
}

/** ln Γ is convex, so it lies above its tangents. Its least value is above −0.1215, between 1.46 and 1.47. */
function logGammaRange(given: Interval): Interval {
  const x = given.knownAbove(true);
  const ends = atEnds((end) => atPoint(0, end), x);
  if (x.hi.lt('1.46') || x.lo.gt('1.47')) return ends;
  const least = like(x, new Fraction(-1215, 10_000));
  if (x.lo.isZero()) return ends.hull(least);
  const start = new Interval(x.lo, x.lo, x.digits);
  const tangent = atPoint(0, start).add(derivativeRange(1, start).mul(x.sub(start)));
  return ends.hull(tangent.max(least).min(ends));
}

const nameOf = (s: number): string => (s === 0 ? 'logGamma' : `polygamma ${s - 1}`);

/** The derivative of order s of ln u. */
function ofLog(of: Build, u: Term, s: number): Term {
  return s === 0 ? of('log', u) : of('/', (s % 2 ? 1n : -1n) * factorial(s - 1), of('^', u, s));
}

function law(of: Build, u: Term, { value, constant, range }: Argument, s: number): Term | undefined {
  if (s === 0 && value?.equals(1)) return of('log', 1);
  if (s === 0 && value?.equals('3/2')) return of('log', of('/', of('sqrt', of('pi')), 2));
  if (s === 2 && value?.equals(1)) return of('/', of('^', of('pi'), 2), 6);
  if (constant.abs().gt(200)) return undefined;
  // Γ(u + 1) = u·Γ(u) brings the constant term into [1, 2).
  if (constant.lt(1)) return of('-', of(nameOf(s), of('+', u, 1)), ofLog(of, u, s));
  const below = of('-', u, 1);
  return constant.gte(2) && range.lo.gt(1) ? of('+', of(nameOf(s), below), ofLog(of, below, s)) : undefined;
}

/** The derivative of order s of ln Γ. */
export function logGammaDerivative(s: number): Primitive {
  return {
    domain: { lo: 0, isClosed: false },
    range: (x) => (s === 0 ? logGammaRange(x) : derivativeRange(s, x)),
    slopes(x, count) {
      demand(x.lo.gt(0), 'the argument of Gamma may be zero');
      return Array.from({ length: count }, (_, k) =>
        derivativeRange(s + k + 1, x).div(like(x, new Fraction(factorial(k)))),
      );
    },
    derivative: (of, u) => of(nameOf(s + 1), u),
    law: (of, u, form) => law(of, u, form, s),
    expansion: {
      term(of, u, j) {
        const { s: sign, n, d } = stirling(s, j + 1);
        return of('/', of('/', s % 2 ? -sign * n : sign * n, d), of('^', u, s + 2 * j + 1));
      },
      // The derivative of order s of u·ln u − u + ln(2π)/2 − ln(u)/2.
      whole(of, u, series) {
        const constant = of('/', of('log', of('*', 2, of('pi'))), 2);
        const integral = s > 0 ? ofLog(of, u, s - 1) : of('+', of('-', of('*', u, of('log', u)), u), constant);
        return of('+', of('-', integral, of('/', ofLog(of, u, s), 2)), series);
      },
    },
  };
}
