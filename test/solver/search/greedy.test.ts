import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greedyOrder } from '../../../solver/search/greedy/order.js';
import { generate, greedyDual, solve } from '../../../solver/index.js';
import { bruteOptimum, instanceOf, range, smallInstances, sum } from '../helpers.js';

function naiveGreedy({ labels, edges }) {
  const order = [];
  const share = ({ members, requirement, weight }) => {
    const missing = requirement - members.filter((v) => order.includes(v)).length;
    return missing > 0 ? (Math.round(weight * 10) * 2520) / missing : 0;
  };
  const score = (v) => (order.includes(v) ? -1 : sum(edges.filter((e) => e.members.includes(v)).map(share)));
  while (order.length < labels.length) {
    const scores = range(labels.length).map(score);
    order.push(scores.indexOf(Math.max(...scores)));
  }
  return order;
}

test('greedy follows its rule, ties between decimals included', () => {
  const instances = smallInstances({ vertices: 10, edges: 14, weights: [0.1, 0.2, 0.3, 1, 5000] });
  fc.assert(fc.property(instances, (instance) => void expect(greedyOrder(instance)).toEqual(naiveGreedy(instance))));
});

test('greedy tells light edges apart after far heavier ones', () => {
  const rows = [1e-90, 2e-90, 1, 1e90].map((weight, v) => [[v], 1, weight]);
  expect(greedyOrder(instanceOf(4, rows))).toEqual([3, 2, 1, 0]);
});

test('greedy orders one huge edge that needs all its members', () => {
  const n = 30_000;
  expect(greedyOrder(instanceOf(n, [[range(n), n]]))).toEqual(range(n));
});

const norms = fc.constantFrom(1, 2, 1.5, 7);

test('its bound is below the optimum, and within the guarantee of its cost', async () => {
  const instances = fc.oneof(smallInstances({ k: 1, weights: [1, 0.3, 4] }), smallInstances());
  const property = fc.asyncProperty(instances, norms, async (instance, p) => {
    const { cost, lowerBound, optimal, guarantee } = await solve(instance, { method: 'greedy', p });
    const optimum = bruteOptimum(instance, p);
    expect(lowerBound).toBeLessThan(optimum + 1e-12);
    if (optimal) expect(cost).toBeCloseTo(optimum, 11);
    if (instance.edges.some((edge) => edge.requirement > 1)) expect(guarantee).toBeUndefined();
    else expect(cost).toBeLessThanOrEqual(guarantee * lowerBound);
  });
  await fc.assert(property, { numRuns: 300 });
});

test('its bound takes the best prices for every slot', async () => {
  const instance = generate.random({ vertices: 80, edges: 300, weights: [1, 50] });
  const { coverTimes, slotPrices } = greedyDual(instance);
  const uncovered = (slot) => sum(instance.edges.filter((_, e) => coverTimes[e] >= slot).map((edge) => edge.weight));
  const lines = slotPrices.map((price, i) => [uncovered(i + 1), price.toDouble()]);
  const expected = sum(range(80).map((t) => Math.max(0, ...lines.map(([weight, price]) => weight - t * price))));
  expect((await solve(instance, { method: 'greedy' })).lowerBound).toBe(expected);
});

test('the dual of Lemma 34 is feasible, and has the value that the lemma needs', async () => {
  const property = fc.asyncProperty(
    smallInstances({ k: 1, vertices: 8, weights: [1, 0.5, 4] }),
    norms,
    async (instance, p) => {
      const { coverTimes, slotPrices, value } = greedyDual(instance, p);
      const prices = slotPrices.map((price) => price.toDouble());
      for (const slot of range(instance.labels.length)) {
        for (const v of instance.labels.keys()) {
          const met = instance.edges.filter((edge, e) => coverTimes[e] > slot && edge.members.includes(v));
          expect(sum(met.map((edge) => edge.weight))).toBeLessThanOrEqual(prices[slot] ?? 0);
        }
      }
      const power = (await solve(instance, { method: 'greedy', p })).cost ** p;
      const charge = sum(prices.map((price, i) => (price * p * ((i + 1) ** (p + 1) - i ** (p + 1))) / (p + 1)));
      expect(value.toDoubles()[0]).toBeCloseTo(power - charge / (p + 1), 6);
      expect(value.toDoubles()[0]).toBeGreaterThanOrEqual(power / (p + 1));
    },
  );
  await fc.assert(property);
});
