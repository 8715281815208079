import { requireProbability } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { bitLength } from '../arithmetic/integers.js';
import { DomainError, InputError } from '../errors.js';
import { limits } from '../limits.js';
import { factorial } from './factorial.js';
import { fallingSeries } from './series.js';
import { type Side, checkCount, onSide, overEnds } from './sides.js';

/** Pr[S ≤ k] for success p and failure q, where k is below the mode, so that the terms fall from k down. */
function lowerSum(k: bigint, n: bigint, p: Enclosure, q: Enclosure): Enclosure {
  const { bits } = p;
  const ways = factorial(n, bits).div(factorial(k, bits).mul(factorial(n - k, bits)));
  const ratios = { top: k, topStep: 1n, bottom: n - k + 1n, bottomStep: 1n };
  // The sum rises with q/p.
  const least = fallingSeries(q.lower, p.upper, ratios, bits);
  const exact = F.compare(q.lower, q.upper) === 0 && F.compare(p.lower, p.upper) === 0;
  const sum = exact ? least : least.hull(fallingSeries(q.upper, p.lower, ratios, bits));
  return ways
    .mul(p.pow(k))
    .mul(q.pow(n - k))
    .mul(sum);
}

function atPoint(k: bigint, n: bigint, point: Enclosure, side: Side): Enclosure {
  // The n-th power multiplies the rounding error of 1 − p by n.
  const p = Enclosure.of(point, Math.max(point.bits, point.lower.size) + bitLength(n) + 16);
  const q = p.neg().add(1);
  // The terms fall downward from k if (n+1)p > k, and upward from k + 1 if (n+1)p < k + 2.
  return p.mul(n + 1n).isAbove(k + 1n)
    ? onSide(side, 'atMost', lowerSum(k, n, p, q))
    : onSide(side, 'above', lowerSum(n - k - 1n, n, q, p));
}

/** Pr[S ≤ k], or Pr[S > k], for S ~ Binomial(n, p). */
export function binomialProbability(k: bigint, n: bigint, p: Enclosure, side: Side = 'atMost'): Enclosure {
  if (n < 0n) throw new DomainError('n must be at least 0');
  if (n > limits.trials) throw new InputError(`n is ${n}, and the limit is ${limits.trials}`);
  requireProbability(p, 'p');
  if (k < 0n || k >= n) return onSide(side, 'atMost', Enclosure.of(k < 0n ? 0 : 1, p.bits));
  checkCount(k);
  return Enclosure.of(
    overEnds(p, (point) => atPoint(k, n, point, side)),
    p.bits,
  );
}
