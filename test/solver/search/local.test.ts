import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reduceToEssentials } from '../../../solver/instance/essential-part.js';
import { anneal } from '../../../solver/search/local/anneal.js';
import { edgeGreedyOrder } from '../../../solver/search/greedy/by-edges.js';
import { InsertionWalk } from '../../../solver/search/local/insertion.js';
import { PromotionWalk } from '../../../solver/search/local/promotion.js';
import { slotPrices } from '../../../solver/instance/slot-prices.js';
import { exactOrder } from '../../../solver/search/exact/subsets.js';
import { randomInstance } from '../../../solver/generate/random.js';
import { seededRandom } from '../../../solver/generate/seeded-random.js';
import { instanceOf, naiveCost, range, smallInstances } from '../helpers.js';
import { asInstance } from './helpers.js';

const completed = (essential, prefix) => [...new Set([...prefix, ...range(essential.vertexCount)])];
const powerCost = (essential, prefix, p) => naiveCost(asInstance(essential), completed(essential, prefix), p) ** p;

/** Checks the walk's own cost against a fresh one after each of many hot steps. */
function checkWalk(Walk, instances, check) {
  const nonEmpty = instances.filter((instance) => instance.edges.length > 0);
  const property = fc.property(nonEmpty, fc.constantFrom(1, 2, 1.5), fc.nat(), (instance, p, seed) => {
    const { essential } = reduceToEssentials(instance);
    const walk = new Walk(essential, slotPrices(essential.vertexCount, p, 1), seededRandom(seed));
    walk.start(Int32Array.from(range(essential.vertexCount)));
    for (const step of range(40)) {
      walk.step(step % 4 === 0 ? 0 : 1000);
      check(walk.cost, powerCost(essential, walk.current(), p));
    }
  });
  fc.assert(property, { numRuns: 150 });
}

test('insertions keep the exact cost', () => {
  checkWalk(InsertionWalk, smallInstances({ vertices: 10, edges: 14 }), (kept, cost) =>
    expect(kept).toBeCloseTo(cost, 6),
  );
});

test('promotions keep a cost that their order meets or beats', () => {
  const instances = smallInstances({ vertices: 10, edges: 8, k: 1, weights: [1] });
  checkWalk(PromotionWalk, instances, (kept, cost) => expect(cost).toBeLessThanOrEqual(kept + 1e-6));
});

test.each([
  [1, 1, [1, 1]],
  [1, 1, [1, 1000]],
  [1, 3, [1, 5]],
  [2, 1, [1, 5]],
  ['half', 2.5, [1, 1]],
  ['all', 1, [1, 1000]],
] as const)('annealing finds the optimum with k = %s, p = %s and weights in %j', (k, p, weights) => {
  const { essential } = reduceToEssentials(randomInstance({ vertices: 16, edges: 45, k, weights, seed: 2 }));
  const start = Int32Array.from(range(essential.vertexCount));
  const steps = [...anneal(essential, slotPrices(essential.vertexCount, p, 8), start, 1e7, seededRandom(1))];
  const optimum = powerCost(essential, exactOrder(asInstance(essential), p).order, p);
  expect(powerCost(essential, steps.findLast((step) => step.order).order, p) / optimum).toBeCloseTo(1, 10);
  expect(steps.at(-1).work / 1e7).toBeCloseTo(1, 0.5);
});

test('the edge greedy completes the edge with the most weight for each missing member', () => {
  const rows = [
    [[0, 1, 2], 3, 2],
    [[3, 4], 2, 3],
    [[4, 5, 6], 3, 2],
  ];
  const { essential } = reduceToEssentials(instanceOf(7, rows));
  expect([...edgeGreedyOrder(essential, Int32Array.from(range(7)).reverse())]).toEqual([4, 3, 6, 5, 2, 1, 0]);
});
