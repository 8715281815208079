// The margin ln P_c(γ) − ln Q_k(γ), which is convex in γ (docs/proofs/tails.md) and falls as c rises.
import type { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { logTailBound, theta } from '../../bounds/tails/paper-tail.js';
import { poissonTail, poissonTailSlope } from '../../bounds/tails/poisson-tail.js';

export function margin(k: number, gamma: Enclosure, c: Enclosure): Enclosure {
  return logTailBound(gamma, c).sub(poissonTail(k, gamma).log());
}

/** Its derivative in γ. */
export function marginSlope(k: number, gamma: Enclosure, c: Enclosure): Enclosure {
  const bend = c.mul(gamma.neg().add(1)).exp().mul(c).mul(theta(gamma.bits));
  return bend
    .add(1)
    .add(poissonTailSlope(k, gamma).div(poissonTail(k, gamma)))
    .neg();
}
