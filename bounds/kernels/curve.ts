// The mass γ of an edge as a function of x = ln(t/t*), where t* is the time at which it reaches 1.
import { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { workingBits } from './tail-brackets.js';
import type { Hinge } from './shape.js';

/** A line in x, which holds from `start` to the next piece. */
export interface Piece {
  readonly start: Rational;
  readonly x: Enclosure;
  /** e^x */
  readonly time: Enclosure;
  readonly intercept: Enclosure;
  readonly slope: Enclosure;
}

/** Pieces in order, the first from 0 and the last to infinity. They need not join up. */
export type Curve = readonly Piece[];

function piece(start: Rational, intercept: Rational, slope: Rational): Piece {
  const x = Enclosure.of(start, workingBits);
  return {
    start,
    x,
    time: x.exp(),
    intercept: Enclosure.of(intercept, workingBits),
    slope: Enclosure.of(slope, workingBits),
  };
}

export function constantCurve(value: Rational): Curve {
  return [piece(Rational.zero, value, Rational.zero)];
}

/**
 * x ↦ G(x + age), except that each upward bend sets in where it would for `bendAge`. Since w₊ is at least w and at
 * least 0, that never raises the curve; and it makes the upward part linear in `age`, so the whole is concave in it.
 */
export function agedCurve(hinges: readonly Hinge[], age: Rational, bendAge = age): Curve {
  const onsets = hinges
    .map(({ knot, bend }) => ({ knot, bend, onset: knot.sub(bend.sign > 0 ? bendAge : age) }))
    .sort((a, b) => a.onset.compare(b.onset));
  const pieces: Piece[] = [];
  let [start, intercept, slope] = [Rational.zero, Rational.zero, Rational.zero];
  for (const { knot, bend, onset } of onsets) {
    if (onset.compare(start) > 0) {
      pieces.push(piece(start, intercept, slope));
      start = onset;
    }
    [intercept, slope] = [intercept.add(bend.mul(age.sub(knot))), slope.add(bend)];
  }
  return [...pieces, piece(start, intercept, slope)];
}

export function blend(first: Curve, firstWeight: Enclosure, second: Curve, secondWeight: Enclosure): Curve {
  const pieces: Piece[] = [];
  for (let [i, j] = [0, 0]; ;) {
    const [a, b] = [first[i], second[j]];
    const { start, x, time } = a.start.compare(b.start) >= 0 ? a : b;
    const intercept = a.intercept.mul(firstWeight).add(b.intercept.mul(secondWeight));
    pieces.push({ start, x, time, intercept, slope: a.slope.mul(firstWeight).add(b.slope.mul(secondWeight)) });
    const [nextA, nextB] = [first[i + 1], second[j + 1]];
    if (!nextA && !nextB) return pieces;
    const order = !nextA ? 1 : !nextB ? -1 : nextA.start.compare(nextB.start);
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
}
