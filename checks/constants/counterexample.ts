// Looks for a small counterexample to Pr[S < k] ≤ P_c(γ).
import { locateRoot } from '../../bounds/analysis/roots.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { binomialProbability } from '../../bounds/distributions/binomial.js';
import { logTailBound, theta } from '../../bounds/tails/paper-tail.js';
import { poissonTail, tangentRate } from '../../bounds/tails/poisson-tail.js';
import { margin, marginSlope } from './margin.js';

export interface Counterexample {
  readonly k: number;
  readonly gamma: Rational;
  readonly bound: Enclosure;
  readonly poisson: Enclosure;
  /** n trials of probability p, with n·p = k·γ. */
  readonly n: bigint;
  readonly p: Rational;
  readonly binomial: Enclosure;
}

const bits = 128;
const mostPlaces = 25;
/** Times a power of ten, these divide any decimal into a short decimal. */
const roundCounts = [10n, 20n, 25n, 40n, 50n, 80n];

/** The γ where the margin is least, in as few places as keep most of that deficit. */
function worstGamma(k: number, c: Enclosure): Rational | undefined {
  const least = locateRoot(
    (gamma) => marginSlope(k, gamma, c),
    Enclosure.of(1, bits),
    Enclosure.of(2, bits),
    bits - 32,
  );
  const deficit = margin(k, least, c);
  for (let places = 1; places <= mostPlaces && deficit.isNegative(); places++) {
    const unit = Rational.of(10).pow(-places);
    const gamma = unit.mul(Rational.ofFloat(least.lower).div(unit).add('0.5').floor());
    if (margin(k, Enclosure.of(gamma, bits), c).isBelow(deficit.mul('0.9'))) return gamma;
  }
  return undefined;
}

export function counterexampleTo(constant: Rational): Counterexample | undefined {
  const c = Enclosure.of(constant, bits);
  for (let k = 1; !tangentRate(k, bits).isAtLeast(c.mul(theta(bits)).add(1)); k++) {
    const gamma = worstGamma(k, c);
    if (!gamma) continue;
    const bound = logTailBound(Enclosure.of(gamma, bits), c).exp();
    const poisson = poissonTail(k, Enclosure.of(gamma, bits));
    for (let scale = 1n; scale < 10n ** BigInt(mostPlaces); scale *= 10n) {
      for (const n of roundCounts.map((count) => count * scale).filter((n) => gamma.mul(k).compare(n) <= 0)) {
        const p = gamma.mul(k).div(n);
        const binomial = binomialProbability(BigInt(k - 1), n, Enclosure.of(p, bits));
        if (binomial.isAbove(bound) && poisson.isAbove(bound)) return { k, gamma, bound, poisson, n, p, binomial };
      }
    }
  }
  return undefined;
}
