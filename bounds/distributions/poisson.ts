import { requireAtLeast } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { bitLength } from '../arithmetic/integers.js';
import { lowerEnd } from '../arithmetic/measures.js';
import { UndecidedError } from '../errors.js';
import { factorial, logFactorial, suitsStirling } from './factorial.js';
import { reachOf, tailOverMass } from './poisson-integral.js';
import { fallingSeries } from './series.js';
import { type Side, checkCount, onSide, overEnds } from './sides.js';

/** Pr[X = k] for X ~ Poisson(mean), k ≥ 0. */
export function poissonMass(k: bigint, mean: Enclosure): Enclosure {
  if (mean.isPositive() && suitsStirling(k, mean.bits)) {
    const divisor = logFactorial(k, mean.bits);
    const fine = Enclosure.of(mean, divisor.bits);
    return Enclosure.of(fine.log().mul(k).sub(fine).sub(divisor).exp(), mean.bits + 16);
  }
  return mean.pow(k).mul(mean.neg().exp()).div(factorial(k, mean.bits));
}

/** The tail on the side of k that is away from an exact mean, over Pr[X = k]. Its terms fall, so nothing cancels. */
function farTailOverMass(k: bigint, mean: Enclosure, side: Side, bits: number): Enclosure {
  // The sum has about reach·k terms, and a term of the integral costs as much as three of them.
  const reach = k > 64 * bits ? reachOf(k, mean, bits) : 0;
  if (reach <= 1 / 8 && reach * Number(k) > 13 * bits)
    return tailOverMass(k, mean, side === 'atMost' ? reach : -reach, bits);
  if (side === 'atMost')
    return fallingSeries(F.one, mean.lower, { top: k, topStep: 1n, bottom: 1n, bottomStep: 0n }, mean.bits);
  const sum = fallingSeries(mean.lower, F.one, { top: 1n, topStep: 0n, bottom: k + 2n, bottomStep: 1n }, mean.bits);
  return sum.mul(mean).div(k + 1n);
}

/** For every mean from `point` to `point + width`. A width is under 2^−20, and so is k·width/point. */
function fromPoint(k: bigint, point: Enclosure, width: Enclosure | undefined, side: Side): Enclosure {
  // The sum has about √(k·bits) terms, and its error bound is the square of that.
  const mean = Enclosure.of(point, point.bits + bitLength(k) + 4);
  const far = mean.isAtLeast(k + 1n) ? 'atMost' : 'above';
  const mass = poissonMass(k, Enclosure.of(point, point.bits + 4));
  const tail = mass.mul(farTailOverMass(k, mean, far, point.bits + 2));
  if (!width) return onSide(side, far, tail);
  // Pr[X > k] has the slope Pr[X = k] in the mean, and over the width that grows by at most e^(k·width/point).
  const rise = mass.mul(width).mul(slopeGrowth);
  return onSide(side, far, far === 'above' ? tail.add(rise) : tail.sub(rise));
}

const slopeGrowth = Enclosure.ofDouble([0, 1 + 2 ** -19], 2);

function overMeans(k: bigint, mean: Enclosure, side: Side): Enclosure {
  const width = F.subtract(mean.upper, mean.lower, 32, true);
  const isNarrow =
    width.sign > 0 && mean.isPositive() && width.top < -21n && width.top - mean.lower.top < -22 - bitLength(k);
  return isNarrow
    ? fromPoint(k, lowerEnd(mean), new Enclosure(width, width, 32), side)
    : overEnds(mean, (point) => fromPoint(k, point, undefined, side));
}

/** Pr[X ≤ k], or Pr[X > k], for X ~ Poisson(mean). */
export function poissonProbability(k: bigint, mean: Enclosure, side: Side = 'atMost'): Enclosure {
  checkCount(k);
  requireAtLeast(mean, 0, 'the mean');
  if (!mean.isBounded()) throw new UndecidedError('the mean is too large to enclose');
  if (k < 0n) return onSide(side, 'atMost', Enclosure.of(0, mean.bits));
  return Enclosure.of(overMeans(k, mean, side), mean.bits);
}
