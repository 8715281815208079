// Holds a convex, non-increasing tail between two brackets, one function above it and one below, whose integrals have closed forms.
import { subdivide } from '../analysis/subdivide.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { lowerEnd, midpoint, roughly, upperEnd } from '../arithmetic/measures.js';
import type { Rational } from '../arithmetic/rational.js';
import { OutOfReachError } from '../errors.js';
import type { Segment } from '../tails/envelope.js';
import type { Tail } from '../tails/tail.js';

export const workingBits = 64;
export const exactly = (value: Rational | number): Enclosure => Enclosure.of(value, workingBits);
/** No bracket is drawn closer to the tail than this. */
export const leastTolerance = 2e-7;
const mostStretches = 3000;
/** Closer to γ = 1 than this, one value of the envelope takes seconds. */
const shortestStretch = 2 ** -11;
const furthestEnd = 2 ** 20;

/** Lines from γ = 1 to `end`, the first of which also runs on to the left; then scale · e^(−rate·γ). */
export interface TailBracket {
  readonly side: 'above' | 'below';
  readonly lines: readonly Segment[];
  readonly end: Enclosure;
  readonly scale: Enclosure;
  readonly rate: Enclosure;
}

export type TailBrackets = Readonly<Record<TailBracket['side'], TailBracket>>;

type Far = Pick<TailBracket, 'end' | 'scale' | 'rate'>;

/** For each `end`, a scale that holds P(γ)·e^(rate·γ) from there on. */
function farParts(tail: Tail, growth: Enclosure): (end: Enclosure) => Far | undefined {
  const { scaleBeyond } = tail;
  if (scaleBeyond) {
    return (end) => {
      const scale = scaleBeyond(end);
      return scale && { end, scale, rate: Enclosure.of(1, workingBits) };
    };
  }
  // P does not rise, so its moment is at least P(γ)·(e^(rate·(γ−1)) − 1)/rate.
  const rate = midpoint(growth.add(Enclosure.of(tail.decay, workingBits).mul(7)).div(8));
  const most = tail.moment(0, rate).mul(rate).mul(rate.exp());
  return (end) => ({ end, rate, scale: most.div(rate.mul(end.neg().add(1)).exp().neg().add(1)).hull(0) });
}

function farPart(tail: Tail, growth: Enclosure, allowance: number): Far {
  const partAt = farParts(tail, growth);
  for (let end = 1.3125; end < furthestEnd; end = Math.ceil(end * 1.15)) {
    const part = partAt(Enclosure.ofDouble(end, workingBits));
    const fall = part?.rate.sub(growth);
    if (!part || !fall?.isPositive()) continue;
    const spread = upperEnd(part.scale).sub(lowerEnd(part.scale));
    if (roughly(spread.mul(fall.mul(part.end).add(growth).neg().exp()).div(fall)) <= allowance) return part;
  }
  throw new OutOfReachError('the integral converges too slowly to be bounded; raise the last slope');
}

interface Corner {
  readonly gamma: Enclosure;
  readonly value: Enclosure;
}

interface Stretch {
  readonly corners: readonly [Corner, Corner, Corner];
  /** About the weighted area between the brackets, or 0 if the stretch is not to be split. */
  readonly gap: number;
}

/** The line through two corners, over [from, to]. */
function line(a: Corner, b: Corner, from: Corner, to: Corner): Segment {
  const slope = b.value.sub(a.value).div(b.gamma.sub(a.gamma));
  return { from: from.gamma, to: to.gamma, value: a.value.add(slope.mul(from.gamma.sub(a.gamma))), slope };
}

/**
 * A convex function is under each chord, and over the same line outside the chord. The area between the brackets,
 * under the weight e^((γ−1)/lastSlope), is about `tolerance` times the tail's own.
 */
export function bracketTail(tail: Tail, lastSlope: Rational, tolerance: number): TailBrackets {
  const growth = Enclosure.of(lastSlope.pow(-1), workingBits);
  const allowance = tolerance * (roughly(tail.moment(0, growth)) + Math.min(2, 1 / roughly(growth)));
  const far = farPart(tail, growth, allowance / 4);

  const corner = (gamma: Enclosure): Corner => ({ gamma, value: tail.at(gamma) });
  const stretch = (left: Corner, right: Corner): Stretch => {
    const middle = corner(midpoint(left.gamma.hull(right.gamma)));
    const sag = left.value.add(right.value).div(2).sub(middle.value);
    const length = right.gamma.sub(left.gamma);
    const area = sag.mul(length).mul(right.gamma.sub(1).mul(growth).exp());
    return { corners: [left, middle, right], gap: roughly(length) > shortestStretch ? 1.5 * roughly(area) : 0 };
  };
  const stretches = subdivide([stretch(corner(Enclosure.of(1, workingBits)), corner(far.end))], {
    // The envelope is steepest and dearest at 1, so the first stretch keeps up to a third of the allowance.
    error: ({ gap }, i) => (i === 0 && gap <= allowance / 3 ? 0 : gap),
    isDone: (all) => all.length >= mostStretches || all.reduce((sum, { gap }) => sum + gap, 0) <= 0.75 * allowance,
    split: ({ corners: [left, middle, right] }) => [stretch(left, middle), stretch(middle, right)],
  });

  const above = stretches.map(({ corners: [left, , right] }) => line(left, right, left, right));
  const below = stretches.flatMap(({ corners: [left, middle, right] }) => [
    line(middle, right, left, middle),
    line(left, middle, middle, right),
  ]);
  return {
    above: { ...far, side: 'above', lines: above, scale: upperEnd(far.scale) },
    below: { ...far, side: 'below', lines: below, scale: lowerEnd(far.scale) },
  };
}
