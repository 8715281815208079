// Enclosures that are held in doubles for as long as they fit, for long sums that need only a few digits.
import { enclosures, type Real } from '../algebras/numbers.js';
import { fromDouble } from '../arithmetic/doubles.js';
import { Enclosure, type Operand } from '../arithmetic/enclosure.js';
import { type Float, infinity, minusInfinity } from '../arithmetic/float.js';
import { Rational } from '../arithmetic/rational.js';
import { exp, log } from './elementary.js';
import * as I from './interval.js';
import type { Interval } from './interval.js';

const bits = 53;

/** No sum, product or quotient of two such numbers overflows or underflows. */
const fits = (x: number): boolean => x === 0 || (Math.abs(x) > 1e-150 && Math.abs(x) < 1e150);

/** A value that outgrows the doubles goes on as an ordinary enclosure, so it loses speed and not digits. */
function held(ends: Interval): Enclosure {
  return fits(ends.lo) && fits(ends.hi) ? new InDoubles(ends) : Enclosure.ofDouble([ends.lo, ends.hi], bits);
}

function endsOf(value: Operand): Interval | undefined {
  if (value instanceof InDoubles) return value.ends;
  return Number.isSafeInteger(value) ? I.point(value as number) : undefined;
}

/** Any other operand, any other operation and every error is left to `Enclosure`, which reads `lower` and `upper`. */
class InDoubles extends Enclosure {
  declare readonly ends: Interval;

  constructor(ends: Interval) {
    super(minusInfinity, infinity, bits);
    this.ends = ends;
  }

  override get lower(): Float {
    return fromDouble(this.ends.lo);
  }

  override get upper(): Float {
    return fromDouble(this.ends.hi);
  }

  override neg(): Enclosure {
    return new InDoubles(I.neg(this.ends));
  }

  override add(other: Operand): Enclosure {
    const that = endsOf(other);
    return that ? held(I.add(this.ends, that)) : super.add(other);
  }

  override sub(other: Operand): Enclosure {
    const that = endsOf(other);
    return that ? held(I.sub(this.ends, that)) : super.sub(other);
  }

  override mul(other: Operand): Enclosure {
    const that = endsOf(other);
    return that ? held(I.mul(this.ends, that)) : super.mul(other);
  }

  override div(other: Operand): Enclosure {
    const that = endsOf(other);
    return that && (that.lo > 0 || that.hi < 0) ? held(I.div(this.ends, that)) : super.div(other);
  }

  override exp(): Enclosure {
    return I.magnitude(this.ends) < 700 ? held(exp(this.ends)) : super.exp();
  }

  override log(): Enclosure {
    return this.ends.lo > 0 ? held(log(this.ends)) : super.log();
  }

  override pow(exponent: Operand): Enclosure {
    const n = Number.isSafeInteger(exponent) ? (exponent as number) : -1;
    const power = n > 0 ? I.wholePower(this.ends, n) : I.point(n === 0 ? 1 : 0);
    return power.lo > 0 && fits(power.lo) && fits(power.hi) ? new InDoubles(power) : super.pow(exponent);
  }

  override min(other: Operand): Enclosure {
    const that = endsOf(other);
    return that ? new InDoubles(I.min(this.ends, that)) : super.min(other);
  }

  override max(other: Operand): Enclosure {
    const that = endsOf(other);
    return that ? new InDoubles(I.max(this.ends, that)) : super.max(other);
  }

  override hull(other: Operand): Enclosure {
    const that = endsOf(other);
    return that ? new InDoubles(I.hull(this.ends, that)) : super.hull(other);
  }

  override isNegative(): boolean {
    return this.ends.hi < 0;
  }

  override isZero(): boolean {
    return this.ends.lo === 0 && this.ends.hi === 0;
  }

  override isBelow(other: Operand): boolean {
    const that = endsOf(other);
    return that ? this.ends.hi < that.lo : super.isBelow(other);
  }

  override isAtMost(other: Operand): boolean {
    const that = endsOf(other);
    return that ? this.ends.hi <= that.lo : super.isAtMost(other);
  }

  override toDoubles(): [lo: number, hi: number] {
    return [this.ends.lo, this.ends.hi];
  }
}

/** A value to about 15 digits, on which arithmetic is much faster. A number is its exact binary value. */
export function quick(value: Enclosure | Rational | number): Enclosure {
  if (typeof value === 'number') return Number.isFinite(value) ? held(I.point(value)) : Enclosure.ofDouble(value);
  return held(value instanceof Rational ? I.fromRational(value) : I.fromEnclosure(value));
}

const decimal = (value: number): Enclosure =>
  Number.isSafeInteger(value) || !Number.isFinite(value) ? quick(value) : held(I.around(value));

const ordinary = enclosures();

/** `enclosures()` for values that are `quick`. */
export const quickEnclosures: Real<Enclosure> = {
  ...ordinary,
  zero: quick(0),
  one: quick(1),
  of: quick,
  decimal,
  power(base, exponent) {
    if (!(Number.isSafeInteger(base) && base > 0)) return quick(ordinary.power(base, exponent));
    return Number.isSafeInteger(exponent) ? quick(base).pow(exponent) : quick(base).log().mul(decimal(exponent)).exp();
  },
};
