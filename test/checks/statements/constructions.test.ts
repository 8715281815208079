import { expect, test } from 'vitest';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { cliqueCosts } from '../../../checks/statements/shared/constructions/clique-costs.js';
import { orderCostBelow, preemptiveCost } from '../../../checks/statements/shared/constructions/preemptive-costs.js';
import { floats, rationals, total } from '../../../bounds/algebras/numbers.js';
import { exactOrder } from '../../../solver/search/exact/subsets.js';
import { lpCost } from '../../../solver/lp/lp-cost.js';
import { disjointUnion } from '../../../solver/generate/build.js';
import { allSubsets, cliqueSizes, weightedCopies } from '../../../solver/generate/constructions.js';
import { complete } from '../../../solver/generate/graphs.js';

const pairs = (n) => (n * (n - 1)) / 2;
const sum = (terms) => terms.reduce((a, b) => a + b, 0);

test.each([[[2]], [[5]], [[3, 3, 3]], [[6, 4, 3]], [[5, 5, 2, 2]], [[7, 3, 2]]])(
  'the costs from the sizes %j are those of the graph',
  (sizes) => {
    const graph = disjointUnion(sizes.map(complete));
    const ends = sizes.map((_, i) => sum(sizes.slice(0, i + 1)) / 2);
    const x = sizes.flatMap((n, i) => {
      const overlap = (t) => Math.max(0, Math.min(t + 1, ends[i]) - Math.max(t, ends[i] - n / 2));
      return new Array(n).fill(graph.labels.map((_, t) => overlap(t) / n));
    });
    const costs = cliqueCosts(sizes);
    expect(exactOrder(graph).bound.equals(costs.optimum)).toBe(true);
    expect(costs.fractional.toDouble()).toBeCloseTo(sum(graph.edges.map((edge) => lpCost(floats, x, edge))), 9);
    expect(costs.firstSum.toDouble()).toBe(sum(sizes.map((n, i) => pairs(n) * ends[i])));
    const formula18 = sizes
      .slice(1)
      .map((next, i) => (i + 1) * (sizes[i] - next) * ((i + 1) * pairs(next) + sum(sizes.slice(i + 1).map(pairs))));
    expect(Number(costs.integralBound)).toBe(sum(formula18));
  },
);

test.each([
  [1e4, 100, 1.65, 1.5],
  [1e5, 1e4, 1.71, 1.65],
])('the gap at N = %d with %d cliques is %d', (largest, count, own, bySum) => {
  const { optimum, fractional, firstSum } = cliqueCosts(cliqueSizes(largest, count));
  expect(Number(optimum) / fractional.toDouble()).toBeCloseTo(own, 2);
  expect(Number(optimum) / firstSum.toDouble()).toBeCloseTo(bySum, 2);
});

test.each([
  { r: 2, size: 2, copies: 3 },
  { r: 3, size: 2, copies: 2 },
  { r: 3, size: 1, copies: 4 },
])('the costs of §8 for %j are those of the hypergraph', (input) => {
  const { r, size, copies } = input;
  const base = allSubsets(r * size, size);
  const instance = weightedCopies(base, copies);
  const unit = base.edges.length * instance.edges[0].weight;
  const [below, optimum] = [orderCostBelow(input), exactOrder(instance).bound.div(unit)];
  expect(below.compare(optimum)).toBeLessThanOrEqual(0);
  expect(below.toDouble()).toBeCloseTo(optimum.toDouble(), 9);

  // An edge of copy i gathers mass at the rate |e|/n, from time r·i.
  const costs = instance.edges.map(({ members, weight }) => {
    const start = r * Math.floor(members[0] / base.labels.length);
    return Rational.of(base.labels.length).div(members.length).add(start).mul(weight);
  });
  expect(total(rationals, costs).div(unit).equals(preemptiveCost(input))).toBe(true);
});
