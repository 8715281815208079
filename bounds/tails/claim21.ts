// f and g of Claim 21, formulas (14) and (15), for the tail P_c. Each integral is a mixture (see paper-tail.ts).
import { requireAbove, requireAtLeast, requireProbability } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude } from '../arithmetic/measures.js';
import { mixture } from './paper-tail.js';

export interface Claim21Point {
  readonly a: Enclosure;
  readonly s: Enclosure;
  readonly beta: Enclosure;
  readonly c: Enclosure;
}

function checkDomain({ a, s, beta }: Claim21Point): void {
  requireAtLeast(a, 1, 'a');
  requireProbability(s, 's');
  requireAbove(beta, 1, 'β');
}

/** (e^z − 1)/z, which is 1 at z = 0. */
export function relativeExp(z: Enclosure): Enclosure {
  const size = roughMagnitude(z);
  // For |z| ≤ 1 it is within z² of 1 + z/2.
  if ((size < -z.bits / 2 || z.containsZero()) && z.abs().isAtMost(1))
    return z
      .div(2)
      .add(1)
      .add(plusOrMinus(z.pow(2)));
  return Enclosure.of(
    Enclosure.of(z, z.bits + Math.max(0, Math.ceil(-size)))
      .exp()
      .sub(1)
      .div(z),
    z.bits,
  );
}

/** f(a) = 1 + ∫₁^a P(1 + sβ·ln x) dx + ∫_a^∞ P(1 + β·ln x − β(1−s)·ln a) dx */
export function claim21Numerator(point: Claim21Point): Enclosure {
  checkDomain(point);
  const { a, s, beta, c } = point;
  const length = a.log();
  // For one exponential the integrals are (a^(1−msβ) − 1)/(1 − msβ) and a^(1−msβ)/(mβ − 1). Both fall with m.
  return mixture(c, (m) => {
    const z = m.mul(s).mul(beta).neg().add(1).mul(length);
    return relativeExp(z)
      .mul(length)
      .add(z.exp().div(m.mul(beta).sub(1)));
  }).add(1);
}

/** g(a) = s·e^(−1/(sβ)) + a(1 − s). At s = 0 the first term is its limit, 0. */
export function claim21Denominator(point: Claim21Point): Enclosure {
  checkDomain(point);
  const { a, s, beta } = point;
  const early = s.isZero() ? s : s.mul(beta).pow(-1).neg().exp().mul(s);
  return early.add(a.mul(s.neg().add(1)));
}

/** ∫₁^∞ P^(order)(1 + sβ·ln a + β·ln t) dt, from which Appendix A builds f′ and f″. */
export function shiftedIntegral({ a, s, beta, c }: Claim21Point, order: 0 | 1 | 2): Enclosure {
  const shift = s.mul(beta).mul(a.log());
  return mixture(c, (m) => m.neg().pow(order).mul(m.mul(shift).neg().exp()).div(m.mul(beta).sub(1)));
}
