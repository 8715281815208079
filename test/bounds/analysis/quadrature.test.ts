import { fc, test } from '@fast-check/vitest';
import { describe, expect, it } from 'vitest';
import { gaussRule } from '../../../bounds/analysis/gauss-legendre.js';
import { integrate } from '../../../bounds/analysis/quadrature.js';
import { number } from '../../../bounds/expression/expression.js';
import { lower } from '../../../bounds/expression/lower.js';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { DomainError, Enclosure, UndecidedError, evaluate } from '../../../bounds/index.js';
import { expectMeets } from '../matchers.js';

it.each([2, 6, 40])('the Gauss rule of %i nodes is exact below twice that degree, and no further', (n) => {
  const error = (degree) =>
    gaussRule(n, 256).reduce(
      (sum, { x, weight }) => sum.add(x.pow(degree).mul(weight)),
      Enclosure.of(`-1/${degree + 1}`, 256),
    );
  expect([error(0), error(2 * n - 2), error(2 * n)].map((x) => x.containsZero())).toEqual([true, true, false]);
});

const known = [
  ['exp(-x^2)', '0', 'inf', 'sqrt(pi)/2'],
  ['exp(-x^2)', '0', '1e6', 'sqrt(pi)/2'],
  ['1/(1 + x^2)', '-inf', 'inf', 'pi'],
  ['x^5*exp(-x)', '0', 'inf', '120'],
  ['exp(x)', '-inf', '0', '1'],
  ['log(x)/x^2', '1', 'inf', '1'],
  ['poissonCdf(5, x)', '0', 'inf', '6'],
  ['max(exp(-x), exp(1 - 2x))', '0', 'inf', '(e + 1/e)/2'],
  ['sqrt(1 - x^2)', '0', '1', 'pi/4'],
  ['abs(x - 1/3)', '0', '1', '5/18'],
  ['1/x', 'e', '1', '-1'],
  ['1/(1e-12 + x^2)^1.5', '-1', '1', '2e12/sqrt(1 + 1e-12)'],
  ['exp(-1e12*(x - 0.123)^2)', '0', '1', 'sqrt(pi)/1e6'],
  ['x*r(2)', '0', '2', '2*r(2)'],
];

describe.each(known)('∫ %s from %s to %s', (body, from, to, value) => {
  it('is enclosed to the digits', () => {
    const found = evaluate(`integral(${body}, x, ${from}, ${to})`, 20);
    expect(found.accuracy).toBe('met');
    expectMeets(found.value, evaluate(value, 40).value);
  });
});

const antiderivatives = [
  ['exp(A*x)', 'exp(A*x)/A'],
  ['1/(x + A)', 'log(x + A)'],
  ['(x + A)^1.5', '(x + A)^2.5/2.5'],
  ['x*exp(-A*x^2)', '-exp(-A*x^2)/(2*A)'],
];

test.prop([
  fc.constantFrom(...antiderivatives),
  fc.integer({ min: 1, max: 30 }),
  fc.nat(20),
  fc.integer({ min: 2, max: 80 }),
])('contains the truth at low precision too', (pair, tenths, end, bits) => {
  const [f, primitive] = pair.map((text) => text.replaceAll('A', String(tenths / 10)));
  const at = (x) => `(${primitive.replace(/\bx\b/g, x)})`;
  const found = integrate(lower(parseExpression(f, ['x'])), 'x', number(0), number(end), bits);
  expectMeets(found, evaluate(`${at(end)} - ${at(0)}`, 50).value);
});

it.each(['1/x', 'exp(x)*exp(-x)', 'x/(1 + x^2)', 'exp(-x)*x^x'])('bounds no divergent tail: %s', (body) => {
  expect(() => evaluate(`integral(${body}, x, 1, inf)`)).toThrow(UndecidedError);
});

it('names a point where the integrand is undefined', () => {
  expect(() => evaluate('integral(1/x, x, 0, 1)')).toThrow(DomainError);
  expect(() => evaluate('integral(1/(3x - 1), x, 0, 1)', 5)).toThrow('undefined at x = 1/3');
});
