// The sampled values of β and p. Each number stands for the decimal that it prints as.
import fc from 'fast-check';
import { z } from 'zod';
import type { Cases } from '../../sampling/property.js';

const hundredths = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max }).map((n) => n / 100);

/** Half of the draws take the value that the paper chooses. */
export function betas(chosen: number, { allowOne = false } = {}): Cases<{ beta: number }> {
  return {
    arbitrary: fc.record({ beta: fc.oneof(fc.constant(chosen), hundredths(allowOne ? 100 : 110, 500)) }),
    schema: z.object({ beta: (allowOne ? z.number().min(1) : z.number().gt(1)).max(1000) }),
  };
}

export const norms: Cases<{ p: number }> = {
  arbitrary: fc.record({ p: fc.oneof(fc.integer({ min: 1, max: 4 }), hundredths(100, 800)) }),
  schema: z.object({ p: z.number().min(1).max(50) }),
};

export const noParameters: Cases<object> = { arbitrary: fc.constant({}), schema: z.object({}) };
