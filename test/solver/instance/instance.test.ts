import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orderCost } from '../../../solver/instance/cost.js';
import { validateInstance, withRequirement } from '../../../solver/instance/instance.js';
import { seededRandom, shuffle } from '../../../solver/generate/seeded-random.js';
import { losesDigits } from '../../../solver/instance/weights.js';
import { instanceOf, naiveCost, range, smallInstances } from '../helpers.js';

describe('instances', () => {
  test.each([
    [[[]], /no vertices/],
    [[[0, 2]], /no vertex with index 2/],
    [[[0, 0]], /"v0" twice/],
    [[[0], 2], /k = 2 is above/],
    [[[0], 0], /k must be/],
    [[[0], 1, -1], /positive/],
    [[[0], 1, NaN], /positive/],
    [[[0], 1, Infinity], /outside the range/],
  ])('the edge %j is refused with its place', (row, message) => {
    const validate = () => validateInstance(instanceOf(2, [[[1]], row]));
    expect(validate).toThrow(message);
    expect(validate).toThrow(/^edges\[1\]: /);
  });

  test('a rule sets every requirement', () => {
    const instance = instanceOf(5, [[[0]], [[0, 1, 2, 3, 4]]]);
    const requirements = (rule) => withRequirement(instance, rule).edges.map((edge) => edge.requirement);
    expect([2, 'half', 'all'].flatMap(requirements)).toEqual([1, 2, 1, 3, 1, 5]);
  });

  test('a weight loses digits only when it prints as another decimal', () => {
    const kept = ['0.1', '1.000000000000000000e+00', '0.30000000000000004', '100000000000000000000000'];
    expect(kept.filter(losesDigits)).toEqual([]);
    expect(['0.10000000000000001', '9007199254740993'].map(losesDigits)).toEqual([true, true]);
  });
});

describe('cost', () => {
  test('agrees with the definition', () => {
    fc.assert(
      fc.property(smallInstances(), fc.nat(), fc.constantFrom(1, 1.5, 2, 50), (instance, seed, p) => {
        const order = shuffle(range(instance.labels.length), seededRandom(seed));
        expect(orderCost(instance, order, p)).toBeCloseTo(naiveCost(instance, order, p), 10);
      }),
    );
  });

  test('adds decimals exactly', () => {
    const tenths = range(2).map((v) => [[v], 1, 0.1]);
    expect(orderCost(instanceOf(2, tenths), [0, 1])).toBe(0.3);
  });

  test.each([[[0]], [[0, 0]], [[0, 2]]])('%j is not an order of two vertices', (order) => {
    expect(() => orderCost(instanceOf(2, []), order)).toThrow(/order/);
  });
});

test('the first shuffle of consecutive seeds is uniform', () => {
  const counts = {};
  for (const seed of range(6000)) {
    const key = shuffle([0, 1, 2], seededRandom(seed)).join('');
    counts[key] = (counts[key] ?? 0) + 1;
  }
  expect(Object.values(counts).filter((count) => Math.abs(count - 1000) < 130)).toHaveLength(6);
});
