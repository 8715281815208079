import { fc, test } from '@fast-check/vitest';
import { describe, expect, it } from 'vitest';
import { whereDefined } from '../../../bounds/algebras/algebra.js';
import { numbersOf } from '../../../bounds/analysis/columns.js';
import { gaussRule } from '../../../bounds/analysis/gauss-legendre.js';
import { gatherLinearTerms } from '../../../bounds/analysis/linear-terms.js';
import { integrate } from '../../../bounds/analysis/quadrature.js';
import { number } from '../../../bounds/expression/expression.js';
import { lower } from '../../../bounds/expression/lower.js';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { print } from '../../../bounds/expression/print.js';
import { enclose } from '../../../bounds/expression/tape.js';
import { DomainError, Enclosure, UndecidedError, evaluate } from '../../../bounds/index.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';
import { expectMeets } from '../matchers.js';

it.each([2, 6, 40])('the Gauss rule of %i nodes is exact below twice that degree, and no further', (n) => {
  const [nodes, weights] = Object.values(gaussRule(n, 256)).map((column) => numbersOf(column, 256));
  const error = (degree) =>
    nodes.reduce((sum, x, i) => sum.add(x.pow(degree).mul(weights[i])), Enclosure.of(`-2/${degree + 1}`, 256));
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
  ['x^200*exp(-x)', '0', 'inf', 'factorial(200)'],
  ['exp(40x)*exp(-41x)', '0', '30', '1 - exp(-30)'],
  ['1e-5000*cos(x)', '0', '1', '1e-5000*sin(1)'],
  ['exp(x - 1e12)', '0', '1', 'exp(-1e12)*(e - 1)'],
  ['exp(x - exp(x))', '0', '200', '1/e'],
  ['(1e40 + exp(x)) - 1e40', '0', '1', 'e - 1'],
  ['x*r(2)', '0', '2', '2*r(2)'],
];

describe.each(known)('∫ %s from %s to %s', (body, from, to, value) => {
  it('is enclosed to the digits', () => {
    const found = evaluate(`integral(${body}, x, ${from}, ${to})`, 20);
    expect(found.accuracy).toBe('met');
    expectMeets(found.value, evaluate(value, 40).value);
  });
});

const formula = (text) => lower(parseExpression(text, ['x']));

test.prop([fc.integer({ min: -300, max: 60 }), fc.integer({ min: 1, max: 400 }), fc.integer({ min: 2, max: 260 })], {
  numRuns: 25,
})('integrals hold the values of MPFR, from the lowest precision up', (power, tenths, bits) => {
  const [scale, end] = [`1e${power}`, `${tenths}/10`];
  const upTo = (body) => integrate(formula(`${scale}*(${body})`), 'x', number(0), number(end), bits);
  withMpfr(1000, () => {
    const scaled = (value) => mpfr.apply('mul', mpfr.number(scale), value);
    expectHolds(upTo('exp(x)'), scaled(mpfr.apply('expm1', mpfr.number(end))));
    expectHolds(upTo('1/(1 + x^2)'), scaled(mpfr.apply('atan', mpfr.number(end))));
    expectHolds(upTo('2*exp(-x^2)/sqrt(pi)'), scaled(mpfr.apply('erf', mpfr.number(end))));
    expectHolds(upTo('1/sqrt(1 + x^2)'), scaled(mpfr.apply('asinh', mpfr.number(end))));
  });
});

describe('gathering linear terms', () => {
  const { term } = fc.letrec((part) => ({
    term: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('x', 'x', '0', '1', '3', 'pi', 'log(2)'),
      fc.tuple(part('term'), fc.constantFrom(...'+-+-*/'), part('term')).map(([a, op, b]) => `(${a})${op}(${b})`),
      fc.tuple(fc.constantFrom('-', 'atan'), part('term')).map(([f, a]) => `${f}(${a})`),
    ),
  }));

  test.prop([term], { numRuns: 300 })('keeps the value, and gives none where there was none', (text) => {
    const point = new Map([['x', Enclosure.of('0.7')]]);
    const [before, after] = [formula(text), gatherLinearTerms(formula(text), 'x')].map((f) =>
      whereDefined(() => enclose(f, 128, point)),
    );
    if (before && after) expectMeets(before, after);
    else expect(after).toBe(before);
  });

  it('leaves the variable once in a sum', () => {
    expect(print(gatherLinearTerms(formula('exp(x) - x + (x - 1)/4'), 'x')).match(/\bx\b/g)).toHaveLength(2);
  });

  it('keeps an undefined part that is multiplied by zero', () => {
    expect(() => evaluate('integral((x - x)*log(-1) + 0*log(x - 2), x, 0, 1)')).toThrow(DomainError);
    expect(() => evaluate('integral((x - x)/0, x, 0, 1)')).toThrow(DomainError);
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
