import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floats } from '../../../bounds/algebras/numbers.js';
import { sweepBudgets } from '../../../solver/lower-bounds/per-time.js';
import { fractionallyUncovered } from '../../../solver/lp/first-order/cover-prices.js';
import { PerTimeSchedule } from '../../../solver/rounding/per-time-schedule.js';
import { SlotBounds } from '../../../solver/lower-bounds/slot-bounds.js';
import { reduceToEssentials } from '../../../solver/instance/essential-part.js';
import { arrivalOf } from '../../../solver/rounding/expectations/arrivals.js';
import { randomInstance } from '../../../solver/generate/random.js';
import { withRequirement } from '../../../solver/instance/instance.js';
import { knapsackCoverRows } from '../../../solver/lp/cover-rows.js';
import { withLpSession } from '../../../solver/lp/highs.js';
import { LinearProgram } from '../../../solver/lp/program.js';
import { seededRandom } from '../../../solver/generate/seeded-random.js';
import { expectedPowerCost } from '../../../solver/rounding/slots/derandomise.js';
import { naiveCost, range, smallInstances, sum } from '../helpers.js';
import { finish, asInstance, leastUncovered } from '../search/helpers.js';

function sweep(essential, ratio = 1, work = 1e7) {
  const bounds = new SlotBounds(essential);
  return {
    bounds,
    placements: finish(sweepBudgets(essential, bounds, { ratio, work, horizon: essential.vertexCount })),
  };
}

test('no prices, however wrong, give a wrong bound', () => {
  const price = fc.oneof(fc.double({ min: 0, max: 8 }), fc.nat(8), fc.double());
  const prices = fc.array(price, { minLength: 50, maxLength: 50 }).map((values) => Float64Array.from(values));
  const discounts = fc.oneof(prices, fc.constant(new Float64Array(50)));
  const property = fc.property(smallInstances(), prices, discounts, (instance, edge, discount) => {
    const { essential } = reduceToEssentials(instance);
    const bounds = new SlotBounds(essential);
    bounds.offer({ edge, discount }, [], 1);
    leastUncovered(asInstance(essential)).forEach((least, t) => expect(bounds.uncovered[t]).toBeLessThanOrEqual(least));
  });
  fc.assert(property, { numRuns: 500 });
});

/** The per-time LP at each budget by HiGHS, where an edge with k above the budget counts in full. */
async function perTimeLp({ labels, edges }, budget) {
  const program = new LinearProgram();
  const placed = labels.map(() => program.addColumn(0));
  program.addRow(
    placed,
    placed.map(() => -1),
    -budget,
  );
  for (const { members, requirement, weight } of edges) {
    const uncovered = program.addColumn(weight);
    if (requirement > budget) program.addRow([uncovered], [1], 1);
    else knapsackCoverRows(program, { placed: members, uncovered, requirement });
  }
  return withLpSession(program, (session) => session.solve('simplex').objective);
}

test.each([1, 2, 'half', 'all'] as const)(
  'with k = %s the prices reach the per-time LP that HiGHS solves',
  async (k) => {
    const { essential } = reduceToEssentials(
      randomInstance({ vertices: 25, edges: 70, k, weights: [1, 1000], seed: 3 }),
    );
    const lp = await Promise.all(range(essential.vertexCount).map((t) => perTimeLp(asInstance(essential), t)));
    const { uncovered } = sweep(essential, 1, 3e7).bounds;
    lp.forEach((value, t) => expect(uncovered[t]).toBeLessThanOrEqual(Math.ceil(value + 1e-6)));
    expect(sum(uncovered) / sum(lp)).toBeGreaterThan(0.999);
  },
);

/** y at slot t, by straight lines between the placements. */
function placedAt(n, placements, t) {
  const knots = [{ budget: 0, placed: range(n).fill(0) }, ...placements, { budget: n, placed: range(n).fill(1) }];
  if (t >= n) return range(n).fill(1);
  const i = knots.findLastIndex((knot) => knot.budget <= t);
  const share = (t - knots[i].budget) / (knots[i + 1].budget - knots[i].budget);
  return range(n).map((v) => (1 - share) * knots[i].placed[v] + share * knots[i + 1].placed[v]);
}

/** z_{v,t} = β y_{v,t} / t */
function kernelRows(n, placements, beta) {
  const slots = range(4 * n + 4).map((t) => placedAt(n, placements, t + 1));
  return range(n).map((v) => slots.map((y, t) => (beta * y[v]) / (t + 1)));
}

test.each([
  ['Theorem 9', 1, 2, 4],
  ['Theorem 13', 'all', 1, Math.E],
  ['Theorem 17', undefined, 2.0715, 4.642],
] as const)('the ratio of %s holds for the rounding of the per-time LP', (_, k, beta, ratio) => {
  const instances = smallInstances({ vertices: 9, edges: 12 }).filter((instance) => instance.edges.length > 0);
  const property = fc.property(instances, fc.constantFrom(1, 2), (drawn, grid) => {
    const { essential } = reduceToEssentials(k ? withRequirement(drawn, k) : drawn);
    const n = essential.vertexCount;
    const { placements } = sweep(essential, grid, 1e5);
    for (const { budget, placed } of placements) expect(sum(placed)).toBeLessThan(budget + 1e-4);
    const value = sum(range(n).map((t) => fractionallyUncovered(essential, placedAt(n, placements, t), Infinity)));
    const mean = expectedPowerCost(asInstance(essential), arrivalOf(floats, kernelRows(n, placements, beta)), 1);
    expect(mean).toBeLessThanOrEqual(ratio * value);
  });
  fc.assert(property, { numRuns: 100 });
});

test('the draws follow that rounding', () => {
  const { essential } = reduceToEssentials(randomInstance({ vertices: 14, edges: 30, k: 2, seed: 5 }));
  const { placements } = sweep(essential, 2);
  const schedule = new PerTimeSchedule(essential.vertexCount, placements);
  const arrival = arrivalOf(floats, kernelRows(essential.vertexCount, placements, 1));
  for (const alpha of [0.01, 0.37, 0.8, 0.999]) {
    arrival.forEach((row, v) => expect(schedule.alphaPoint(v, alpha, 1)).toBe(row.findIndex((mass) => mass > alpha)));
  }
  const [instance, random] = [asInstance(essential), seededRandom(1)];
  const sampled = sum(range(2000).map(() => naiveCost(instance, [...schedule.draw(1, random)]))) / 2000;
  expect(sampled / expectedPowerCost(instance, arrival, 1)).toBeCloseTo(1, 1.7);
});
