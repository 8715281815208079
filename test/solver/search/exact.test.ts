import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bitCount, uncoveredTable } from '../../../solver/search/exact/uncovered.js';
import { UndecidedError } from '../../../bounds/errors.js';
import { exactOrder } from '../../../solver/search/exact/subsets.js';
import { generate, solve } from '../../../solver/index.js';
import { bruteOptimum, instanceOf, range, smallInstances, sum } from '../helpers.js';

const exact = (instance, p = 1) => solve(instance, { method: 'exact', p });

const closedForms = [
  ...[1, 2, 7, 12].map((n) => [`path ${n}`, generate.path(n), Math.floor(n ** 2 / 4)]),
  ...[3, 8, 13].map((n) => [`cycle ${n}`, generate.cycle(n), Math.floor((n + 1) ** 2 / 4)]),
  ...[2, 5, 11].map((n) => [`complete ${n}`, generate.complete(n), (n ** 3 - n) / 6]),
  ...[
    [1, 6],
    [4, 4],
    [5, 9],
  ].map(([a, b]) => [`bipartite ${a} ${b}`, generate.bipartite(b, a), (b * a * (a + 1)) / 2]),
  ...[1, 3, 4].map((d) => [`hypercube ${d}`, generate.hypercube(d), (d * 2 ** (d - 1) * (2 ** (d - 1) + 1)) / 2]),
  ['petersen', generate.petersen(), 48],
];

test.each(closedForms)('%s has its known optimum, and the other methods bracket it', async (_, instance, optimum) => {
  expect(await exact(instance)).toMatchObject({ cost: optimum, lowerBound: optimum, optimal: true });
  for (const method of ['round', 'greedy']) {
    const { cost, lowerBound, guarantee } = await solve(instance, { method });
    expect(lowerBound <= optimum && optimum <= cost && cost <= guarantee * lowerBound).toBe(true);
  }
});

test('the dynamic programme reaches its limit, and counts only used vertices', { tags: 'long' }, async () => {
  const cycle = generate.cycle(24);
  expect((await exact({ ...cycle, labels: [...cycle.labels, 'unused'] })).cost).toBe(156);
  expect(() => exactOrder(generate.cycle(25))).toThrow(/25 vertices lie in edges, and its limit is 24/);
});

// The dynamic programme, run once with its limit raised, gives the same optima.
const pastTheLimit = (options) => generate.random({ vertices: 25, edges: 70, seed: 2, ...options });

test.each([
  [{}, 1, 263],
  [{ k: 2, weights: [1, 9] }, 1, 2761],
  [{ weights: [1, 9] }, 1.5, 190.37737412678865],
])('past that limit, branch and bound proves the optimum of %j with p = %s', async (options, p, optimum) => {
  const found = await solve(pastTheLimit(options), { method: 'exact', p, effort: 0.1 });
  expect(found).toMatchObject({ method: 'exact', optimal: true, search: { bound: 'branch-and-bound' }, notices: [] });
  expect(found.cost).toBeCloseTo(optimum, 8);
});

test('weights that had to be rounded leave a near tie, and no proof', async () => {
  const { labels, edges } = pastTheLimit({ weights: [1, 9] });
  const thirds = { labels, edges: edges.map((edge) => ({ ...edge, weight: edge.weight / 3 })) };
  const found = await solve(thirds, { method: 'exact', effort: 0.05 });
  expect(found).toMatchObject({ optimal: false, notices: [expect.stringMatching(/none is proved optimal/)] });
  expect(found.lowerBound / found.cost).toBeCloseTo(1, 9);
});

test('when the budget runs out, it is undecided and keeps its best', async () => {
  const instance = generate.random({ vertices: 60, edges: 150, k: 2 });
  const error = await solve(instance, { method: 'exact', effort: 0.003 }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UndecidedError);
  expect(error.message).toMatch(`between ${error.best.lowerBound} and ${error.best.cost}`);
  expect(error.message).toMatch(/raise the effort/);
  expect(error.best).toMatchObject({ optimal: false, order: { length: 60 } });
});

test('it matches brute force, with a proof, for any weights and norm', async () => {
  const instances = smallInstances({ weights: [1, 2, 0.1, 1 / 3, 1e12] });
  const property = fc.asyncProperty(instances, fc.constantFrom(1, 2, 1.7, 30), async (instance, p) => {
    const [found, optimum] = [await exact(instance, p), bruteOptimum(instance, p)];
    expect(Math.abs(found.cost - optimum)).toBeLessThanOrEqual(1e-13 * optimum);
    expect(found.cost - found.lowerBound).toBeLessThanOrEqual(1e-13 * optimum);
    expect(found.optimal).toBe(true);
  });
  await fc.assert(property, { numRuns: 200 });
});

test.each([1, 1.5])('under p = %f it settles a tie that floats cannot see', async (p) => {
  for (const favoured of [0, 1]) {
    const instance = instanceOf(2, [[[0]], [[1]], [[favoured], 1, 1e-25]]);
    expect(await exact(instance, p)).toMatchObject({ order: [`v${favoured}`, `v${1 - favoured}`], optimal: true });
  }
});

test('it claims no proof for a tie beyond its precision', async () => {
  const found = await exact(instanceOf(2, [[[0]], [[1]], [[1], 1, 1e-80]]), 1.5);
  expect(found).toMatchObject({ optimal: false, notices: [expect.stringMatching(/none is proved optimal/)] });
  expect(found.lowerBound / found.cost).toBeCloseTo(1, 12);
});

test.each([3, 400])('the table of uncovered weight is right for %i edges', (count) => {
  const { edges } = generate.random({ vertices: 10, edges: count, size: [1, 10], k: 'random', weights: [1, 9] });
  const masked = edges.map((edge) => ({
    ...edge,
    mask: sum(edge.members.map((v) => 2 ** v)),
    units: BigInt(edge.weight),
  }));
  const left = (set) =>
    sum(masked.filter((edge) => bitCount(edge.mask & set) < edge.requirement).map((edge) => edge.weight));
  expect([...uncoveredTable(10, masked)]).toEqual(range(1024).map(left));
});
