// ln Γ and its derivatives, for positive arguments. Each moves its argument far out, and sums Stirling's series there.
// That series errs by less than its first omitted term, and has that term's sign (DLMF 5.11(ii)); so do its derivatives.
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { lowerEnd, roughly } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import { bernoulliNumber, productOfRange } from '../distributions/factorial.js';
import {
  type ArgumentForm,
  type Expression,
  type Primitive,
  add,
  call,
  div,
  log,
  mul,
  number,
  pi,
  pow,
  sub,
} from '../expression/expression.js';
import { atEnds, sumSeries } from './series.js';

/** The coefficient of x^(1 − 2j − s) in Stirling's series: for ln Γ if s = 0, and otherwise for `hurwitz`. j ≥ 1. */
function stirling(s: number, j: number): Rational {
  if (s === 0) return bernoulliNumber(j).div(2 * j * (2 * j - 1));
  return bernoulliNumber(j).mul(
    Rational.fraction(productOfRange(2 * j, s + 2 * j - 2), productOfRange(1, s - 1) * BigInt(2 * j)),
  );
}

/** x, x + 1, …, as far as a point at which the terms of the series fall below the precision; and that point. */
function steps(x: Enclosure, s: number): [Enclosure[], Enclosure] {
  const count = Math.max(0, Math.ceil(x.bits / 3 + x.bits ** 2 / 20_000 + s + 8 - roughly(x)));
  return [Array.from({ length: count }, (_, i) => x.add(i)), x.add(count)];
}

function withSeries(leading: Enclosure, s: number, far: Enclosure): Enclosure {
  const square = far.pow(-2);
  let power = far.pow(1 - s);
  return sumSeries(leading, (_, j) => (power = power.mul(square)).mul(stirling(s, j)));
}

/** Σ (x + i)^−s over i ≥ 0 for s ≥ 2, and −ψ(x) for s = 1. It falls as x rises. */
function hurwitz(s: number, x: Enclosure): Enclosure {
  if (x.isZero()) return Enclosure.ofDouble([Number.MAX_VALUE, Infinity], x.bits);
  if (!x.isBounded()) return Enclosure.ofDouble(s === 1 ? [-Infinity, -Number.MAX_VALUE] : 0, x.bits);
  const [near, far] = steps(x, s);
  const integral = s === 1 ? far.log().neg() : far.pow(1 - s).div(s - 1);
  return near.reduce((sum, y) => sum.add(y.pow(-s)), withSeries(integral.add(far.pow(-s).div(2)), s, far));
}

const hurwitzRange = (s: number, x: Enclosure): Enclosure => atEnds((end) => hurwitz(s, end), x);

function atPoint(x: Enclosure): Enclosure {
  if (x.isZero() || !x.isBounded()) return Enclosure.ofDouble([Number.MAX_VALUE, Infinity], x.bits);
  if (x.sub(1).isZero() || x.sub(2).isZero()) return Enclosure.of(0, x.bits);
  const [near, far] = steps(x, 0);
  const leading = far.sub('0.5').mul(far.log()).sub(far).add(Enclosure.pi(x.bits).mul(2).log().div(2));
  return withSeries(leading, 0, far).sub(near.reduce((a, b) => a.mul(b), Enclosure.of(1, x.bits)).log());
}

/** ln Γ is convex, so it lies above its tangents. Its least value is above −0.1215, between 1.46 and 1.47. */
function logGammaRange(x: Enclosure): Enclosure {
  const ends = atEnds(atPoint, x);
  if (x.isBelow('1.46') || x.isAbove('1.47') || F.compare(x.lower, x.upper) === 0) return ends;
  if (!x.isPositive()) return ends.hull('-0.1215');
  const start = lowerEnd(x);
  const tangent = atEnds(atPoint, start).sub(hurwitzRange(1, start).mul(x.sub(start)));
  return ends.hull(tangent.max('-0.1215').min(ends));
}

/** The derivative of order s of ln Γ is this times `hurwitz`. */
const scaleOf = (s: number): bigint => (s % 2 ? -1n : 1n) * productOfRange(1, s - 1);

const longestShift = 200;

/** Brings the constant term of the argument into [1, 2), by f(u + 1) = f(u) + step(u). */
function shift(
  f: Primitive,
  u: Expression,
  { constant, range }: ArgumentForm,
  step: (u: Expression) => Expression,
): Expression | undefined {
  if (constant.abs().compare(longestShift) > 0) return undefined;
  if (constant.compare(1) < 0) return sub(call(f, add(u, 1)), step(u));
  return constant.compare(2) >= 0 && range.isAbove(1) ? add(call(f, sub(u, 1)), step(sub(u, 1))) : undefined;
}

/** What the derivatives of ln Γ have in common, from order s = 0 on. */
function ofOrder(
  s: number,
  leading: (u: Expression) => Expression,
): Pick<Primitive, 'domain' | 'slopes' | 'steepest' | 'derivative' | 'expansion'> {
  const scale = s === 0 ? 1n : scaleOf(s);
  return {
    domain: {
      lo: 0,
      isClosed: false,
      requirement: 'the argument of Gamma must be above 0, and that of factorial above -1',
    },
    slopes: (x, count) =>
      Array.from({ length: count }, (_, k) =>
        hurwitzRange(s + k + 1, x).mul(scaleOf(s + k + 1) / productOfRange(1, k)),
      ),
    steepest(centre, radius) {
      // A term (z + i)^−s is largest at the leftmost point of the disc. The power checks that this is right of 0.
      const left = centre.sub(radius).max(0).pow(-1).pow(-1);
      if (s > 0) return hurwitzRange(s + 1, left).mul(productOfRange(1, s));
      return hurwitzRange(1, centre)
        .abs()
        .add(radius.mul(hurwitzRange(2, left)));
    },
    derivative: (u) => call(polygamma(s), u),
    expansion: {
      term: (u, j) => div(stirling(s, j + 1), pow(u, s + 2 * j + 1)),
      whole: (u, series) => mul(scale, add(leading(u), series)),
    },
  };
}

export const logGamma: Primitive = {
  name: 'logGamma',
  ...ofOrder(0, (u) => add(sub(mul(sub(u, div(1, 2)), log(u)), u), div(log(mul(2, pi)), 2))),
  range: logGammaRange,
  law(u, form) {
    if (form.value?.equals(1)) return number(0);
    return form.value?.equals('3/2') ? sub(div(log(pi), 2), log(2)) : shift(logGamma, u, form, log);
  },
};

const polygammas: Primitive[] = [];

/** The derivative of order m + 1 of ln Γ. */
export function polygamma(m: number): Primitive {
  const s = m + 1;
  return (polygammas[m] ??= {
    name: 'polygamma',
    order: m,
    sign: m === 0 ? undefined : m % 2 ? 1 : -1,
    ...ofOrder(s, (u) => add(m === 0 ? mul(-1, log(u)) : div(1, mul(m, pow(u, m))), div(1, mul(2, pow(u, s))))),
    range: (x) => hurwitzRange(s, x).mul(scaleOf(s)),
    law(u, form) {
      if (m === 1 && form.value?.equals(1)) return div(pow(pi, 2), 6);
      return shift(this, u, form, (v) => div(-scaleOf(s), pow(v, s)));
    },
  });
}
