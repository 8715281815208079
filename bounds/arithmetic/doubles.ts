// The border between Float and IEEE doubles.
import { type Float, fromScaled, infinity, isInfinite, minusInfinity, round, toFixed } from './float.js';
import { big } from './integers.js';

const view = new DataView(new ArrayBuffer(8));
const leastPlace = 1074;

/** The exact value of a double that is not NaN. */
export function fromDouble(x: number): Float {
  if (Number.isSafeInteger(x)) return fromScaled(BigInt(x));
  if (!Number.isFinite(x)) return x > 0 ? infinity : minusInfinity;
  view.setFloat64(0, x);
  const biased = (view.getUint16(0) >> 4) & 0x7ff;
  const fraction = view.getBigUint64(0) & 0xfffffffffffffn;
  const mantissa = biased === 0 ? fraction : fraction | 0x10000000000000n;
  return fromScaled(x < 0 ? -mantissa : mantissa, BigInt(Math.max(biased, 1) - 1 - leastPlace));
}

/** The nearest double on the given side. */
export function toDouble(x: Float, up: boolean): number {
  if (x.sign === 0) return 0;
  if (isInfinite(x)) return x.sign * Infinity;
  const { sign, mantissa, size, top } = round(x, 53, up);
  if (top > 1024n) return sign * (up === sign > 0 ? Infinity : Number.MAX_VALUE);
  if (top < -1021n) return Number(toFixed(x, leastPlace, up)) * Number.MIN_VALUE;
  view.setBigUint64(0, ((top + 1021n) << 52n) + (mantissa << BigInt(53 - size)));
  return sign * view.getFloat64(0);
}

/** Roughly log₂|x|, to steer a search or to choose a precision. It never decides. */
export function roughLog2(x: Float): number {
  if (x.size <= 0) return x.sign === 0 ? -Infinity : Infinity;
  const kept = Math.min(x.size, 30);
  return Number(x.top) - kept + Math.log2(Number(x.mantissa >> big(x.size - kept)));
}
