import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { floats, rationals, total } from '../../bounds/algebras/numbers.js';
import { approximateRelaxation, generate, lpCost, solve, solveRelaxation } from '../../solver/index.js';
import { reduceToEssentials } from '../../solver/instance/essential-part.js';
import { incidenceOf } from '../../solver/instance/incidence.js';
import { GridProgram } from '../../solver/lp/grid/program.js';
import { repaired } from '../../solver/lp/grid/repair.js';
import { completed, inSlots } from '../../solver/lp/grid/schedule.js';
import { bruteOptimum, instanceOf, range, smallInstances, sum } from './helpers.js';
import { asInstance } from './search/helpers.js';

const exactSum = (masses) => total(rationals, Array.from(masses, rationals.of));

/** In rationals: y rises from 0 to 1, and each stretch holds exactly one unit a slot. */
function expectExactlyFeasible({ times, placed }, vertices) {
  expect([times[0], times.at(-1), placed.length]).toEqual([0, vertices, times.length]);
  expect(placed[0].every((y) => y === 0) && placed.at(-1).every((y) => y === 1)).toBe(true);
  for (const j of range(times.length).slice(1)) {
    expect(Number.isInteger(times[j]) && times[j] > times[j - 1]).toBe(true);
    expect(placed[j].every((y, v) => y >= placed[j - 1][v])).toBe(true);
    expect(exactSum(placed[j]).equals(times[j])).toBe(true);
  }
}

function costInSlots(instance, schedule, p) {
  const x = inSlots(schedule);
  return sum(instance.edges.map((edge) => edge.weight * lpCost(floats, x, edge, p))) ** (1 / p);
}

/** The plain LP, on the vertices that are not dominated: the program that the first-order method is given. */
async function essentialOptimum(instance, p) {
  const { vertices } = reduceToEssentials(instance);
  const kept = [...vertices];
  const rows = instance.edges.map(({ members, requirement, weight }) => [
    members.filter((v) => kept.includes(v)).map((v) => kept.indexOf(v)),
    requirement,
    weight,
  ]);
  return (await solveRelaxation(instanceOf(kept.length, rows), { p })).value;
}

async function expectNearOptimal(instance, p) {
  const { schedule, value, lowerBound, ending } = await approximateRelaxation(instance, { p });
  expectExactlyFeasible(schedule, instance.labels.length);
  const trueCost = costInSlots(instance, schedule, p);
  expect(trueCost).toBeLessThanOrEqual(value * (1 + 1e-9));
  expect((await solveRelaxation(instance, { p })).value).toBeLessThanOrEqual(trueCost * (1 + 1e-7));
  const ofGreedy = (await solve(instance, { method: 'greedy', p })).lowerBound;
  expect(lowerBound).toBeLessThanOrEqual(Math.max(ofGreedy, await essentialOptimum(instance, p)) * (1 + 1e-9));
  expect([ending, value <= 1.04 * lowerBound]).toEqual(['gap-small', true]);
  return lowerBound;
}

describe('the approximate relaxation', () => {
  test('is feasible, encloses the plain LP within 4%, and bounds the optimum', async () => {
    const instances = smallInstances({ edges: 10, weights: [1, 3, 0.1, 2.5, 1000] });
    const property = fc.asyncProperty(instances, fc.constantFrom(1, 1, 2, 1.5, 7), async (instance, p) => {
      expect(await expectNearOptimal(instance, p)).toBeLessThanOrEqual(bruteOptimum(instance, p) * (1 + 1e-14));
    });
    await fc.assert(property, { numRuns: 60, examples: [[instanceOf(2, [[[0, 1], 2]]), 1]] });
  });

  test.each([
    [1, 1],
    ['half', 1],
    ['all', 2.5],
    [2, 20],
  ])('does so where a block has many slots, with k = %s and p = %s', async (k, p) => {
    await expectNearOptimal(generate.random({ vertices: 24, edges: 30, k, weights: [1, 50], seed: 2 }), p);
  });

  test('proves more than the per-time LP, which lets y fall', async () => {
    // The best single vertex is 2, and the best pair is 0 and 1. Slot by slot, 10 + 4 + 0 is all that can be proved.
    const instance = instanceOf(3, [
      [[0, 2], 1, 3],
      [[1, 2], 1, 3],
      [[0], 1, 2],
      [[1], 1, 2],
    ]);
    expect((await approximateRelaxation(instance)).lowerBound).toBeGreaterThan(14.5);
  });

  test('takes an instance far past the exact LP, in a few dozen times', async () => {
    const instance = generate.random({ vertices: 2000, edges: 2500, size: [2, 2] });
    const { schedule, value, lowerBound } = await approximateRelaxation(instance);
    expect(schedule.times.length).toBeLessThan(40);
    expect(value).toBeLessThan(1.04 * lowerBound);
    expectExactlyFeasible(schedule, 2000);
  });

  test('covers a large edge of a large k', async () => {
    const instance = instanceOf(16, [[range(14), 9], [range(16).slice(4), 11, 3], [[15]]]);
    await expectNearOptimal(instance, 1);
  });

  test('returns a feasible schedule and a true bound when it is stopped', async () => {
    const instance = generate.random({ vertices: 7, edges: 20, k: 2 });
    const stop = new AbortController();
    const reports = [];
    const onProgress = (progress) => reports.push(progress) === 2 && stop.abort();
    for (const [options, ending] of [
      [{ timeLimit: 1e-9 }, 'time-limit'],
      [{ signal: stop.signal, onProgress }, 'interrupted'],
    ]) {
      const found = await approximateRelaxation(instance, options);
      expect(found.ending).toBe(ending);
      expectExactlyFeasible(found.schedule, 7);
      expect(found.lowerBound).toBeLessThanOrEqual(bruteOptimum(instance));
      expect(costInSlots(instance, found.schedule, 1)).toBeLessThanOrEqual(found.value * (1 + 1e-9));
    }
    expect(reports.map(({ done, cost, lowerBound }) => done < 1 && cost > lowerBound)).toEqual([true, true]);
  });

  test('refuses a bad norm or time limit', async () => {
    await expect(approximateRelaxation(generate.cycle(4), { p: 0.5 })).rejects.toThrow(/p must be/);
    await expect(approximateRelaxation(generate.cycle(4), { timeLimit: 0 })).rejects.toThrow(/time limit/);
  });
});

test('any placements, however infeasible, are repaired to a schedule that covers every edge', () => {
  const mass = fc.oneof(fc.double({ min: 0, max: 1, noNaN: true }), fc.constantFrom(0, 1, 1 / 3));
  const placements = fc.array(fc.array(mass, { minLength: 9, maxLength: 9 }), { minLength: 9, maxLength: 9 });
  const times = fc.subarray(range(10).slice(1));
  const property = fc.property(smallInstances({ vertices: 9 }), placements, times, (instance, masses, all) => {
    const n = instance.labels.length;
    const within = all.filter((time) => time <= n);
    const targets = within.map((_, j) => Float64Array.from(masses[j].slice(0, n)));
    const { schedule, cost } = repaired(incidenceOf(instance), new Float64Array(n + 1).fill(1), targets, within);
    for (const { members, requirement } of instance.edges) {
      expect(exactSum(members.map((v) => schedule.placed.at(-1)[v])).compare(requirement)).toBeGreaterThanOrEqual(0);
    }
    expectExactlyFeasible(completed(schedule), n);
    expect(costInSlots(instance, completed(schedule), 1)).toBeLessThanOrEqual(cost * (1 + 1e-9));
  });
  fc.assert(property, { numRuns: 300 });
});

test('no prices, however wrong, give a wrong bound', () => {
  const wild = fc.oneof(
    { arbitrary: fc.constant(0), weight: 8 },
    { arbitrary: fc.integer({ min: -4, max: 4 }), weight: 4 },
    fc.double(),
  );
  const noise = fc.array(wild, { minLength: 20, maxLength: 20 });
  const instances = smallInstances({ edges: 10 }).filter(({ edges }) => edges.length > 0);
  const ends = fc.subarray([2, 3, 4, 5, 6]);
  const property = fc.property(instances, fc.constantFrom(1, 3), ends, noise, (instance, p, cuts, errors) => {
    const { essential } = reduceToEssentials(instance);
    const n = essential.vertexCount;
    const froms = [1, ...cuts.filter((cut) => cut <= n)];
    const blocks = froms.map((from, j) => ({ from, to: froms[j + 1] ?? n + 1, time: from, price: 1 }));
    const start = { uncovered: new Float64Array(), placedAfter: () => new Float64Array(n) };
    const program = new GridProgram(essential, (slot) => BigInt(slot ** p), blocks, start, Infinity);
    program.rescale(Infinity);
    for (let i = 0; i < 100; i++) program.step();
    const optimum = Math.round(bruteOptimum(asInstance(essential), p) ** p);
    expect(program.bound().compare(optimum)).toBeLessThanOrEqual(0);
    let next = 0;
    for (const { covers, deferrals } of program.layers) {
      for (const prices of [covers.edge, covers.discount, deferrals.prices]) {
        prices.forEach((price, i) => (prices[i] = price + errors[next++ % errors.length]));
      }
    }
    expect(program.bound().compare(optimum)).toBeLessThanOrEqual(0);
  });
  fc.assert(property, { numRuns: 300 });
});

test('a gap that is closed in the instance’s own weights is not blamed on the budget', async () => {
  const edges = [1e15, 1].map((weight, v) => ({ members: [v], requirement: 1, weight }));
  const { value, lowerBound, ending } = await approximateRelaxation({ labels: ['a', 'b'], edges }, { p: 50 });
  expect(value / lowerBound).toBeCloseTo(1, 9);
  expect(ending).toBe('gap-small');
});
