// P_c(γ) = e^−γ·(e/2)^exp(c(1−γ)): Theorem 30 has c = 0, and Theorem 5 has c = 1.
import { requireAtLeast } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, timesPowerOfTwo } from '../arithmetic/measures.js';
import type { Computable } from '../arithmetic/precision.js';
import { Rational } from '../arithmetic/rational.js';
import type { Tail } from './tail.js';

/** θ = ln(e/2). */
export function theta(bits: number): Enclosure {
  return Enclosure.of(2, bits).log().neg().add(1);
}

export function logTailBound(gamma: Enclosure, c: Enclosure): Enclosure {
  return c
    .mul(gamma.neg().add(1))
    .exp()
    .mul(theta(Math.max(gamma.bits, c.bits)))
    .sub(gamma);
}

/**
 * P_c is a mixture of exponentials: P_c(1 + u) = e⁻¹ Σ θʲ/j! · e^(−mⱼ·u), with mⱼ = 1 + c·j. So an integral of P_c
 * is this same mixture of `term(m)`, the integral of one exponential. |term(m)|/m² must not rise with m.
 * Then from j = 2 on, each summand is at most θ/(j+1)·((j+1)/j)² < ½ of the one before, which bounds the remainder.
 */
export function mixture(c: Enclosure, term: (m: Enclosure) => Enclosure): Enclosure {
  requireAtLeast(c, 0, 'c');
  const { bits } = c;
  const ratio = theta(bits);
  let weight = Enclosure.of(-1, bits).exp();
  let sum = Enclosure.of(0, bits);
  let first: Enclosure | undefined;
  for (let j = 0; ; weight = weight.mul(ratio).div(++j)) {
    const m = c.mul(j).add(1);
    const summand = weight.mul(term(m));
    first ??= summand;
    const small = roughMagnitude(weight) < -bits - 64 || roughMagnitude(summand) < roughMagnitude(first) - bits;
    if (j >= 2 && small) return sum.add(plusOrMinus(timesPowerOfTwo(summand, 1)));
    sum = sum.add(summand);
  }
}

/** ∫₀^∞ u^order · e^(−m·u) · e^(rate·u) du */
function exponentialMoment(order: 0 | 1, m: Enclosure, rate: Enclosure): Enclosure {
  const gap = m.sub(rate);
  return Enclosure.of(1, rate.bits).div(order === 0 ? gap : gap.pow(2));
}

export function paperTail(c: Computable): Tail {
  return {
    at: (gamma) => logTailBound(gamma, c(gamma.bits)).exp(),
    moment: (order, rate) => mixture(c(rate.bits), (m) => exponentialMoment(order, m, rate)),
    decay: Rational.one,
    scaleBeyond(from) {
      // P_c(γ)·e^γ is constant for c = 0, and otherwise falls to 1.
      const constant = c(from.bits);
      const scale = logTailBound(from, constant).add(from).exp();
      return constant.isZero() ? scale : scale.hull(1);
    },
  };
}

/** e^−γ, the limit of P_c as c grows. It is not a valid bound. */
export const idealTail: Tail = {
  at: (gamma) => gamma.neg().exp(),
  moment: (order, rate) =>
    exponentialMoment(order, Enclosure.of(1, rate.bits), rate).mul(Enclosure.of(-1, rate.bits).exp()),
  decay: Rational.one,
  scaleBeyond: (from) => Enclosure.of(1, from.bits),
};
