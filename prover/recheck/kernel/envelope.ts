// Shows that a majorant is over every Q_k(γ) = Pr[Poisson(kγ) < k]. docs/proofs/tails.md has the facts about Q_k.
import { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import { Interval } from '../ranges/interval.js';
import { demand, shown } from '../rejection.js';
import { one, rounding } from '../ranges/rounding.js';
import type { Majorant } from './majorant.js';

export const envelopePremises = [
  'the median fact (21), Pr[Poisson(k) < k] ≤ ½ (Jogdeo and Samuels, 1968)',
  'each Poisson tail is convex, and its logarithm concave, on γ ≥ 1 (written out in docs/proofs/tails.md)',
];

/** Rejects unless Q_k(γ) ≤ bar for every k from `first` on. */
function checkPoissonTails(at: Fraction, bar: Decimal, first: 1 | 2, digits: number): void {
  const [up, gamma] = [rounding(digits, true), Interval.of(at, digits)];
  const [excess, decay] = [gamma.sub(Interval.of(1, digits)), gamma.neg().exp().hi];
  // Q_j(γ) ≤ ½·exp(−s_k·(γ − 1)) for every j ≥ k, and that is under the bar once s_k·(γ − 1) reaches this.
  const enough = up.log(up.div('0.5', bar));
  const [e, two] = [Interval.of(1, digits).exp(), Interval.of(2, digits)];
  for (let k: number = first, factorial = Interval.of(1, digits); ; k++) {
    const size = Interval.of(k, digits);
    factorial = factorial.mul(size);
    const power = size.div(e).power(new Fraction(k));
    const s = two.mul(size).mul(power).div(factorial);
    if (s.mul(excess).lo.gte(enough)) return;
    const mean = up.mul(gamma.hi, new Decimal(k));
    let sum = one;
    for (let i = k - 1; i > 0; i--) sum = up.add(up.div(up.mul(sum, mean), i), 1);
    const tail = up.mul(sum, up.power(decay, BigInt(k)));
    demand(tail.lte(bar), `the Poisson tail of k = ${k} may be too high at γ = ${shown(at)}`);
  }
}

/** Each Q_k is convex, so it is under a line whose ends it is under. One that is under e^−γ at a point stays so. */
export function checkOverEnvelope({ corners: [first, ...rest], rate }: Majorant, digits: number): void {
  demand(first.value.gte(new Fraction(1, 2)), 'the first value must be at least 1/2');
  for (const { at, value } of rest) checkPoissonTails(at, Interval.of(value, digits).lo, 1, digits);
  const { at } = rest[rest.length - 1];
  checkPoissonTails(at, Interval.of(at.neg(), digits).exp().lo, 2, digits);
  demand(rate.lte(1), 'the rate must be at most 1');
}
