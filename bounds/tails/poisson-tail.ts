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

const roughBits = 56;
const tangentRates: number[] = [];

/** A double at or just above s_k. */
export function tangentRateAbove(k: number): number {
  return (tangentRates[k] ??= tangentRate(k, roughBits).toDoubles()[1]);
}

/**
 * Upper bounds on Q₁(γ), Q₂(γ), …, one a call, for γ ≥ 1 and k up to 2^20. This is `poissonTail` again in doubles, for a
 * scan over thousands of k: Q_k = s_k/(2kγ) · wᵏ · Σ_j (k − 1)⋯(k − j)/(kγ)ʲ, with w = γ·e^(1−γ).
 */
export function poissonTailsAbove(given: Enclosure): () => number {
  // Q_k falls, so any smaller γ serves.
  const gamma = Math.min(given.toDoubles()[0], 64);
  const exact = Enclosure.ofDouble(gamma, roughBits);
  const w = exact.neg().add(1).exp().mul(exact).toDoubles()[1];
  let [k, power] = [0, 1];
  return () => {
    k++;
    // The floor keeps every number clear of underflow.
    power = Math.max(power * w, 1e-200);
    // Since γ ≥ 1 the terms fall, and the one after the k-th is zero.
    const ratio = 1 / (k * gamma);
    let sum = 1;
    for (let term = 1, factor = k - 1; term > 2 ** -56; factor--) sum += term *= factor * ratio;
    // All is positive, and IEEE 754 fixes each operation to within 2^−53 of its size. There are at most 6k + 8 of them on
    // the way to any part of the result, and the terms left out come to under k·2^−56 of the sum.
    return ((tangentRateAbove(k) * ratio * power * sum) / 2) * (1 + (k + 2) * 2 ** -50);
  };
}
