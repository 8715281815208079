// From Bernoulli sums to Poisson tails: Lemmas 28 and 29.
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { binomialProbability } from '../../../bounds/distributions/binomial.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import { rationals, total } from '../../../solver/rounding/expectations/arithmetic.js';
import { decimalText } from '../../sampling/decimals.js';
import { bernoulliVectors } from '../../sampling/generators.js';
import type { Property, Steps } from '../../sampling/property.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import { atMost } from '../../sampling/slack.js';
import type { Statement } from '../../verify/statement.js';

/** Pr[S < k] as a fraction, since equal probabilities meet Lemma 28 exactly. */
function shortfall(probabilities: readonly Rational[], k: number): Rational {
  let law = Array.from({ length: k }, (_, count) => Rational.of(count === 0 ? 1 : 0));
  for (const p of probabilities)
    law = law.map((chance, count) => chance.add((law[count - 1] ?? Rational.zero).sub(chance).mul(p)));
  return total(rationals, law);
}

const probability = decimalText('from 0 to 1', (p) => p <= 1);

interface VectorCase {
  readonly probabilities: string[];
  readonly k: number;
}

const meanOf = ({ probabilities }: VectorCase): Rational =>
  total(
    rationals,
    probabilities.map((p) => Rational.of(p)),
  );

function equalisingSteps(input: VectorCase): Steps {
  const { probabilities, k } = input;
  const even = meanOf(input).div(probabilities.length);
  const [own, binomial] = [probabilities.map((p) => Rational.of(p)), probabilities.map(() => even)].map((all) =>
    shortfall(all, k),
  );
  return { 'Pr[S < k] ≤ F(k − 1; n, μ/n)': binomial.sign > 0 ? atMost(own, binomial) : own.neg() };
}

const vectors: Property<VectorCase> = {
  name: 'vectors',
  cases: {
    arbitrary: fc
      .tuple(bernoulliVectors(12), fc.nat(100))
      .map(([probabilities, pick]) => ({ probabilities, k: 1 + (pick % probabilities.length) })),
    schema: z.object({ probabilities: z.array(probability).min(1).max(100), k: z.int().min(1).max(100) }),
  },
  slacks: (input) => (meanOf(input).compare(input.k) >= 0 ? equalisingSteps(input) : undefined),
  twin: { change: 'the hypothesis k ≤ μ is dropped', slacks: equalisingSteps },
};

export const lemma28: Statement = {
  id: 'lemma-28',
  title: 'Equal probabilities are the worst case',
  claim:
    'Among sums of n independent Bernoulli variables with mean μ ≥ k, the binomial is the likeliest to fall short of k.',
  formula: String.raw`\Pr[S < k] \le F(k-1;\, n,\, \mu/n) \quad\text{for } k \le \mu`,
  source: '§6, Lemma 28 (Hoeffding, 1956)',
  uses: [],
  recorded: 'tested',
  properties: [vectors],
  check: sampledOnly('It held, in exact fractions, on every sampled vector and k.'),
};

interface BinomialCase {
  readonly n: number;
  readonly p: string;
  readonly k: number;
}

function limitSteps({ n, p, k }: BinomialCase, bits: number): Steps {
  const chance = Enclosure.of(p, bits);
  const below = (copies: number): Enclosure =>
    binomialProbability(BigInt(k - 1), BigInt(copies * n), chance.div(copies));
  return {
    'F(k − 1; n, p) ≤ Pr[Poisson(np) < k]': atMost(below(1), poissonProbability(BigInt(k - 1), chance.mul(n))),
    'F(k − 1; n, p) ≤ F(k − 1; 2n, p/2)': atMost(below(1), below(2)),
  };
}

export const binomials: Property<BinomialCase> = {
  name: 'binomials',
  cases: {
    // k runs from 1 to a fifth above the mean, and half of the time it is next to the mean.
    arbitrary: fc
      .tuple(
        fc.integer({ min: 1, max: 400 }),
        fc.oneof(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 1000 })),
        fc.oneof(fc.constant(100), fc.nat(120)),
        fc.nat(3),
      )
      .map(([n, thousandths, percent, more]) => ({
        n,
        p: String(thousandths / 1000),
        k: Math.max(1, Math.floor((n * thousandths * percent) / 1e5) + more),
      })),
    schema: z.object({ n: z.int().min(1).max(1e6), p: probability, k: z.int().min(1).max(1e6) }),
  },
  slacks: (input, bits) =>
    Rational.of(input.p).mul(input.n).compare(input.k) >= 0 ? limitSteps(input, bits) : undefined,
  twin: { change: 'the hypothesis k ≤ λ is dropped', slacks: limitSteps },
};

export const lemma29: Statement = {
  id: 'lemma-29',
  title: 'The Poisson tail is the limit',
  claim:
    'For k ≤ λ = np, a binomial falls short of k no more often than a Poisson variable of mean λ. (The condition on k is needed: see erratum-lemma-29.)',
  formula: String.raw`F(k-1;\, n,\, p) \le e^{-\lambda} \sum_{i<k} \frac{\lambda^i}{i!} \quad\text{for } k \le \lambda`,
  source: '§6, Lemma 29',
  uses: ['lemma-28'],
  recorded: 'tested',
  properties: [binomials],
  check: sampledOnly('It held on every sampled n, p and k.'),
};
