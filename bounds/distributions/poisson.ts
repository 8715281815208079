import { requireAtLeast } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { bitLength } from '../arithmetic/integers.js';
import { UndecidedError } from '../errors.js';
import { factorial } from './factorial.js';
import { fallingSeries } from './series.js';
import { type Side, checkCount, onSide, overEnds } from './sides.js';

/** Pr[X = k] for X ~ Poisson(mean), k ≥ 0. */
export function poissonMass(k: bigint, mean: Enclosure): Enclosure {
  return mean.pow(k).mul(mean.neg().exp()).div(factorial(k, mean.bits));
}

/** The terms are summed away from the mean, starting at k, so they fall and nothing cancels. */
function atPoint(k: bigint, point: Enclosure, side: Side): Enclosure {
  // The sum has about √(k·bits) terms, and its error bound is the square of that.
  const bits = point.bits + bitLength(k) + 4;
  const mean = Enclosure.of(point, bits);
  if (mean.isAtLeast(k + 1n)) {
    const sum = fallingSeries(F.one, mean.lower, { top: k, topStep: 1n, bottom: 1n, bottomStep: 0n }, bits);
    return onSide(side, 'atMost', poissonMass(k, mean).mul(sum));
  }
  const sum = fallingSeries(mean.lower, F.one, { top: 1n, topStep: 0n, bottom: k + 2n, bottomStep: 1n }, bits);
  return onSide(side, 'above', poissonMass(k + 1n, mean).mul(sum));
}

/** Pr[X ≤ k], or Pr[X > k], for X ~ Poisson(mean). */
export function poissonProbability(k: bigint, mean: Enclosure, side: Side = 'atMost'): Enclosure {
  checkCount(k);
  requireAtLeast(mean, 0, 'the mean');
  if (!mean.isBounded()) throw new UndecidedError('the mean is too large to enclose');
  if (k < 0n) return onSide(side, 'atMost', Enclosure.of(0, mean.bits));
  return Enclosure.of(
    overEnds(mean, (point) => atPoint(k, point, side)),
    mean.bits,
  );
}
