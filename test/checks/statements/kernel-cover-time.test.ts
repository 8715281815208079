import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from '../../../bounds/index.js';
import { scheduledInstances } from '../../../checks/sampling/generators.js';
import { kernel } from '../../../checks/statements/shared/better-kernel/chosen-kernel.js';
import { massesUnder } from '../../../checks/statements/shared/better-kernel/continuous-masses.js';
import { expectedCoverTime } from '../../../checks/statements/shared/grouped/cover-time.js';
import { meanTime } from '../../../checks/statements/shared/grouped/flows.js';
import { cloudEdge, scheduledEdges } from '../../../checks/statements/shared/better-kernel/scheduled-edges.js';
import { expectedTimes } from '../../../solver/rounding/continuous/expectation.js';
import { Spread } from '../../../solver/rounding/continuous/spread.js';
import { lpCost, rationals } from '../../../solver/index.js';
import { judge } from '../../../checks/sampling/sample.js';
import { kernelRounding } from '../../../checks/statements/beyond-the-paper/kernel-rounding.js';

test("the enclosure of the mean holds the solver's value, and the mean time is c_x − ½", () => {
  const property = fc.property(scheduledInstances({ maxEdges: 1, minEdges: 1 }), ({ instance: { edges }, x }) => {
    const [edge] = scheduledEdges(edges, x);
    const [lo, hi] = expectedCoverTime(edge, massesUnder(kernel), 400).mean.toDoubles();
    const [{ expectedFinal }] = expectedTimes(new Spread(kernel, x), edges);
    expect(lo).toBeLessThan(expectedFinal + 1e-10);
    expect(hi).toBeGreaterThan(expectedFinal - 1e-10);
    expect(hi / lo).toBeLessThan(1.01);
    expect(
      meanTime(edge.coverage)
        .add('1/2')
        .equals(lpCost(rationals, x, edges[0])),
    ).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('a cloud, written out slot by slot, is feasible and has the LP cost that it claims', () => {
  const bursts = [
    { wait: 1, weight: 1 },
    { wait: 0, weight: 2 },
    { wait: 3, weight: 5 },
  ];
  const edge = cloudEdge({ certain: 2, needed: 2, spare: 6, bursts });
  const slots = edge.members[1].flow.at(-1).to;
  const rowOf = (flow) =>
    Array.from({ length: slots }, (_, t) =>
      (flow.find(({ from, to }) => from <= t && t < to)?.rate ?? Rational.zero).toDouble(),
    );
  const x = edge.members.flatMap(({ count, flow }) => new Array(count).fill(rowOf(flow)));
  const total = (masses) => masses.reduce((a, b) => a + b);
  expect(x.map(total)).toEqual(x.map(() => 1));
  expect(Math.max(...x[0].map((_, t) => total(x.map((row) => row[t]))))).toBe(1);
  const cost = lpCost(rationals, x, { members: [...x.keys()], requirement: edge.requirement, weight: 1 });
  expect(meanTime(edge.coverage).add('1/2').toString()).toBe(cost.toString());
});

test('a late cloud costs nearly 4 times what the LP pays, so the hard cases are hard', () => {
  const edge = cloudEdge({ certain: 0, needed: 1, spare: 10_000, bursts: [{ wait: 1000, weight: 1 }] });
  const { mean } = expectedCoverTime(edge, massesUnder(kernel), 400);
  expect(mean.isAbove(meanTime(edge.coverage).mul('3.98'))).toBe(true);
});

test('a short burst that is too late for doubles is settled at the next precision', async () => {
  const bursts = [
    { wait: 117772832, weight: 4 },
    { wait: 0, weight: 6714 },
    { wait: 2, weight: 2 },
  ];
  const property = kernelRounding.properties.find(({ name }) => name === 'many-points');
  expect((await judge(property, { certain: 0, needed: 2, spare: 1e6, bursts })).outcome).toBe('held');
});
