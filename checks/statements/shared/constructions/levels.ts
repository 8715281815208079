// The tight examples for greedy and for §8 need more parts than can be listed. They come in levels of equal parts.
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import type { Cases } from '../../../sampling/property.js';

/** The first level has `first` parts, and each further one adds a half to all those before. */
export interface Levels {
  readonly first: number;
  readonly levels: number;
}

export const levelCases: Cases<Levels> = {
  arbitrary: fc.oneof(
    fc.record({ first: fc.integer({ min: 2, max: 5 }), levels: fc.integer({ min: 1, max: 4 }) }),
    fc.record({ first: fc.integer({ min: 2, max: 100 }), levels: fc.integer({ min: 5, max: 80 }) }),
  ),
  schema: z.object({ first: z.int().min(2).max(1e6), levels: z.int().min(1).max(400) }),
};

/** The number of parts up to and including each level. */
export function partCounts({ first, levels }: Levels): bigint[] {
  const counts = [BigInt(first)];
  while (counts.length < levels) counts.push((counts[counts.length - 1] * 3n) / 2n);
  return counts;
}

/** C(n, 0), …, C(n, n − 1). */
function binomials(n: number): bigint[] {
  const row = n > 0 ? [1n] : [];
  for (let m = 1; m < n; m++) row.push((row[m - 1] * BigInt(n - m + 1)) / BigInt(m));
  return row;
}

/** 1^p + … + n^p, since the differences of i^(j+1) add up to (n + 1)^(j+1) − 1. */
export function powerSum(n: bigint, p: number): bigint {
  const sums: bigint[] = [];
  for (let j = 0; j <= p; j++) {
    const ways = binomials(j + 1);
    sums.push(sums.reduce((rest, sum, m) => rest - ways[m] * sum, (n + 1n) ** BigInt(j + 1) - 1n) / ways[j]);
  }
  return sums[p];
}

/** Entry j ≤ p is Σ_{s<length} q^s·(start + s)^j, for q < 1. Shifting s by one gives each from those before it. */
export function geometricPowerSums(q: Enclosure, start: bigint, length: bigint, p: number): Enclosure[] {
  const [last, gap] = [q.pow(length), q.neg().add(1)];
  const sums: Enclosure[] = [];
  for (let j = 0; j <= p; j++) {
    const lower = binomials(j).reduce((sum, ways, m) => sum.add(sums[m].mul(ways)), Enclosure.of(0));
    const ends = last.mul(-((start + length) ** BigInt(j))).add(start ** BigInt(j));
    sums.push(lower.mul(q).add(ends).div(gap));
  }
  return sums;
}
