import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refuseTwoReadings } from '../../../bounds/expression/ambiguity.js';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { expressionReading } from '../../../bounds/expression/reading.js';
import { plainNumber } from '../../../bounds/expression/tokens.js';
import { Rational, evaluate } from '../../../bounds/index.js';
import { tailRatio } from '../../../checks/constants/ratio.js';
import { prove } from '../../../prover/prove.js';
import { recheck } from '../../../prover/recheck/recheck.js';
import { recheckText } from '../../../reports/terminal/proofs.js';

const ranges = ['g=1..2', 'x=1..2', 'f=1..2'];

test.each([
  ['(e-1)/(2e-1)', '0.2; or 2*e - 1'],
  ['(e−1)/(5e−2)', '0.05; or 5*e - 2'],
  ['2e+1', '20; or 2*e + 1'],
  ['1/(3e-2)', '0.03; or 3*e - 2'],
  ['e^2 - 6e+9', '6000000000; or 6*e + 9'],
  ['e^2 + 3e-2', '0.03; or 3*e - 2'],
  ['2e-3x', '0.002; or 2*e - 3'],
  ['gamma(g)', 'g*g; or a function gamma'],
  ['gamma(x + 1)', 'g*(…); or a function gamma'],
  ['f(x)', 'f*x; or a function f'],
  ['e(2)', 'e*2; or exp(2)'],
  ['max(1,000, 2)', '1000 or 1.000; or two, 1, 0'],
  ['max(x,1,000)', '1000 or 1.000'],
  ['min(1,234.5, 2)', 'one number, 1234.5;'],
  ['bernoulliSumCdf(1, [0,5, 0,25])', '0.5; or two, 0, 5'],
  ['1/2x', '(1/2)*x; or 1/(2*x)'],
  ['e^-x g', '(a^b)*c; or a^(b*c)'],
  ['x²^3', '(a^2)^b; or a^(2^b)'],
  ['0·5', '0.5; or 0*5'],
  ['log(g) + gamma', 'g; or another quantity'],
])('%s is refused with both spellings', (text, message) => {
  expect(() => prove(`${text} >= 0`, ranges)).toThrow(message);
});

test.each([
  ['abs(e - 2.7) <= 5e-2', 'abs(e - 2.7) <= 0.05'],
  ['abs(e - 2.718) <= 3e-4', 'abs(e - 2.718) <= 0.0003'],
  ['e^x - 2e-3 > (1e-1)*5e-1', 'e^x - 0.002 > 1e-1*0.5'],
  ['e + 1e-30 + 2.5e-11 > 2E-1', 'e + 1e-30 + 2.5e-11 > 0.2'],
  ['2e-x ≥ -2^2', '2*e - x >= -(2^2)'],
  ['gamma(3 - gamma) >= x(1 - x)', 'g*(3 - g) >= x*(1 - x)'],
  ['2^3^2 > 010 + e^-x/2', '2^(3^2) > 10 + e^(-x)/2'],
  ['max(100,200,300)>=binomialCdf(1,10, 0.5)', undefined],
  ['-x^2*f - (g - 1) < exp(-x)/(2*x)', undefined],
])('%s is proved, and read as %s', (claim, reading) => {
  const { verdict, readAs } = prove(claim, ranges);
  expect([verdict, readAs]).toEqual(['proved', reading]);
});

test('values, ranges and tails are held to the same rules', () => {
  expect(() => evaluate('max(1,000, 2)')).toThrow('two readings');
  expect(() => tailRatio('exp(-g)*(2e-1)')).toThrow('two readings');
  expect(() => prove('2E-1 > 0', ['E=0..1'])).toThrow('2*E - 1');
  for (const range of ['x=0..2e-1', 'x=1-5', 'x=0–pi', 'x=1/2-1'])
    expect(() => prove('x < 1', [range])).toThrow('two readings');
  expect(prove('x < 1', ['x=1-1e-9']).verdict).toBe('proved');
  expect(prove('x < 7', ['x=0..2π']).rangesReadAs).toEqual(['x = 0..2*pi']);
  expect(evaluate('2π').readAs).toBe('2*pi');
  expect(tailRatio('exp(1-gamma)/2', { digits: 3, beta: 2 }).tail).toMatchObject({
    readAs: 'exp(1 - g)/2',
    valid: 'yes',
  });
});

test('a stored claim with two readings is valid only as it was read', () => {
  const { certificate } = prove('(e - 1)/0.2 >= 0.5');
  const result = recheck({ ...certificate, claim: '(e-1)/(2e-1) >= 0.5' });
  expect(recheckText(result)).toMatch(/^valid +\(e - 1\)\/0.2 >= 0.5\ntyped as +\(e-1\)/);
});

test('a plain number has the same value', () => {
  const literal = fc.stringMatching(/^(\d{1,3}\.?\d{0,3}|\.\d{1,3})(e[+-]?\d{1,2})?$/);
  fc.assert(
    fc.property(literal, (text) => Rational.of(plainNumber(text)).equals(Rational.of(text))),
    { seed: 1, numRuns: 1000 },
  );
});

test('a reading has the tree of its text, and no second reading', () => {
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      fc.constantFrom('x', 'e', '2', '1e-3', 'γ'),
      fc.tuple(fc.constantFrom('-', '-', 'exp', ''), tie('formula')).map(([head, a]) => `${head}(${a})`),
      fc
        .tuple(tie('formula'), fc.constantFrom(' + ', ' - ', '*', '/', '^', '^-', '*-'), tie('formula'))
        .map((parts) => parts.join('')),
    ),
  }));
  const property = fc.property(formula, (text) => {
    const reading = expressionReading(text, ['x', 'g']) ?? text;
    expect(parseExpression(reading, ['x', 'g'])).toEqual(parseExpression(text, ['x', 'g']));
    refuseTwoReadings(reading, ['x', 'g']);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
