import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runInWorkers } from '../../../solver/search/auto/threads.js';
import { apfd, generate, scoreOrder, solve, withRequirement } from '../../../solver/index.js';
import { scratchFolder } from '../../cli/minsum.js';
import { bruteOptimum, instanceOf, naiveCost, range, smallInstances, sum } from '../helpers.js';
import { disjointUnion, leastUncovered } from './helpers.js';

const indices = (instance, order) => order.map((label) => instance.labels.indexOf(label));

test('small instances are solved exactly, whatever k, p and the weights are', async () => {
  const weights = fc.constantFrom([1, 2, 7], [0.1, 0.2, 0.3], [1e-9, 1 / 3, 1e9]);
  const instances = weights.chain((choice) => smallInstances({ weights: choice }));
  const property = fc.asyncProperty(instances, fc.constantFrom(1, 2, 2.5), async (instance, p) => {
    const { order, cost, lowerBound, optimal, uncoveredAtLeast } = await solve(instance, { p, effort: 0.01 });
    const optimum = bruteOptimum(instance, p);
    expect(optimal).toBe(true);
    for (const figure of [naiveCost(instance, indices(instance, order), p), cost, lowerBound]) {
      expect(Math.abs(figure - optimum)).toBeLessThanOrEqual(1e-12 * optimum);
    }
    const least = leastUncovered(instance);
    uncoveredAtLeast.forEach((bound, t) => expect(bound).toBeLessThanOrEqual(least[t] * (1 + 1e-14)));
  });
  await fc.assert(property, { numRuns: 150 });
});

// Too large for the exact method, with optima in closed form.
test.each([
  ['path', generate.path(60), 900],
  ['cycle', generate.cycle(61), 961],
  ['complete graph', generate.complete(30), 4495],
  ['hypercube', generate.hypercube(6), 3168],
])('the %s gets its optimum and a valid bound', async (_, instance, optimum) => {
  const { cost, lowerBound, optimal } = await solve(instance, { effort: 0.05 });
  expect(cost).toBe(optimum);
  expect(lowerBound).toBeLessThanOrEqual(optimum);
  expect(lowerBound).toBeGreaterThan(optimum / 1.5);
  expect(optimal).toBe(lowerBound === optimum);
});

const medium = (options = {}) => generate.random({ vertices: 60, edges: 150, seed: 1, ...options });

test.each([
  [1, 1, 4],
  [1, 2, 3 ** 1.5],
  [2, 1, undefined],
  ['all', 1.5, undefined],
] as const)('with k = %s and p = %s it beats greedy on both sides', async (k, p, guarantee) => {
  const instance = medium({ vertices: 90, edges: 300, k, weights: [1, 9] });
  const [auto, greedy] = [await solve(instance, { p, effort: 0.03 }), await solve(instance, { p, method: 'greedy' })];
  expect(auto.cost).toBeLessThan(greedy.cost);
  expect(auto.lowerBound).toBeGreaterThan(greedy.lowerBound);
  expect(auto.cost).toBeCloseTo(naiveCost(instance, indices(instance, auto.order), p), 8);
  expect(auto.guarantee).toEqual(guarantee && expect.closeTo(guarantee, 8));
  expect(auto.search).toMatchObject({ ending: 'budget' });
  if (p === 1) expect(sum(auto.uncoveredAtLeast)).toBe(auto.lowerBound);
});

test("the paper's LP joins in when it is affordable, and brings its guarantee", { tags: 'long' }, async () => {
  const instance = generate.random({ vertices: 40, edges: 40, size: [3, 4], k: 2 });
  const [auto, round] = [await solve(instance, { effort: 0.4 }), await solve(instance, { method: 'round' })];
  expect(auto.lowerBound).toBeGreaterThanOrEqual(round.lowerBound);
  expect(auto).toMatchObject({ guarantee: round.guarantee, search: { theorem: round.rounding.theorem } });
});

test.each([
  ['branch-and-bound', generate.complete(26), 2925],
  // Every order of a clique with k = 2 costs Σ t(t − 1).
  ['spectral', withRequirement(generate.complete(26), 2), 5850],
  // Clique by clique, each covers 1, 2, 3 and 4 edges in its last four slots.
  ['components', withRequirement(disjointUnion(range(6).map(() => generate.complete(5))), 2), 990],
])('the %s bound closes a gap that the plain LP leaves', async (bound, instance, cost) => {
  expect(await solve(instance, { effort: 0.1 })).toMatchObject({ cost, optimal: true, search: { bound } });
});

test('it stops as soon as the gap closes', async () => {
  const done = [];
  const solution = await solve(generate.path(300), { onProgress: (progress) => done.push(progress.done) });
  expect(solution).toMatchObject({ cost: 22500, optimal: true, search: { ending: 'gap-closed' } });
  expect(Math.max(0, ...done)).toBeLessThan(0.2);
});

test('a seed gives one answer, with workers or without', { tags: 'long' }, async () => {
  const built = await import('../../../dist/solver/index.js');
  for (const instance of [medium({ k: 2 }), medium({ vertices: 40, edges: 100 }), generate.grid(9, 9)]) {
    const alone = await solve(instance, { effort: 0.1, seed: 7 });
    expect(await built.solve(instance, { effort: 0.1, seed: 7, parallel: true })).toEqual(alone);
  }
});

test('an interrupt and a time limit return what there is', async () => {
  const [instance, interrupt] = [medium({ vertices: 200, edges: 900 }), new AbortController()];
  const onProgress = ({ done }) => done > 0 && interrupt.abort();
  const interrupted = await solve(instance, { signal: interrupt.signal, onProgress });
  const timed = await solve(instance, { timeLimit: 1e-6 });
  expect([interrupted.search.ending, timed.search.ending]).toEqual(['interrupted', 'time-limit']);
  expect(interrupted.lowerBound).toBeGreaterThan(timed.lowerBound);
  expect(timed.notices).toEqual([expect.stringContaining('stopped by the time limit')]);
  expect(indices(instance, timed.order).sort((a, b) => a - b)).toEqual(range(200));
});

test('a worker that dies is reported, and its reports stand', async () => {
  const script = join(scratchFolder(), 'dies.mjs');
  const lines = [
    'export default ({ job, port }) => {',
    '  port.postMessage({ work: 1 });',
    "  if (job.lane === 'search') throw new Error('no memory');",
    '  process.exit(9);',
    '};',
  ];
  writeFileSync(script, lines.join('\n'));
  const heard = [[], []];
  const listener = { report: (lane, { work }) => heard[lane].push(work), end: (lane, why) => heard[lane].push(why) };
  await runInWorkers(
    [{ lane: 'search' }, { lane: 'bound' }],
    listener,
    new AbortController().signal,
    pathToFileURL(script),
  );
  expect(heard).toEqual([
    [1, 'no memory'],
    [1, expect.stringMatching(/exited with code: 9/)],
  ]);
});

test('APFD of five tests and ten faults', () => {
  const finds = { A: [1, 5], B: [1, 5, 6, 7], C: [1, 2, 3, 4, 5, 6, 7], D: [5], E: [8, 9, 10] };
  const testsOf = (fault) => range(5).filter((v) => Object.values(finds)[v].includes(fault));
  const instance = {
    ...instanceOf(
      5,
      range(10).map((i) => [testsOf(i + 1)]),
    ),
    labels: Object.keys(finds),
  };
  expect(apfd(instance, [...'ABCDE'])).toBeCloseTo(0.5, 12);
  expect(apfd(instance, [...'CEBAD'])).toBeCloseTo(0.84, 12);
  expect(apfd(instanceOf(1, []), ['v0'])).toBeUndefined();
});

test.each([1, 2, 1.5])('under p = %s a score calls just the best orders optimal', async (p) => {
  const instance = instanceOf(3, [
    [[0], 1, 0.3],
    [[1], 1, 0.3],
    [[2], 1, 0.1],
  ]);
  const [good, bad] = [
    await scoreOrder(instance, ['v1', 'v0', 'v2'], { p }),
    await scoreOrder(instance, ['v2', 'v0', 'v1'], { p }),
  ];
  expect([good.optimal, bad.optimal, bad.bestCost]).toEqual([true, false, good.cost]);
  expect(bad.cost).toBeCloseTo(naiveCost(instance, [2, 0, 1], p), 12);
  await expect(scoreOrder(instance, ['v1', 'v1', 'v2'])).rejects.toThrow(/repeated/);
});
