import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { infinity, minusInfinity } from '../../bounds/arithmetic/float.js';
import { bitLength } from '../../bounds/arithmetic/integers.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { shortestDecimal, simplestFraction } from '../../bounds/arithmetic/simplest.js';
import { fromRational } from '../../bounds/doubles/interval.js';
import { type Expression, number, substitute } from '../../bounds/expression/expression.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import type { End, Image } from '../certificate.js';

/** A missing end is infinite. */
export interface Range {
  readonly lo?: Rational;
  readonly hi?: Rational;
  readonly integer?: boolean;
  /** The ends that do not belong to it. */
  readonly open?: readonly End[];
}

export type Box = ReadonlyMap<string, Range>;
export type Point = ReadonlyMap<string, Rational>;

export const rangeIn = (box: Box, name: string): Range => box.get(name) as Range;
export const withRange = (box: Box, name: string, range: Range): Box => new Map(box).set(name, range);
export const isPoint = ({ lo, hi }: Range): boolean => lo !== undefined && hi !== undefined && lo.equals(hi);
export const isBounded = ({ lo, hi }: Range): boolean => lo !== undefined && hi !== undefined;
export const ends = ['lo', 'hi'] as const;
export const isOpenAt = ({ open }: Range, end: End): boolean => open?.includes(end) ?? false;
export const endsAsText = ({ lo, hi, open }: Range): Image => ({
  lo: String(lo ?? '-inf'),
  hi: String(hi ?? 'inf'),
  ...(open?.length && { open: [...open] }),
});

/** The box with a variable held at a finite end. */
export function faceOf(box: Box, name: string, end: End): Box {
  const at = rangeIn(box, name)[end];
  return withRange(box, name, { lo: at, hi: at });
}

/** The box with an end of a variable left out, or put back. */
export function withEnd(box: Box, name: string, end: End, state: 'open' | 'closed'): Box {
  const range = rangeIn(box, name);
  const open = ends.filter((other) => (other === end ? state === 'open' : isOpenAt(range, other)));
  return withRange(box, name, { ...range, open });
}

/** The finite ends that belong to the real ranges of these variables. */
export function closedEnds(box: Box, names: readonly string[]): { variable: string; end: End }[] {
  return names.flatMap((variable) => {
    const range = rangeIn(box, variable);
    if (range.integer || isPoint(range)) return [];
    return ends.filter((end) => range[end] && !isOpenAt(range, end)).map((end) => ({ variable, end }));
  });
}

export function holds(range: Range, x: Rational): boolean {
  const { lo, hi, integer, open } = range;
  if (open?.some((end) => range[end]?.equals(x))) return false;
  return (lo?.compare(x) ?? 0) <= 0 && (hi?.compare(x) ?? 0) >= 0 && (!integer || x.isInteger());
}

export const contains = (box: Box, point: Point): boolean =>
  [...point].every(([name, x]) => holds(rangeIn(box, name), x));

export function enclosureOf({ lo, hi }: Range, bits: number): Enclosure {
  return new Enclosure(
    lo ? Enclosure.of(lo, bits).lower : minusInfinity,
    hi ? Enclosure.of(hi, bits).upper : infinity,
    bits,
  );
}

export function atPoint(expression: Expression, point: Point): Expression {
  return substitute(expression, new Map([...point].map(([name, value]) => [name, number(value)])));
}

/** Replaces each variable whose range is one number by that number, so that it is computed with exactly. */
export function settled(expression: Expression, box: Box): Expression {
  const fixed = variablesOf(expression).filter((name) => isPoint(rangeIn(box, name)));
  return fixed.length === 0
    ? expression
    : atPoint(expression, new Map(fixed.map((name) => [name, rangeIn(box, name).lo as Rational])));
}

/** Roughly log₂ x, for x > 0. */
export function magnitudeOf(x: Rational): number {
  return bitLength(x.numerator) - bitLength(x.denominator);
}

/** The shortest decimal in the middle 30% of a range from 0 or more, if doubles resolve the range with ease. */
function nearMiddle(lo: number, hi: number): Rational | undefined {
  const width = hi - lo;
  if (!(hi < 10 && width > 1e-7)) return undefined;
  for (let scale = 1; ; scale *= 10) {
    // The small excesses settle ties as exact arithmetic would.
    const digits = Math.round(((lo + hi) / 2 + 1e-6 * width) * scale);
    if (Math.abs(digits / scale - (lo + hi) / 2) <= 0.150001 * width)
      return Rational.fraction(BigInt(digits), BigInt(scale));
  }
}

/** A short number well inside a range: the middle, or on a long or infinite one, the middle of the magnitudes. */
function inside({ lo, hi }: Range): Rational {
  if (hi && hi.sign <= 0 && lo?.sign !== 0) return inside({ lo: hi.neg(), hi: lo?.neg() }).neg();
  if (!lo || lo.sign < 0) return Rational.zero;
  if (!hi) return lo.compare(1) < 0 ? Rational.one : Rational.of(lo.compare(16) < 0 ? 2n * lo.ceil() : lo.ceil() ** 2n);
  const [least, most] = [lo.sign > 0 ? magnitudeOf(lo) : 0, magnitudeOf(hi)];
  if (most - least > 12) return Rational.of(10).pow(Math.round((least + most) * 0.150515));
  const quick = nearMiddle(fromRational(lo).lo, fromRational(hi).hi);
  if (quick) return quick;
  const margin = hi.sub(lo).mul('0.35');
  return shortestDecimal(lo.add(margin), hi.sub(margin));
}

/** Where to split. For integers it is the last member of the lower part. */
export function centreOf(range: Range): Rational {
  if (isPoint(range)) return range.lo as Rational;
  return range.integer ? Rational.of(inside(range).floor()) : inside(range);
}

export function splitRange(range: Range, at: Rational): [Range, Range] {
  return [
    { ...range, hi: at, open: range.open?.filter((end) => end === 'lo') },
    { ...range, lo: range.integer ? at.add(1) : at, open: range.open?.filter((end) => end === 'hi') },
  ];
}

const mostCorners = 16;

/** The centre, and then the corners. The centre stands in for an infinite end. */
export function samplePoints(box: Box, names: readonly string[]): Point[] {
  const centre = new Map(names.map((name) => [name, centreOf(rangeIn(box, name))]));
  let corners: Point[] = [centre];
  for (const name of names) {
    const { lo, hi } = rangeIn(box, name);
    const all = corners.flatMap((corner) => [lo, hi].map((end) => (end ? new Map(corner).set(name, end) : corner)));
    corners = all.length > mostCorners ? [...all.slice(0, mostCorners / 2), ...all.slice(-mostCorners / 2)] : all;
  }
  return [centre, ...corners.filter((corner) => corner !== centre)];
}

const places = ['0.3', '0.9', '0.1', '0.6', '0.8', '0.02', '0.4'].map((text) => Rational.of(text));
const distances = ['0.4', '30', '0.1', '3', '8', '0.02', '0.7'].map((text) => Rational.of(text));

/** Points inside the box with no two coordinates alike. They show what a symmetric centre and corners hide. */
export function scatteredPoints(box: Box, names: readonly string[]): Point[] {
  const at = ({ lo, hi, integer }: Range, i: number): Rational => {
    const [place, far] = [places[i % places.length], distances[i % places.length]];
    const x = lo && hi ? lo.add(hi.sub(lo).mul(place)) : (lo?.add(far) ?? hi?.sub(far) ?? far.mul(i % 2 ? -1 : 1));
    return integer ? Rational.of(x.floor()) : x;
  };
  return places.map((_, i) => new Map(names.map((name, j) => [name, at(rangeIn(box, name), i + j * (1 + (i % 3)))])));
}

/** The point of simplest fractions, which finds a place such as 1/3 that no decimal reaches. */
export function simplestPoint(box: Box, names: readonly string[]): Point {
  const simplest = (range: Range): Rational =>
    range.lo && range.hi ? simplestFraction(range.lo, range.hi) : centreOf(range);
  return new Map(names.map((name) => [name, simplest(rangeIn(box, name))]));
}
