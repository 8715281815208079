import { Decimal } from 'decimal.js';
import { DomainError, InputError } from '../errors.js';
import { formatScientific, parseDecimal } from './decimals.js';
import { fromDouble, toDouble } from './doubles.js';
import { type Float, type Sign, divide, fromScaled } from './float.js';
import { absolute, bitLength, floorDivide, gcd } from './integers.js';

/** An exact number: an integer, a decimal.js value, or text such as "0.1", "1e-30" or "2/3". */
export type Exact = Rational | Decimal | bigint | number | string;

/** The largest power of ten, up or down, that is written out as a fraction. */
export const largestExactExponent = 10_000n;

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly zero = new Rational(0n, 1n);
  static readonly one = new Rational(1n, 1n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** A JavaScript number must be an integer, since 0.1 is not one tenth. */
  static of(value: Exact): Rational {
    if (value instanceof Rational) return value;
    if (typeof value === 'bigint') return new Rational(value, 1n);
    if (typeof value === 'string') return Rational.parse(value);
    if (Decimal.isDecimal(value)) return Rational.parse(value.toExponential());
    if (Number.isSafeInteger(value)) return new Rational(BigInt(value), 1n);
    throw new InputError(`${String(value)} is not a safe integer; pass it as a string, so that it is exact`);
  }

  static fraction(numerator: bigint, denominator: bigint): Rational {
    if (denominator === 1n) return new Rational(numerator, 1n);
    if (denominator === 0n) throw new DomainError('division by zero');
    const divisor = denominator < 0n ? -gcd(numerator, denominator) : gcd(numerator, denominator);
    return new Rational(numerator / divisor, denominator / divisor);
  }

  /** The exact binary value of a finite double. */
  static ofDouble(value: number): Rational {
    if (!Number.isFinite(value)) throw new InputError(`${value} is not a finite number`);
    return Rational.ofFloat(fromDouble(value));
  }

  /** @internal The caller sees to it that the exponent is finite and not vast. */
  static ofFloat({ sign, mantissa, size, top }: Float): Rational {
    const exponent = top - BigInt(size);
    const signed = BigInt(sign) * mantissa;
    return exponent >= 0n ? Rational.of(signed << exponent) : Rational.fraction(signed, 1n << -exponent);
  }

  private static parse(text: string): Rational {
    const parts = text.split('/');
    if (parts.length === 2) return Rational.parse(parts[0]).div(Rational.parse(parts[1]));
    const { digits, exponent } = parseDecimal(text);
    if (absolute(exponent) > largestExactExponent + BigInt(text.length)) {
      throw new InputError(`the exponent of ${text} is beyond ±${largestExactExponent}, the limit for an exact number`);
    }
    return exponent >= 0n ? Rational.of(digits * 10n ** exponent) : Rational.fraction(digits, 10n ** -exponent);
  }

  get sign(): Sign {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  /** @internal The bits that it takes to write down. */
  get size(): number {
    return bitLength(absolute(this.numerator)) + bitLength(this.denominator);
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.sign < 0 ? this.neg() : this;
  }

  // Both operands are in lowest terms, so only these smaller greatest common divisors are needed.

  add(other: Exact): Rational {
    const { numerator, denominator } = Rational.of(other);
    if (denominator === this.denominator) return Rational.fraction(this.numerator + numerator, denominator);
    const shared = gcd(this.denominator, denominator);
    const sum = this.numerator * (denominator / shared) + numerator * (this.denominator / shared);
    const divisor = gcd(sum, shared);
    return new Rational(sum / divisor, (this.denominator / shared) * (denominator / divisor));
  }

  sub(other: Exact): Rational {
    return this.add(Rational.of(other).neg());
  }

  mul(other: Exact): Rational {
    const { numerator, denominator } = Rational.of(other);
    if (denominator === 1n && this.denominator === 1n) return new Rational(this.numerator * numerator, 1n);
    const [first, second] = [gcd(this.numerator, denominator), gcd(numerator, this.denominator)];
    return new Rational(
      (this.numerator / first) * (numerator / second),
      (this.denominator / second) * (denominator / first),
    );
  }

  div(other: Exact): Rational {
    const { numerator, denominator } = Rational.of(other);
    if (numerator === 0n) throw new DomainError('division by zero');
    return this.mul(numerator < 0n ? new Rational(-denominator, -numerator) : new Rational(denominator, numerator));
  }

  pow(exponent: bigint | number): Rational {
    const n = BigInt(exponent);
    return n < 0n ? Rational.one.div(this).pow(-n) : new Rational(this.numerator ** n, this.denominator ** n);
  }

  floor(): bigint {
    return floorDivide(this.numerator, this.denominator);
  }

  ceil(): bigint {
    return -floorDivide(-this.numerator, this.denominator);
  }

  compare(other: Exact): Sign {
    const { numerator, denominator } = Rational.of(other);
    const difference = this.numerator * denominator - numerator * this.denominator;
    return difference > 0n ? 1 : difference < 0n ? -1 : 0;
  }

  equals(other: Exact): boolean {
    return this.compare(other) === 0;
  }

  /** The nearest double on the given side. */
  toDouble(direction: 'down' | 'up' = 'down'): number {
    const up = direction === 'up';
    return toDouble(divide(fromScaled(this.numerator), fromScaled(this.denominator), 53, up), up);
  }

  /** A decimal where one is exact, and otherwise "p/q". */
  toString(): string {
    const places = BigInt(bitLength(this.denominator));
    const scale = 10n ** places;
    if (scale % this.denominator !== 0n) return `${this.numerator}/${this.denominator}`;
    return formatScientific({ digits: (this.numerator * scale) / this.denominator, exponent: -places });
  }

  toJSON(): string {
    return this.toString();
  }
}
