// §4.2: cliques of sizes N·i^−α, with α = 2/3 + ε, whose integrality gap tends to 16/9.
import fc from 'fast-check';
import { z } from 'zod';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { cliqueSizes } from '../../../../solver/generate/constructions.js';
import type { Cases, Property, Steps } from '../../../sampling/property.js';
import { tightened } from '../../../sampling/twins.js';
import { type CliqueCosts, cliqueCosts } from './clique-costs.js';
import { atEveryScale } from '../parameters.js';

export interface Family {
  readonly largest: number;
  readonly cliques: number;
  /** α = 2/3 + this/300. */
  readonly excess: number;
}

const families: Cases<Family> = {
  arbitrary: fc.record({
    largest: fc.oneof(fc.integer({ min: 2, max: 100 }), atEveryScale(100, 1e9)),
    cliques: atEveryScale(1, 5000),
    excess: fc.integer({ min: 1, max: 99 }),
  }),
  schema: z.object({
    largest: z.int().min(2).max(1e9),
    cliques: z.int().min(1).max(1e6),
    excess: z.int().min(1).max(99),
  }),
};

export const epsilonOf = ({ excess }: Family): Rational => Rational.of(excess).div(300);
export const costsOf = (family: Family): CliqueCosts =>
  cliqueCosts(cliqueSizes(family.largest, family.cliques, epsilonOf(family).add('2/3')));
export const onFamilies = (slacks: (family: Family) => Steps, cut: number): Property<Family> => ({
  name: 'families',
  cases: families,
  slacks,
  twin: tightened(slacks, cut),
});

export const alpha = '(2/3 + x)';
export const lpCoefficient = `1/(4*(1 - ${alpha}))*(1 + 1/(3*x))`;
export const smallEpsilon = ['x=0.000001..0.3'];
