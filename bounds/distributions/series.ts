import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { big, bitLength, powerOfTwo } from '../arithmetic/integers.js';

/** Term j + 1 is term j times x·(top − j·topStep)/(bottom + j·bottomStep). The steps are 0 or 1, so the ratios fall. */
export interface Ratios {
  readonly top: bigint;
  readonly topStep: bigint;
  readonly bottom: bigint;
  readonly bottomStep: bigint;
}

/**
 * 1 + t₁ + t₂ + ⋯ for x = a/b, where a ≥ 0 and b > 0 are exact and the first ratio is below 1.
 * Terms are rounded down in fixed point, so term j is short by at most 2j units. The sum stops at a term N that is small
 * beside those errors; it and the rest are under (term + 2N)/(1 − ratio) units.
 */
export function fallingSeries(a: F.Float, b: F.Float, ratios: Ratios, bits: number): Enclosure {
  const places = bits + 8;
  const unit = BigInt(-places);
  if (a.sign === 0 || ratios.top === 0n) return Enclosure.of(1, bits);
  if (a.top - b.top < -places - bitLength(ratios.top) - 2) {
    // Every ratio is below half a unit.
    return new Enclosure(F.one, F.fromScaled(powerOfTwo(places) + 1n, unit), bits);
  }
  const shift = a.top - BigInt(a.size) - (b.top - BigInt(b.size));
  const [above, below] = shift >= 0n ? [a.mantissa << shift, b.mantissa] : [a.mantissa, b.mantissa << -shift];
  const { top, topStep, bottom, bottomStep } = ratios;
  if (above * top >= below * bottom) throw new RangeError('the series was entered on its rising side');
  // Long division is slow, so a long x is rounded down to a binary fraction of more than `places` bits.
  // That costs a term under half a unit, and its shift and division together under one.
  const isLong = below * bottom >= powerOfTwo(63);
  const point = big(places + 2 + Math.max(0, Number(b.top - a.top)));
  const [factor, divisor] = isLong ? [(above << point) / below, 1n] : [above, below];
  const [fall, rise] = [factor * topStep, divisor * bottomStep];
  let [numerator, denominator] = [factor * top, divisor * bottom];
  // Comparing BigInts costs as much as adding them, so the loop avoids it where it can.
  const [falls, rises] = [fall !== 0n, rise !== 0n];
  const divides = rises || denominator !== 1n;
  let [sum, term, count] = [0n, powerOfTwo(places), 0];
  for (; count % 4 !== 0 || term > count * count; count++) {
    sum += term;
    term *= numerator;
    if (isLong) term >>= point;
    if (divides) term /= denominator;
    if (falls) numerator -= fall;
    if (rises) denominator += rise;
  }
  const terms = big(count);
  const [p, q] = [above * (top - terms * topStep), below * (bottom + terms * bottomStep)];
  const error = terms * terms + ((term + 2n * terms) * q) / (q - p) + 1n;
  return new Enclosure(F.fromScaled(sum, unit), F.fromScaled(sum + error, unit), bits);
}
