import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { cliqueSizes } from '../../../solver/generate/constructions.js';
import type { Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { cliqueCosts } from '../shared/constructions/clique-costs.js';
import { premises } from '../shared/premises.js';
import {
  alpha,
  costsOf,
  type Family,
  lpCoefficient,
  onFamilies,
  smallEpsilon,
} from '../shared/constructions/clique-families.js';

function integralSteps(family: Family): Steps {
  const { fractional, optimum, integralBound } = costsOf(family);
  return {
    'formula (18) is at most the exact optimum': atMost(Rational.of(integralBound), Rational.of(optimum)),
    'the optimum is at most 16/9 of the fractional cost, as Theorem 22 requires': atMost(
      Rational.of(optimum),
      fractional.mul('16/9'),
    ),
  };
}

const limit = Rational.of('16/9');

export const lemma27: Statement = {
  id: 'lemma-27',
  title: 'The clique family has no cheap order',
  claim:
    'On the same cliques every order costs at least 4N³/(9ε), up to terms of lower order, so the gap tends to 16/9. The finite bound (18) and the leading coefficients are what is checked.',
  formula: String.raw`\mathrm{OPT} \ge \sum_{i<k} i\,(n_i - n_{i+1}) \Bigl(i \binom{n_{i+1}}{2} + \sum_{j>i} \binom{n_j}{2}\Bigr)`,
  source: '§4.2, Lemma 27',
  uses: [],
  recorded: 'tested',
  properties: [onFamilies(integralSteps, 50)],
  check() {
    const evidence = new Evidence();
    const quotient = (x: string): string => `4*(2/3 + ${x})^2*(1/3 - ${x})/((1/3 + 2*${x})*(1 + 3*${x}))`;
    const coefficient = `${alpha}^2/((2*${alpha} - 1)*(3*${alpha} - 2))`;
    evidence.equal(
      'the quotient of the two leading coefficients, as a rational function of ε',
      `${coefficient}/(${lpCoefficient})`,
      quotient('x'),
      smallEpsilon,
    );
    evidence.equal('at ε = 0 that function is 16/9', quotient('0'), '16/9');
    const rows = [10, 100, 1e3, 1e4, 1e5, 1e6].map((largest) => {
      const costs = cliqueCosts(cliqueSizes(largest, largest));
      return { largest, ...costs, gap: Rational.of(costs.optimum).div(costs.fractional) };
    });
    evidence.confirm(
      'at α = 2/3 the exact gap rises with N from 10 to 10^6, and stays below 16/9',
      rows.every(({ gap }, i) => gap.compare(rows[i + 1]?.gap ?? limit) < 0),
    );
    const last = rows[rows.length - 1];
    const reached = evidence.figure('gap', Enclosure.of(last.gap)).toText(4).lo;
    const gap = rows.map(({ largest, cliques, vertices, fractional, optimum, gap }) => ({
      largest,
      cliques,
      vertices,
      fractional: fractional.toDouble(),
      optimum: Number(optimum),
      gap: gap.toDouble(),
      limit: limit.toDouble(),
    }));
    return evidence.conclude({
      verdict: 'tested',
      summary: `(18) held on every sampled family, and the leading coefficients give 16/9. The gap grows slowly: on ${last.vertices} vertices it is at least ${reached}.`,
      assumes: [premises.leadingTerms],
      tables: { gap },
    });
  },
};
