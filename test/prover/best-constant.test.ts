import { expect, test } from 'vitest';
import { searchBest } from '../../prover/best/best-constant.js';
import { recheck } from '../../prover/recheck/recheck.js';

test.each([
  ['exp(x) <= 1 + x + a*x^2', ['x=0..1'], { smallest: 'a=0..5' }, '0.718281828459045'],
  ['poissonCdf(1, 2g) <= tailBound(g, c)', ['g=1..3'], { largest: 'c=1..20' }, '12.569152786756807'],
  ['c*x <= exp(x)', ['x=0..5'], { largest: 'c=-inf..inf' }, '2.718281828459045'],
  ['x^3 - x >= c', ['x=0..2'], { largest: 'c=-inf..0' }, '-0.3849001794597505'],
  ['x <= c <= 3', ['x=0..sqrt(2)'], { smallest: 'c=0..2' }, '1.414213562373095'],
  ['x^2 <= 2', ['x=0..c'], { largest: 'c=1..8' }, '1.414213562373095'],
  ['k/2^k <= c', [], { smallest: 'c>0', integers: ['k=3..9'] }, '0.375'],
])('the best constant of %s is enclosed', (claim, ranges, options, truth) => {
  const { value, failsBeyond, certificate, shortfall } = searchBest(claim, ranges, { ...options, digits: 6 });
  expect([value.lo.lte(truth), value.hi.gte(truth), failsBeyond, shortfall]).toEqual([true, true, true, undefined]);
  expect(value.hi.minus(value.lo).div(truth).abs().toNumber()).toBeLessThan(1e-6);
  expect(recheck(certificate).valid).toBe(true);
});

test('a simple fraction is proved exactly, with the place where the claim is tight', () => {
  const best = searchBest('x^2*(1 - x) <= c', ['x=0..1'], { smallest: 'c=0..1', digits: 12, replay: true });
  expect(best).toMatchObject({ holdsAt: '4/27', monotone: true });
  expect(Number(best.witness.x)).toBeCloseTo(2 / 3, 5);
});

test('a claim that holds again further on is followed there, and is not called monotone', () => {
  const best = searchBest('(c - 1)*(c - 6.5)*(c - 7) <= x', ['x=0..1'], { largest: 'c=-1..8', digits: 6 });
  expect(best).toMatchObject({ holdsAt: '7', failsBeyond: true, monotone: false });
});

test('a counterexample that moves with the constant leaves the best value open', () => {
  const best = searchBest('abs(x - c) >= min(c - 1, 0.001)', ['x=0..10'], { largest: 'c=0..9', digits: 3 });
  expect(best).toMatchObject({ holdsAt: '1', failsBeyond: false, monotone: false });
  const moving = searchBest('(x - c)^2 >= (c - 1)/100', ['x=0..10'], { largest: 'c=0..9', digits: 3 });
  expect(moving.failsBeyond).toBe(false);
});

test.each(['x <= x*c*(4 - c)/3', 'x <= (4xc - xc^2)/3'])('a counterexample must go on satisfying %s', (condition) => {
  // The claim holds for c < 1, and again for 3 < c <= 3.5.
  const options = { largest: 'c=0..5', given: [condition], digits: 2, budget: 300 };
  const { value, failsBeyond } = searchBest('x + max(c - 3.5, 0) <= 0', ['x=0..1'], options);
  expect(!failsBeyond || value.hi.gte(3.5)).toBe(true);
});

test('the constant is found under any spelling', () => {
  expect(searchBest('\\alpha x \\le 1', ['x=0..2'], { largest: 'alpha=0..1', digits: 3 }).holdsAt).toBe('0.5');
});

test('a claim that holds on the whole range gives its end', () => {
  const best = searchBest('c <= x + 20', ['x=0..1'], { largest: 'c=1..8' });
  expect([best.holdsAt, best.failsAt, best.monotone]).toEqual(['8', undefined, true]);
});

test.each([
  ['c <= x', { largest: 'c=1..8' }, 'InputError', /holds for no c in its range: it fails at x = /],
  ['x <= 1', { largest: 'c=1..8' }, 'InputError', /does not mention c/],
  ['c <= y', { largest: 'c=1..8' }, 'InputError', /unknown name "y"/],
  ['c <= x', {}, 'InputError', /one of --largest and --smallest/],
  ['c <= x', { largest: 'c=0..pi' }, 'InputError', /decimals, fractions or inf/],
  ['c >= x', { largest: 'c=1..inf' }, 'UndecidedError', /never refuted/],
])('%s with %j has no answer', (claim, options, name, message) => {
  expect(() => searchBest(claim, ['x=0..1'], options)).toThrow(
    expect.objectContaining({ name, message: expect.stringMatching(message) }),
  );
});
