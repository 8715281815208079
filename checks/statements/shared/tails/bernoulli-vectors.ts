import fc from 'fast-check';
import { z } from 'zod';
import { rationals, total } from '../../../../bounds/algebras/numbers.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { probability } from '../../../sampling/decimals.js';
import { bernoulliVectors } from '../../../sampling/generators.js';
import type { Property, Steps } from '../../../sampling/property.js';

/** Independent trials, as fractions, with the sum μ of their chances and a whole number k. */
export interface Trials {
  readonly chances: readonly Rational[];
  readonly mean: Rational;
  readonly k: number;
}

interface VectorCase {
  readonly probabilities: string[];
  readonly k: number;
}

function trialsOf({ probabilities, k }: VectorCase): Trials {
  const chances = probabilities.map((p) => Rational.of(p));
  return { chances, mean: total(rationals, chances), k };
}

/** Steps that hold for k ≤ μ. Their twin drops that hypothesis. */
export function onVectors(steps: (trials: Trials, bits: number) => Steps): Property<VectorCase> {
  return {
    name: 'vectors',
    cases: {
      arbitrary: fc
        .tuple(bernoulliVectors(12), fc.nat(100))
        .map(([probabilities, pick]) => ({ probabilities, k: 1 + (pick % probabilities.length) })),
      schema: z.object({ probabilities: z.array(probability).min(1).max(100), k: z.int().min(1).max(100) }),
    },
    slacks(input, bits) {
      const trials = trialsOf(input);
      return trials.mean.compare(trials.k) >= 0 ? steps(trials, bits) : undefined;
    },
    twin: { change: 'the hypothesis k ≤ μ is dropped', slacks: (input, bits) => steps(trialsOf(input), bits) },
  };
}
