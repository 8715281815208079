import { expect, test } from 'vitest';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { printedBelow } from '../../../bounds/arithmetic/digits.js';
import { certifiedSolution } from '../../../solver/lower-bounds/certify.js';
import { solve } from '../../../solver/index.js';
import { slotPowers } from '../../../solver/instance/powers.js';
import { instanceOf } from '../helpers.js';

const singletons = (...weights) =>
  instanceOf(
    weights.length,
    weights.map((weight, v) => [[v], 1, weight]),
  );
const certify = (instance, bound, p = 1) =>
  certifiedSolution(instance, 'round', p, { order: [...instance.labels.keys()], bound: Rational.of(bound) });

test.each([
  [[2, 1], '3.0001', 4, true],
  [[2, 1], '3', 3, false],
  [[20, 10], '30.5', 40, true],
  [[0.2, 0.1], '0.31', 0.4, true],
  [[0.21, 0.1], '0.391', 0.4, false],
  [[2, 1], '-5', 3, false],
])('with weights %j, a bound of %s rises to %f', (weights, bound, lowerBound, optimal) => {
  expect(certify(singletons(...weights), bound)).toMatchObject({ lowerBound, optimal });
});

test('a bound is not rounded up when the powers are irrational', () => {
  const { lowerBound, optimal } = certify(singletons(2, 1), '4.1', 1.5);
  expect(lowerBound).toBeCloseTo(4.1 ** (1 / 1.5), 13);
  expect(optimal).toBe(false);
});

test('a bound above the cost is a fault', () => {
  expect(() => certify(singletons(2, 1), '4.5')).toThrow(/above the cost/);
});

test('rounded weights lower the bound and forbid a proof', () => {
  const found = certify({ ...singletons(2, 1), roundedWeights: true }, '4');
  expect([found.lowerBound < 4, found.lowerBound > 3.99999999, found.optimal]).toEqual([true, true, false]);
});

test('a bound prints as a decimal that is not above it', () => {
  const values = ['0.1', '0.3', '0.09999999999999999999', '2/3', '0'].map((text) => printedBelow(Rational.of(text)));
  expect(values).toEqual([0.1, 0.3, 0.09999999999999999, 0.6666666666666666, 0]);
});

test.each([0, 1, 4, 4095, 4097, 1_000_003])('the power of slot %i is bounded closely on both sides', (slot) => {
  const { unit, below, above } = slotPowers(2.5);
  const power = Enclosure.of(slot, 400).sqrt().pow(5).mul(unit);
  expect(power.isAtLeast(below(slot)) && power.isAtMost(above(slot))).toBe(true);
  expect(Number(above(slot) - below(slot))).toBeLessThanOrEqual(1e-6 * Number(below(slot)));
});

test.each(['round', 'greedy', 'exact'])('%s handles the smallest instances', async (method) => {
  for (const p of [1, 1.5]) {
    const run = (n, rows) => solve(instanceOf(n, rows), { method, p });
    expect(await run(0, [])).toMatchObject({ order: [], cost: 0, lowerBound: 0, optimal: true });
    expect(await run(2, [])).toMatchObject({ order: ['v0', 'v1'], cost: 0, optimal: true });
    expect(await run(1, [[[0]]])).toMatchObject({ order: ['v0'], cost: 1, lowerBound: 1, optimal: true });
    expect(await run(3, [[[2]]])).toMatchObject({ order: ['v2', 'v0', 'v1'], cost: 1, optimal: true });
  }
});
