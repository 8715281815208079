// The closed forms behind §7 and §8, against the instances that they stand for.
import { expect, test } from 'vitest';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../bounds/arithmetic/measures.js';
import { trapCosts, trapInstance } from '../../../checks/statements/shared/constructions/greedy-trap.js';
import { lateMoment } from '../../../checks/statements/shared/constructions/late-vertex.js';
import { partCounts } from '../../../checks/statements/shared/constructions/levels.js';
import { levelCosts } from '../../../checks/statements/shared/constructions/preemptive-costs.js';
import { runCheck, statementNamed } from '../../../checks/verify/tasks.js';
import {
  applyKernel,
  arrivalOf,
  expectedFinalCost,
  floats,
  harmonicKernel,
  lpCost,
  solveRelaxation,
} from '../../../solver/index.js';
import { coverTimes } from '../../../solver/instance/cost.js';
import { greedyOrder } from '../../../solver/search/greedy/order.js';

const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

test.each([
  { p: 1, slot: 2, size: 4 },
  { p: 3, slot: 3, size: 7 },
  { p: 5, slot: 4, size: 8 },
])('the late vertex %j is in an LP optimum, and has the moment of the plain form', async (family) => {
  const { p, slot, size } = family;
  const others = (slot - 1) * size;
  const row = range(others + 1, 1).map((t) => (t === slot ? 0 : 1 / others));
  const x = [...range(others).map(() => row), row.map((mass) => Number(mass === 0))];
  const edges = [...range(slot - 1).map((e) => range(size, e * size)), [others]].map((members) => ({
    members,
    requirement: 1,
    weight: 1,
  }));
  const { value } = await solveRelaxation({ labels: x.map((_, v) => String(v)), edges }, { p });
  const optimum = sum(range(slot, 1).map((t) => t ** p));
  expect(value ** p).toBeCloseTo(optimum, 5);
  expect(sum(edges.map((edge) => lpCost(floats, x, edge, p)))).toBeCloseTo(optimum, 9);
  const arrival = arrivalOf(floats, applyKernel(floats, harmonicKernel(p + 1), x));
  expect(roughly(lateMoment(family, 96)) / expectedFinalCost(floats, arrival, edges.at(-1), p)).toBeCloseTo(1, 10);
});

test('the bound on the moment fails from p = 161 on, and by a factor above 3.34 at p = 200', async () => {
  const { witness, figures } = await runCheck(statementNamed('theorem-31-moment'), { seed: 1, runs: 1 });
  expect([witness.p, Number(figures.excess.lo)]).toEqual(['161', expect.closeTo(1.005, 2)]);
  const excess = (p, slot, size) =>
    lateMoment({ p, slot, size }, 96).div(
      Enclosure.of(p + 1)
        .pow(p + 1)
        .mul(range(slot, 1).reduce((total, t) => total + BigInt(t) ** BigInt(p), 0n)),
    );
  expect(range(30, 2).filter((slot) => !excess(160, slot, 1e12).isBelow(1))).toEqual([]);
  expect([excess(200, 5, 1e5).isAbove('3.34'), excess(200, 5, 1e5).isBelow(5)]).toEqual([true, true]);
});

test.each([
  { first: 2, levels: 1, p: 1 },
  { first: 3, levels: 5, p: 1 },
  { first: 2, levels: 6, p: 2 },
  { first: 5, levels: 3, p: 8 },
])('the trap %j costs the solver’s greedy, and its rows, what the closed forms say', (trap) => {
  const instance = trapInstance(trap);
  const cost = (order) =>
    sum([...coverTimes(instance, order)].map((slot, e) => instance.edges[e].weight * slot ** trap.p));
  const { greedy, byRows } = trapCosts(trap, 96);
  expect(roughly(greedy) / cost(greedyOrder(instance))).toBeCloseTo(1, 10);
  expect(roughly(byRows) / cost([...instance.labels.keys()])).toBeCloseTo(1, 10);
});

test.each([
  { r: 2, size: 1000, first: 2, levels: 5 },
  { r: 9, size: 1e6, first: 3, levels: 7 },
])('the levels %j cost just under their true gains in falling order', (input) => {
  const { r, size } = input;
  const { preemptive, orderBelow, weights } = levelCosts(input, 96);
  const counts = partCounts(input).map(Number);
  const copies = counts.flatMap((count, level) =>
    new Array(count - (counts[level - 1] ?? 0)).fill(roughly(weights[level])),
  );
  const gains = copies.flatMap((uncovered) =>
    range(40 * r).map((picks) => uncovered - (uncovered *= 1 - size / (r * size - picks))),
  );
  const least = sum(gains.sort((a, b) => b - a).map((gain, before) => gain * (before + 1)));
  expect(roughly(orderBelow) / least).toBeLessThan(1);
  expect(roughly(orderBelow) / least).toBeGreaterThan(0.97);
  expect(roughly(preemptive)).toBeCloseTo(sum(copies.map((weight, before) => weight * r * (before + 1))), 9);
});
