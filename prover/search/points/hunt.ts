// Looks for a counterexample by walking downhill, for a claim on which the search has already spent a good deal.
// Floats only steer. The points that come of it are exact, and are judged like any other sample.
import { whereDefined } from '../../../bounds/algebras/algebra.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { hasBits } from '../../../bounds/doubles/interval.js';
import type { Expression } from '../../../bounds/expression/expression.js';
import { enclose } from '../../../bounds/expression/tape.js';
import { type Box, type Point, type Range, rangeIn } from '../../goals/box.js';
import type { Context } from '../../goals/context.js';
import { valueInDoubles } from '../../goals/doubles.js';
import { freeVariables, standing } from '../../goals/sample.js';
import { type Meter, costOfOperation, operationsIn } from '../meter.js';

const [starts, walks, mostMoves] = [40, 4, 40];
/** The fractional parts of their multiples fill a cube evenly. */
const strides = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].map(Math.sqrt);

/** The value at a share of the way through a range, for a share strictly between 0 and 1. */
function valueAt({ lo, hi, integer }: Range, share: number, digits = 6): Rational {
  const short = (x: number): Rational => Rational.of(x.toPrecision(digits));
  const far = share / (1 - share);
  const x =
    lo && hi
      ? lo.add(hi.sub(lo).mul(short(share)))
      : (lo?.add(short(far)) ?? hi?.sub(short(far)) ?? short(far - 1 / far));
  return integer ? Rational.of(x.add('0.5').floor()) : x;
}

const spreadShares = (names: readonly string[]): number[][] =>
  Array.from({ length: starts }, (_, n) => names.map((_, i) => ((n + 1) * strides[i % strides.length]) % 1));

const pointIn = (box: Box, names: readonly string[], shares: readonly number[], digits?: number): Point =>
  new Map(names.map((name, i) => [name, valueAt(rangeIn(box, name), shares[i], digits)]));

/** Points with short values, spread evenly over a box. */
export const spreadPoints = (box: Box, names: readonly string[]): Point[] =>
  spreadShares(names).map((shares) => pointIn(box, names, shares, 2));

/** The lowest points that a few short walks reach. */
export function lowPoints(expression: Expression, context: Context, meter: Meter): Point[] {
  const { box, bits } = context;
  const names = freeVariables(context, expression);
  const pointAt = (shares: number[]): Point => pointIn(box, names, shares);
  const height = (shares: number[]): number => {
    if (shares.some((share) => share <= 0 || share >= 1)) return Infinity;
    const point = pointAt(shares);
    meter.spend(0.05 + operationsIn(expression) * costOfOperation(bits));
    if (standing(context, point) !== 'inside') return Infinity;
    const quick = valueInDoubles(expression, point);
    if (quick && hasBits(quick, 24)) return quick.lo;
    const values = new Map([...point].map(([name, x]) => [name, Enclosure.of(x, bits)]));
    const value = whereDefined(() => roughly(enclose(expression, bits, values)));
    return value === undefined || Number.isNaN(value) ? Infinity : value;
  };
  const scattered = spreadShares(names)
    .map((shares) => ({ shares, value: height(shares) }))
    .filter(({ value }) => value < Infinity)
    .sort((a, b) => a.value - b.value);
  // The very lowest may all lie about one place where the sides only touch, so the walks start from every third.
  const chosen = scattered.filter((_, i) => i % 3 === 0).slice(0, walks);
  return chosen.map(({ shares, value }) => {
    for (let [moves, stride] = [0, 0.1]; moves < mostMoves && stride > 1e-5 && value >= 0; moves++) {
      const before = value;
      for (const [i, sign] of names.flatMap((_, i) => [
        [i, 1],
        [i, -1],
      ])) {
        const next = shares.with(i, shares[i] + sign * stride);
        const found = height(next);
        if (found < value) [shares, value] = [next, found];
      }
      if (value === before) stride /= 3;
    }
    return pointAt(shares);
  });
}
