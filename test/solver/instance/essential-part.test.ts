import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduceToEssentials } from '../../../solver/instance/essential-part.js';
import { bruteOptimum, instanceOf, smallInstances } from '../helpers.js';
import { asInstance } from '../search/helpers.js';

test('the essential part has the optimum of the instance, for any k and p', () => {
  const property = fc.property(smallInstances(), fc.constantFrom(1, 2), (instance, p) => {
    const { essential, unit } = reduceToEssentials(instance);
    expect(Number(unit) * bruteOptimum(asInstance(essential), p) ** p).toBeCloseTo(bruteOptimum(instance, p) ** p, 8);
  });
  fc.assert(property, { numRuns: 150 });
});

test('equal edges merge exactly, and unused and dominated vertices are set aside', () => {
  const rows = [
    [[0, 1], 1, 0.1],
    [[1, 0], 1, 0.2],
    [[1, 2], 1, 0.6],
    [[2, 3], 1, 0.9],
  ];
  const { essential, vertices, unit } = reduceToEssentials(instanceOf(5, rows));
  expect([[...vertices], [...essential.weights], unit, essential.weightError]).toEqual([[1, 2], [1, 2, 3], 3n, 0]);
});

test('of many twins, as many stay as an edge needs', () => {
  expect([...reduceToEssentials(instanceOf(5, [[[0, 1, 2, 3, 4], 3]])).vertices]).toEqual([0, 1, 2]);
});

test('weights that span too many digits are bracketed', () => {
  const { essential, unit } = reduceToEssentials(
    instanceOf(2, [
      [[0], 1, 1e30],
      [[1], 1, 7],
    ]),
  );
  const [heavy, light] = [...essential.weights].map(BigInt);
  expect([essential.weightError, light]).toEqual([1, 1n]);
  expect((heavy - 1n) * unit <= 10n ** 30n && 10n ** 30n <= heavy * unit).toBe(true);
});
