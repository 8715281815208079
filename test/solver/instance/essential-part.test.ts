import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduceToCore } from '../../../solver/instance/essential-part.js';
import { bruteOptimum, instanceOf, smallInstances } from '../helpers.js';
import { instanceOfCore } from '../search/helpers.js';

test('the core has the optimum of the instance, for any k and p', () => {
  const property = fc.property(smallInstances(), fc.constantFrom(1, 2), (instance, p) => {
    const { core, unit } = reduceToCore(instance);
    expect(Number(unit) * bruteOptimum(instanceOfCore(core), p) ** p).toBeCloseTo(bruteOptimum(instance, p) ** p, 8);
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
  const { core, vertices, unit } = reduceToCore(instanceOf(5, rows));
  expect([[...vertices], [...core.weights], unit, core.weightError]).toEqual([[1, 2], [1, 2, 3], 3n, 0]);
});

test('of many twins, as many stay as an edge needs', () => {
  expect([...reduceToCore(instanceOf(5, [[[0, 1, 2, 3, 4], 3]])).vertices]).toEqual([0, 1, 2]);
});

test('weights that span too many digits are bracketed', () => {
  const { core, unit } = reduceToCore(
    instanceOf(2, [
      [[0], 1, 1e30],
      [[1], 1, 7],
    ]),
  );
  const [heavy, light] = [...core.weights].map(BigInt);
  expect([core.weightError, light]).toEqual([1, 1n]);
  expect((heavy - 1n) * unit <= 10n ** 30n && 10n ** 30n <= heavy * unit).toBe(true);
});
