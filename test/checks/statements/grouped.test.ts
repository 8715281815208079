// The compressed form of a large case against the same case written out, and run through the solver's own formulas.
import { describe, expect, test } from 'vitest';
import { enclosures, floats, rationals } from '../../../bounds/algebras/numbers.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { chanceOfFewer } from '../../../bounds/distributions/successes.js';
import { judge } from '../../../checks/sampling/sample.js';
import { waiting as setCoverWaiting } from '../../../checks/statements/3.1-set-cover/lemma-11.js';
import { waiting as generalWaiting } from '../../../checks/statements/3.3-any-requirement/lemma-19.js';
import { fewerThan } from '../../../checks/statements/shared/grouped/cover-time.js';
import { rowOf } from '../../../checks/statements/shared/grouped/flows.js';
import { finalCost, kernelCost, lpCostOf } from '../../../checks/statements/shared/grouped/large-properties.js';
import { laidOut } from '../../../checks/statements/shared/grouped/layout.js';
import { harmonicNumber } from '../../../checks/statements/shared/grouped/slot-masses.js';
import { general, latency, setCover, vertexCover } from '../../../checks/statements/shared/rounding/algorithms.js';
import { solverParts } from '../../../checks/statements/shared/rounding/solver-under-test.js';
import { statementNamed } from '../../../checks/verify/tasks.js';
import { applyKernel, arrivalOf, expectedFinalCost, lpCost, solveRelaxation } from '../../../solver/index.js';
import { generalKernelCost, setCoverKernelCost } from '../../../solver/rounding/expectations/kernel-cost.js';

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const sum = (terms) => terms.reduce((a, b) => a + b, 0);
const block = (teams, ...bursts) => ({ teams, bursts: bursts.map(([wait, share]) => ({ wait, share })) });
const layout = (whole, needed, cloud, team, spare, ...blocks) => ({ whole, needed, cloud, team, blocks, spare });

function writtenOut({ requirement, members, outsiders }, size) {
  const x = [...members, ...outsiders].flatMap(({ count, flow }) => new Array(count).fill(rowOf(flow, size)));
  return { x, edge: { members: range(sum(members.map(({ count }) => count))), requirement, weight: 1 } };
}

describe.each([
  ['a cloud', setCover, { beta: 2 }, layout(0, 1, 7, 1, 20, block(1, [5, 1]))],
  ['a cloud in bursts', setCover, { beta: 1.2 }, layout(0, 1, 3, 1, 4, block(1, [0, 1], [3, 5], [0, 2]))],
  ['a vertex that is sure of its slot', setCover, { beta: 8 }, layout(1, 0, 0, 1, 60, block(1, [3, 1]))],
  ['whole members', latency, { beta: 1 }, layout(4, 0, 0, 1, 15, block(1, [6, 3], [2, 1]))],
  ['whole members and a cloud', general, { beta: 2.0715 }, layout(3, 2, 6, 1, 25, block(1, [7, 1], [1, 2]))],
  ['teams in blocks', general, { beta: 3 }, layout(2, 1, 3, 2, 9, block(2, [0, 1]), block(1, [2, 1]))],
  ['two halves', vertexCover, {}, layout(0, 1, 2, 1, 12, block(2, [4, 1]), block(1, [0, 1], [2, 1]))],
])('%s', (_, algorithm, parameters, input) => {
  const rounding = algorithm.with(parameters, 96, solverParts);
  const { size, edges } = laidOut(input);
  const cases = edges.map((grouped) => ({ grouped, ...writtenOut(grouped, size) }));

  test('is a complete schedule with the LP cost that it claims', () => {
    for (const { grouped, x, edge } of cases) {
      const sums = [...x.map(sum), ...range(size).map((t) => sum(x.map((row) => row[t])))];
      expect(sums).toEqual(range(2 * size).map(() => expect.closeTo(1, 12)));
      expect(lpCostOf(grouped).toDouble()).toBeCloseTo(lpCost(floats, x, edge), 9);
    }
  });

  test('has the expected cover time of the plain form, in a narrow enclosure', () => {
    for (const { grouped, x, edge } of cases) {
      const plain = expectedFinalCost(floats, arrivalOf(floats, applyKernel(floats, rounding.kernel, x)), edge);
      const [lo, hi] = finalCost(grouped, rounding.slotMasses(), 1000).mean.toDoubles();
      expect([lo < plain, plain < hi, hi / lo < 1.005]).toEqual([true, true, true]);
    }
  });

  test.runIf([setCover, general].includes(algorithm))('has the c_z of the plain form', () => {
    const waiting = algorithm === setCover ? setCoverWaiting : generalWaiting;
    for (const { grouped, x, edge } of cases) {
      const [least, most] = plainKernelCost(x, edge);
      const [lo, hi] = kernelCost(grouped, size, rounding, waiting, 1500).toDoubles();
      expect([lo < least, most < hi, hi / lo < 1.01]).toEqual([true, true, true]);
    }
  });

  function plainKernelCost(x, edge) {
    const cost = algorithm === setCover ? setCoverKernelCost : generalKernelCost;
    return cost(enclosures(64), x, edge, { ...parameters, terms: 4000 }).toDoubles();
  }
});

test('c_z is enclosed with the rest of its series, where that is most of it', () => {
  const [input, beta] = [layout(1, 0, 0, 1, 1, block(1, [0, 1])), 1.01];
  const {
    size,
    edges: [grouped],
  } = laidOut(input);
  const { x, edge } = writtenOut(grouped, size);
  const [least, most] = setCoverKernelCost(enclosures(64), x, edge, { beta, terms: 4000 }).toDoubles();
  const [lo, hi] = kernelCost(
    grouped,
    size,
    setCover.with({ beta }, 96, solverParts),
    setCoverWaiting,
    200,
  ).toDoubles();
  expect([lo < least, most < hi, hi / lo < 1.15]).toEqual([true, true, true]);
});

test('blocks of teams with no wait are an optimum of the LP', async () => {
  const input = layout(2, 1, 2, 2, 1, block(1, [0, 1]), block(2, [0, 1]));
  const edges = range(3).flatMap((team) =>
    [2, 4].map((cloud) => ({ members: [0, 1, cloud, cloud + 1].map((v) => 6 * team + v), requirement: 3, weight: 1 })),
  );
  const { value } = await solveRelaxation({ labels: range(18).map(String), edges });
  const costs = laidOut(input).edges.map((edge, b) => 2 * input.blocks[b].teams * lpCostOf(edge).toDouble());
  expect(sum(costs)).toBeCloseTo(value, 6);
});

test('groups of trials fall short as often as the same trials one by one', () => {
  const groups = [
    [3, '1/4'],
    [2, '1'],
    [4, '2/3'],
    [5, '0'],
    [2, '1/2'],
  ];
  const chances = groups.flatMap(([count, chance]) => new Array(count).fill(Rational.of(chance)));
  const trials = groups.map(([count, chance]) => ({ count, chance: Enclosure.of(chance) }));
  for (const k of range(14, 1)) {
    const difference = fewerThan(k, trials).sub(chanceOfFewer(rationals, k, chances));
    expect([difference.containsZero(), difference.abs().isBelow('1e-15')]).toEqual([true, true]);
  }
});

test.each([256, 257, 300, 5000])('the harmonic number of %d is enclosed, with its remainder', (n) => {
  const direct = range(n, 1).reduce((total, i) => total.add(Enclosure.of(1, 200).div(i)), Enclosure.of(0, 200));
  const difference = harmonicNumber(n).sub(direct);
  expect([difference.containsZero(), difference.abs().isBelow('1e-11')]).toEqual([true, true]);
});

test.each([
  ['theorem-9', { beta: 2 }, layout(0, 1, 100, 1, 10_000, block(1, [100, 1]))],
  ['lemma-11', { beta: 2 }, layout(0, 1, 100, 1, 10_000, block(1, [100, 1]))],
  ['theorem-13', { beta: 1 }, layout(50, 0, 0, 1, 50_000, block(1, [5000, 1]))],
  ['theorem-17', { beta: 2.0715 }, layout(20, 1, 300, 1, 500_000, block(1, [4000, 1]))],
  ['lemma-19', { beta: 2.0715 }, layout(20, 1, 300, 1, 500_000, block(1, [4000, 1]))],
  ['theorem-22', {}, layout(0, 1, 2, 1, 5000, block(1, [100, 1]))],
])('%s holds within a tenth of its bound at the paper’s own β', async (id, parameters, input) => {
  const property = statementNamed(id).properties.find(({ name }) => name === 'late-edges');
  const { outcome, slack } = await judge(property, { ...parameters, layout: input });
  expect([outcome, slack.isBelow('0.1')]).toEqual(['held', true]);
});
