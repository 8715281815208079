import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { floats } from '../../../bounds/algebras/numbers.js';
import { exactKernel } from '../../../bounds/kernels/shape.js';
import {
  applyKernel,
  approximateRelaxation,
  arrivalOf,
  cubicKernel,
  generate,
  harmonicKernel,
  seededRandom,
  solve,
} from '../../../solver/index.js';
import { Clock } from '../../../solver/lp/clock.js';
import { inSlots } from '../../../solver/lp/grid/schedule.js';
import { bestOfDraws } from '../../../solver/rounding/best-of-draws.js';
import { Spread } from '../../../solver/rounding/continuous/spread.js';
import { ContinuousDraws } from '../../../solver/rounding/grid/continuous-draws.js';
import { SlotDraws } from '../../../solver/rounding/grid/slot-draws.js';
import { bruteOptimum, instanceOf, naiveCost, range, smallInstances, sum } from '../helpers.js';

const round = (instance, options = {}) => solve(instance, { method: 'round', ...options });
const twoPieces = { knots: [0, 0.36], slopes: [3.75, 1.87] };
const unseparable = { name: 'sum', entry: (math, slot, from) => math.div(math.of(4), math.of(slot + from)) };
const alphas = [1e-6, 0.013, 0.37, 0.81, 0.9999];

describe('α-points on a grid', async () => {
  const { schedule } = await approximateRelaxation(generate.random({ vertices: 40, edges: 90, k: 2 }));
  const x = inSlots(schedule);

  test.each([harmonicKernel(1), harmonicKernel(2.0715), cubicKernel, unseparable])(
    'are those of the whole table with the kernel $name',
    (kernel) => {
      const draws = new SlotDraws(kernel, schedule);
      arrivalOf(floats, applyKernel(floats, kernel, x)).forEach((row, v) => {
        for (const alpha of alphas) expect(draws.alphaPoint(v, alpha)).toBe(row.findIndex((mass) => mass > alpha));
      });
    },
  );

  test('are those of the whole table in continuous time', () => {
    const kernel = exactKernel(twoPieces);
    const [draws, spread] = [new ContinuousDraws(kernel, schedule), new Spread(kernel, x)];
    for (const v of range(40)) {
      for (const alpha of alphas) expect(draws.alphaPoint(v, alpha) / spread.reaching(v, alpha)).toBeCloseTo(1, 6);
    }
  });

  test('keep their digits in late slots', () => {
    // One vertex in slot t: the cubic kernel has given it 2 − 2t(t + 1)/((s + 1)(s + 2)) by slot s.
    const t = 300_000;
    const placed = [0, 0, 1].map((mass) => new Float64Array(t).fill(mass));
    const draws = new SlotDraws(cubicKernel, { times: [0, t - 1, t], placed });
    const massBy = (s) => 2 - (2 * t * (t + 1)) / ((s + 1) * (s + 2));
    for (const s of [t, t + 5, 400_000]) {
      expect([-1e-9, 1e-9].map((nudge) => draws.alphaPoint(0, massBy(s) + nudge))).toEqual([s, s + 1]);
    }
  });

  test('need a kernel that reaches mass 1', () => {
    const light = { name: 'light', entry: (math, slot, from) => math.of(slot === from ? 0.5 : 0) };
    expect(() => new SlotDraws(light, schedule)).toThrow(/light does not give every vertex mass 1/);
  });
});

describe('rounding the approximate LP', () => {
  test('keeps the whole chain, with weights, k and p', async () => {
    const instances = fc.oneof(...[1, 6].map((k) => smallInstances({ k, edges: 9, weights: [1, 2, 0.1, 250] })));
    const property = fc.asyncProperty(instances, fc.constantFrom(1, 1, 1, 2, 1.5), async (instance, p) => {
      const found = await round(instance, { p, lp: 'approximate' });
      const order = found.order.map((label) => instance.labels.indexOf(label));
      expect(order.toSorted()).toEqual(range(instance.labels.length));
      expect(found.cost).toBeCloseTo(naiveCost(instance, order, p), 8);
      expect(found.lowerBound).toBeLessThanOrEqual(bruteOptimum(instance, p) * (1 + 1e-14));
      expect(found.lpValue).toBeLessThanOrEqual(1.04 * found.lowerBound);
      expect(found.cost).toBeLessThanOrEqual(found.expectedCost);
      if (found.guarantee) expect(found.expectedCost).toBeLessThanOrEqual(found.guarantee * found.lpValue);
      else expect(p).toBeGreaterThan(1);
      expect(found.notices).toContainEqual(expect.stringMatching(/LP was solved approximately/));
    });
    await fc.assert(property, { numRuns: 80 });
  });

  test.each([
    ['cubic', { size: [2, 2] }, undefined],
    ['2.0715/t', { k: 'half', weights: [1, 9] }, undefined],
    ['2-piece linear', { k: 2 }, twoPieces],
  ])('draws with the kernel %s have the exact mean, which meets the guarantee', async (name, shape, kernel) => {
    const instance = generate.random({ vertices: 18, edges: 30, ...shape });
    const found = await round(instance, { lp: 'approximate', kernel, samples: true, details: true });
    const { sampledCosts: costs, expectedCost, guarantee, lpValue, details, rounding } = found;
    const mean = sum(costs) / costs.length;
    const deviation = Math.sqrt(sum(costs.map((cost) => (cost - mean) ** 2)) / costs.length);
    expect(Math.abs(mean - expectedCost)).toBeLessThan((4 * deviation) / Math.sqrt(costs.length));
    expect([rounding.kernel, expectedCost <= guarantee * lpValue]).toEqual([name, true]);
    expect(sum(details.edges.map((edge, e) => instance.edges[e].weight * edge.lpCost))).toBeLessThan(
      lpValue * (1 + 1e-9),
    );
  });

  test('a large instance gets draws in place of the mean and the details', async () => {
    const found = await round(generate.random({ vertices: 1200, edges: 1300, size: [2, 2] }), { details: true });
    expect(found.rounding).toMatchObject({ kernel: 'cubic', choice: 'best-of-draws', grid: { ending: 'gap-small' } });
    expect([found.expectedCost, found.details]).toEqual([undefined, undefined]);
    expect(found.notices.join()).toMatch(/details are left out.*solved approximately.*expectedCost is left out/);
    expect(found.cost).toBeLessThan(found.guarantee * found.lpValue);
    expect(found.lpValue).toBeLessThan(1.04 * found.lowerBound);
  });

  test('an interrupt rounds the schedule so far', async () => {
    const stop = new AbortController();
    const instance = generate.random({ vertices: 200, edges: 1000 });
    const found = await round(instance, { signal: stop.signal, onProgress: () => stop.abort() });
    expect(found.rounding).toMatchObject({ draws: 1, grid: { ending: 'interrupted' } });
    expect(found.notices).toContainEqual(expect.stringMatching(/stopped by an interrupt/));
    expect(found.cost).toBeLessThan(found.guarantee * found.lpValue);
  });

  test('what cannot be done is refused before the LP', async () => {
    await expect(round(generate.star(6000), { kernel: unseparable })).rejects.toThrow(/sum is not marked separable/);
    await expect(round(generate.star(2000), { lp: 'exact' })).rejects.toThrow(/too large to solve exactly/);
    await expect(round(generate.star(3), { lp: 'exakt' })).rejects.toThrow(/did you mean "exact"/);
    await expect(solve(generate.star(3), { lp: 'exact' })).rejects.toThrow(/belongs to the round method/);
  });
});

test('draws go on past their budget until one meets the target', async () => {
  const instance = instanceOf(2, [[[0]]]);
  const drawsUntil = async (good) => {
    let count = 0;
    const rounding = { drawWork: 1e9, draw: () => ({ tau: [], sigma: ++count === good ? [0, 1] : [1, 0] }) };
    const { draws, sigma } = await bestOfDraws(instance, 1, rounding, seededRandom(1), 1.5, new Clock());
    return [draws, sigma[0]];
  };
  expect([await drawsUntil(2), await drawsUntil(40), await drawsUntil(Infinity)]).toEqual([
    [5, 0],
    [40, 0],
    [1000, 1],
  ]);
});
