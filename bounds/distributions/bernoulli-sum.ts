// The Poisson-binomial distribution for long lists, where `chanceOfFewer` is far too slow (bench/twins.ts).
// The laws are multiplied in fixed point. That has absolute accuracy only, so the trials are first tilted
// to put their mean at k. There the masses that matter are large, however far out in the tail k lies.
import { requireProbability } from '../arithmetic/domains.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import * as F from '../arithmetic/float.js';
import { bitLength, powerOfTwo } from '../arithmetic/integers.js';
import { midpoint, roughMagnitude } from '../arithmetic/measures.js';
import { InputError } from '../errors.js';
import { limits } from '../limits.js';
import { convolve } from './convolution.js';
import { type Side, onSide } from './sides.js';

interface Trial {
  readonly success: Enclosure;
  readonly failure: Enclosure;
}

/** A t in (0, 1] under which the odds, times t, give a mean near k + ½. Any such t is sound, so floats choose it. */
function chooseTilt(trials: readonly Trial[], k: number, bits: number): Enclosure {
  const odds = trials.map(({ success, failure }) => roughMagnitude(success) - roughMagnitude(failure));
  const mean = (drop: number): number => odds.reduce((sum, logOdds) => sum + 1 / (1 + 2 ** (drop - logOdds)), 0);
  let [least, most] = [0, 1];
  while (mean(most) > k + 0.5 && most < 2 ** 50) [least, most] = [most, 2 * most];
  for (let i = 0; i < 60 && mean(least) > k + 0.6; i++) {
    const middle = (least + most) / 2;
    [least, most] = mean(middle) > k + 0.5 ? [middle, most] : [least, middle];
  }
  return Enclosure.of(midpoint(Enclosure.of(2, 53).pow(Enclosure.ofDouble(-least, 53))).min(1), bits);
}

/** Pr[S ≤ k] = Π(qᵢ + t·pᵢ) · t^−k · Σ_{j ≤ k} Pr′[S = j]·t^(k−j), where Pr′ has the tilted odds. */
function lowerTail(trials: readonly Trial[], k: number, bits: number): Enclosure {
  const tilt = chooseTilt(trials, k, bits);
  let scale = tilt.pow(-k);
  const tilted = trials.map(({ success, failure }) => {
    const weight = success.mul(tilt);
    const total = weight.add(failure);
    scale = scale.mul(total);
    return { offset: 0, masses: [failure, weight].map((part) => F.toFixed(part.div(total).lower, bits)) };
  });
  const { offset, masses } = convolve(tilted, bits);
  const counted = masses.slice(0, Math.max(0, k - offset + 1));
  const sum = counted.reduce((total, mass) => total.mul(tilt).add(mass), Enclosure.of(0, bits));
  // Every mass was rounded down and the true ones sum to 1, so the shortfall bounds all the errors together.
  const shortfall = masses.reduce((rest, mass) => rest - mass, powerOfTwo(bits));
  const weighted = sum.mul(tilt.pow(Math.max(0, k - offset + 1 - counted.length)));
  return weighted.add(Enclosure.of(0, bits).hull(shortfall)).div(powerOfTwo(bits)).mul(scale);
}

/** Pr[S ≤ k], or Pr[S > k], where S counts the successes of independent trials. */
export function bernoulliSumProbability(
  k: bigint,
  probabilities: readonly Enclosure[],
  bits: number,
  side: Side = 'atMost',
): Enclosure {
  if (probabilities.length > limits.probabilities) {
    throw new InputError(`there are ${probabilities.length} probabilities, and the limit is ${limits.probabilities}`);
  }
  probabilities.forEach((p, i) => requireProbability(p, `probability number ${i + 1}`));
  const working = bits + 3 * bitLength(BigInt(probabilities.length)) + 8;
  const possible = probabilities.filter((p) => !p.isZero()).map((p) => Enclosure.of(p, working));
  const trials = possible.map((p) => ({ success: p, failure: p.neg().add(1) })).filter((t) => !t.failure.isZero());
  const rest = k - BigInt(possible.length - trials.length);
  if (rest < 0n || rest >= trials.length) return onSide(side, 'atMost', Enclosure.of(rest < 0n ? 0 : 1, bits));
  const failures = trials.map(({ success, failure }) => ({ success: failure, failure: success }));
  const tail =
    side === 'atMost'
      ? lowerTail(trials, Number(rest), working)
      : lowerTail(failures, trials.length - Number(rest) - 1, working);
  return Enclosure.of(onSide(side, side, tail), bits);
}
