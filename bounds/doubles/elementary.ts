// exp, log, sin, cos and atan of intervals of doubles. The accuracy of Math.exp and its kin is not specified, so each is
// a series of our own, after a reduction of the argument that is done in intervals.
import { type Interval, add, around, div, giveWay, hull, mul, neg, point, sqrt, sub, wholePower } from './interval.js';

const one = point(1);
// The language defines these two constants as the nearest doubles.
const logOfTwo = around(Math.LN2);
const rightAngle = around(Math.PI / 2);

/**
 * Σ xʲ/divisor(j), for a narrow x at which the terms from `count` on add up to between 0 and 2 times the first of them.
 * Horner's rule runs on a centre and a radius. A coefficient, a product and a sum are each rounded by half of ε.
 */
function series(count: number, divisor: (j: number) => number): (x: Interval) => Interval {
  const coefficients = Float64Array.from({ length: count + 1 }, (_, j) => 1 / divisor(j));
  return ({ lo, hi }) => {
    const width = hi - lo;
    const size = Math.max(-lo, hi);
    let sum = coefficients[count];
    let radius = 1.01 * sum;
    for (let j = count - 1; j >= 0; j--) {
      const product = sum * lo;
      const carried = radius * size + Math.abs(sum) * width;
      sum = coefficients[j] + product;
      radius = carried + (Number.EPSILON / 2) * (coefficients[j] + Math.abs(product) + Math.abs(sum));
    }
    // The factor covers the rounding of the radius itself, and any underflow.
    return add(point(sum), { lo: -1.01 * radius, hi: 1.01 * radius });
  };
}

/** Exact up to 22!. */
const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

/** For |x| ≤ 0.35, by Lagrange's remainder. */
const expSeries = series(14, factorial);
/** atanh(z)/z in z², and atan(z)/z in −z², for z² ≤ 0.04, where the terms fall by more than half. */
const oddSeries = series(11, (j) => 2 * j + 1);
/** cos x and sin(x)/x in −x², for |x| ≤ 0.8, where the terms alternate and fall. */
const [cosSeries, sinSeries] = [0, 1].map((odd) => series(9, (j) => factorial(2 * j + odd)));

const view = new DataView(new ArrayBuffer(8));

/** 2ᵏ, for k from −1022 to 1023. */
function powerOfTwo(k: number): Interval {
  view.setUint32(0, (k + 1023) << 20);
  view.setUint32(4, 0);
  return point(view.getFloat64(0));
}

/** The range of a function that rises. */
const rising = (f: (x: number) => Interval, { lo, hi }: Interval): Interval =>
  lo === hi ? f(lo) : { lo: f(lo).lo, hi: f(hi).hi };

function expAt(x: number): Interval {
  if (x === 0) return one;
  // Between these two, 2ᵏ is a normal double. e^−708 < 10⁻³⁰⁷, and e^709 > 10³⁰⁷.
  if (x < -708) return { lo: 0, hi: 1e-307 };
  if (x > 709) return { lo: 1e307, hi: Infinity };
  const k = Math.round(x / Math.LN2);
  return mul(expSeries(sub(point(x), mul(point(k), logOfTwo))), powerOfTwo(k));
}

/** x = m·2ᵏ with m between √½ and √2, and ln m = 2·atanh((m − 1)/(m + 1)). */
function logAt(x: number): Interval {
  // Between these two, 2⁻ᵏ is a normal double and m is exact. ln 10³⁰⁰ > 690.
  if (x < 1e-300) return { lo: -Infinity, hi: -690 };
  if (x > 1e300) return { lo: 690, hi: Infinity };
  view.setFloat64(0, x * Math.SQRT2);
  const k = (view.getUint16(0) >> 4) - 1023;
  const m = point(x * powerOfTwo(-k).lo);
  const z = div(sub(m, one), add(m, one));
  return add(mul(point(k), logOfTwo), mul({ lo: 2 * z.lo, hi: 2 * z.hi }, oddSeries(mul(z, z))));
}

/** eˣ */
export const exp = (x: Interval): Interval => rising(expAt, x);

/** ln x, where x > 0. */
export const log = (x: Interval): Interval => (x.lo > 0 ? rising(logAt, x) : giveWay());

function sineAt(x: number, quarters: number): Interval {
  const k = Math.round(x / rightAngle.lo);
  const rest = sub(point(x), mul(point(k), rightAngle));
  const square = neg(wholePower(rest, 2));
  const value = (k + quarters) & 1 ? cosSeries(square) : mul(rest, sinSeries(square));
  return (k + quarters) & 2 ? neg(value) : value;
}

/** sin(x + quarters·π/2) */
export function wave(x: Interval, quarters: number): Interval {
  const turns = div(x, rightAngle);
  const [first, last] = [Math.ceil(turns.lo) + quarters, Math.floor(turns.hi) + quarters];
  // Within this reach the rest after the reduction is below 0.8, and the counts fit in 32 bits.
  if (!(x.lo > -1e9 && x.hi < 1e9 && last - first < 4)) return { lo: -1, hi: 1 };
  let range = sineAt(x.lo, quarters);
  if (x.hi > x.lo) range = hull(range, sineAt(x.hi, quarters));
  // The sine turns at the odd multiples of π/2.
  for (let k = first | 1; k <= last; k += 2) range = hull(range, point(k & 2 ? -1 : 1));
  return { lo: Math.max(range.lo, -1), hi: Math.min(range.hi, 1) };
}

/** Halves the angle until its tangent is at most 0.2. x ≥ 0 is narrow. */
function angleOf(x: Interval): Interval {
  const square = mul(x, x);
  if (x.hi <= 0.199) return mul(x, oddSeries(neg(square)));
  const { lo, hi } = angleOf(div(x, add(one, sqrt(add(one, square)))));
  return { lo: 2 * lo, hi: 2 * hi };
}

function atanAt(x: number): Interval {
  if (x < 0) return neg(atanAt(-x));
  if (x === Infinity) return rightAngle;
  return x > 1 ? sub(rightAngle, angleOf(div(one, point(x)))) : angleOf(point(x));
}

/** The arc tangent. */
export const atan = (x: Interval): Interval => rising(atanAt, x);
