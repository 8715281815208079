// The sampled values of β and p. Each number stands for the decimal that it prints as.
import fc from 'fast-check';
import { z } from 'zod';
import type { Cases } from '../../sampling/property.js';

const hundredths = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max }).map((n) => n / 100);

/** Whole numbers whose logarithm is about uniform. */
export function atEveryScale(least: number, most: number): fc.Arbitrary<number> {
  return fc.nat(1000).map((step) => Math.round(least * (most / least) ** (step / 1000)));
}

/** Half of the draws take the value that the paper chooses, and a sixth reach from 1.001 to 1000. */
export function betas(chosen: number, { allowOne = false } = {}): Cases<{ beta: number }> {
  const beta = fc.oneof(
    { weight: 3, arbitrary: fc.constant(chosen) },
    { weight: 2, arbitrary: hundredths(allowOne ? 100 : 110, 500) },
    { weight: 1, arbitrary: atEveryScale(1, 999_000).map((excess) => (1000 + excess) / 1000) },
  );
  return {
    arbitrary: fc.record({ beta }),
    schema: z.object({ beta: (allowOne ? z.number().min(1) : z.number().gt(1)).max(1000) }),
  };
}

const usualNorms = [fc.integer({ min: 1, max: 4 }), hundredths(100, 800)];
const normSchema = z.object({ p: z.number().min(1).max(50) });

/** For a property that solves an LP, which larger powers would take beyond the digits of a double. */
export const norms: Cases<{ p: number }> = { arbitrary: fc.record({ p: fc.oneof(...usualNorms) }), schema: normSchema };

/** Up to the largest p that the solver takes. */
export const extremeNorms: Cases<{ p: number }> = {
  arbitrary: fc.record({ p: fc.oneof(...usualNorms, hundredths(800, 5000)) }),
  schema: normSchema,
};

export const noParameters: Cases<object> = { arbitrary: fc.constant({}), schema: z.object({}) };
