// exp and log of intervals, and π. Each takes out powers of two, and leaves the rest to fixed point.
import { fixedPi } from './fixed-point/constants.js';
import { type Format, formatFor } from './fixed-point/format.js';
import * as F from './float.js';
import { big, powerOfTwo } from './integers.js';

/** A lower and an upper bound. */
export type Bracket = readonly [F.Float, F.Float];

/** Past an argument of 2^4096, exp is bounded on one side only. */
const largestArgumentBits = 4096n;

export function pi(bits: number): Bracket {
  const value = fixedPi(bits + 4);
  return F.roundOutward(value - 2n, value + 2n, big(-bits - 4), bits);
}

/** Whether the square of a width is under a unit, so that a tangent serves for the second end. */
function isNarrow(width: bigint, { places }: Format): boolean {
  return width < powerOfTwo((places >> 1) - 2);
}

/** Whether x is finite, and below 2^4096 in size. */
const isTame = (x: F.Float): boolean => x.size >= 0 && x.top <= largestArgumentBits;

/** e^x for x between two ends. */
export function exp(lower: F.Float, upper: F.Float, bits: number): Bracket {
  const isPoint = lower === upper;
  if (lower.sign === 0 || upper.sign === 0 || !isTame(lower) || !isTame(upper)) {
    if (!isPoint) return [exp(lower, lower, bits)[0], exp(upper, upper, bits)[1]];
    if (lower.sign === 0) return [F.one, F.one];
    // e^|x| ≥ 2^|x|.
    const vast = 1n << 48n;
    return lower.sign > 0 ? [F.scale(F.one, vast), F.infinity] : [F.zero, F.scale(F.one, -vast)];
  }
  const format = formatFor(bits);
  const { places, error } = format;
  const x = F.toFixed(lower, places);
  const width = isPoint ? 0n : F.toFixed(upper, places) - x;
  if (!isNarrow(width, format)) return [exp(lower, lower, bits)[0], exp(upper, upper, bits)[1]];
  // Below 2^29, n fits in 32 bits and the doubles err by under 2^−20, so what is left of x is under 0.35.
  const n = lower.top < 30n ? Math.round(format.rough(x) * Math.LOG2E) | 0 : format.doublingsIn(x);
  const value = format.reduced.exp(x - format.timesLn2(n));
  // e^w ≤ 1 + w + w² for 0 ≤ w ≤ 1. That square and the shift take the 2 units that rounding the argument leaves spare.
  const most = (width === 0n ? value : value + ((value * width) >> format.point)) + error;
  const ends = F.roundOutward(value - error, most, typeof n === 'number' ? big(n - places) : n - format.point, bits);
  if (n !== 0) return ends;
  return [lower.sign > 0 ? F.max(ends[0], F.one) : ends[0], upper.sign < 0 ? F.min(ends[1], F.one) : ends[1]];
}

/** ln x for x between two ends, which are positive and finite. */
export function log(lower: F.Float, upper: F.Float, bits: number): Bracket {
  const isPoint = lower === upper;
  // x = f·2^n, with f within a factor √2 of 1.
  const leading = F.roughMantissa(lower);
  const isLow = leading < Math.SQRT1_2;
  const top = Number(lower.top);
  const n = Math.abs(top) < 2 ** 30 ? (isLow ? top - 1 : top) : lower.top - (isLow ? 1n : 0n);
  // Near 1 the result is as small as x − 1, so it needs that many more places, and each end has its own.
  const isNearOne = n === 0 && Math.abs((isLow ? 2 * leading : leading) - 1) < 1 / 16;
  if (!isPoint && (isNearOne || upper.top !== lower.top))
    return [log(lower, lower, bits)[0], log(upper, upper, bits)[1]];
  const offset = isNearOne ? F.subtract(lower, F.one, 8, false) : F.one;
  if (offset.sign === 0) return [F.zero, F.zero];
  const format = formatFor(isNearOne ? bits - Number(offset.top) : bits);
  const { places, error } = format;
  const length = isLow ? places + 1 : places;
  const f = F.leadingBits(lower, length);
  const width = isPoint ? 0n : F.leadingBits(upper, length) - f;
  if (!isNarrow(width, format)) return [log(lower, lower, bits)[0], log(upper, upper, bits)[1]];
  const value = n === 0 ? format.reduced.log(f) : format.reduced.log(f) + format.timesLn2(n);
  // ln(f + w) ≤ ln f + w/f. The slope is 1/f in units of 2^−11, with one added for the rounding of the doubles.
  const slope = big(Math.ceil((isLow ? 1024 : 2048) / leading) + 1);
  const most = (width === 0n ? value : value + ((width * slope) >> 11n)) + error;
  return F.roundOutward(value - error, most, big(-places), bits);
}
