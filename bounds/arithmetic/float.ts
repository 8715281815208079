// Binary floating-point numbers of any length, with an unbounded exponent. They are the ends of enclosures.
// An operation takes a precision in bits and a direction: `up` rounds towards +∞, and otherwise towards −∞.
import { absolute, big, bitLength, integerSqrt, powerOfTwo } from './integers.js';

export type Sign = -1 | 0 | 1;

/** sign · mantissa · 2^(top − size). The mantissa has exactly `size` bits, so 2^(top−1) ≤ |value| < 2^top. */
export interface Float {
  readonly sign: Sign;
  readonly mantissa: bigint;
  /** −1 marks an infinity. */
  readonly size: number;
  readonly top: bigint;
}

function float(sign: Sign, mantissa: bigint, size: number, top: bigint): Float {
  return { sign, mantissa, size, top };
}

export const zero = float(0, 0n, 0, 0n);
export const one = float(1, 1n, 1, 1n);
export const infinity = float(1, 0n, -1, 0n);
export const minusInfinity = float(-1, 0n, -1, 0n);

export function isInfinite(x: Float): boolean {
  return x.size < 0;
}

/** Exactly n · 2^exponent. */
export function fromScaled(n: bigint, exponent = 0n): Float {
  if (n === 0n) return zero;
  const mantissa = absolute(n);
  const size = bitLength(mantissa);
  return float(n < 0n ? -1 : 1, mantissa, size, exponent + big(size));
}

export function negate(x: Float): Float {
  return x.sign === 0 ? x : float(-x.sign as Sign, x.mantissa, x.size, x.top);
}

/** Exactly x · 2^exponent. */
export function scale(x: Float, exponent: bigint): Float {
  return x.size <= 0 ? x : float(x.sign, x.mantissa, x.size, x.top + exponent);
}

function rounded(sign: Sign, mantissa: bigint, size: number, top: bigint, bits: number, up: boolean): Float {
  if (size <= bits) return float(sign, mantissa, size, top);
  const excess = big(size - bits);
  if (up !== sign > 0) return float(sign, mantissa >> excess, bits, top);
  const raised = ((mantissa - 1n) >> excess) + 1n;
  return raised === powerOfTwo(bits) ? float(sign, 1n, 1, top + 1n) : float(sign, raised, bits, top);
}

export function round(x: Float, bits: number, up: boolean): Float {
  return x.size <= bits ? x : rounded(x.sign, x.mantissa, x.size, x.top, bits, up);
}

/** least · 2^exponent rounded down, and most · 2^exponent rounded up, where least ≤ most. */
export function roundOutward(least: bigint, most: bigint, exponent: bigint, bits: number): [Float, Float] {
  if (least <= 0n) {
    if (most >= 0n)
      return [round(fromScaled(least, exponent), bits, false), round(fromScaled(most, exponent), bits, true)];
    const sizes = roundOutward(-most, -least, exponent, bits);
    return [negate(sizes[1]), negate(sizes[0])];
  }
  const size = bitLength(least);
  const top = exponent + big(size);
  return [
    rounded(1, least, size, top, bits, false),
    most < powerOfTwo(size) ? rounded(1, most, size, top, bits, true) : round(fromScaled(most, exponent), bits, true),
  ];
}

/** The mantissa of a finite x, cut or padded to this many bits. */
export function leadingBits({ mantissa, size }: Float, count: number): bigint {
  return count >= size ? mantissa << big(count - size) : mantissa >> big(size - count);
}

const halfPowers = Float64Array.from({ length: 1000 }, (_, n) => 1 / Number(1n << BigInt(n)));

/** |x| / 2^top, which lies between 1/2 and 1, to about 53 bits. x is finite and not zero. */
export function roughMantissa(x: Float): number {
  return x.size < halfPowers.length
    ? Number(x.mantissa) * halfPowers[x.size]
    : Number(leadingBits(x, 60)) * halfPowers[60];
}

function compareMagnitudes(a: Float, b: Float): Sign {
  if (a.size < 0 || b.size < 0) return a.size === b.size ? 0 : a.size < 0 ? 1 : -1;
  if (a.top !== b.top) return a.top > b.top ? 1 : -1;
  const left = a.size < b.size ? a.mantissa << big(b.size - a.size) : a.mantissa;
  const right = b.size < a.size ? b.mantissa << big(a.size - b.size) : b.mantissa;
  return left === right ? 0 : left > right ? 1 : -1;
}

export function compare(a: Float, b: Float): Sign {
  if (a.sign !== b.sign) return a.sign > b.sign ? 1 : -1;
  return a.sign >= 0 ? compareMagnitudes(a, b) : compareMagnitudes(b, a);
}

export function min(a: Float, b: Float): Float {
  return compare(a, b) <= 0 ? a : b;
}

export function max(a: Float, b: Float): Float {
  return compare(a, b) >= 0 ? a : b;
}

/** The operands are never opposite infinities: a lower end is never +∞, nor an upper end −∞. */
export function add(a: Float, b: Float, bits: number, up: boolean): Float {
  if (b.sign === 0 || a.size < 0) return round(a, bits, up);
  if (a.sign === 0 || b.size < 0) return round(b, bits, up);
  const gap = Number(a.top - b.top);
  return gap >= 0 ? addSmaller(a, b, gap, bits, up) : addSmaller(b, a, -gap, bits, up);
}

function addSmaller(a: Float, b: Float, gap: number, bits: number, up: boolean): Float {
  // Any addend below the last bit of both a and the result rounds alike, so a single far bit stands in for it.
  const reach = Math.max(a.size, bits) + 2;
  const negligible = gap > reach;
  const depth = negligible ? reach + 1 : gap + b.size;
  const length = Math.max(a.size, depth);
  const left = length > a.size ? a.mantissa << big(length - a.size) : a.mantissa;
  const addend = negligible ? 1n : b.mantissa;
  const right = length > depth ? addend << big(length - depth) : addend;
  if (a.sign === b.sign) {
    const sum = left + right;
    return sum < powerOfTwo(length)
      ? rounded(a.sign, sum, length, a.top, bits, up)
      : rounded(a.sign, sum, length + 1, a.top + 1n, bits, up);
  }
  if (left === right) return zero;
  const difference = left > right ? left - right : right - left;
  const size = difference >= powerOfTwo(length - 1) ? length : bitLength(difference);
  return rounded(left > right ? a.sign : b.sign, difference, size, a.top - big(length - size), bits, up);
}

export function subtract(a: Float, b: Float, bits: number, up: boolean): Float {
  return add(a, negate(b), bits, up);
}

/** 0 · ∞ is 0: an infinite end is not a member of its enclosure. */
export function multiply(a: Float, b: Float, bits: number, up: boolean): Float {
  if (a.sign === 0 || b.sign === 0) return zero;
  const sign = a.sign === b.sign ? 1 : -1;
  if (a.size < 0 || b.size < 0) return sign > 0 ? infinity : minusInfinity;
  const product = a.mantissa * b.mantissa;
  const size = a.size + b.size;
  return product < powerOfTwo(size - 1)
    ? rounded(sign, product, size - 1, a.top + b.top - 1n, bits, up)
    : rounded(sign, product, size, a.top + b.top, bits, up);
}

/** b is not zero, and the operands are not both infinite. */
export function divide(a: Float, b: Float, bits: number, up: boolean): Float {
  if (a.sign === 0 || b.size < 0) return zero;
  const sign = a.sign === b.sign ? 1 : -1;
  if (a.size < 0) return sign > 0 ? infinity : minusInfinity;
  const shift = Math.max(0, bits + 1 + b.size - a.size);
  const dividend = a.mantissa << big(shift);
  const quotient = up === sign > 0 ? (dividend - 1n) / b.mantissa + 1n : dividend / b.mantissa;
  const nominal = a.size + shift - b.size;
  const size = bitLength(quotient);
  return rounded(sign, quotient, size, a.top - b.top + big(size - nominal), bits, up);
}

/** x ≥ 0. */
export function sqrt(x: Float, bits: number, up: boolean): Float {
  if (x.size <= 0) return x;
  const exponent = x.top - big(x.size);
  let shift = big(Math.max(0, 2 * bits + 2 - x.size));
  if ((exponent - shift) & 1n) shift += 1n;
  const square = x.mantissa << shift;
  const root = integerSqrt(square);
  return round(fromScaled(up && root * root !== square ? root + 1n : root, (exponent - shift) / 2n), bits, up);
}

/** xⁿ for x ≥ 0 and n ≥ 1. Every product rounds the same way, so the result is a bound on that side. */
export function power(x: Float, n: bigint, bits: number, up: boolean): Float {
  if (n === 2n) return multiply(x, x, bits, up);
  const digits = n.toString(2);
  const working = bits + digits.length + 2;
  let result = x;
  for (let i = 1; i < digits.length; i++) {
    result = multiply(result, result, working, up);
    if (digits[i] === '1') result = multiply(result, x, working, up);
  }
  return round(result, bits, up);
}

/** x · 2^places rounded to an integer. The caller sees to it that x is finite and not vast. */
export function toFixed(x: Float, places: number, up = false): bigint {
  const shift = Number(x.top) + places - x.size;
  const signed = x.sign < 0 ? -x.mantissa : x.mantissa;
  if (shift >= 0) return signed << big(shift);
  const dropped = big(Math.min(x.size, -shift));
  return up ? -(-signed >> dropped) : signed >> dropped;
}
