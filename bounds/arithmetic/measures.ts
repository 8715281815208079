// Points and sizes taken from an enclosure, for the searches that steer a computation.
import { roughLog2 } from './doubles.js';
import { Enclosure } from './enclosure.js';
import * as F from './float.js';

function point(x: F.Float, bits: number): Enclosure {
  return new Enclosure(x, x, bits);
}

/** The lower end, which is finite, as an exact point. */
export function lowerEnd(x: Enclosure): Enclosure {
  return point(x.lower, x.bits);
}

/** The upper end, which is finite, as an exact point. */
export function upperEnd(x: Enclosure): Enclosure {
  return point(x.upper, x.bits);
}

/** An exact point near the middle of a bounded enclosure. */
export function midpoint(x: Enclosure): Enclosure {
  return point(F.scale(F.add(x.lower, x.upper, x.bits, false), -1n), x.bits);
}

/** [−m, m], where m is the largest magnitude in x. */
export function plusOrMinus(x: Enclosure): Enclosure {
  return x.hull(x.neg());
}

/** Exactly x · 2^exponent. */
export function timesPowerOfTwo(x: Enclosure, exponent: number): Enclosure {
  return new Enclosure(F.scale(x.lower, BigInt(exponent)), F.scale(x.upper, BigInt(exponent)), x.bits);
}

/** A double near the value. It never decides. */
export function roughly(x: Enclosure): number {
  const [lo, hi] = x.toDoubles();
  return lo / 2 + hi / 2;
}

/** Roughly log₂ of the largest magnitude. It never decides. */
export function roughMagnitude(x: Enclosure): number {
  return roughLog2(x.abs().upper);
}

/** Roughly log₂ of the width. It never decides. */
export function roughWidth(x: Enclosure): number {
  return roughLog2(F.subtract(x.upper, x.lower, 32, true));
}

/** Roughly how many leading bits are certain: −∞ if the sign is not, and ∞ for an exact point. It never decides. */
export function certainBits(x: Enclosure): number {
  if (!x.isBounded() || (x.containsZero() && !x.isZero())) return -Infinity;
  const width = F.subtract(x.upper, x.lower, 16, true);
  return width.sign === 0 ? Infinity : Number(x.abs().lower.top - width.top);
}
