import { expect, it } from 'vitest';
import { Enclosure, evaluate } from '../../../bounds/index.js';
import { endIntegral } from '../../../bounds/analysis/approach.js';
import { lower } from '../../../bounds/expression/lower.js';
import { parseExpression } from '../../../bounds/expression/parse.js';

it.each([
  ['integral(ln(1 + x)/x, x, 0, 1)', 'pi^2/12'],
  ['integral(x/sqrt(1 - x), x, 1, 0)', '-4/3'],
  ['integral(1/sqrt(pi - x), x, 0, pi)', '2*sqrt(pi)'],
  ['integral((x - 1)/log(x), x, 0, 1)', 'log(2)'],
  ['integral(log(x)*exp(-x), x, 0, inf)', '-eulerGamma'],
  ['integral(exp(x)/sqrt(-x), x, -inf, 0)', 'sqrt(pi)'],
  ['integral(erfc(x), x, 0, inf)', '1/sqrt(pi)'],
  ['integral(x^x, x, 0, 1)', '-sum((-i)^(-i), i, 1, 30)'],
  ['integral(atan(x) + asin(x/2) + logGamma(1 + x), x, 0, 1)', '5*pi/12 + sqrt(3) - 3 + log(pi)/2'],
  ['sum(1/i^2, i, 1, inf)', 'pi^2/6'],
  ['sum(1/(i^2 + 1), i, -inf, inf)', 'pi/tanh(pi)'],
  ['sum(1/i, i, 1, 10^12)', 'polygamma(0, 10^12 + 1) + eulerGamma'],
  ['sum((-2)^i/i!, i, 0, inf)', 'exp(-2)'],
  ['sum((-1)^i*i, i, 1, 10001)', '-5001'],
  ['sum(i*0.9999^i, i, 0, inf)', '0.9999/0.0001^2'],
  ['sum(1/(1 + (i - 900)^2), i, -inf, inf)', 'pi/tanh(pi)'],
  ['product(1 - 1/i^2, i, 2, inf)', '1/2'],
  ['sum(sum(i*j, j, 1, i), i, 1, 10) + sum(i, i, 1, 0) + product(i, i, 1, 0)', '1706'],
])('%s is %s', (text, truth) => {
  const { value, accuracy } = evaluate(text, 8);
  expect(accuracy).toBe('met');
  const exact = evaluate(truth, 30).value;
  expect(value.sub(exact).containsZero()).toBe(true);
});

it.each([
  ['log(t)^2', 'r*(log(r)^2 - 2*log(r) + 2)'],
  ['-log(t)', 'r*(1 - log(r))'],
  ['(1 - cos(t))/t^2 - sin(t)/t', '-(1 - cos(r))/r'],
  ['exp(-1/t)/t^2', 'exp(-1/r)'],
  ['1/sqrt(1 - (1 - t)^2)', 'acos(1 - r)'],
])('the bound near an end holds for %s', (text, truth) => {
  for (const r of ['0.125', '1e-9']) {
    const bound = endIntegral(lower(parseExpression(text, ['t'])), Enclosure.of(r));
    expect(bound.sub(evaluate(truth.replace(/\br\b/g, r)).value).containsZero()).toBe(true);
  }
});

it.each([
  ['integral(1/x, x, 0, 1)', 'no bound shows that the integral converges'],
  ['integral(1/(1 - x)^1.5, x, 0, 1)', 'no bound shows that the integral converges'],
  ['sum(1/i, i, 1, inf)', 'no bound that falls'],
  ['sum(1/(i - 700)^2, i, 1, inf)', 'division by zero'],
  ['sum(i, i, 5, 2)', 'the wrong way round'],
  ['sum(i, i, 1, 2.5)', 'whole number'],
])('%s has no value', (text, message) => {
  expect(() => evaluate(text, 5)).toThrow(message);
});
