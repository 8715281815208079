// Theorem 17: with the tail P, the algorithm's ratio is at most β·r(β).
import { locateRoot } from '../analysis/roots.js';
import { requireAbove } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { timesPowerOfTwo } from '../arithmetic/measures.js';
import { OutOfReachError } from '../errors.js';
import type { Tail } from './tail.js';

/** r(β) = e^(1/β)·(1 + (1/β)·∫₁^∞ P(x)·e^((x−1)/β) dx), formula (11). */
export function coverFactor(tail: Tail, beta: Enclosure): Enclosure {
  requireAbove(beta, 1, 'β');
  const rate = beta.pow(-1);
  return tail.moment(0, rate).mul(rate).add(1).mul(rate.exp());
}

export interface BestRatio {
  /** The least value of β·r(β) over β > 1. */
  readonly ratio: Enclosure;
  /** Where it is attained. */
  readonly beta: Enclosure;
}

/**
 * In b = 1/β the ratio is e^b/b + ∫P(x)·e^(bx) dx, a sum of convex functions. So a point of negative slope and one
 * of positive slope bracket the minimum, and the tangent at the first bounds it from below.
 */
export function bestRatio(tail: Tail, bits: number): BestRatio {
  const working = bits + 16;
  const slope = (b: Enclosure): Enclosure =>
    b.sub(1).div(b.pow(2)).add(tail.moment(0, b)).add(tail.moment(1, b)).mul(b.exp());
  const limit = Enclosure.of(tail.decay, working);
  const centre = locateRoot(slope, Enclosure.of(0, working), limit, bits + 4);
  for (let place = -bits; place < -3; place += 1 + ((place + bits) >> 4)) {
    const step = timesPowerOfTwo(centre, place);
    const [left, right] = [centre.sub(step), centre.add(step)];
    if (!right.isBelow(limit)) break;
    const fall = slope(left);
    if (!fall.isNegative() || !slope(right).isPositive()) continue;
    const value = left.pow(-1).add(tail.moment(0, left)).mul(left.exp());
    return { ratio: value.hull(value.add(fall.mul(right.sub(left)))), beta: left.hull(right).pow(-1) };
  }
  throw new OutOfReachError('the best β could not be bracketed; give one with --beta');
}
