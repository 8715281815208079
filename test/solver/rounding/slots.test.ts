import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  applyKernel,
  arrivalOf,
  chooseKernel,
  cubicKernel,
  expectedFinalCost,
  floats,
  generate,
  harmonicKernel,
  rationals,
  solve,
  withRequirement,
} from '../../../solver/index.js';
import { total } from '../../../bounds/algebras/numbers.js';
import { chooseTentative, chooseTieBreaks, expectedPowerCost } from '../../../solver/rounding/slots/derandomise.js';
import { MeanCost } from '../../../solver/rounding/slots/mean-cost.js';
import { bruteOptimum, instanceOf, naiveCost, range, scheduledInstances, smallInstances, sum } from '../helpers.js';

const round = (instance, options = {}) => solve(instance, { method: 'round', ...options });
const slowMean = (instance, arrival, p = 1) =>
  sum(instance.edges.map((edge) => edge.weight * expectedFinalCost(floats, arrival, edge, p)));
const fixedAt = (row, slot) => row.map((_, t) => (t >= slot ? 1 : 0));
const hypergraph = generate.random({ vertices: 9, edges: 12, size: [3, 5] });

describe('kernels', () => {
  test.each([
    ['a graph', generate.cycle(5), 1, 'cubic', 16 / 9],
    ['set cover', hypergraph, 1, '2/t', 4],
    ['min latency', withRequirement(hypergraph, 'all'), 1, '1/t', Math.E],
    ['general requirements', withRequirement(hypergraph, 2), 1, '2.0715/t', 4.6419994],
    ['the 2-norm', generate.cycle(5), 2, '3/t', 3 ** 1.5],
    ['a decimal norm', hypergraph, 1.14, '2.14/t', 2.14 ** (1 + 1 / 1.14)],
  ])('%s gets its best kernel', (_, instance, p, name, ratio) => {
    const kernel = chooseKernel(instance, p);
    expect(kernel.name).toBe(name);
    expect(kernel.analyse(instance, p).ratio).toBeCloseTo(ratio, 7);
  });

  test('another β gets its own ratio, rounded up, or none', () => {
    expect(harmonicKernel(3).analyse(hypergraph, 1).ratio).toBe(4.5);
    expect(harmonicKernel(2.07156286126859).analyse(withRequirement(hypergraph, 2), 1).ratio).toBe(4.64199939217257);
    expect(harmonicKernel(1).analyse(hypergraph, 1)).toBeUndefined();
    expect(harmonicKernel(2).analyse(hypergraph, 2)).toBeUndefined();
    expect(cubicKernel.analyse(hypergraph, 1)).toBeUndefined();
  });

  test.each([
    [cubicKernel, '4/3'],
    [harmonicKernel(2.0715), '2.0715'],
  ])('kernel %# loads full slots exactly', (kernel, load) => {
    const z = applyKernel(
      rationals,
      kernel,
      range(4).map((v) => range(4).map((t) => (t === v ? 1 : 0))),
    );
    expect(
      range(4).map((t) =>
        total(
          rationals,
          z.map((row) => row[t]),
        ).toString(),
      ),
    ).toEqual(Array(4).fill(load));
    expect(z[0].length).toBeGreaterThan(4);
  });

  test('one that loses mass is refused', async () => {
    const kernel = { name: 'half', entry: (math, slot, from) => math.of(slot === from ? 0.5 : 0) };
    await expect(round(hypergraph, { kernel })).rejects.toThrow(/half does not give every vertex mass 1/);
  });
});

describe('conditional expectations', () => {
  test('each fixed slot is the best one, and the running mean stays exact', () => {
    const property = fc.property(scheduledInstances({ vertices: 7 }), ([instance, x]) => {
      let arrival = arrivalOf(floats, applyKernel(floats, harmonicKernel(1.5), x));
      const mean = new MeanCost(instance, arrival);
      expect(mean.value).toBeCloseTo(slowMean(instance, arrival), 10);
      for (const [v, row] of arrival.entries()) {
        const possible = range(row.length).filter((t) => row[t] > row[t - 1]);
        const best = Math.min(...possible.map((t) => slowMean(instance, arrival.with(v, fixedAt(row, t)))));
        const slot = mean.fix(v);
        arrival = arrival.with(v, fixedAt(row, slot));
        expect(possible).toContain(slot);
        expect(slowMean(instance, arrival)).toBeCloseTo(best, 10);
        expect(mean.value).toBeCloseTo(best, 10);
      }
    });
    fc.assert(property, { numRuns: 60 });
  });

  test('the quadrature is exact on edges too large for a rule of full degree', () => {
    const instance = instanceOf(60, [
      [range(50), 1],
      [range(50), 20],
      [range(45), 45],
    ]);
    const x = range(60).map(() => Array(60).fill(1 / 60));
    for (const beta of [1, 30]) {
      const arrival = arrivalOf(floats, applyKernel(floats, harmonicKernel(beta), x));
      expect(expectedPowerCost(instance, arrival, 1)).toBeCloseTo(slowMean(instance, arrival), 10);
    }
  });

  test('neither stage raises the mean', () => {
    const cases = fc.tuple(scheduledInstances({ vertices: 7 }), fc.constantFrom(1, 2, 3.5), fc.constantFrom(1, 6));
    const property = fc.property(cases, ([[instance, x], p, beta]) => {
      const arrival = arrivalOf(floats, applyKernel(floats, harmonicKernel(beta), x));
      const tau = chooseTentative(instance, arrival, p);
      const afterSlots = slowMean(
        instance,
        arrival.map((row, v) => fixedAt(row, tau[v])),
        p,
      );
      expect(afterSlots).toBeLessThanOrEqual(slowMean(instance, arrival, p) * (1 + 1e-12));
      const order = chooseTieBreaks(instance, tau, p);
      expect(order.map((v) => tau[v])).toEqual(tau.toSorted((a, b) => a - b));
      expect(naiveCost(instance, order, p) ** p).toBeLessThanOrEqual(afterSlots * (1 + 1e-12));
    });
    fc.assert(property, { numRuns: 200 });
  });
});

describe('the round method', () => {
  test('keeps its chain, and its bound is honest', async () => {
    const instances = smallInstances({ weights: [1, 2, 0.1, 0.25] });
    const property = fc.asyncProperty(instances, fc.constantFrom(1, 1, 2, 1.5), async (instance, p) => {
      const found = await round(instance, { p });
      const optimum = bruteOptimum(instance, p);
      const order = found.order.map((label) => instance.labels.indexOf(label));
      expect(order.toSorted()).toEqual(range(instance.labels.length));
      expect(found.cost).toBeCloseTo(naiveCost(instance, order, p), 10);
      expect(found.lowerBound).toBeLessThan(optimum + 1e-12);
      expect(found.lpValue).toBeLessThan(found.lowerBound + 1e-7);
      expect(found.cost).toBeLessThanOrEqual(found.expectedCost);
      if (found.optimal) expect(found.cost).toBeCloseTo(optimum, 10);
      const covered = p === 1 || instance.edges.every((edge) => edge.requirement === 1);
      if (covered) expect(found.expectedCost).toBeLessThanOrEqual(found.guarantee * found.lpValue);
      else expect([found.guarantee, found.notices[0]]).toEqual([undefined, expect.stringMatching(/no guarantee/)]);
    });
    await fc.assert(property, { numRuns: 120 });
  });

  test('a theorem that does not hold is caught', async () => {
    const kernel = { ...harmonicKernel(2), analyse: () => ({ theorem: 'Wish 1', ratio: 1.001 }) };
    await expect(round(generate.petersen(), { kernel })).rejects.toThrow(/Wish 1 is missed/);
  });

  test('a random draw depends on the seed alone, and follows τ', async () => {
    const draw = (seed) => round(generate.petersen(), { random: true, seed, details: true });
    const [first, again, other] = [await draw(1), await draw(1), await draw(2)];
    expect(again).toEqual(first);
    expect(other.order).not.toEqual(first.order);
    const { vertices, tau, edges } = first.details;
    expect(first.order.map((label) => tau[vertices.indexOf(label)])).toEqual(tau.toSorted((a, b) => a - b));
    expect(sum(edges.map((edge) => edge.lpCost))).toBeCloseTo(first.lpValue, 8);
    expect(sum(edges.map((edge) => edge.expectedFinal))).toBeCloseTo(first.expectedCost, 8);
  });

  test('a large instance under a norm gets the best of many draws', async () => {
    const instance = generate.random({ vertices: 32, edges: 40 });
    const found = await round(instance, { p: 2 });
    expect(found).not.toHaveProperty('expectedCost');
    expect(found.notices).toEqual([expect.stringMatching(/expectedCost is left out.*best of 2000 draws/)]);
    expect(found.cost).toBeLessThan((await round(instance, { p: 2, random: true })).cost);
  });
});
