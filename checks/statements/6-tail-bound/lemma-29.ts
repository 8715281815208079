import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { binomialProbability } from '../../../bounds/distributions/binomial.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import { probability } from '../../sampling/decimals.js';
import type { Property, Steps } from '../../sampling/property.js';
import { argued } from '../../sampling/sampled-only.js';
import { atMost } from '../../sampling/slack.js';
import type { Statement } from '../../verify/statement.js';
import { atEveryScale } from '../shared/parameters.js';
import { premises } from '../shared/premises.js';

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

const binomials: Property<BinomialCase> = {
  name: 'binomials',
  cases: {
    // k runs from 1 to a fifth above the mean, and half of the time it is next to the mean.
    arbitrary: fc
      .tuple(
        fc.oneof(fc.integer({ min: 1, max: 400 }), atEveryScale(400, 500_000)),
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
    'For k ≤ λ = np, a binomial falls short of k no more often than a Poisson variable of mean λ. (The condition on k comes from the start of §6: see erratum-lemma-29.)',
  formula: String.raw`F(k-1;\, n,\, p) \le e^{-\lambda} \sum_{i<k} \frac{\lambda^i}{i!} \quad\text{for } k \le \lambda`,
  domain: ['whole n ≥ 1', '0 ≤ p ≤ 1', 'whole k ≥ 1'],
  source: '§6, Lemma 29',
  uses: ['bernoulli-to-poisson'],
  recorded: 'proved',
  properties: [binomials],
  check: argued('It is the case of equal probabilities in bernoulli-to-poisson.', premises.binomialCase),
};
