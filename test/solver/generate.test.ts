import { expect, test } from 'vitest';
import { InputError } from '../../bounds/errors.js';
import { cliqueSizes } from '../../solver/generate/constructions.js';
import { generate } from '../../solver/index.js';
import { validateInstance } from '../../solver/instance/instance.js';

const degrees = ({ labels, edges }) => labels.map((_, v) => edges.filter((edge) => edge.members.includes(v)).length);

test.each([
  ['petersen', [], 10, 15, [3]],
  ['hypercube', [4], 16, 32, [4]],
  ['grid', [3, 4], 12, 17, [2, 3, 4]],
  ['grid', [3, 1], 3, 2, [1, 2]],
  ['star', [4], 5, 4, [1, 4]],
  ['subsets', [6, 3], 6, 20, [10]],
  ['transversals', [3, 2], 6, 8, [4]],
  ['cliques', [8, 3], 16, 41, [2, 4, 7]],
])('%s %j has its sizes and degrees, and no edge twice', (family, numbers, vertices, edges, distinctDegrees) => {
  const instance = validateInstance(generate[family](...numbers));
  expect([instance.labels.length, instance.edges.length]).toEqual([vertices, edges]);
  expect(new Set(instance.edges.map((edge) => edge.members.toSorted().join())).size).toBe(edges);
  expect([...new Set(degrees(instance))].sort((a, b) => a - b)).toEqual(distinctDegrees);
});

test('clique sizes are exact where the power is a whole number', () => {
  const sizes = cliqueSizes(900, 1000);
  expect([1, 2, 8, 27, 125, 1000].map((i) => sizes[i - 1])).toEqual([900, 566, 225, 100, 36, 9]);
});

test.each([1, 2, 3, 5000])('each of %i clique sizes is the whole part of 300/i^(2/3)', (count) => {
  const sizes = cliqueSizes(300, count);
  const isWholePart = (size, i) => size ** 3 * (i + 1) ** 2 <= 300 ** 3 && (size + 1) ** 3 * (i + 1) ** 2 > 300 ** 3;
  expect(sizes.filter(isWholePart)).toHaveLength(count);
});

test('copy i weighs in proportion to 1/i^(p+1)', () => {
  const weights = (count, p) => generate.copies(generate.path(2), count, p).edges.map((edge) => edge.weight);
  expect(weights(4, 1)).toEqual([144, 36, 16, 9]);
  expect(weights(3, 2)).toEqual([216, 27, 8]);
  expect(weights(4, 1.5)[0]).toBe(32);
  expect(weights(100, 1).slice(0, 2)).toEqual([10000, 2500]);
  expect(generate.copies(generate.path(2), 2).labels).toEqual(['1.1', '1.2', '2.1', '2.2']);
});

test('a random instance follows its seed and its ranges', () => {
  const options = { vertices: 9, edges: 300, size: [2, 4], weights: [3, 5], k: 'random', seed: 4 };
  const instance = validateInstance(generate.random(options));
  const values = (of) => [...new Set(instance.edges.map(of))].sort();
  expect(generate.random(options)).toEqual(instance);
  expect(generate.random({ ...options, seed: 5 })).not.toEqual(instance);
  expect(values((edge) => edge.members.length)).toEqual([2, 3, 4]);
  expect(values((edge) => edge.weight)).toEqual([3, 4, 5]);
  expect(values((edge) => edge.requirement)).toEqual([1, 2, 3, 4]);
  expect(degrees(instance).every((degree) => Math.abs(degree - 100) < 35)).toBe(true);
});

test.each([
  ['cycle', [2]],
  ['complete', [1e6]],
  ['hypercube', [2000]],
  ['subsets', [1000, 500]],
  ['transversals', [50, 50]],
  ['cliques', [10, 3, '1.5']],
  ['cliques', [1e6, 3]],
  ['random', [{ vertices: 3, edges: 1, size: [2, 4] }]],
])('%s %j is refused', (family, numbers) => {
  expect(() => generate[family](...numbers)).toThrow(InputError);
});
