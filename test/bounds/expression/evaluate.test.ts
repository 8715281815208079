import { describe, expect, it } from 'vitest';
import { certainDigits } from '../../../bounds/arithmetic/digits.js';
import { Enclosure, InputError, UndecidedError, evaluate } from '../../../bounds/index.js';
import { expectEncloses } from '../matchers.js';

describe('typed input', () => {
  it.each([
    ['0.1 + 0.2', '0.3'],
    ['-2^2', '-4'],
    ['2^3^2', '512'],
    ['2**-1', '0.5'],
    ['1/3 − 1 ÷ 6', '1/6'],
    ['2(3 + 4)(1 + 1)', '28'],
    ['3² × 2·1', '18'],
    ['1e-30*1E+30', '1'],
    ['0.1234567890123456789012345678901234567890123 - 0.1', '0.0234567890123456789012345678901234567890123'],
    ['min(3, 1/2, 2) + max(1, abs(-4))', '4.5'],
    ['0^0', '1'],
    ['2²³ × 10⁻¹', '838860.8'],
  ])('%s is exactly %s', (text, value) => expect(String(evaluate(text).exact)).toBe(value));

  it.each([
    ['1 + * 2', 'unexpected "*" (column 5)'],
    ['(1 + 2', 'never closed (column 1)'],
    ['1 + 2)', 'closes nothing (column 6)'],
    ['1 +', 'stops short'],
    ['', 'missing'],
    ['2 3', 'operator is missing (column 3)'],
    ['1/2e', 'two readings'],
    ['2^3pi', 'two readings'],
    ['poisonCdf(1, 2)', 'did you mean "poissonCdf"'],
    ['exp(1, 2)', 'exp(x)'],
    ['x = 3', 'equals sign'],
    ['true', 'unknown name "true"'],
    ['5 mod 2', 'operator is missing'],
    ['constructor(1)', 'unknown function'],
    ['integral(r(1 + r), r, 1, 2)', 'a variable and a function'],
    ['!3', 'unexpected "!"'],
    ['[1, 2]', 'list'],
    ['1 < 2', 'claim'],
    ['1/(0.3 - 0.1 - 0.2)', 'division by zero'],
    ['log(1 - 1)', 'logarithm'],
    ['(-8)^(1/3)', 'negative'],
    ['r(1)', 'β must be above 1'],
    ['poissonCdf(1.5, 1)', 'whole number'],
    ['integral(integral(x*y, y, 0, 1), x, 0, 1)', 'y alone'],
    [`${'('.repeat(5000)}1${')'.repeat(5000)}`, 'limit'],
    [`${'-'.repeat(50_000)}1`, 'limit'],
    [`1${'+1'.repeat(5000)}`, 'limit'],
  ])('case %# is refused', (text, message) => {
    expect(() => evaluate(text)).toThrow(InputError);
    expect(() => evaluate(text)).toThrow(message);
  });
});

describe('precision', () => {
  it('rises through cancellation', () => {
    expectEncloses(
      evaluate('(1 + 0) - poissonCdf(100, 5)', 40).value,
      '2.9647648771642057578815051535129412668819215835e-92',
      40,
    );
    expectEncloses(evaluate('exp(1e-300) - 1').value, '1.000000000000000000000000000000e-300', 20);
  });

  it('sums an upper tail that no precision could reach by subtraction', () => {
    expect(evaluate('1 - poissonCdf(100000, 5)').accuracy).toBe('met');
  });

  it('gives an enclosure of zero for what cannot be told from it', () => {
    const { value, accuracy } = evaluate('log(2) + log(3) - log(6)', 30);
    expect(accuracy).toBe('zero');
    expectEncloses(value, '0', 30);
  });

  it('does not divide by such a value', () => {
    expect(() => evaluate('1/(sqrt(2)^2 - 2)')).toThrow(UndecidedError);
  });

  it.each([
    ['(-1)^1e309', '1'],
    ['(-1)^(-1e309 - 1)', '-1'],
    ['(-sqrt(1))^(1e309 + 1)', '-1'],
    ['(-1)^1e20000', '1'],
    ['(-1)^(3^10^10 + 2)', '-1'],
    ['(-2)^(1e309 + 1)/2^1e309', '-2'],
    ['(-2)^(-1e309 - 1)*2^1e309', '-0.5'],
  ])('keeps the parity of the exponent in %s', (text, value) => expectEncloses(evaluate(text).value, value, 20));

  it('ends on vast numbers', () => {
    expectEncloses(evaluate('10^10^10').value, '1e10000000000', 20);
    expect(evaluate('exp(exp(exp(100)))').accuracy).toBe('short');
    expect(evaluate('exp(-exp(exp(100)))').accuracy).toBe('zero');
  });
});

it.each([
  ['0.12349', '0.123491', 4, '0.1234…'],
  ['0.12341', '0.12349', 20, '0.1234…'],
  ['-1.23456e-40', '-1.234559e-40', 3, '-1.23…e-40'],
  ['123456789.1', '123456789.2', 3, '1.23…e8'],
  ['0.99999', '1.00001', 4, '1 ± 0.00002'],
  ['-0.5', '0.25', 5, 'between -0.5 and 0.25'],
  ['0.25', '0.25', 5, '0.25'],
])('shows of [%s, %s] only what is certain', (lo, hi, digits, text) => {
  expect(certainDigits(Enclosure.of(lo).hull(hi), digits)).toBe(text);
});
