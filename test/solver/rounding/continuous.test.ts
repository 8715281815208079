import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exactKernel } from '../../../bounds/kernels/shape.js';
import { scheduledInstances } from '../../../checks/sampling/generators.js';
import { chooseAlphaPoints } from '../../../solver/rounding/continuous/derandomise.js';
import { expectedTimes } from '../../../solver/rounding/continuous/expectation.js';
import { Spread } from '../../../solver/rounding/continuous/spread.js';
import { generate, orderCost, solve } from '../../../solver/index.js';
import { fourPieces, height, shapes } from '../../bounds/kernels/helpers.js';

const x = [
  [0.5, 0.25, 0.25],
  [0.5, 0, 0.5],
  [0, 0.75, 0.25],
];

test('z is the integral that defines it, and an α-point is where z reaches α', () => {
  const spread = new Spread(exactKernel(fourPieces), x);
  for (const t of [0.3, 1, 1.7, 2.9, 8]) {
    x.forEach((row, v) => {
      let sum = 0;
      for (let i = 0.5; i < 30_000; i++)
        sum += (row[Math.floor(i / 1e4)] * height(fourPieces, Math.log((t * 1e4) / i))) / 1e4;
      expect(spread.massesAt(t)[v]).toBeCloseTo(sum, 3);
    });
  }
  for (const alpha of [1e-9, 0.2, 0.77, 1]) {
    x.forEach((_, v) => expect(spread.massesAt(spread.reaching(v, alpha))[v]).toBeCloseTo(alpha, 11));
  }
});

test.each([1, 2, 2.5])('under p = %d, the ranks of all the vertices add up to what they must', (p) => {
  const property = fc.property(shapes, scheduledInstances({ maxVertices: 5 }), (shape, { x }) => {
    const singles = x.map((_, v) => ({ members: [v], requirement: 1, weight: 1 }));
    const found = expectedTimes(new Spread(exactKernel(shape), x), singles, p);
    const total = found.reduce((sum, { expectedFinal }) => sum + expectedFinal, 0);
    expect(total / x.reduce((sum, _, t) => sum + (t + 1) ** p, 0)).toBeCloseTo(1, 11);
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test('under β/t, a vertex alone in the first slot has an α-point that is uniform up to 1/β', () => {
  const spread = new Spread(exactKernel({ knots: [0], slopes: [2] }), [[1]]);
  const [{ expectedTentative }] = expectedTimes(spread, [{ members: [0], requirement: 1, weight: 1 }], 1.5);
  expect(expectedTentative).toBeCloseTo(0.5 ** 1.5 / 2.5, 12);
});

test('the derandomised α-points are possible, give the order, and cost no more than the mean', () => {
  const property = fc.property(shapes, scheduledInstances(), (shape, { instance, x }) => {
    const spread = new Spread(exactKernel(shape), x);
    const times = expectedTimes(spread, instance.edges);
    const mean = instance.edges.reduce((sum, { weight }, e) => sum + weight * times[e].expectedFinal, 0);
    const { tau, sigma } = chooseAlphaPoints(instance, spread, 1, mean);
    expect(orderCost(instance, sigma)).toBeLessThanOrEqual(mean * (1 + 1e-10));
    expect(sigma.map((v) => tau[v])).toEqual(tau.toSorted((a, b) => a - b));
    expect(tau.every((t, v) => t >= spread.starts[v] && t <= spread.ends[v])).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('solve draws real times, whose costs have the computed mean, and states its guarantee with care', async () => {
  const options = { method: 'round', kernel: fourPieces, random: true, details: true, samples: true };
  const { sampledCosts, expectedCost, guarantee, details, notices, order } = await solve(generate.petersen(), options);
  const mean = sampledCosts.reduce((a, b) => a + b) / sampledCosts.length;
  const variance = sampledCosts.reduce((sum, cost) => sum + (cost - mean) ** 2, 0) / sampledCosts.length;
  expect(Math.abs(mean - expectedCost)).toBeLessThan(4 * Math.sqrt(variance / sampledCosts.length));
  expect(guarantee).toBeGreaterThan(4.32967);
  expect(guarantee).toBeLessThan(4.335);
  expect(notices.join()).toMatch(/not refereed/);
  const times = order.map((label) => details.tau[details.vertices.indexOf(label)]);
  expect(times.every((t, i) => !Number.isInteger(t) && (i === 0 || t > times[i - 1]))).toBe(true);
});

test('there is no guarantee for p > 1, an instance may have no edges, and a bad kernel is refused', async () => {
  const options = { method: 'round', kernel: fourPieces, details: true, p: 2 };
  const { cost, expectedCost, guarantee } = await solve(generate.cycle(5), options);
  expect([cost <= expectedCost, guarantee]).toEqual([true, undefined]);
  expect((await solve({ labels: ['a'], edges: [] }, options)).order).toEqual(['a']);
  await expect(solve(generate.cycle(5), { ...options, kernel: { knots: [0], slopes: [1] } })).rejects.toThrow(
    /diverges/,
  );
});
