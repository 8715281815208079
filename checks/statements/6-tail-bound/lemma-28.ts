import { rationals } from '../../../bounds/algebras/numbers.js';
import { chanceOfFewer } from '../../../bounds/distributions/successes.js';
import type { Steps } from '../../sampling/property.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import { atMost } from '../../sampling/slack.js';
import type { Statement } from '../../verify/statement.js';
import { onVectors, type Trials } from '../shared/tails/bernoulli-vectors.js';

/** In fractions, since equal probabilities meet the lemma exactly. */
function equalisingSteps({ chances, mean, k }: Trials): Steps {
  const even = chances.map(() => mean.div(chances.length));
  const [own, binomial] = [chances, even].map((all) => chanceOfFewer(rationals, k, all));
  return { 'Pr[S < k] ≤ F(k − 1; n, μ/n)': binomial.sign > 0 ? atMost(own, binomial) : own.neg() };
}

export const lemma28: Statement = {
  id: 'lemma-28',
  title: 'Equal probabilities are the worst case',
  claim:
    'Among sums of n independent Bernoulli variables with mean μ ≥ k, the binomial is the likeliest to fall short of k.',
  formula: String.raw`\Pr[S < k] \le F(k-1;\, n,\, \mu/n) \quad\text{for } k \le \mu`,
  source: '§6, Lemma 28 (Hoeffding, 1956)',
  uses: [],
  recorded: 'tested',
  properties: [onVectors(equalisingSteps)],
  check: sampledOnly(
    'It held, in exact fractions, on every sampled vector and k. No proof here rests on it: see bernoulli-to-poisson.',
  ),
};
