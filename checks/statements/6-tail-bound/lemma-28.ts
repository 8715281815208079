import fc from 'fast-check';
import { z } from 'zod';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { rationals, total } from '../../../solver/rounding/expectations/arithmetic.js';
import { bernoulliVectors } from '../../sampling/generators.js';
import { probability } from '../../sampling/decimals.js';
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
