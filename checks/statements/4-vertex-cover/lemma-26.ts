import { Rational } from '../../../bounds/arithmetic/rational.js';
import type { Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import {
  costsOf,
  epsilonOf,
  type Family,
  lpCoefficient,
  onFamilies,
  smallEpsilon,
} from '../shared/constructions/clique-families.js';

function fractionalSteps(family: Family): Steps {
  const { fractional, firstSum } = costsOf(family);
  const epsilon = epsilonOf(family);
  const closedForm = Rational.of(family.largest)
    .pow(3)
    .mul(epsilon.mul(3).add(1))
    .div(epsilon.mul(4).mul(epsilon.mul(-3).add(1)));
  return {
    'the fractional schedule costs at most Σ C(n_i, 2)·(n_1 + … + n_i)/2': atMost(fractional, firstSum),
    'that sum is at most N³(1 + 3ε)/(4ε(1 − 3ε))': atMost(firstSum, closedForm),
  };
}

export const lemma26: Statement = {
  id: 'lemma-26',
  title: 'The clique family has a cheap LP solution',
  claim:
    'On disjoint cliques of sizes N·i^(−2/3−ε), the LP costs at most N³/(4ε), up to terms of lower order. The finite bounds of the proof are what is checked.',
  formula: String.raw`\mathrm{LP} \le \sum_i \binom{n_i}{2} \frac{n_1 + \dots + n_i}{2} \le \frac{N^3 (1+3\epsilon)}{4\epsilon(1-3\epsilon)}`,
  source: '§4.2, Lemma 26',
  uses: [],
  recorded: 'tested',
  properties: [onFamilies(fractionalSteps, 25)],
  check() {
    const evidence = new Evidence();
    evidence.equal(
      'the coefficient of N³ is (1 + 3ε)/(1 − 3ε) times 1/(4ε)',
      lpCoefficient,
      '(1 + 3*x)/(1 - 3*x)/(4*x)',
      smallEpsilon,
    );
    return evidence.conclude({
      verdict: 'tested',
      summary: 'Both finite bounds held, in exact arithmetic, on every sampled family.',
      assumes: [],
    });
  },
};
