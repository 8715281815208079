import type { Enclosure } from '../arithmetic/enclosure.js';
import type { Rational } from '../arithmetic/rational.js';

/** A function P(γ) ≥ 0 on γ ≥ 1, offered as a bound on Pr[S < k] where γ = E[S]/k. */
export interface Tail {
  at(gamma: Enclosure): Enclosure;
  /** ∫₁^∞ (x − 1)^order · P(x) · e^(rate·(x−1)) dx, for 0 < rate < decay, at the precision of `rate`. */
  moment(order: 0 | 1, rate: Enclosure): Enclosure;
  /** The moments exist for every rate below this one, which is at most 1. */
  readonly decay: Rational;
  /** Holds P(γ)·e^γ for every γ ≥ `from`, where that is known. */
  scaleBeyond?(from: Enclosure): Enclosure | undefined;
}
