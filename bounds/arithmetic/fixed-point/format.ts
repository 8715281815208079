// Fixed point at one number of places: an integer n stands for n / 2^places, and errors are counted in units of that place.
import { absolute, big, bitLength, powerOfTwo } from '../integers.js';
import { fixedLn2 } from './constants.js';
import { bySquaring } from './squaring.js';
import { type Reduced, Tables, roughReader } from './tables.js';

/** Past this many places, a table would cost more to fill than it saves. */
export const mostTablePlaces = 2044;
const guidePlaces = 252;
/** Multiples of ln 2 up to this one are kept. */
const mostKept = 512;

/** A number of places, with exp and log and the constants that their callers need. */
export class Format {
  readonly places: number;
  readonly point: bigint;
  readonly one: bigint;
  readonly reduced: Reduced;
  /** A double near a number of moderate size. It never decides. */
  readonly rough: (x: bigint) => number;
  /**
   * Bounds the error of exp or log with its reduction: that of `reduced`, and 3 units each for the multiple of ln 2 and
   * for an argument that was rounded to these places, scaled by under 1.5.
   */
  readonly error: bigint;
  private readonly multiples = new Array<bigint | undefined>(2 * mostKept + 1).fill(undefined);

  constructor(places: number) {
    [this.places, this.point, this.one] = [places, big(places), powerOfTwo(places)];
    this.reduced =
      places <= mostTablePlaces ? new Tables(places) : bySquaring(places, new Tables(guidePlaces), guidePlaces);
    this.rough = roughReader(places);
    this.error = big(this.reduced.error + 9);
  }

  /** n·ln 2, to within 2 units. */
  timesLn2(n: number | bigint): bigint {
    if (typeof n === 'number' && Math.abs(n) <= mostKept)
      return (this.multiples[n + mostKept] ??= this.timesLn2(BigInt(n)));
    // With these extra places, n times the constant's error is under a unit. The shift loses another.
    const extra = bitLength(absolute(BigInt(n))) + 1;
    return (BigInt(n) * fixedLn2(this.places + extra)) >> big(extra);
  }

  /** A format with up to this many fewer places. */
  coarser(spare: number): Format {
    return spare < 32 ? this : formatOfWords((this.places + 4) / 32 - (spare >> 5));
  }

  /** An n with |x − n·ln 2| ≤ 0.35, for an x of any size. */
  doublingsIn(x: bigint): bigint {
    // The quotient is good to 2^−29 and is rounded to the nearest, and ln 2/2 < 0.347.
    const extra = Math.max(0, bitLength(absolute(x)) - this.places);
    const ln2 = fixedLn2(extra + 32);
    const twice = ((x << big(extra + 33)) >> this.point) / ln2;
    return (twice + (x < 0n ? 0n : 1n)) >> 1n;
  }
}

const formats: (Format | undefined)[] = [];

function formatOfWords(count: number): Format {
  const words = Math.max(2, count);
  return (formats[words] ??= new Format(32 * words - 4));
}

/** A format in which the errors of exp and log stay below these bits. A number under 16 just fills its 32-bit words. */
export function formatFor(bits: number): Format {
  return formatOfWords((bits + (bits < 1900 ? 18 : 42 - Math.clz32(bits)) + 31) >> 5);
}
