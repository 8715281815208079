import { type Scientific, formatScientific, toScientific } from './decimals.js';
import { Enclosure } from './enclosure.js';
import { certainBits, midpoint } from './measures.js';
import { Rational } from './rational.js';

function same(a: Scientific, b: Scientific): boolean {
  return a.digits === b.digits && a.exponent === b.exponent;
}

/** The decimal of `count` significant digits that is nearest to the middle of a positive enclosure. */
function nearby(x: Enclosure, count: number): string {
  const { digits, exponent } = toScientific(midpoint(x).lower, count + 1, false);
  return formatScientific({ digits: (digits + 5n) / 10n, exponent: exponent + 1n });
}

/**
 * Text that shows only what is certain: the leading digits that all members share ("4.64199…"),
 * or a centre with its radius where the enclosure straddles a round number ("0.3 ± 2e-25").
 */
export function certainDigits(x: Enclosure, digits: number): string {
  if (x.isNegative() && x.isBounded()) return `-${certainDigits(x.neg(), digits)}`;
  if (x.isZero()) return '0';
  const { lo, hi } = x.toText(3);
  const available = Math.min(digits, Math.floor(certainBits(x) * 0.30103) + 1);
  if (available < 1) return `between ${lo} and ${hi}`;
  for (let count = available; count >= Math.max(1, available - 1); count--) {
    const leading = toScientific(x.lower, count, false);
    if (same(leading, toScientific(x.upper, count, true))) return formatScientific(leading);
    if (same(leading, toScientific(x.upper, count, false)))
      return formatScientific(leading, true).replace(/e|$/, '…$&');
  }
  const centre = nearby(x, available);
  const radius = Enclosure.of(x, x.bits + 64)
    .sub(centre)
    .abs();
  return `${centre} ± ${radius.toText(1).hi}`;
}

/** The largest number that prints as a decimal of at most `value`, which is not negative. */
export function printedBelow(value: Rational): number {
  const bits = new BigInt64Array(1);
  const double = new Float64Array(bits.buffer);
  double[0] = value.toDouble('up');
  while (Rational.of(String(double[0])).compare(value) > 0) bits[0]--;
  return double[0];
}

/** A number that prints as a decimal at or just above all of a positive enclosure. */
export function printedAbove(value: Enclosure): number {
  return Number(value.toText(15).hi);
}
