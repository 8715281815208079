// Q_k(γ) = Pr[Poisson(kγ) < k], the worst case of Pr[S < k]. docs/proofs/tails.md shows that ln Q_k is concave,
// that Q_k is convex on γ ≥ 1, and derives the tangent bound.
import { Enclosure } from '../arithmetic/enclosure.js';
import { poissonMass, poissonProbability } from '../distributions/poisson.js';

export function poissonTail(k: number, gamma: Enclosure): Enclosure {
  return poissonProbability(BigInt(k - 1), gamma.mul(k));
}

/** Q_k′(γ) */
export function poissonTailSlope(k: number, gamma: Enclosure): Enclosure {
  return poissonMass(BigInt(k - 1), gamma.mul(k)).mul(-k);
}

/** s_k = 2k^(k+1)·e^−k/k!. It rises with k, and Q_j(γ) ≤ ½·exp(−s_k(γ−1)) for every j ≥ k and γ ≥ 1. */
export function tangentRate(k: number, bits: number): Enclosure {
  return poissonTailSlope(k, Enclosure.of(1, bits)).mul(-2);
}
