// A convex function over the tail, in exact numbers, so that a certificate can state it.
import { Enclosure } from '../arithmetic/enclosure.js';
import { upperEnd } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import type { Tail } from '../tails/tail.js';
import { type TailBracket, exactly, bracketTail, workingBits } from './tail-brackets.js';

interface Corner {
  readonly at: Rational;
  readonly value: Rational;
}

/** Lines between the corners, the first of which is at 1. Past the last, value·e^(−rate·(γ − at)). */
export interface Majorant {
  readonly corners: readonly Corner[];
  readonly rate: Rational;
}

export const slopeOf = (left: Corner, right: Corner): Rational =>
  right.value.sub(left.value).div(right.at.sub(left.at));

/** Rounding can dent a straight stretch. The tail is convex, so it is also under the line that skips the dent. */
function lowerHull(corners: readonly Corner[]): Corner[] {
  const hull: Corner[] = [];
  for (const corner of corners) {
    const isDent = (last: number): boolean =>
      last > 0 && slopeOf(hull[last - 1], hull[last]).compare(slopeOf(hull[last], corner)) > 0;
    while (isDent(hull.length - 1)) hull.pop();
    hull.push(corner);
  }
  return hull;
}

/** How fast ln P falls just before `end`. A tail that is log-concave from there on falls no slower. */
function localRate(tail: Tail, end: Enclosure): Enclosure {
  const step = 2 ** -12;
  const before = end.sub(Enclosure.ofDouble(step, workingBits));
  return tail
    .at(before)
    .div(tail.at(end))
    .log()
    .mul(1 / step);
}

/** It is about as close to the tail as a bracket of this tolerance. That it is over the tail is for the checker to say. */
export function majorantOf(tail: Tail, lastSlope: Rational, tolerance: number): Majorant {
  const { lines, end, rate } = bracketTail(tail, lastSlope, tolerance).above;
  // A little room at each corner spares the proof from touching there.
  const digits = Math.ceil(-Math.log10(tolerance)) + 3;
  const cornerAt = (gamma: Enclosure, value: Enclosure): Corner => ({
    at: Rational.ofFloat(gamma.lower),
    value: Rational.of(
      value
        .mul(Rational.of(`1e-${digits}`).add(1))
        .min(1)
        .toText(digits + 1).hi,
    ),
  });
  const corners = lowerHull([...lines.map(({ from, value }) => cornerAt(from, value)), cornerAt(end, tail.at(end))]);
  const [before, last] = corners.slice(-2);
  const convexUpTo = exactly(slopeOf(before, last).div(last.value).neg());
  const safe = tail.scaleBeyond ? rate : rate.min(localRate(tail, end));
  return { corners, rate: Rational.of(safe.min(convexUpTo).toText(9).lo) };
}

export function upperBracketOf({ corners, rate }: Majorant): TailBracket {
  const lines = corners.slice(1).map((right, i) => {
    const left = corners[i];
    const [from, to, value, slope] = [left.at, right.at, left.value, slopeOf(left, right)].map(exactly);
    return { from, to, value, slope };
  });
  const { at, value } = corners[corners.length - 1];
  const scale = upperEnd(exactly(at.mul(rate)).exp().mul(value));
  return { side: 'above', lines, end: exactly(at), scale, rate: exactly(rate) };
}
