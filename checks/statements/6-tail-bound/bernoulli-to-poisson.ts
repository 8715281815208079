import { rationals } from '../../../bounds/algebras/numbers.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import { chanceOfFewer } from '../../../bounds/distributions/successes.js';
import type { Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { onVectors, type Trials } from '../shared/tails/bernoulli-vectors.js';
import { premises } from '../shared/premises.js';

function poissonSteps({ chances, mean, k }: Trials, bits: number): Steps {
  const [before, below, upTo] = [k - 1, k, k + 1].map((j) => chanceOfFewer(rationals, j, chances));
  return {
    'Pr[S < k] ≤ Pr[Poisson(μ) < k]': atMost(below, poissonProbability(BigInt(k - 1), Enclosure.of(mean, bits))),
    'the mode: k·Pr[S = k] ≥ μ·Pr[S = k − 1]': upTo.sub(below).mul(k).sub(below.sub(before).mul(mean)),
  };
}

const atMostJ = (j: number): string => (j < 0 ? '0' : `poissonCdf(${j}, t)`);
const exactlyJ = (j: number): string => `(${atMostJ(j)} - ${atMostJ(j - 1)})`;

export const bernoulliToPoisson: Statement = {
  id: 'bernoulli-to-poisson',
  title: 'The Poisson tail bounds every Bernoulli sum',
  claim:
    'A sum S of independent Bernoulli variables with mean μ ≥ k falls short of k no more often than a Poisson variable of mean μ.',
  formula: String.raw`\Pr[S < k] \le e^{-\mu} \sum_{i<k} \frac{\mu^i}{i!} \quad\text{for } k \le \mu`,
  domain: ['whole k ≥ 1'],
  source: '§6, the first inequality of (22), which the paper draws from Lemmas 28 and 29',
  uses: [],
  recorded: 'proved',
  properties: [onVectors(poissonSteps)],
  check() {
    const evidence = new Evidence();
    evidence.aside(() =>
      [1, 2, 4].forEach((k) =>
        evidence.derivative(
          `at k = ${k}, Pr[Bernoulli(p − t) + Poisson(t) < k] has the derivative that the argument gives for every k`,
          `(1 - p + t)*${atMostJ(k - 1)} + (p - t)*${atMostJ(k - 2)}`,
          `(p - t)*(${exactlyJ(k - 1)} - ${exactlyJ(k - 2)})`,
          ['t=0..1', 'p=0..1'],
        ),
      ),
    );
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every such sum, and needs no cited theorem.',
      assumes: [premises.oneTrialAtATime],
    });
  },
};
