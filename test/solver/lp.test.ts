import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, UndecidedError } from '../../bounds/errors.js';
import { rationals, total } from '../../bounds/algebras/numbers.js';
import { generate, solveRelaxation } from '../../solver/index.js';
import { addCoverRow } from '../../solver/lp/cover-rows.js';
import { withLpSession } from '../../solver/lp/highs.js';
import { dualBound, LinearProgram } from '../../solver/lp/program.js';
import { completeSchedule } from '../../solver/lp/schedule.js';
import { bruteOptimum, instanceOf, range, smallInstances } from './helpers.js';

/** The LP as the paper prints it: variables x and u on all n slots, (2), and every one of (4). */
async function enumeratedOptimum({ labels, edges }, p) {
  const n = labels.length;
  const program = new LinearProgram();
  const x = labels.map(() => range(n).map(() => program.addColumn(0)));
  for (const t of range(n))
    program.addRow(
      x.map((row) => row[t]),
      Array(n).fill(-1),
      -1,
    );
  for (const { members, requirement, weight } of edges) {
    for (const t of range(n)) {
      const u = program.addColumn(weight * ((t + 1) ** p - t ** p));
      for (const subset of range(2 ** members.length)) {
        const kept = members.filter((_, i) => !(subset & (1 << i)));
        const missing = requirement - (members.length - kept.length);
        const earlier = kept.flatMap((v) => x[v].slice(0, t));
        if (missing > 0) program.addRow([u, ...earlier], [missing, ...earlier.map(() => 1)], missing);
      }
    }
  }
  return withLpSession(program, (session) => session.solve('simplex').objective);
}

function expectExactlyFeasible(x) {
  const sumsToOne = (masses) => total(rationals, masses.map(rationals.of)).equals(1);
  expect(x.flat().every((mass) => mass >= 0)).toBe(true);
  expect(x.every(sumsToOne)).toBe(true);
  expect(x.every((_, t) => sumsToOne(x.map((row) => row[t])))).toBe(true);
}

describe('the relaxation', () => {
  test('has the optimum of the fully enumerated LP, and a bound just below it', async () => {
    const instances = smallInstances({ vertices: 6, weights: [1, 3, 0.1, 2.5] });
    const property = fc.asyncProperty(instances, fc.constantFrom(1, 1, 2, 1.5), async (instance, p) => {
      const { x, value, bound } = await solveRelaxation(instance, { p });
      const optimum = await enumeratedOptimum(instance, p);
      expect(value ** p).toBeCloseTo(optimum, 7);
      expect(bound.toDouble()).toBeCloseTo(optimum, 6);
      expect(bound.toDouble()).toBeLessThanOrEqual(bruteOptimum(instance, p) ** p * (1 + 1e-14));
      expectExactlyFeasible(x);
    });
    await fc.assert(property, { numRuns: 80 });
  });

  test.each([
    [1, 18],
    [2, 30],
    [4, 55],
  ])('closed neighbourhoods of the Petersen graph, k = %i', async (k, optimum) => {
    const pairs = generate.petersen().edges.map((edge) => edge.members);
    const rows = range(10).map((v) => [[...new Set(pairs.filter((pair) => pair.includes(v)).flat())], k]);
    expect((await solveRelaxation(instanceOf(10, rows))).value).toBeCloseTo(optimum, 9);
  });

  test('takes more slots when its optimum ends later than greedy', async () => {
    // Greedy takes 0, 1, 2 and is done. The optimum takes 3 and 4, which leaves all three light edges.
    const heavy = [
      [[0, 3], 1, 40],
      [[0, 4], 1, 40],
      [[1, 3], 1, 20],
      [[1, 4], 1, 20],
      [[2, 3], 1, 15],
      [[2, 4], 1, 15],
    ];
    const instance = instanceOf(6, [...heavy, ...range(3).map((v) => [[v], 1, 0.1])]);
    const { value, bound } = await solveRelaxation(instance);
    expect(value).toBeCloseTo(await enumeratedOptimum(instance, 1), 8);
    expect(bound.toDouble()).toBeCloseTo(value, 6);
  });

  test('is weaker without the knapsack-cover rows', async () => {
    const instance = instanceOf(
      6,
      range(4).map((v) => [[0, 1, 2 + v], 3]),
    );
    const plain = await solveRelaxation(instance, { rows: (program, site) => addCoverRow(program, site, site.placed) });
    expect(plain.bound.toDouble()).toBeLessThan((await solveRelaxation(instance)).bound.toDouble() - 1);
  });

  test.each([20, 50])('stays tight under p = %i', async (p) => {
    const { value, bound } = await solveRelaxation(generate.random({ vertices: 16, edges: 30 }), { p });
    expect(bound.toDouble() ** (1 / p) / value).toBeCloseTo(1, 7);
  });

  test('gets through where the interior point method stalls', async () => {
    const instance = instanceOf(4, [
      [[2], 1, 1.8066844750024618e-12],
      [[0, 1], 1, 4.54e-15],
      [[0, 2, 3], 1, 4.906075003653743e-19],
      [[1, 2, 3], 1, 4e-33],
      [[0, 1], 1, 7e35],
      [[0, 3], 1, 0.06],
      [[0, 1, 2, 3], 1, 5.27e-31],
      [[0, 1, 2, 3], 1, 2.43e-44],
      [[0, 3], 1, 6.87e19],
    ]);
    const { value, bound } = await solveRelaxation(instance, { p: 50 });
    expect(bound.toDouble() ** (1 / 50) / value).toBeCloseTo(1, 7);
  });

  test('is refused past its size limit', async () => {
    await expect(solveRelaxation(generate.complete(100))).rejects.toThrow(/coefficients, and its limit is 500000/);
    await expect(solveRelaxation(generate.star(1000))).rejects.toThrow(InputError);
  });

  test.each([1e-9, 0.1])('is not used when %f s run out', async (timeLimit) => {
    const failure = await solveRelaxation(generate.random({ vertices: 100, edges: 400 }), { timeLimit }).catch(
      (e) => e,
    );
    expect(failure).toBeInstanceOf(UndecidedError);
    expect(failure.message).toMatch(/time limit/);
  });
});

describe('a session', () => {
  /** Minimise 3a + 2b with a + 2b ≥ 1 and 2a + b ≥ 1: the optimum is 5/3. */
  function twoRows() {
    const program = new LinearProgram();
    const columns = [program.addColumn(3), program.addColumn(2)];
    program.addRow(columns, [1, 2], 1);
    program.addRow(columns, [2, 1], 1);
    return program;
  }

  test('takes in new rows and right-hand sides', async () => {
    const program = twoRows();
    await withLpSession(program, (session) => {
      expect(session.solve('ipm').objective).toBeCloseTo(5 / 3, 10);
      const row = program.addRow([0], [1], 1);
      expect(session.solve('simplex').objective).toBeCloseTo(3, 10);
      session.setLeast(row, 2);
      expect(() => session.solve('simplex')).toThrow(/not solved.*infeasible/);
    });
  });

  test('reports an abort as lack of memory, and works again after it', async () => {
    const abort = () => {
      throw new WebAssembly.RuntimeError('Aborted()');
    };
    await expect(withLpSession(twoRows(), abort)).rejects.toThrow(/out of memory/);
    expect(await withLpSession(twoRows(), (session) => session.solve('ipm').objective)).toBeCloseTo(5 / 3, 10);
  });

  test('any multipliers give a valid bound', () => {
    const near = (value) => fc.double({ min: -1e-6, max: 1e-6 }).map((error) => value + error);
    const duals = fc.oneof(fc.tuple(fc.double(), fc.double()), fc.tuple(near(1 / 3), near(4 / 3)));
    fc.assert(
      fc.property(duals, (multipliers) => {
        const { numerator, denominator } = dualBound(twoRows(), multipliers, [3n, 2n], 1n);
        return Rational.fraction(numerator, denominator).compare('5/3') <= 0;
      }),
    );
  });
});

test('any y, however infeasible, is completed to an exactly feasible schedule', () => {
  const row = fc.array(fc.double({ min: -0.1, max: 1.1, noNaN: true }), { minLength: 3, maxLength: 3 });
  fc.assert(fc.property(fc.array(row, { maxLength: 6 }), (y) => expectExactlyFeasible(completeSchedule(y))));
});
