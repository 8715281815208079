import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../bounds/errors.js';
import { refuseTwoReadings } from '../../../bounds/expression/ambiguity.js';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { expressionReading } from '../../../bounds/expression/reading.js';
import { prove } from '../../../prover/prove.js';

const names = ['x', 'y', 'n', 'k', 'x_1', 'α', 'epsilon'];
const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(' ⟹ '));

function read(text, variables = names) {
  const syntax = parseExpression(text, variables);
  refuseTwoReadings(text, variables);
  return syntax;
}

test.each(
  rows(String.raw`
ln 2 + ln ln x ⟹ log(2) + log(log(x))
√2/2 - √x + ∛8 ⟹ sqrt(2)/2 - sqrt(x) + 8^(1/3)
|2 - 5| + 2|x| - ||x| - |y|| + |x||y| ⟹ abs(2 - 5) + 2*abs(x) - abs(abs(x) - abs(y)) + abs(x)*abs(y)
(2n)!/(n!)^2 + 1/n! - 2n! + n!^2 ⟹ factorial(2*n)/factorial(n)^2 + 1/factorial(n) - 2*factorial(n) + factorial(n)^2
½x + ¾ ⟹ 1/2*x + 3/4
log₂ x + log₁₀(y) + log_2(x) + \log_2 n + \log_{n+1}(x) + \log_k(x) ⟹ log(x, 2) + log(y, 10) + log(x, 2) + log(n, 2) + log(x, n + 1) + log(x, k)
Exp[1] + Sqrt[Log[x]] + ArcTan[Pi] + E^x + Binomial[n, k] ⟹ exp(1) + sqrt(log(x)) + atan(pi) + e^x + binomial(n, k)
arccos(x) + pow(x + 1, 2)^3 + Math.log(np.pi) ⟹ acos(x) + ((x + 1)^2)^3 + log(pi)
integral(E, E, 0, oo) ⟹ integral(E, E, 0, inf)
$\frac{1}{2} \cdot \ln(3) + \frac12 x + \dfrac{x^2}{\frac{2}{3}x+2}$ ⟹ 1/2*log(3) + 1/2*x + x^2/(2/3*x + 2)
\left(1+\frac{x}{n}\right)^n e^{-x} ⟹ (1 + x/n)^n*e^(-x)
x\log\frac{x}{y} + \sin x\cos x + \sin^2 x + \cos^{2}(x) ⟹ x*log(x/y) + sin(x)*cos(x) + sin(x)^2 + cos(x)^2
\sqrt{2\pi n} + \sqrt[3]{x} + \sqrt2 x ⟹ sqrt(2*pi*n) + x^(1/3) + sqrt(2)*x
\left|x\right| + \lvert y \rvert + \ln|x| + \lfloor x \rfloor + ⌈y⌉ ⟹ abs(x) + abs(y) + log(abs(x)) + floor(x) + ceil(y)
\binom{n}{k} + {n \choose 2} + \Gamma(x) + \operatorname{erf}(x) + \mathrm{e}^x ⟹ binomial(n, k) + binomial(n, 2) + Gamma(x) + erf(x) + e^x
\max\{x, y\} + \exp\left\{-x\right\} + \left[x + 1\right]^2 ⟹ max(x, y) + exp(-x) + (x + 1)^2
x_{1} + x₁ + \alpha\varepsilon + 2xy^2 + xe^{x}y + x²y ⟹ x_1 + x_1 + α*epsilon + 2*x*y^2 + x*e^x*y + x^2*y
\sum_{i=1}^{n} \frac{1}{i} - \ln n + \prod_{j=2}^\infty (1 - j^{-2}) ⟹ sum(1/i, i, 1, n) - log(n) + product(1 - j^(-2), j, 2, inf)
\(\log{\left(x + 1 \right)}^{2} + \ln(x)^2 \quad + \sin(x+y)\cos x + \ln 2\ln x\) ⟹ log(x + 1)^2 + log(x)^2 + sin(x + y)*cos(x) + log(2)*log(x)
\prod_{i=1}^n i/(i+1) + \left|\sum_{i=1}^n i/n\right| + floor(x)! ⟹ product(i/(i + 1), i, 1, n) + abs(sum(i/n, i, 1, n)) + factorial(floor(x))
\int_0^1 te^{t}\,dt + \int_{x}^{\infty} e^{-t^2} \mathrm{d}t + \int_0^1 \ln t \, dt ⟹ integral(t*e^t, t, 0, 1) + integral(e^(-t^2), t, x, inf) + integral(log(t), t, 0, 1)
`),
)('%s is read as %s', (typed, plain) => {
  expect(read(typed)).toEqual(parseExpression(plain, names));
  expect(expressionReading(typed, names)).toBe(plain);
});

test.each(
  String.raw`sin 2x; ln x/2; ln x^2; ln n!; sin 2*x; √2x; √x^2; ln x (y + 1); sin^-1(x); \sin^{-1} x; n!!; 2^n!; 2½; 3\frac{1}{2};
|x|y|n|; |2|x| - 1|; Log[2, 8]; log(1,5); lg(x); \{x\}; 1/xy; 1/x^{2}y; e^xy; \sqrt10; E + 2E-1; 1/2\pi; ∛2x;
ln (2n)!; log(n + 1)!; √(2n)!; \ln\left(1+\frac1n\right)^n; \log_2(1+x)^2; \ln{x}^2; \sin(n+1)x; \log(1+x)(1+y);
\ln 2\cosh x; \frac1e-2x; \log_2e-2x; \prod_{i=1}^n i/n^n; \prod_{i=1}^n i \prod_{i=1}^n i; \prod_{i=1}^n i|x|`.split(
    /;\s/,
  ),
)('%s has two readings', (typed) => {
  expect(() => read(typed)).toThrow('two readings');
});

test.each(
  rows(String.raw`
sinc(x) ⟹ you may mean sin(x)/x
log3(x) ⟹ you may mean log(x, 3)
gamma(2) ⟹ you may mean Gamma(x)
sqtr(x) ⟹ did you mean "sqrt"?
poissoncfd(1, x) ⟹ did you mean "poissonCdf"?
xlog(x) ⟹ did you mean "x*log"?
erfi(x) ⟹ the functions are exp,
sinx ⟹ did you mean sin(x)?
\gamma ⟹ Euler's constant is eulerGamma
\pm 1 ⟹ minsum does not read \pm
2*\(x + 1\) ⟹ for a bracket, write "("
\(x + 1\)^2 ⟹ for a bracket, write ")"
\frac{x}{2} \qquad (3) ⟹ seems to end the formula
\frac123 ⟹ an operator is missing
|x ⟹ "|" is never closed
\frac{1} ⟹ stops short
\sum_i i ⟹ write it as in \sum_{i=1}^{n}
`),
)('%s is answered with: %s', (typed, hint) => {
  expect(() => read(typed)).toThrow(hint);
});

test('a variable hides a new name or spelling, and nothing then calls the hidden function', () => {
  for (const name of ['sum', 'sin', 'Gamma', 'eulerGamma', 'Pi', 'E', 'oo', 'pow', 'log_2', 'arccos', 'lg']) {
    const claim = `${name}(1 + 1) + |${name}| <= 3`;
    expect(prove(claim, [`${name}=0..1`], { replay: true })).toMatchObject({ verdict: 'proved' });
  }
  expect(() => read('3! + factorial', ['factorial'])).toThrow('the variable factorial hides');
  expect(() => read('arccos(acos + 1)', ['acos'])).toThrow('the variable acos hides');
});

test('any mixture of notation is read, or refused as bad input', () => {
  const words = String.raw`x 2 12 y ( ) { } [ ] | ! ^ - / , _ = ² ₂ ½ √ ln log_ sin \frac \sqrt \sum_{i=1} \int dx \{ \} \lfloor \rvert \choose \alpha Exp`;
  const mixture = fc.array(fc.constantFrom(' ', ...words.split(' ')), { maxLength: 8 }).map((parts) => parts.join(''));
  const property = fc.property(mixture, (text) => {
    try {
      expect(read(text)).toEqual(parseExpression(expressionReading(text, names) ?? text, names));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
