import { Decimal } from 'decimal.js';
import { DomainError, InputError, UndecidedError } from '../errors.js';
import { formatScientific, fromScientific, parseDecimal, toScientific } from './decimals.js';
import { fromDouble, toDouble } from './doubles.js';
import { pi } from './elementary.js';
import * as F from './float.js';
import * as ends from './intervals.js';
import { type Exact, Rational } from './rational.js';

/** What the operations of an enclosure take: another enclosure, or an exact number. */
export type Operand = Enclosure | Exact;

/** The ends of an enclosure as decimal text, rounded outward. */
export interface EnclosureJson {
  lo: string;
  hi: string;
}

const defaultBits = 128;
const smallIntegers = Array.from({ length: 256 }, (_, n) => F.fromScaled(BigInt(n)));

/**
 * A closed interval that contains a true value. Every operation rounds outward, at the larger precision of its operands.
 * Where the true result is certainly undefined it throws DomainError; where it may be, UndecidedError.
 *
 * @example
 * import { Enclosure } from 'minsum';
 * const root = Enclosure.of(2).sqrt();
 * console.log(root.toText(6)); // { lo: '1.41421', hi: '1.41422' }
 * console.log(root.isBelow('1.5')); // true
 */
export class Enclosure {
  // The fields are only declared, since defining them first would cost every operation a second initialisation.
  declare private readonly least: F.Float;
  declare private readonly most: F.Float;
  /** The working precision. */
  declare readonly bits: number;

  /** @internal */
  constructor(lower: F.Float, upper: F.Float, bits: number) {
    this.least = lower;
    this.most = upper;
    this.bits = bits;
  }

  /** @internal */
  get lower(): F.Float {
    return this.least;
  }

  /** @internal */
  get upper(): F.Float {
    return this.most;
  }

  /** Integers are kept exactly. A JavaScript number must be an integer, since 0.1 is not one tenth. */
  static of(value: Operand, bits = value instanceof Enclosure ? value.bits : defaultBits): Enclosure {
    if (!Number.isInteger(bits) || bits < 2) throw new InputError(`the precision must be 2 bits or more, not ${bits}`);
    if (value instanceof Enclosure) return new Enclosure(value.lower, value.upper, bits);
    const small = typeof value === 'number' && smallIntegers[value];
    if (small) return new Enclosure(small, small, bits);
    if (typeof value === 'object' && !(value instanceof Rational) && Decimal.isDecimal(value)) {
      return Enclosure.of(value.toExponential(), bits);
    }
    if (typeof value === 'string' && !value.includes('/')) {
      const decimal = parseDecimal(value);
      return new Enclosure(fromScientific(decimal, bits, false), fromScientific(decimal, bits, true), bits);
    }
    const { numerator, denominator } = Rational.of(value);
    const top = F.fromScaled(numerator);
    if (denominator === 1n) return new Enclosure(top, top, bits);
    const bottom = F.fromScaled(denominator);
    return new Enclosure(F.divide(top, bottom, bits, false), F.divide(top, bottom, bits, true), bits);
  }

  /** The exact binary value of a double, or all values between two. An end may be infinite. */
  static ofDouble(value: number | readonly [number, number], bits = defaultBits): Enclosure {
    const [lo, hi] = typeof value === 'number' ? [value, value] : value;
    if (!(lo <= hi && lo < Infinity && hi > -Infinity)) throw new InputError(`no real number is in [${lo}, ${hi}]`);
    return new Enclosure(fromDouble(lo), fromDouble(hi), bits);
  }

  static pi(bits = defaultBits): Enclosure {
    return new Enclosure(...pi(bits), bits);
  }

  private operand(other: Operand): Enclosure {
    return other instanceof Enclosure ? other : Enclosure.of(other, this.bits);
  }

  private within(pair: ends.Ends, bits = this.bits): Enclosure {
    return new Enclosure(pair[0], pair[1], bits);
  }

  neg(): Enclosure {
    return new Enclosure(F.negate(this.upper), F.negate(this.lower), this.bits);
  }

  abs(): Enclosure {
    if (this.lower.sign >= 0) return this;
    return this.upper.sign <= 0 ? this.neg() : this.within([F.zero, F.max(F.negate(this.lower), this.upper)]);
  }

  add(other: Operand): Enclosure {
    const that = this.operand(other);
    const bits = Math.max(this.bits, that.bits);
    return new Enclosure(F.add(this.lower, that.lower, bits, false), F.add(this.upper, that.upper, bits, true), bits);
  }

  sub(other: Operand): Enclosure {
    return this.add(this.operand(other).neg());
  }

  mul(other: Operand): Enclosure {
    const that = this.operand(other);
    const bits = Math.max(this.bits, that.bits);
    return this.within(ends.product(this, that, bits), bits);
  }

  div(other: Operand): Enclosure {
    const that = this.operand(other);
    if (that.isZero()) throw new DomainError('division by zero');
    if (that.containsZero()) throw new UndecidedError('a divisor cannot be told from zero');
    const bits = Math.max(this.bits, that.bits);
    return this.within(
      that.isPositive() ? ends.quotient(this, that, bits) : ends.quotient(this.neg(), that.neg(), bits),
      bits,
    );
  }

  sqrt(): Enclosure {
    if (this.isNegative()) throw new DomainError('square root of a negative number');
    if (this.lower.sign < 0) throw new UndecidedError('the argument of a square root may be negative');
    return this.within([F.sqrt(this.lower, this.bits, false), F.sqrt(this.upper, this.bits, true)]);
  }

  exp(): Enclosure {
    return this.within(ends.exponential(this, this.bits));
  }

  log(): Enclosure {
    if (this.upper.sign <= 0) throw new DomainError('logarithm of a number that is not positive');
    if (this.lower.sign <= 0) throw new UndecidedError('the argument of a logarithm cannot be told from zero');
    return this.within(ends.logarithm(this, this.bits));
  }

  /** An integer exponent takes any base, with 0⁰ = 1. Another needs a positive base, or zero if it is positive itself. */
  pow(exponent: Operand): Enclosure {
    const that = this.operand(exponent);
    const bits = Math.max(this.bits, that.bits);
    const n = ends.exactInteger(that);
    if (n !== undefined) {
      if (n === 0n || n === 1n) return Enclosure.of(n === 0n ? 1 : this, bits);
      return n > 0n ? this.within(ends.integerPower(this, n, bits), bits) : Enclosure.of(1, bits).div(this).pow(-n);
    }
    // A whole exponent that is too long for repeated squaring, or for the precision, still has a parity.
    const whole = exponent instanceof Rational && exponent.isInteger() ? exponent.numerator : exponent;
    if (typeof whole === 'bigint' && this.lower.sign < 0) {
      if (whole < 0n) return Enclosure.of(1, bits).div(this).pow(-whole);
      return whole % 2n === 0n ? this.abs().pow(that) : this.mul(this.abs().pow(whole - 1n));
    }
    if (this.isPositive() || (this.lower.sign === 0 && that.isPositive())) {
      return this.within(ends.realPower(this, that, bits), bits);
    }
    if (this.isZero() && that.isNegative()) throw new DomainError('division by zero');
    if (this.isNegative() && !ends.mayBeInteger(that)) throw new DomainError('fractional power of a negative number');
    throw new UndecidedError('a power may have a base that is not positive, with an exponent that is not whole');
  }

  min(other: Operand): Enclosure {
    const that = this.operand(other);
    return this.within([F.min(this.lower, that.lower), F.min(this.upper, that.upper)], Math.max(this.bits, that.bits));
  }

  max(other: Operand): Enclosure {
    const that = this.operand(other);
    return this.within([F.max(this.lower, that.lower), F.max(this.upper, that.upper)], Math.max(this.bits, that.bits));
  }

  /** The smallest enclosure that holds both. */
  hull(other: Operand): Enclosure {
    const that = this.operand(other);
    return this.within([F.min(this.lower, that.lower), F.max(this.upper, that.upper)], Math.max(this.bits, that.bits));
  }

  // A comparison is true only when it is certain. That it is false does not make the opposite true.

  isPositive(): boolean {
    return this.lower.sign > 0;
  }

  isNegative(): boolean {
    return this.upper.sign < 0;
  }

  isZero(): boolean {
    return this.lower.sign === 0 && this.upper.sign === 0;
  }

  isBelow(other: Operand): boolean {
    return F.compare(this.upper, this.operand(other).lower) < 0;
  }

  isAtMost(other: Operand): boolean {
    return F.compare(this.upper, this.operand(other).lower) <= 0;
  }

  isAbove(other: Operand): boolean {
    return this.operand(other).isBelow(this);
  }

  isAtLeast(other: Operand): boolean {
    return this.operand(other).isAtMost(this);
  }

  containsZero(): boolean {
    return this.lower.sign <= 0 && this.upper.sign >= 0;
  }

  isBounded(): boolean {
    return !F.isInfinite(this.lower) && !F.isInfinite(this.upper);
  }

  /** The ends as doubles, rounded outward. */
  toDoubles(): [lo: number, hi: number] {
    return [toDouble(this.lower, false), toDouble(this.upper, true)];
  }

  /** The ends rounded outward to this many significant digits; by default, all that the precision carries. */
  toText(digits = Math.ceil(this.bits * 0.302) + 1): EnclosureJson {
    const write = (end: F.Float, up: boolean): string =>
      F.isInfinite(end) ? String(end.sign * Infinity) : formatScientific(toScientific(end, digits, up));
    return { lo: write(this.lower, false), hi: write(this.upper, true) };
  }

  get lo(): Decimal {
    return outwardDecimal(this.toText().lo, false);
  }

  get hi(): Decimal {
    return outwardDecimal(this.toText().hi, true);
  }

  toJSON(): EnclosureJson {
    return this.toText();
  }

  toString(): string {
    const { lo, hi } = this.toText();
    return `[${lo}, ${hi}]`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `Enclosure ${this.toString()}`;
  }
}

/** decimal.js turns what is outside its exponent range into 0 or ±∞, which is the wrong side half of the time. */
function outwardDecimal(text: string, up: boolean): Decimal {
  const value = new Decimal(text);
  const sign = text.startsWith('-') ? '-' : '';
  const away = up === (sign === '');
  if (value.isZero() && text !== '0' && away) return new Decimal(`${sign}1e${Decimal.minE}`);
  return !value.isFinite() && !away ? new Decimal(`${sign}1e${Decimal.maxE}`) : value;
}
