import { Rational } from '../../bounds/arithmetic/rational.js';
import type { Property, Slacks } from './property.js';
import { leastOf } from './slack.js';

/** The twin of a claim whose first step is an `atMost`: the same step, with its bound lowered by a percentage. */
export function tightened<Case>(slacks: Slacks<Case>, percent: number): Property<Case>['twin'] {
  return {
    change: `the bound is lowered by ${percent}%`,
    async slacks(input, bits) {
      const steps = await slacks(input, bits);
      if (!steps) return undefined;
      const [[step, slack]] = Object.entries(steps);
      return {
        [`${step}, with the bound lowered by ${percent}%`]: leastOf(slack).sub(Rational.of(String(percent)).div(100)),
      };
    },
  };
}
