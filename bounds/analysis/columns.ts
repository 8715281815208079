// The values of one expression at all the nodes of a rule. They share an exponent and an error bound, so that an operation
// costs one or two BigInt operations a node, where an enclosure takes over a dozen.
import { type Algebra, smooth } from '../algebras/algebra.js';
import { rangeOf } from '../algebras/analytic.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { type Format, formatFor } from '../arithmetic/fixed-point/format.js';
import { sinesIn } from '../arithmetic/fixed-point/sines.js';
import * as F from '../arithmetic/float.js';
import { big, bitLength, powerOfTwo } from '../arithmetic/integers.js';
import { UndecidedError } from '../errors.js';

/** Number i lies within `error` of values[i], in units of 2^exponent. A column of one value stands for it at every node. */
export interface Column {
  readonly values: readonly bigint[];
  readonly exponent: bigint;
  readonly error: bigint;
  /** The least and the greatest of the values. */
  readonly least: bigint;
  readonly most: bigint;
  /** No number is larger than this many units in size. */
  readonly size: bigint;
}

function column(values: readonly bigint[], exponent: bigint, error: bigint): Column {
  let least = values[0];
  let most = least;
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (value < least) least = value;
    else if (value > most) most = value;
  }
  return { values, exponent, error, least, most, size: (least + most < 0n ? -least : most) + error };
}

/** The numbers are below 2 to this power in size. */
const topOf = ({ exponent, size }: Column): bigint => exponent + big(bitLength(size));

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);

/** The exponent for numbers below 2^top. It moves in steps of 32, so that most sums need no shift. */
function exponentFor(top: bigint, { point }: Format): bigint {
  return ((top + 12n) & -32n) - point;
}

/** An error in units that are 2^shift times as large. Its own shift loses under a unit, and so does that of a value. */
const shiftedError = (error: bigint, shift: bigint): bigint => (error >> shift) + 2n;

function withExponent(a: Column, exponent: bigint): Pick<Column, 'values' | 'error'> {
  if (a.exponent === exponent) return a;
  const shift = exponent - a.exponent;
  return {
    values: a.values.map((x) => x >> shift),
    error: shift > 0n ? shiftedError(a.error, shift) : a.error >> shift,
  };
}

/** A column that holds these numbers, to about this many bits of the largest. */
export function columnOf(numbers: readonly Enclosure[], bits: number): Column {
  if (!numbers.every((x) => x.isBounded())) throw new UndecidedError('a value is too large to enclose');
  const [{ lower, upper }] = numbers;
  if (numbers.length === 1 && lower === upper && lower.size <= bits)
    return column([lower.sign < 0 ? -lower.mantissa : lower.mantissa], lower.top - big(lower.size), 0n);
  let top: bigint | undefined;
  for (const x of numbers)
    for (const end of [x.lower, x.upper]) if (end.sign !== 0) top = larger(top ?? end.top, end.top);
  const exponent = exponentFor(top ?? 0n, formatFor(bits));
  let error = 0n;
  const values = numbers.map((x) => {
    const value = F.toFixed(F.scale(x.lower, -exponent), 0);
    error = larger(error, F.toFixed(F.scale(x.upper, -exponent), 0, true) - value);
    return value;
  });
  return column(values, exponent, error);
}

function between(least: bigint, most: bigint, error: bigint, exponent: bigint, bits: number): Enclosure {
  const [lower, upper] = F.roundOutward(least - error, most + error, exponent, bits);
  return new Enclosure(lower, upper, bits);
}

/** The numbers of a column, one by one. */
export function numbersOf({ values, error, exponent }: Column, bits: number): Enclosure[] {
  return values.map((value) => between(value, value, error, exponent, bits));
}

/** The sum of a column's numbers. */
export function totalOf({ values, error, exponent }: Column, bits: number): Enclosure {
  const sum = values.reduce((a, b) => a + b);
  return between(sum, sum, error * big(values.length), exponent, bits);
}

function neg(a: Column): Column {
  return { ...a, values: a.values.map((x) => -x), least: -a.most, most: -a.least };
}

function combine(a: Column, b: Column, subtracts: boolean, format: Format): Column {
  if (b.size === 0n) return a;
  if (a.size === 0n) return subtracts ? neg(b) : b;
  const finer = a.exponent < b.exponent ? a.exponent : b.exponent;
  const exponent = larger(finer, exponentFor(larger(topOf(a), topOf(b)), format));
  const [left, right] = [withExponent(a, exponent), withExponent(b, exponent)];
  const [x, y] = [left.values, right.values];
  const values: bigint[] = [];
  for (let i = 0; i < x.length || i < y.length; i++) {
    const p = x[x.length > 1 ? i : 0];
    const q = y[y.length > 1 ? i : 0];
    values.push(subtracts ? p - q : p + q);
  }
  return column(values, exponent, left.error + right.error);
}

function mul(a: Column, b: Column, format: Format): Column {
  if (a.values.length < b.values.length) return mul(b, a, format);
  const exact = a.exponent + b.exponent;
  const shift = larger(0n, exponentFor(topOf(a) + topOf(b), format) - exact);
  const factors = b.values;
  const values = a.values.map((x, i) => (x * factors[factors.length > 1 ? i : 0]) >> shift);
  // |xy − x′y′| ≤ |x|·|y − y′| + |y′|·|x − x′|.
  const error = a.size * b.error + b.size * a.error;
  return column(values, exact + shift, shift > 0n ? shiftedError(error, shift) : error);
}

function inverse({ values, exponent, error, least, most }: Column, { places }: Format): Column {
  const nearest = (least > 0n ? least : -most) - error;
  if (nearest <= 0n) throw new UndecidedError('a divisor cannot be told from zero');
  const shift = places + bitLength(nearest);
  const one = powerOfTwo(shift);
  // |1/x − 1/x′| = |x − x′|/|xx′|. Each of the two divisions loses under a unit.
  const moved = (one * error) / (nearest * nearest) + 2n;
  return column(
    values.map((x) => one / x),
    -exponent - big(shift),
    moved,
  );
}

/** Undefined if an argument is vast, or too uncertain for a tangent to bound the error. */
function exp(a: Column, format: Format): Column | undefined {
  if (topOf(a) > 29n) return undefined;
  const { values, error } = withExponent(a, -format.point);
  if (error > format.one >> 2n) return undefined;
  const doublings = values.map((x) => Math.round(format.rough(x) * Math.LOG2E) | 0);
  const most = Math.max(...doublings);
  let worst = 0n;
  const powers = values.map((x, i) => {
    // A power that is far below the largest needs that many fewer places. Their units are no larger than the column's.
    const below = most - doublings[i];
    const own = format.coarser(below);
    worst = larger(worst, own.error);
    const dropped = format.places - own.places;
    return own.reduced.exp((dropped > 0 ? x >> big(dropped) : x) - own.timesLn2(doublings[i])) >> big(below - dropped);
  });
  // Within 1/4 of a reduced argument the slope is under e^0.6 < 2. The shift takes a unit that the format has spare.
  return column(powers, big(most) - format.point, worst + 2n * error);
}

/** sin(a + quarters·π/2). Undefined if the arguments are vast, or so small that fixed point would lose their digits. */
function wave(a: Column, quarters: number, format: Format): Column | undefined {
  const sines = topOf(a) > -8n && topOf(a) < 30n ? sinesIn(format) : undefined;
  if (!sines) return undefined;
  const { values, error } = withExponent(a, -format.point);
  // The slope is at most 1.
  return column(
    values.map((x) => sines.at(x, quarters)),
    -format.point,
    sines.error + error,
  );
}

/** Arithmetic on columns, to about this many bits of the largest number in each. */
export function columns(bits: number): Algebra<Column> {
  const format = formatFor(bits);
  const eachOf = (a: Column, f: (x: Enclosure) => Enclosure): Column => columnOf(numbersOf(a, bits).map(f), bits);
  const algebra = smooth<Column>({
    lift: (value) => columnOf([value], bits),
    range: ({ least, most, error, exponent }) => between(least, most, error, exponent, bits),
    neg,
    add: (a, b) => combine(a, b, false, format),
    mul: (a, b) => mul(a, b, format),
    div: (a, b) => mul(a, inverse(b, format), format),
    exp: (a) => exp(a, format) ?? eachOf(a, (x) => x.exp()),
    log: (a) => eachOf(a, (x) => x.log()),
    call: (f, a) =>
      (f.quarterTurns === undefined ? undefined : wave(a, f.quarterTurns, format)) ?? eachOf(a, (x) => rangeOf(f, x)),
  });
  algebra.sub = (a, b) => combine(a, b, true, format);
  return algebra;
}
