// Which ends of the operands give the ends of a result. Enclosure has checked the domain of each operation.
import { type Bracket, exp, log } from './elementary.js';
import * as F from './float.js';

export type Ends = Bracket;

interface Interval {
  readonly lower: F.Float;
  readonly upper: F.Float;
}

export function product({ lower: a, upper: b }: Interval, { lower: c, upper: d }: Interval, bits: number): Ends {
  if (a.sign >= 0) {
    return [F.multiply(c.sign >= 0 ? a : b, c, bits, false), F.multiply(d.sign >= 0 ? b : a, d, bits, true)];
  }
  if (b.sign <= 0) {
    return [F.multiply(d.sign >= 0 ? a : b, d, bits, false), F.multiply(c.sign >= 0 ? b : a, c, bits, true)];
  }
  if (c.sign >= 0) return [F.multiply(a, d, bits, false), F.multiply(b, d, bits, true)];
  if (d.sign <= 0) return [F.multiply(b, c, bits, false), F.multiply(a, c, bits, true)];
  return [
    F.min(F.multiply(a, d, bits, false), F.multiply(b, c, bits, false)),
    F.max(F.multiply(a, c, bits, true), F.multiply(b, d, bits, true)),
  ];
}

/** The divisor is positive. */
export function quotient({ lower: a, upper: b }: Interval, { lower: c, upper: d }: Interval, bits: number): Ends {
  return [F.divide(a, a.sign >= 0 ? d : c, bits, false), F.divide(b, b.sign >= 0 ? c : d, bits, true)];
}

export function exponential({ lower, upper }: Interval, bits: number): Ends {
  return exp(lower, upper, bits);
}

/** The argument is not negative, and not just zero. */
export function logarithm({ lower, upper }: Interval, bits: number): Ends {
  if (lower.sign > 0 && !F.isInfinite(upper)) return log(lower, upper, bits);
  return [
    lower.sign > 0 ? log(lower, lower, bits)[0] : F.minusInfinity,
    F.isInfinite(upper) ? upper : log(upper, upper, bits)[1],
  ];
}

/** n ≥ 1. */
export function integerPower({ lower, upper }: Interval, n: bigint, bits: number): Ends {
  if (lower.sign >= 0) return [F.power(lower, n, bits, false), F.power(upper, n, bits, true)];
  const deepest = F.power(F.negate(lower), n, bits, true);
  const odd = (n & 1n) === 1n;
  if (upper.sign <= 0) {
    const shallowest = F.power(F.negate(upper), n, bits, false);
    return odd ? [F.negate(deepest), F.negate(shallowest)] : [shallowest, deepest];
  }
  const highest = F.power(upper, n, bits, true);
  return odd ? [F.negate(deepest), highest] : [F.zero, F.max(deepest, highest)];
}

/** The base is not negative; where it is zero, the exponent is positive. */
export function realPower(base: Interval, exponent: Interval, bits: number): Ends {
  if (base.upper.sign === 0) return [F.zero, F.zero];
  const working = bits + 16;
  const [lower, upper] = logarithm(base, working);
  const [least, most] = product({ lower, upper }, exponent, working);
  const result = exponential({ lower: least, upper: most }, working);
  return [F.round(result[0], bits, false), F.round(result[1], bits, true)];
}

/** Larger integers are too long to serve as an exponent by repeated squaring. */
const longestInteger = 1024n;

function isShort(x: F.Float): boolean {
  return !F.isInfinite(x) && x.top <= longestInteger;
}

export function exactInteger({ lower, upper }: Interval): bigint | undefined {
  if (!isShort(lower) || F.compare(lower, upper) !== 0) return undefined;
  const floor = F.toFixed(lower, 0);
  return floor === F.toFixed(lower, 0, true) ? floor : undefined;
}

export function mayBeInteger({ lower, upper }: Interval): boolean {
  return !isShort(lower) || !isShort(upper) || F.toFixed(lower, 0, true) <= F.toFixed(upper, 0);
}
