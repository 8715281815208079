/** @module-tag long */
import { expect, test } from 'vitest';
import { InputError } from '../../../bounds/index.js';
import { kernelRatio, searchKernel, tailRatio } from '../../../checks/index.js';
import { fourPieces } from '../../bounds/kernels/helpers.js';

test("the default tail is Theorem 5's", () => {
  const { ratio, accurate, load } = kernelRatio(fourPieces);
  expect([ratio.lo.lt(4.43006), ratio.hi.gt(4.43005), accurate]).toEqual([true, true, true]);
  expect(load.lo.toNumber()).toBeCloseTo(2.38556, 5);
});

test('a typed tail agrees with its name', () => {
  const [typed, named] = ['exp(1-g)/2', 'weak'].map((tail) => kernelRatio(fourPieces, { tail, digits: 2 }));
  expect(typed.accurate).toBe(true);
  expect(typed.ratio.sub(named.ratio).containsZero()).toBe(true);
});

test.each([
  ['tailBound(g, 1)', 1.01],
  ['exp(0.9*(1-g))/2', 3],
])('with the typed tail %s, one piece of slope %d agrees with β·r(β)', (tail, beta) => {
  const found = kernelRatio({ knots: [0], slopes: [beta] }, { tail, digits: 2 });
  expect(found.accurate).toBe(true);
  expect(found.ratio.sub(tailRatio(tail, { beta: String(beta), digits: 6 }).ratio).containsZero()).toBe(true);
});

test('a tail that is not convex, or that makes the integral diverge, is refused', () => {
  expect(() => kernelRatio(fourPieces, { tail: 'exp(-(g-1)^2)' })).toThrow(/convex/);
  expect(() => kernelRatio(fourPieces, { tail: 'exp(-g/3)' })).toThrow(/diverges/);
});

test('the search starts from the best β, and more pieces do better', () => {
  const estimates = [];
  const found = searchKernel({ pieces: 4, onPiece: (_, estimate) => estimates.push(estimate) });
  expect(estimates[0]).toBeCloseTo(4.5209, 3);
  expect(estimates).toEqual(estimates.toSorted((a, b) => b - a));
  expect(found.ratio.hi.toNumber()).toBeLessThan(4.33);
  expect(JSON.stringify(found.kernel)).not.toMatch(/\.\d{4}/);
  expect(() => searchKernel({ pieces: 0 })).toThrow(InputError);
});
