// Intervals of doubles, the fast twin of Enclosure. The language fixes + − × ÷ to round to nearest, so a result that is
// moved outward by one unit in its last place is a bound, and is the same on every machine.
// Doubles only ever confirm. Wherever they cannot go on, they give way, and the caller turns to enclosures.
import { Enclosure } from '../arithmetic/enclosure.js';
import type { Rational } from '../arithmetic/rational.js';
import { DomainError, UndecidedError } from '../errors.js';

/** The reals from `lo` to `hi`. An end may be infinite, and is then no member; `lo` is never +∞, nor `hi` −∞. */
export interface Interval {
  readonly lo: number;
  readonly hi: number;
}

/** One error serves for all, since making a stack trace costs more than a whole box. */
const beyondDoubles = new Error('the value is beyond the reach of doubles');

/** Ends a computation in doubles: a part may be undefined, or a number is too large. */
export function giveWay(): never {
  throw beyondDoubles;
}

/** The result, or undefined if the doubles gave way or a constant part is not seen to be defined. */
export function inDoubles<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error === beyondDoubles || error instanceof UndecidedError || error instanceof DomainError) return undefined;
    throw error;
  }
}

/** At most the double before x, since the step is at least one unit in its last place. It also undoes an overflow. */
const down = (x: number): number =>
  x === Infinity ? Number.MAX_VALUE : x - (Math.abs(x) * Number.EPSILON + Number.MIN_VALUE);

/** A sum is rounded to zero only if it is zero. */
const sumDown = (a: number, b: number): number => (a === 0 || b === 0 || a + b === 0 ? a + b : down(a + b));

/** 0·∞ is 0. A positive product that underflows stays on its side of zero. */
function productDown(a: number, b: number): number {
  if (a === 0 || b === 0) return 0;
  return a * b === 0 && a > 0 === b > 0 ? 0 : down(a * b);
}

const productUp = (a: number, b: number): number => -productDown(-a, b);

/** b > 0, and the two are not both infinite. */
const quotientDown = (a: number, b: number): number => (a >= 0 && a / b === 0 ? 0 : down(a / b));

/** The exact value of a finite double. */
export const point = (x: number): Interval => ({ lo: x, hi: x });

/** All the reals that round to x. */
export const around = (x: number): Interval => ({ lo: down(x), hi: -down(-x) });

/** The same ends as an enclosure, at a precision that leaves a few bits to spare. */
export const toEnclosure = ({ lo, hi }: Interval): Enclosure => Enclosure.ofDouble([lo, hi], 64);

/** An enclosure, rounded outward. */
export function fromEnclosure(x: Enclosure): Interval {
  const [lo, hi] = x.toDoubles();
  return { lo, hi };
}

/** A fraction, rounded outward. */
export function fromRational(x: Rational): Interval {
  const top = Number(x.numerator);
  const bottom = Number(x.denominator);
  if (!Number.isSafeInteger(top) || !Number.isSafeInteger(bottom)) return fromEnclosure(Enclosure.of(x, 53));
  const isBinary = bottom < 0x40000000 && (bottom & (bottom - 1)) === 0;
  return isBinary ? point(top / bottom) : around(top / bottom);
}

/** The largest magnitude. */
export const magnitude = ({ lo, hi }: Interval): number => Math.max(-lo, hi);

/** The smallest interval that holds both. */
export const hull = (a: Interval, b: Interval): Interval => ({ lo: Math.min(a.lo, b.lo), hi: Math.max(a.hi, b.hi) });

/** Whether the sign and this many leading bits, up to 30, are certain. */
export const hasBits = ({ lo, hi }: Interval, bits: number): boolean => (hi - lo) * (1 << bits) < Math.max(lo, -hi);

/** −a */
export const neg = ({ lo, hi }: Interval): Interval => ({ lo: -hi, hi: -lo });

/** |a| */
export const abs = (a: Interval): Interval => ({ lo: Math.max(0, a.lo, -a.hi), hi: magnitude(a) });

/** The lesser of two values. */
export const min = (a: Interval, b: Interval): Interval => ({ lo: Math.min(a.lo, b.lo), hi: Math.min(a.hi, b.hi) });

/** The greater of two values. */
export const max = (a: Interval, b: Interval): Interval => ({ lo: Math.max(a.lo, b.lo), hi: Math.max(a.hi, b.hi) });

/** a + b */
export const add = (a: Interval, b: Interval): Interval => ({ lo: sumDown(a.lo, b.lo), hi: -sumDown(-a.hi, -b.hi) });

/** a − b */
export const sub = (a: Interval, b: Interval): Interval => ({ lo: sumDown(a.lo, -b.hi), hi: -sumDown(-a.hi, b.lo) });

/** a·b */
export function mul({ lo: a, hi: b }: Interval, { lo: c, hi: d }: Interval): Interval {
  if (a >= 0) return { lo: productDown(c >= 0 ? a : b, c), hi: productUp(d >= 0 ? b : a, d) };
  if (b <= 0) return { lo: productDown(d >= 0 ? a : b, d), hi: productUp(c >= 0 ? b : a, c) };
  return { lo: Math.min(productDown(a, d), productDown(b, c)), hi: Math.max(productUp(a, c), productUp(b, d)) };
}

/** a/b, where b is clear of zero. */
export function div(a: Interval, b: Interval): Interval {
  if (b.hi < 0) return div(neg(a), neg(b));
  if (!(b.lo > 0)) giveWay();
  return { lo: quotientDown(a.lo, a.lo >= 0 ? b.hi : b.lo), hi: -quotientDown(-a.hi, a.hi <= 0 ? b.hi : b.lo) };
}

/** aⁿ for a whole n ≥ 1. */
export function wholePower(a: Interval, n: number): Interval {
  if (n === 1) return a;
  if (n % 2 === 0) {
    const root = wholePower(abs(a), n / 2);
    return mul(root, root);
  }
  if (a.lo >= 0 || a.hi <= 0) return mul(a, wholePower(a, n - 1));
  return hull(wholePower({ lo: a.lo, hi: 0 }, n), wholePower({ lo: 0, hi: a.hi }, n));
}

/** Older editions of the language leave the accuracy of Math.sqrt open, so each end is checked by squaring. */
export function sqrt({ lo, hi }: Interval): Interval {
  if (!(lo >= 0)) giveWay();
  const least = lo < 1e-290 ? 0 : Math.sqrt(lo) * (1 - 3 * Number.EPSILON);
  const most = hi === 0 ? 0 : Math.sqrt(Math.max(hi, 1e-290)) * (1 + 3 * Number.EPSILON);
  if (productUp(least, least) > lo || (most < Infinity && productDown(most, most) < hi)) giveWay();
  return { lo: least, hi: most };
}
