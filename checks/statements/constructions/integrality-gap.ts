// §4.2: cliques of sizes N·i^−α, with α = 2/3 + ε, whose integrality gap tends to 16/9.
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { cliqueSizes } from '../../../solver/generate/constructions.js';
import type { Cases, Property, Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../premises.js';
import { type CliqueCosts, cliqueCosts } from './cliques.js';

interface Family {
  readonly largest: number;
  readonly cliques: number;
  /** α = 2/3 + this/300. */
  readonly excess: number;
}

const families: Cases<Family> = {
  arbitrary: fc.record({
    largest: fc.oneof(fc.integer({ min: 2, max: 100 }), fc.integer({ min: 2, max: 1e6 })),
    cliques: fc.integer({ min: 1, max: 400 }),
    excess: fc.integer({ min: 1, max: 99 }),
  }),
  schema: z.object({
    largest: z.int().min(2).max(1e9),
    cliques: z.int().min(1).max(1e6),
    excess: z.int().min(1).max(99),
  }),
};

const epsilonOf = ({ excess }: Family): Rational => Rational.of(excess).div(300);
const costsOf = (family: Family): CliqueCosts =>
  cliqueCosts(cliqueSizes(family.largest, family.cliques, epsilonOf(family).add('2/3')));
const onFamilies = (slacks: (family: Family) => Steps, cut: number): Property<Family> => ({
  name: 'families',
  cases: families,
  slacks,
  twin: tightened(slacks, cut),
});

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

const alpha = '(2/3 + x)';
const lpCoefficient = `1/(4*(1 - ${alpha}))*(1 + 1/(3*x))`;
const smallEpsilon = ['x=0.000001..0.3'];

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
