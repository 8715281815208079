import { rationals, total } from '../../../../bounds/algebras/numbers.js';
import { applyKernel } from '../../../../solver/rounding/kernels/kernel.js';
import type { Steps } from '../../../sampling/property.js';
import { atMost } from '../../../sampling/slack.js';
import { latency } from './algorithms.js';
import type { Rounded } from './rounded.js';

/** A full slot meets the bound exactly, so this is done in fractions. */
export function loadSteps({ x, rounding: { kernel, load } }: Rounded): Steps {
  const z = applyKernel(rationals, kernel, x);
  return {
    'the solver’s z is within the load bound in every slot': z[0].map((_, t) =>
      atMost(
        total(
          rationals,
          z.map((row) => row[t]),
        ),
        load,
      ),
    ),
  };
}

export const harmonic = { ...latency, problem: 'general' } as const;
