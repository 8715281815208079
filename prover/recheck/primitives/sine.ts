import Fraction from 'fraction.js';
import { Interval } from '../ranges/interval.js';
import type { Build, Term } from '../term.js';
import { type Primitive, atEnds, like, sumSeries } from './primitive.js';

const rightAngle = (digits: number): Interval => Interval.pi(digits).div(Interval.of(2, digits));

/** sin(x + quarters·π/2). What is left of x is below 1, so the terms fall by half. */
function atPoint(x: Interval, quarters: bigint): Interval {
  const angle = rightAngle(x.digits);
  const k = BigInt(x.div(angle).lo.toFixed(0, 4));
  const rest = x.sub(angle.mul(like(x, new Fraction(k))));
  const quadrant = Number((k + quarters) & 3n);
  const [first, power] = quadrant % 2 === 0 ? [rest, 1] : [like(x, 1), 0];
  const square = rest.square().neg();
  const sum = sumSeries(first, (term, j) => term.mul(square).div(like(x, (2 * j + power) * (2 * j + power - 1))));
  return quadrant < 2 ? sum : sum.neg();
}

function wave(given: Interval, quarters: bigint): Interval {
  const whole = like(given, -1).hull(like(given, 1));
  const size = given.abs().hi;
  if (!size.isFinite() || size.e > 5000) return whole;
  const x = given.withDigits(given.digits + Math.max(0, size.e));
  const { lo, hi } = x.div(rightAngle(x.digits + 6));
  const [first, last] = [lo.ceil(), hi.floor()].map((k) => BigInt(k.toFixed()) + quarters);
  if (last - first >= 3n) return whole;
  let range = atEnds((end) => atPoint(end, quarters), x);
  // The sine turns at the odd multiples of π/2.
  for (let k = first | 1n; k <= last; k += 2n) range = range.hull(like(x, (k & 3n) === 1n ? 1 : -1));
  return range.clamped(-1, 1).withDigits(given.digits);
}

/** sin(u + k·π/2) */
const turned = (of: Build, u: Term, k: bigint): Term => of('*', k & 2n ? -1 : 1, of(k & 1n ? 'cos' : 'sin', u));

/** 4·sin²(qπ), for the q below 1/2 that have a simple one. */
const squares = new Map(Object.entries({ '0': 0, '1/6': 1, '1/4': 2, '1/3': 3 }));

function shifted(quarters: bigint): Primitive {
  return {
    range: (x) => wave(x, quarters),
    slopes(x, count) {
      const values = [1n, 2n].slice(0, count).map((k) => wave(x, quarters + k));
      for (let k = 2; k < count; k++) values.push(values[k - 2].div(like(x, -k * (k - 1))));
      return values;
    },
    derivative: (of, u) => turned(of, u, quarters + 1n),
    law(of, u, { halfTurns, isMultipleOfPi, leansNegative }) {
      // sin(u + q·π/2) = sin(−u + (2 − q)·π/2)
      if (leansNegative) return turned(of, of('neg', u), 2n - quarters);
      const { s, n } = halfTurns.mul(2).floor();
      if (n !== 0n) return turned(of, of('-', u, of('*', of('/', s * n, 2), of('pi'))), quarters + s * n);
      const square = squares.get(halfTurns.toFraction());
      if (!isMultipleOfPi || square === undefined) return undefined;
      return of('/', of('sqrt', quarters === 0n ? square : 4 - square), 2);
    },
  };
}

export const sin = shifted(0n);
export const cos: Primitive = { ...shifted(1n), square: (of, u) => of('-', 1, of('^', of('sin', u), 2)) };
