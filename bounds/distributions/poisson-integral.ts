// Near its mean, a Poisson tail takes about √(k·bits) terms to sum. As an integral it takes about 5·bits, whatever k is.
// With g(u) = (1 + u)^k·e^(−λu), the tail Pr[X ≤ k] is Pr[X = k]·λ·∫ g over u > 0, and Pr[X > k] the same over −1 < u < 0.
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { absolute, big, powerOfTwo } from '../arithmetic/integers.js';
import { roughly } from '../arithmetic/measures.js';

/** A range of integration ends at a whole number of 2^−endPlaces. */
const endPlaces = 24;

/** Roughly the |u| at which g has fallen to 2^−bits, where that is at most 1/8. It only steers. */
export function reachOf(k: bigint, mean: Enclosure, bits: number): number {
  const [fall, count] = [0.77 * bits, Number(k)];
  const slope = Math.abs(roughly(mean.sub(k)));
  return (2 * fall) / (slope + Math.sqrt(slope * slope + 2 * count * fall));
}

/**
 * ∫ g from 0 to U = end/2^endPlaces, over U, for an exact λ and |U| ≤ 1/8, to nearly `wanted` places. From (1 + u)·g′ = (k − λ − λu)·g, the terms
 * dₙ of the Taylor series at U obey (n + 1)·dₙ₊₁ = (k − λ − n)·U·dₙ − λU²·dₙ₋₁. Write a = |k − λ|·|U| and b = λU².
 */
export function meanOfIntegrand(k: bigint, mean: F.Float, end: bigint, wanted: number): Enclosure {
  const meanPlaces = Math.max(0, mean.size - Number(mean.top));
  const lambda = F.toFixed(mean, meanPlaces);
  const shift = big(meanPlaces + 2 * endPlaces);
  const step = end << big(meanPlaces + endPlaces);
  let first = (((k << big(meanPlaces)) - lambda) * end) << big(endPlaces);
  const second = lambda * end * end;
  const [a, b] = [absolute(first), second].map((x) => Number(x >> shift) + 1);
  // An error in one term is passed on with factors of at most 1/8 + a/(n + 1) and b/(n + 1), which fall with n. So in all
  // it grows by at most y(1), where y(0) = 1 and (1 − z/8)·y′ = (a + 1/8 + bz)·y. That is under 2^growth.
  const growth = Math.ceil((5 * (a + b / 2)) / 3) + 1;
  const places = wanted + growth;
  const small = powerOfTwo(growth);
  let [sum, term, previous, n] = [0n, powerOfTwo(places), 0n, 0];
  for (; n < 3 * (a + b) || absolute(term) > small || absolute(previous) > small; first -= step) {
    const divisor = big(++n);
    sum += term / divisor;
    const next = ((first * term - second * previous) >> shift) / divisor;
    previous = term;
    term = next;
  }
  // Each step errs by under 2 units, so all the terms together by E = 2n·small, and their quotients by n more. From
  // n = 3(a + b) on, a term is under half the larger of the two before it, so the rest is under 3·(small + E).
  const error = big(10 * n) * small;
  const [lower, upper] = F.roundOutward(sum - error, sum + error, big(-places), places);
  return new Enclosure(lower, upper, wanted + 2);
}

/** λ·∫ g over u > 0 if `reach` is positive, and otherwise over u < 0. λ is exact, |reach| ≤ 1/8, and g(reach) < 1. */
export function tailOverMass(k: bigint, mean: Enclosure, reach: number, bits: number): Enclosure {
  const end = BigInt(Math.sign(reach) * Math.ceil(Math.abs(reach) * 2 ** endPlaces));
  const exact = F.fromScaled(end, big(-endPlaces));
  const u = new Enclosure(exact, exact, mean.bits);
  // ln g is concave and 0 at 0, so past U it lies under the line through its value −fall at U.
  const fall = mean.mul(u).sub(u.add(1).log().mul(k));
  if (!fall.isPositive()) throw new RangeError('the integral was cut off before its peak');
  const rest = fall.neg().exp().div(fall).hull(0);
  return meanOfIntegrand(k, mean.lower, end, bits + 48 - Math.clz32(bits))
    .add(rest)
    .mul(u.abs())
    .mul(mean);
}
