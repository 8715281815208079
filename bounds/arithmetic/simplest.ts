// Short numbers in a range, for witnesses that a reader can check and for guessing an exact point.
import { bitLength } from './integers.js';
import { Rational } from './rational.js';

/** The fraction with the smallest denominator in [lo, hi], by continued fractions. */
export function simplestFraction(lo: Rational, hi: Rational): Rational {
  if (hi.sign < 0) return simplestFraction(hi.neg(), lo.neg()).neg();
  if (lo.sign <= 0) return Rational.zero;
  const wholes: bigint[] = [];
  while (hi.compare(lo.ceil()) < 0) {
    const whole = lo.floor();
    wholes.push(whole);
    [lo, hi] = [hi.sub(whole).pow(-1), lo.sub(whole).pow(-1)];
  }
  return wholes.reduceRight((rest, whole) => rest.pow(-1).add(whole), Rational.of(lo.ceil()));
}

/** A decimal with the fewest digits in [lo, hi], and of those the nearest to the middle. lo < hi. */
export function shortestDecimal(lo: Rational, hi: Rational): Rational {
  const middle = lo.add(hi).div(2);
  const { numerator, denominator } = hi.sub(lo);
  const ten = Rational.of(10);
  const multiple = (place: number): Rational | undefined => {
    const unit = ten.pow(place);
    const nearest = unit.mul(middle.div(unit).add('0.5').floor());
    return nearest.compare(lo) >= 0 && nearest.compare(hi) <= 0 ? nearest : undefined;
  };
  // A unit above the width has at most one multiple in range, which is then also the shortest.
  for (let place = Math.ceil((bitLength(numerator) - bitLength(denominator) + 1) * 0.30103) + 1; ; place--) {
    const found = multiple(place);
    if (found) return found;
  }
}
