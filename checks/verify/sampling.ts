// Tests inequalities on sampled cases, with enclosures.
import fc from 'fast-check';
import type { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { lowerEnd } from '../../bounds/arithmetic/measures.js';
import type { CheckSettings, Sampling } from './statement.js';

export interface SampledProperty<Case> {
  readonly cases: fc.Arbitrary<Case>;
  /** For each step, a number that must not be negative. The first is the claim itself. */
  slacks(input: Case, bits: number): Record<string, Enclosure>;
}

export type SampleOutcome<Case> =
  | { readonly held: true; readonly steps: readonly string[]; readonly sampling: Sampling }
  | { readonly held: false; readonly step: string; readonly input: Case };

const precisions = [128, 512];

/** A slack that holds zero is looked at again more closely. One that still does is a case of equality. */
function slacksOf<Case>(property: SampledProperty<Case>, input: Case): [string, Enclosure][] {
  let slacks: [string, Enclosure][] = [];
  for (const bits of precisions) {
    slacks = Object.entries(property.slacks(input, bits));
    if (!slacks.some(([, slack]) => slack.containsZero())) break;
  }
  return slacks;
}

export function sample<Case>(property: SampledProperty<Case>, { seed, runs }: CheckSettings): SampleOutcome<Case> {
  let smallest: Enclosure | undefined;
  let steps: string[] = [];
  const holds = (input: Case): boolean => {
    const slacks = slacksOf(property, input);
    steps = slacks.map(([step]) => step);
    smallest = smallest?.min(slacks[0][1]) ?? slacks[0][1];
    return slacks.every(([, slack]) => !slack.isNegative());
  };
  const { counterexample, numRuns, errorInstance } = fc.check(fc.property(property.cases, holds), {
    seed,
    numRuns: runs,
  });
  if (!counterexample) {
    return {
      held: true,
      steps,
      sampling: { seed, cases: numRuns, smallestSlack: lowerEnd(smallest as Enclosure).toText(3).lo },
    };
  }
  const [input] = counterexample;
  const violated = slacksOf(property, input).find(([, slack]) => slack.isNegative());
  if (!violated) throw errorInstance;
  return { held: false, step: violated[0], input };
}
