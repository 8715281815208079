import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { generalKernelCost, setCoverKernelCost } from '../../../solver/rounding/expectations/kernel-cost.js';
import {
  applyKernel,
  arrivalOf,
  breakTies,
  chooseKernel,
  coverTimeLaw,
  cubicKernel,
  drawTentative,
  enclosures,
  expectedFinalCost,
  expectedTentativeCost,
  floats,
  generate,
  harmonicKernel,
  lpCost,
  rationals,
  seededRandom,
  solveRelaxation,
  withRequirement,
} from '../../../solver/index.js';
import { naiveCoverTime, permutations, range, scheduledInstances, sum } from '../helpers.js';

const kernels = fc.constantFrom(cubicKernel, harmonicKernel(1), harmonicKernel(2.0715));
const arrivalFor = (math, kernel, x) => arrivalOf(math, applyKernel(math, kernel, x));
const tentativeCoverTime = (edge, tau) => edge.members.map((v) => tau[v]).sort((a, b) => a - b)[edge.requirement - 1];

/** Every τ with its probability. */
function outcomes(arrival) {
  const extend = (partial, row) =>
    partial.flatMap(([tau, chance]) =>
      row.flatMap((by, t) => (t > 0 && by > row[t - 1] ? [[[...tau, t], chance * (by - row[t - 1])]] : [])),
    );
  return arrival.reduce(extend, [[[], 1]]);
}

function expectEncloses(enclosure, value, width) {
  const [lo, hi] = enclosure.toDoubles();
  expect(lo).toBeLessThanOrEqual(value * (1 + 1e-12));
  expect(hi).toBeGreaterThanOrEqual(value * (1 - 1e-12));
  expect(hi - lo).toBeLessThanOrEqual(width * value);
}

describe('expected cover times', () => {
  test('equal the sum over every τ and every tie-breaking', () => {
    const cases = scheduledInstances({ vertices: 4, edges: 3 });
    const property = fc.property(cases, kernels, fc.constantFrom(1, 2, 2.5), ([instance, x], kernel, p) => {
      const arrival = arrivalFor(floats, kernel, x);
      const shuffles = permutations(range(x.length));
      const all = outcomes(arrival).map(([tau, chance]) => {
        return {
          tau,
          chance,
          orders: shuffles.filter((order) => order.every((v, i) => i === 0 || tau[order[i - 1]] <= tau[v])),
        };
      });
      for (const edge of instance.edges) {
        const mean = (cost) => sum(all.map((outcome) => outcome.chance * cost(outcome)));
        const final = mean(
          ({ orders }) => sum(orders.map((order) => naiveCoverTime(edge, order) ** p)) / orders.length,
        );
        expect(expectedFinalCost(floats, arrival, edge, p)).toBeCloseTo(final, 10);
        const tentative = mean(({ tau }) => tentativeCoverTime(edge, tau) ** p);
        expect(expectedTentativeCost(floats, arrival, edge, p)).toBeCloseTo(tentative, 10);
      }
    });
    fc.assert(property, { numRuns: 60 });
  });

  test('agree with the sampler', async () => {
    const instance = generate.random({ vertices: 12, edges: 15, k: 'random', seed: 5 });
    const z = applyKernel(floats, harmonicKernel(2.0715), (await solveRelaxation(instance)).x);
    const random = seededRandom(1);
    const taus = range(8000).map(() => drawTentative(z, random));
    const sigmas = taus.map((tau) => breakTies(tau, random));
    const arrival = arrivalOf(floats, z);
    const expectNear = (samples, moment) => {
      const deviation = Math.sqrt(Math.max(0, moment(2) - moment(1) ** 2) / samples.length);
      expect(Math.abs(sum(samples) / samples.length - moment(1))).toBeLessThan(4.5 * deviation + 1e-9);
    };
    for (const edge of instance.edges) {
      expectNear(
        taus.map((tau) => tentativeCoverTime(edge, tau)),
        (p) => expectedTentativeCost(floats, arrival, edge, p),
      );
      expectNear(
        sigmas.map((sigma) => naiveCoverTime(edge, sigma)),
        (p) => expectedFinalCost(floats, arrival, edge, p),
      );
    }
  });

  test('in fractions, the law sums to 1 and has the mean that the other formula gives', () => {
    const property = fc.property(scheduledInstances({ vertices: 5, edges: 2 }), kernels, ([instance, x], kernel) => {
      const arrival = arrivalFor(rationals, kernel, x);
      return instance.edges.every((edge) => {
        const law = coverTimeLaw(rationals, arrival, edge);
        const moment = (p) => law.reduce((part, chance, slot) => part.add(chance.mul(slot ** p)), Rational.zero);
        return moment(0).equals(1) && moment(1).equals(expectedFinalCost(rationals, arrival, edge));
      });
    });
    fc.assert(property, { numRuns: 30 });
  });

  test.each([8, 96])('enclosures of %i bits contain the exact fractions', (bits) => {
    const cases = scheduledInstances({ vertices: 5, edges: 2 });
    const property = fc.property(cases, kernels, fc.constantFrom(1, 2), ([instance, x], kernel, p) => {
      const figures = (math) => {
        const arrival = arrivalFor(math, kernel, x);
        return instance.edges.flatMap((edge) => [
          lpCost(math, x, edge, p),
          expectedTentativeCost(math, arrival, edge, p),
          expectedFinalCost(math, arrival, edge, p),
        ]);
      };
      const exact = figures(rationals);
      figures(enclosures(bits)).forEach(({ lower, upper }, i) => {
        const [lo, hi] = [lower, upper].map(Rational.ofFloat);
        expect(lo.compare(exact[i]) <= 0 && hi.compare(exact[i]) >= 0).toBe(true);
        if (bits === 96) expect(hi.sub(lo).toDouble()).toBeLessThan(1e-20);
      });
    });
    fc.assert(property, { numRuns: 20 });
  });
});

test('c_x counts an edge as covered only as far as (4) allows', () => {
  const edge = { members: [0, 1, 2], requirement: 2, weight: 1 };
  const x = [
    [1, 0, 0],
    [0, 0.25, 0.25],
    [0, 0.25, 0.25],
  ];
  expect(lpCost(rationals, x, edge).toString()).toBe('2.5');
  expect(() => lpCost(rationals, x, { ...edge, requirement: 3 })).toThrow(/never covers/);
});

describe('c_z', () => {
  const single = { members: [0], requirement: 1, weight: 1 };

  /** Σ_t price(t) · term(z_{<t}) for all mass in one slot, by far more terms than the product takes. */
  function longSum(beta, slot, term, p = 1) {
    let [value, z] = [0, 0];
    for (let t = 1; t <= 400_000; t++) {
      value += (t ** p - (t - 1) ** p) * term(z);
      if (t >= slot) z += beta / t;
    }
    return value;
  }

  test.each([
    [3, 1],
    [5, 2],
    [4.5, 1.5],
  ])('encloses the series of §3.1 and §7.1, β = %f, p = %f', (beta, p) => {
    const expected = longSum(beta, 3, (z) => Math.exp(-z), p);
    expectEncloses(setCoverKernelCost(enclosures(), [[0, 0, 1]], single, { beta }, p), expected, 1e-5);
    expectEncloses(setCoverKernelCost(enclosures(), [[0, 0, 1]], single, { beta, terms: 1 }, p), expected, 1e-2);
    expect(setCoverKernelCost(floats, [[0, 0, 1]], single, { beta }, p)).toBeCloseTo(expected, 5);
  });

  test('encloses the series (12)', () => {
    const expected = longSum(3, 3, (z) => (z < 1 ? 1 : Math.exp(-z) * (Math.E / 2) ** Math.exp(1 - z)));
    expectEncloses(generalKernelCost(enclosures(), [[0, 0, 1]], single, { beta: 3 }), expected, 1e-5);
    expectEncloses(generalKernelCost(enclosures(), [[0, 0, 1]], single, { beta: 3, terms: 1 }), expected, 1e-2);
  });

  test('refuses a divergent series', () => {
    expect(() => setCoverKernelCost(floats, [[1]], single, { beta: 1 })).toThrow(/no finite bound/);
  });

  test('for min latency is the slot at which 1/2 + 1/3 + 1/4 passes 1', () => {
    const instance = { labels: ['a', 'b'], edges: [{ members: [0, 1], requirement: 2, weight: 1 }] };
    const { kernelCost } = harmonicKernel(1).analyse(instance, 1);
    expect(
      kernelCost(
        enclosures(),
        [
          [1, 0],
          [0, 1],
        ],
        instance.edges[0],
      ).toDoubles(),
    ).toEqual([4, 4]);
  });

  test('lies between the expectations and the LP cost as each theorem says', () => {
    const loads = { 'Theorem 9': 2, 'Theorem 13': 1, 'Theorem 17': 2.0715, 'Theorem 22': 4 / 3 };
    const seen = new Set();
    const cases = fc.tuple(scheduledInstances({ vertices: 7, edges: 4 }), fc.constantFrom(1, 2, 'all'));
    const property = fc.property(cases, ([[shape, x], rule]) => {
      const instance = withRequirement(shape, rule);
      const kernel = chooseKernel(instance);
      const { theorem, ratio, kernelCost } = kernel.analyse(instance, 1);
      const arrival = arrivalFor(floats, kernel, x);
      for (const edge of instance.edges) {
        seen.add(theorem);
        const cost = kernelCost(floats, x, edge);
        expect(expectedTentativeCost(floats, arrival, edge)).toBeLessThan(cost + 1e-9);
        expect(expectedFinalCost(floats, arrival, edge)).toBeLessThan(loads[theorem] * cost + 1e-9);
        expect(loads[theorem] * cost).toBeLessThan(ratio * lpCost(floats, x, edge) + 1e-9);
      }
    });
    fc.assert(property, { numRuns: 200 });
    expect(seen.size).toBe(4);
  });
});
