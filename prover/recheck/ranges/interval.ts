// Intervals of decimals. Whoever divides, or takes a logarithm or a root, has checked the operation's domain.
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import { demand } from '../rejection.js';
import { infinity, one, rounding, zero } from './rounding.js';
import { paid, spend } from '../work.js';

const sign = (x: Decimal): number => (x.isZero() ? 0 : x.s);
const least = (a: Decimal, b: Decimal): Decimal => (a.lte(b) ? a : b);
const most = (a: Decimal, b: Decimal): Decimal => (a.gte(b) ? a : b);

export class Interval {
  /** The value is not zero, though it may come as near as it likes: e^−x on [0, ∞) is one such. */
  readonly nonZero: boolean;

  constructor(
    readonly lo: Decimal,
    readonly hi: Decimal,
    readonly digits: number,
    nonZero = false,
  ) {
    spend(0.3);
    demand(!lo.isNaN() && !hi.isNaN(), 'a bound is not a number');
    this.nonZero = nonZero || sign(lo) > 0 || sign(hi) < 0;
  }

  /** A missing end is infinite. */
  static between(lo: Fraction | undefined, hi: Fraction | undefined, digits: number): Interval {
    const end = (x: Fraction, up: boolean): Decimal => rounding(digits, up).fraction(paid(x));
    return new Interval(lo ? end(lo, false) : infinity.neg(), hi ? end(hi, true) : infinity, digits);
  }

  static of(value: Fraction | number, digits: number): Interval {
    if (typeof value !== 'number') return Interval.between(value, value, digits);
    const point = value === 0 ? zero : new Decimal(value);
    return new Interval(point, point, digits);
  }

  static pi(digits: number): Interval {
    return new Interval(rounding(digits, false).pi(), rounding(digits, true).pi(), digits);
  }

  private get down(): ReturnType<typeof rounding> {
    return rounding(this.digits, false);
  }

  private get up(): ReturnType<typeof rounding> {
    return rounding(this.digits, true);
  }

  private with(lo: Decimal, hi: Decimal, nonZero = false): Interval {
    return new Interval(lo, hi, this.digits, nonZero);
  }

  /** Whether the value is > 0, or if not strict, ≥ 0. */
  isAbove(strict: boolean): boolean {
    return sign(this.lo) >= 0 && (this.nonZero || !strict);
  }

  /** The value, if it is exactly a whole number of moderate size, as that of sqrt(4) is. */
  wholeValue(): Fraction | undefined {
    const { lo, hi } = this;
    return lo.eq(hi) && lo.isInteger() && lo.e < 400 ? new Fraction(BigInt(lo.toFixed())) : undefined;
  }

  /** Given that the value is > 0, or if not strict, ≥ 0. */
  knownAbove(strict: boolean): Interval {
    return this.with(most(this.lo, zero), this.hi, this.nonZero || strict);
  }

  /** Given that the value is not zero, if `known`. */
  notZeroIf(known: boolean): Interval {
    return this.with(this.lo, this.hi, this.nonZero || known);
  }

  /** Given that the value lies between two numbers. */
  clamped(lo: number, hi: number): Interval {
    const inside = (x: Decimal): Decimal => least(most(x, new Decimal(lo)), new Decimal(hi));
    return this.with(inside(this.lo), inside(this.hi), this.nonZero);
  }

  /** The same interval, for work at another precision. */
  withDigits(digits: number): Interval {
    return new Interval(this.lo, this.hi, digits, this.nonZero);
  }

  hull(b: Interval): Interval {
    return this.with(least(this.lo, b.lo), most(this.hi, b.hi));
  }

  square(): Interval {
    return this.power(new Fraction(2));
  }

  sqrt(): Interval {
    return this.power(new Fraction(1, 2));
  }

  neg(): Interval {
    return this.with(this.hi.neg(), this.lo.neg(), this.nonZero);
  }

  abs(): Interval {
    return this.with(most(zero, most(this.lo, this.hi.neg())), most(this.hi, this.lo.neg()), this.nonZero);
  }

  add(b: Interval): Interval {
    const agree = (sign(this.lo) >= 0 && sign(b.lo) >= 0) || (sign(this.hi) <= 0 && sign(b.hi) <= 0);
    return this.with(this.down.add(this.lo, b.lo), this.up.add(this.hi, b.hi), agree && (this.nonZero || b.nonZero));
  }

  sub(b: Interval): Interval {
    return this.add(b.neg());
  }

  mul(b: Interval): Interval {
    const { lo, hi, down, up } = this;
    const nonZero = this.nonZero && b.nonZero;
    if (sign(lo) >= 0)
      return this.with(down.mul(sign(b.lo) >= 0 ? lo : hi, b.lo), up.mul(sign(b.hi) >= 0 ? hi : lo, b.hi), nonZero);
    if (sign(hi) <= 0) return this.neg().mul(b).neg();
    if (sign(b.lo) * sign(b.hi) >= 0) return b.mul(this);
    return this.with(least(down.mul(lo, b.hi), down.mul(hi, b.lo)), most(up.mul(lo, b.lo), up.mul(hi, b.hi)), nonZero);
  }

  div(b: Interval): Interval {
    if (sign(b.lo) < 0)
      return sign(b.hi) <= 0 ? this.div(b.neg()).neg() : this.mul(this.with(infinity.neg(), infinity, true));
    const end = (x: Decimal, up: boolean): Decimal => {
      const by = sign(x) > 0 === up ? b.lo : b.hi;
      return x.isZero() || !x.isFinite() ? x : rounding(this.digits, up).div(x, by.abs());
    };
    return this.with(end(this.lo, false), end(this.hi, true), this.nonZero);
  }

  min(b: Interval): Interval {
    return this.with(least(this.lo, b.lo), least(this.hi, b.hi), this.nonZero && b.nonZero);
  }

  max(b: Interval): Interval {
    return this.neg().min(b.neg()).neg();
  }

  exp(): Interval {
    return this.with(this.down.exp(this.lo), this.up.exp(this.hi), true);
  }

  log(): Interval {
    return this.with(this.down.log(most(this.lo, zero)), sign(this.hi) > 0 ? this.up.log(this.hi) : infinity);
  }

  /** For a base > 0, or a base ≥ 0 and an exponent > 0. */
  pow(exponent: Interval): Interval {
    if (sign(this.hi) <= 0) return this.with(zero, zero);
    const { lo, hi } = exponent.mul(this.log()).exp();
    return this.with(lo, hi, this.nonZero);
  }

  power(exponent: Fraction): Interval {
    const { s, n, d } = exponent;
    if (n === 0n) return this.with(one, one);
    if (s < 0n) return this.with(one, one).div(this.power(exponent.neg()));
    const { lo, hi } = this.abs();
    if (n === 1n && d === 2n) return this.with(this.down.sqrt(lo), this.up.sqrt(hi), this.nonZero);
    if (d > 1n) return this.abs().pow(Interval.of(exponent, this.digits));
    if (n % 2n === 0n) return this.with(this.down.power(lo, n), this.up.power(hi, n), this.nonZero);
    const odd = (x: Decimal, up: boolean): Decimal =>
      x.isNeg() ? rounding(this.digits, !up).power(x.neg(), n).neg() : rounding(this.digits, up).power(x, n);
    return this.with(odd(this.lo, false), odd(this.hi, true), this.nonZero);
  }
}
