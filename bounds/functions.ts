// The public evaluators. Each raises its own precision until the relative width is at most 10^−digits.
// An argument that is itself a wide enclosure gives the best enclosure that it allows.
import { Enclosure, type Operand } from './arithmetic/enclosure.js';
import { defaultDigits, toDigits } from './arithmetic/precision.js';
import { type Exact, Rational } from './arithmetic/rational.js';
import { bernoulliSumProbability } from './distributions/bernoulli-sum.js';
import { binomialProbability } from './distributions/binomial.js';
import { poissonProbability } from './distributions/poisson.js';
import { InputError } from './errors.js';
import { type Claim21Point, claim21Denominator, claim21Numerator } from './tails/claim21.js';
import { envelopeAt } from './tails/envelope.js';
import { logTailBound, paperTail } from './tails/paper-tail.js';
import { coverFactor } from './tails/ratio.js';

/** Asks for an enclosure whose relative width is at most 10^−digits. */
export interface Accuracy {
  /** 20 by default. */
  readonly digits?: number;
}

/** The accuracy of a probability, and which tail is wanted. */
export interface CdfOptions extends Accuracy {
  /** Pr[X > k] in place of Pr[X ≤ k], with the same relative accuracy. */
  readonly upper?: boolean;
}

function whole(value: Exact, name: string): bigint {
  const exact = Rational.of(value);
  if (!exact.isInteger()) throw new InputError(`${name} must be a whole number, not ${exact}`);
  return exact.numerator;
}

/** Pr[X ≤ k] for X ~ Poisson(mean). */
export function poissonCdf(k: Exact, mean: Operand, { digits = defaultDigits, upper }: CdfOptions = {}): Enclosure {
  return toDigits(
    (bits) => poissonProbability(whole(k, 'k'), Enclosure.of(mean, bits), upper ? 'above' : 'atMost'),
    digits,
  );
}

/** Pr[S ≤ k] for S ~ Binomial(n, p). */
export function binomialCdf(
  k: Exact,
  n: Exact,
  p: Operand,
  { digits = defaultDigits, upper }: CdfOptions = {},
): Enclosure {
  const side = upper ? 'above' : 'atMost';
  return toDigits((bits) => binomialProbability(whole(k, 'k'), whole(n, 'n'), Enclosure.of(p, bits), side), digits);
}

/**
 * Pr[S ≤ k], where S counts the successes of independent trials with these probabilities.
 *
 * @example
 * import { bernoulliSumCdf } from 'minsum/bounds';
 * console.log(bernoulliSumCdf(1, ['1/2', '1/3', '1/7']).toText(4)); // { lo: '0.7619', hi: '0.762' }
 */
export function bernoulliSumCdf(
  k: Exact,
  probabilities: readonly Operand[],
  { digits = defaultDigits, upper }: CdfOptions = {},
): Enclosure {
  const at = (bits: number): Enclosure[] => probabilities.map((p) => Enclosure.of(p, bits + 16));
  return toDigits((bits) => bernoulliSumProbability(whole(k, 'k'), at(bits), bits, upper ? 'above' : 'atMost'), digits);
}

/** P_c(γ) = e^−γ·(e/2)^exp(c(1−γ)). */
export function tailBound(gamma: Operand, c: Operand = 1, { digits = defaultDigits }: Accuracy = {}): Enclosure {
  return toDigits((bits) => logTailBound(Enclosure.of(gamma, bits), Enclosure.of(c, bits)).exp(), digits);
}

/** sup over k of Pr[Poisson(kγ) < k]. For 1 < γ < 1.0001 the result can be wider than asked. */
export function envelope(gamma: Operand, { digits = defaultDigits }: Accuracy = {}): Enclosure {
  return toDigits((bits) => envelopeAt(Enclosure.of(gamma, bits)), digits);
}

/** r(β) of formula (11), with the tail P_c. */
export function r(beta: Operand, c: Operand = 1, { digits = defaultDigits }: Accuracy = {}): Enclosure {
  return toDigits(
    (bits) =>
      coverFactor(
        paperTail(() => Enclosure.of(c, bits)),
        Enclosure.of(beta, bits),
      ),
    digits,
  );
}

/** f(a) and g(a) of Claim 21, with the tail P_c. */
export function claim21(
  a: Operand,
  s: Operand,
  beta: Operand,
  c: Operand = 1,
  { digits = defaultDigits }: Accuracy = {},
): { f: Enclosure; g: Enclosure } {
  const point = (bits: number): Claim21Point => ({
    a: Enclosure.of(a, bits),
    s: Enclosure.of(s, bits),
    beta: Enclosure.of(beta, bits),
    c: Enclosure.of(c, bits),
  });
  return {
    f: toDigits((bits) => claim21Numerator(point(bits)), digits),
    g: toDigits((bits) => claim21Denominator(point(bits)), digits),
  };
}
