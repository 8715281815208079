import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greedyOrder } from '../../solver/greedy/order.js';
import { instanceOf, range, smallInstances, sum } from './helpers.js';

function naiveGreedy({ labels, edges }) {
  const order = [];
  const share = ({ members, requirement, weight }) => {
    const missing = requirement - members.filter((v) => order.includes(v)).length;
    return missing > 0 ? (Math.round(weight * 10) * 2520) / missing : 0;
  };
  const score = (v) => (order.includes(v) ? -1 : sum(edges.filter((e) => e.members.includes(v)).map(share)));
  while (order.length < labels.length) {
    const scores = range(labels.length).map(score);
    order.push(scores.indexOf(Math.max(...scores)));
  }
  return order;
}

test('greedy follows its rule, ties between decimals included', () => {
  const instances = smallInstances({ vertices: 10, edges: 14, weights: [0.1, 0.2, 0.3, 1, 5000] });
  fc.assert(fc.property(instances, (instance) => void expect(greedyOrder(instance)).toEqual(naiveGreedy(instance))));
});

test('greedy tells light edges apart after far heavier ones', () => {
  const rows = [1e-90, 2e-90, 1, 1e90].map((weight, v) => [[v], 1, weight]);
  expect(greedyOrder(instanceOf(4, rows))).toEqual([3, 2, 1, 0]);
});

test('greedy orders one huge edge that needs all its members', () => {
  const n = 30_000;
  expect(greedyOrder(instanceOf(n, [[range(n), n]]))).toEqual(range(n));
});
