// The largest c for which Pr[S < k] ≤ P_c(γ) holds for every k and every γ ≥ 1.
import { locateRoot } from '../../bounds/analysis/roots.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { midpoint, plusOrMinus, timesPowerOfTwo, upperEnd, lowerEnd } from '../../bounds/arithmetic/measures.js';
import { OutOfReachError } from '../../bounds/errors.js';
import { theta } from '../../bounds/tails/paper-tail.js';
import { poissonTail, tangentRate } from '../../bounds/tails/poisson-tail.js';
import { margin, marginSlope } from './margin.js';

/** c_k, the largest c that this k allows, and the γ at which P_c then touches Q_k. */
export interface Touching {
  readonly k: number;
  readonly c: Enclosure;
  readonly gamma: Enclosure;
}

export interface SharpConstant extends Touching {
  /** c_k for each k from 2 up to `settledFrom` − 1. k = 1 allows every c. */
  readonly candidates: readonly Touching[];
  /** From this k on, the tangent bound is under P_c. */
  readonly settledFrom: number;
}

const tableBits = 56;
/** The bracket on γ is 2^spread times as wide as that on c, so that the slopes at its ends keep their signs. */
const spread = 16;

/** The c at which the margin is zero at γ, or undefined where Q_k(γ) ≤ e^−γ and every c will do. */
function largestAt(k: number, gamma: Enclosure): Enclosure | undefined {
  const excess = poissonTail(k, gamma).log().add(gamma);
  return excess.isPositive() ? theta(gamma.bits).div(excess).log().div(gamma.sub(1)) : undefined;
}

/** Whether the enclosures are proved to hold c_k and its γ, however they were found. */
export function isCertified({ k, c, gamma }: Touching): boolean {
  const [left, right] = [lowerEnd(gamma), upperEnd(gamma)];
  // For every c in the enclosure the convex margin is least between left and right, and lies above its tangent at left.
  const brackets = left.isAbove(1) && marginSlope(k, left, c).isNegative() && marginSlope(k, right, c).isPositive();
  const least = margin(k, left, lowerEnd(c)).add(marginSlope(k, left, lowerEnd(c)).mul(right.sub(left)));
  return brackets && least.isPositive() && margin(k, midpoint(gamma), upperEnd(c)).isNegative();
}

/** Searches for the point of touching, and then certifies both ends of each enclosure. */
export function touching(k: number, bits: number): Touching {
  const working = bits + spread + 48;
  const one = Enclosure.of(1, working);
  const slope = (gamma: Enclosure): Enclosure => {
    const c = largestAt(k, gamma);
    return c ? marginSlope(k, gamma, c) : one;
  };
  const centre = locateRoot(slope, one, one.add(1), bits + spread);
  const guess = midpoint(largestAt(k, centre) ?? one);
  const c = guess.add(plusOrMinus(timesPowerOfTwo(guess, -bits - spread)));
  const gamma = centre.add(plusOrMinus(timesPowerOfTwo(one, -bits)));
  if (!isCertified({ k, c, gamma })) throw new OutOfReachError(`the largest c for k = ${k} could not be certified`);
  return { k, c, gamma };
}

/** Tries k = 2, 3, … until the tangent bound, ½·exp(−s_k(γ−1)) ≤ ½·exp(−(1 + cθ)(γ−1)) ≤ P_c, settles all the rest. */
export function sharpConstant(bits: number): SharpConstant {
  const candidates = [touching(2, tableBits)];
  let least = candidates[0];
  for (let k = 3; !tangentRate(k, tableBits).isAtLeast(least.c.mul(theta(tableBits)).add(1)); k++) {
    const next = touching(k, tableBits);
    candidates.push(next);
    if (next.c.isBelow(least.c)) least = next;
  }
  if (!candidates.every((other) => other === least || other.c.isAbove(least.c))) {
    throw new OutOfReachError('two values of k allow nearly the same c');
  }
  return { ...(bits > tableBits ? touching(least.k, bits) : least), candidates, settledFrom: candidates.length + 2 };
}
