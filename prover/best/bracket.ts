// Where to try next, between a value at which a claim holds and a larger one at which it fails.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { shortestDecimal, simplestFraction } from '../../bounds/arithmetic/simplest.js';

/** An end that is absent is infinite. */
export interface Bracket {
  readonly lo?: Rational;
  readonly hi?: Rational;
}

/** The width that gives these digits near x. Near 0 they are counted from the decimal point. */
function tolerance(x: Rational, digits: number): Rational {
  return (x.sign === 0 ? Rational.one : x.abs()).div(Rational.of(10).pow(digits)).div(2);
}

export function isNarrow({ lo, hi }: Bracket, digits: number): boolean {
  if (!lo || !hi || lo.sign * hi.sign < 0) return false;
  return hi.sub(lo).compare(tolerance(lo.sign < 0 ? hi : lo, digits)) <= 0;
}

/** A short decimal near the middle, or a stride towards an infinite end. */
export function inside({ lo, hi }: Bracket): Rational {
  if (lo && hi) {
    const margin = hi.sub(lo).mul('0.4');
    return shortestDecimal(lo.add(margin), hi.sub(margin));
  }
  if (!lo && !hi) return Rational.zero;
  if (!lo) return inside({ lo: hi?.neg() }).neg();
  const whole = Rational.of(lo.floor());
  return lo.sign < 0 ? Rational.zero : whole.mul(whole).add(whole).add(1);
}

/** Best constants are often simple fractions. One that a narrow bracket holds is worth a try, and then a value beside it. */
export function guess({ lo, hi }: Bracket, digits: number): Rational | undefined {
  if (!lo || !hi) return undefined;
  const simple = simplestFraction(lo, hi);
  const { denominator } = simple;
  if (
    denominator > 1000n ||
    hi
      .sub(lo)
      .mul(denominator ** 2n)
      .compare('0.02') > 0
  )
    return undefined;
  if (!simple.equals(lo) && !simple.equals(hi)) return simple;
  const step = tolerance(simple, digits).mul(simple.equals(lo) ? '0.45' : '-0.45');
  const [near, far] = [simple.add(step), simple.add(step.mul(2))];
  const beside = step.sign > 0 ? shortestDecimal(near, far) : shortestDecimal(far, near);
  return beside.compare(lo) > 0 && beside.compare(hi) < 0 ? beside : undefined;
}
