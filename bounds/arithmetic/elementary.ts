// exp, log and π in fixed point: an integer n stands for n / 2^places, and errors are counted in units of that place.
import { toDouble } from './doubles.js';
import * as F from './float.js';
import { absolute, big, bitLength, floorDivide, powerOfTwo } from './integers.js';

/** A lower and an upper bound. */
export type Bracket = readonly [F.Float, F.Float];

/** Past an argument of 2^4096, exp is bounded on one side only. */
const largestArgumentBits = 4096n;

function bracket(value: bigint, error: bigint, exponent: bigint, bits: number): Bracket {
  return [
    F.round(F.fromScaled(value - error, exponent), bits, false),
    F.round(F.fromScaled(value + error, exponent), bits, true),
  ];
}

/** Σ (±1)^j / ((2j+1)·q^(2j+1)) for q ≥ 3. Each term, and the omitted tail, errs by under 3 units. */
function inverseTangent(q: bigint, alternating: boolean, places: number): bigint {
  const step = alternating ? -q * q : q * q;
  let sum = 0n;
  for (let power = powerOfTwo(places) / q, odd = 1n; power !== 0n; power /= step, odd += 2n) sum += power / odd;
  return sum;
}

/** A constant to within 2 units. Its 64 spare places absorb the error of the series. */
function constant(compute: (places: number) => bigint): (places: number) => bigint {
  const known = new Map<number, bigint>();
  return (places) => {
    // The stored precision depends on the request alone, so results do not depend on what ran before.
    const stored = 2 ** (32 - Math.clz32(places + 64));
    let value = known.get(stored);
    if (value === undefined) known.set(stored, (value = compute(stored)));
    return value >> big(stored - places);
  };
}

const fixedLn2 = constant((places) => 2n * inverseTangent(3n, false, places));
const fixedPi = constant((places) => 16n * inverseTangent(5n, true, places) - 4n * inverseTangent(239n, true, places));

export function pi(bits: number): Bracket {
  return bracket(fixedPi(bits + 4), 2n, BigInt(-bits - 4), bits);
}

/**
 * e^r for 0 ≤ r < 0.7, and a bound on its error. The series runs at r / 2^h with h more places, and is squared h times.
 * Each of N terms is short by under 4 fine units and the tail is under 8. A squaring doubles the relative error
 * and adds a unit, and e^r < 2.02, so the result is short by under 2.02·(4N + 9) + 1 units.
 */
function expBySquaring(r: bigint, places: number): [value: bigint, error: bigint] {
  const halvings = Math.ceil(Math.sqrt(places));
  const fine = big(places + halvings);
  let sum = powerOfTwo(places + halvings);
  let terms = 1;
  for (let term = r; term !== 0n; term = ((term * r) >> fine) / big(++terms)) sum += term;
  for (let i = 0; i < halvings; i++) sum = (sum * sum) >> fine;
  return [sum >> big(halvings), big(9 * terms + 20)];
}

/** Up to this many places the tables pay for themselves. */
const mostTablePlaces = 1280;
const tableLevels = 3;

interface ExpTables {
  /** powers[level][j] is e^(j/256^(level+1)), short by under 2 units. Entries are made when first needed. */
  readonly powers: (bigint | undefined)[][];
  /** 1/j!, from the last term down to j = 0. The first term left out is under one unit for r < 2^−24. */
  readonly coefficients: bigint[];
}

const expTables = new Map<number, ExpTables>();

function tablesFor(places: number): ExpTables {
  let tables = expTables.get(places);
  if (!tables) {
    const coefficients: bigint[] = [];
    for (let j = 0, c = powerOfTwo(places); c >> big(8 * tableLevels * j) !== 0n || j < 2; c /= big(++j))
      coefficients.unshift(c);
    tables = {
      powers: Array.from({ length: tableLevels }, () => new Array<undefined>(256).fill(undefined)),
      coefficients,
    };
    expTables.set(places, tables);
  }
  return tables;
}

/**
 * e^r for 0 ≤ r < 0.7, and a bound on its error. Tables give the factors for the first 24 places of r, and Horner's rule
 * the rest, which is short by under 5 units. Each of the three products adds under 3 units to the relative error,
 * and e^r < 2.02.
 */
function fixedExp(r: bigint, places: number): [value: bigint, error: bigint] {
  if (places > mostTablePlaces) return expBySquaring(r, places);
  const { powers, coefficients } = tablesFor(places);
  const point = big(places);
  const below = big(places - 8 * tableLevels);
  const top = r >> below;
  const rest = r - (top << below);
  let value = coefficients[0];
  for (let j = 1; j < coefficients.length; j++) value = ((value * rest) >> point) + coefficients[j];
  for (let level = tableLevels - 1, digits = Number(top); level >= 0; level--, digits >>= 8) {
    const j = digits & 255;
    if (j === 0) continue;
    const power = (powers[level][j] ??= expBySquaring(big(j) << big(places + 24 - 8 * level), places + 32)[0] >> 32n);
    value = (value * power) >> point;
  }
  return [value, 32n];
}

/** Enough places for a result of these bits, in steps of 32 so that few tables are needed. */
function placesFor(bits: number): number {
  return (bits + 44 - Math.clz32(bits) + 31) & ~31;
}

export function exp(x: F.Float, bits: number): Bracket {
  if (x.sign === 0) return [F.one, F.one];
  if (F.isInfinite(x) || x.top > largestArgumentBits) {
    // e^|x| ≥ 2^|x|.
    const vast = 1n << 48n;
    if (x.sign > 0) return [F.scale(F.one, vast), F.infinity];
    return [F.zero, F.scale(F.one, -vast)];
  }
  const places = placesFor(bits);
  // x = n·ln 2 + r. With these extra places r errs by under 3 units, which moves e^r by under 7.
  const extra = Math.max(0, Number(x.top)) + 2;
  const ln2 = fixedLn2(places + extra);
  const fixed = F.toFixed(x, places + extra);
  const n = floorDivide(fixed, ln2);
  const [value, error] = fixedExp((fixed - n * ln2) >> big(extra), places);
  const [lower, upper] = bracket(value, error + 7n, n - big(places), bits);
  return x.sign > 0 ? [F.max(lower, F.one), upper] : [lower, F.min(upper, F.one)];
}

/** x is positive and finite. */
export function log(x: F.Float, bits: number): Bracket {
  const offset = F.subtract(x, F.one, 8, false);
  if (offset.sign === 0) return [F.zero, F.zero];
  // Near 1 the result is as small as x − 1, so it needs that many more places.
  const places = placesFor(bits + Math.max(0, -Number(offset.top)));
  const point = big(places);
  // x = f·2^n with 1 ≤ f < 2, and ln f = y + 2·atanh(z) for z = (f − e^y)/(f + e^y).
  // That holds for any y in [0, 0.7), where |z| < 0.34; a good guess only shortens the series.
  const n = x.top - 1n;
  const f = F.scale(x, -n);
  const guess = Math.min(0.6932, Math.max(0, Math.log(toDouble(f, false))));
  const y = (BigInt(Math.floor(guess * 2 ** 52)) << point) >> 52n;
  const [power, powerError] = fixedExp(y, places);
  const fixed = F.toFixed(f, places);
  const z = (absolute(fixed - power) << point) / (fixed + power);
  const square = (z * z) >> point;
  let series = 0n;
  let odd = 1;
  for (let term = z; term !== 0n; term = (term * square) >> point, odd += 2) series += term / big(odd);
  const extra = bitLength(absolute(n)) + 1;
  const whole = (n * fixedLn2(places + extra)) >> big(extra);
  // f and e^y are at least 1, so ln passes their errors on undiminished at worst. Each doubled term errs by under 6
  // units, and z, the tail, f and n·ln 2 by under 16 together.
  const error = powerError + big(3 * odd + 16);
  return bracket(whole + y + (fixed > power ? 2n : -2n) * series, error, -point, bits);
}
