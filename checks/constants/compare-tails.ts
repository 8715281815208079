// One Bernoulli sum's lower tail beside each bound on it.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { defaultDigits, toDigits } from '../../bounds/arithmetic/precision.js';
import { type Exact, Rational } from '../../bounds/arithmetic/rational.js';
import { InputError } from '../../bounds/errors.js';
import { bernoulliSumCdf, binomialCdf, poissonCdf, tailBound } from '../../bounds/functions.js';
import { namedTails } from './named-tails.js';

/** All but the first three are values of, or bounds on, Pr[S < k]. A bound is null below γ = 1, where none applies. */
export interface TailComparison {
  readonly k: number;
  readonly mean: Rational;
  readonly gamma: Rational;
  readonly exact: Enclosure;
  readonly binomial: Enclosure;
  readonly poisson: Enclosure;
  readonly sharp: Enclosure | null;
  readonly theorem5: Enclosure | null;
  readonly chernoff: Enclosure | null;
}

/** Pr[S ≤ j] ≤ e^−μ·(eμ/j)^j for j ≤ μ. */
function chernoffBound(j: number, mean: Enclosure): Enclosure {
  return mean
    .neg()
    .add(j)
    .exp()
    .mul(j === 0 ? 1 : mean.div(j).pow(j));
}

/** Pr[S < k] beside each bound on it, where S counts the successes of independent trials with these probabilities. */
export function compareTails(k: number, probabilities: readonly Exact[], digits = defaultDigits): TailComparison {
  if (!Number.isSafeInteger(k) || k < 1) throw new InputError(`k must be a whole number from 1 up, not ${k}`);
  if (probabilities.length === 0) throw new InputError('there are no probabilities');
  const exact = bernoulliSumCdf(k - 1, probabilities, { digits });
  const mean = probabilities.reduce<Rational>((sum, p) => sum.add(p), Rational.zero);
  const gamma = mean.div(k);
  const applies = gamma.compare(1) >= 0;
  const sharp = applies && namedTails.sharp.build(digits);
  return {
    k,
    mean,
    gamma,
    exact,
    binomial: binomialCdf(k - 1, probabilities.length, mean.div(probabilities.length), { digits }),
    poisson: poissonCdf(k - 1, mean, { digits }),
    sharp: sharp ? toDigits((bits) => sharp.at(Enclosure.of(gamma, bits)), digits) : null,
    theorem5: applies ? tailBound(gamma, 1, { digits }) : null,
    chernoff: applies ? toDigits((bits) => chernoffBound(k - 1, Enclosure.of(mean, bits)), digits) : null,
  };
}
