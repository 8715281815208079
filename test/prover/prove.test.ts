import { describe, expect, it } from 'vitest';
import { DomainError, InputError, evaluate } from '../../bounds/index.js';
import { prove, recheck } from '../../checks/index.js';

/** Ranges are split by spaces; one written with a colon is of integers. */
function decide(claim, domain, options = {}) {
  const ranges = domain.split(' ').filter(Boolean);
  const integers = ranges.filter((range) => range.includes(':')).map((range) => range.replace(':', '='));
  return prove(
    claim,
    ranges.filter((range) => !range.includes(':')),
    { integers, ...options },
  );
}

it.each([
  ['sqrt(x*y) <= (x+y)/2', 'x=0..1 y=0..1'],
  ['sqrt(x*y) <= (x+y)/2', 'x=0.1..10 y=0.1..10'],
  ['x^2+y^2 >= 2*x*y', 'x=-3..3 y=-1..2'],
  ['x^2+y^2 >= x*y', 'x=-inf..inf y=-inf..inf'],
  ['x/y+y/x >= 2', 'x=0.1..10 y=0.3..7'],
  ['exp(x) >= exp(y)*(1+x-y)', 'x=-2..2 y=-2..2'],
  ['exp(x)+exp(y) >= 2+x+y', 'x=-2..2 y=-1..3'],
  ['log(x) <= x/e', 'x=0.5..inf'],
  ['log(x) <= x-1', 'x=0.01..inf'],
  ['exp(x) >= 1+x', 'x=-inf..inf'],
  ['exp(x) >= 2x+2-2*log(2)', 'x=-3..3'],
  ['x^4-4x^2+4 >= 0', 'x=-3..3'],
  ['x*(1-x)^2 <= 4/27', 'x=0..1'],
  ['exp(x) >= 1+x+x^2/2+x^3/6', 'x=-2..3'],
  ['exp(x) >= 1+x+x^2/2+x^3/6+x^4/24+x^5/120+x^6/720+x^7/5040+x^8/40320', 'x=0..3'],
  ['exp(x-1/3) >= 1+(x-1/3)+(x-1/3)^2/2+(x-1/3)^3/6', 'x=-1..2'],
  ['exp(x)+exp(-x) <= 2*exp(x^2/2)', 'x=-3..3'],
  ['exp(x)+exp(-x) <= 2*exp(x^2/2)', 'x=-inf..inf'],
  ['(1+1/k)^k <= e', 'k=1..inf'],
  ['(1+1/k)^(k+1) >= e', 'k:1..inf'],
  ['(1+1/k)^k <= e', 'k:1..1000'],
  ['log(1+1/x) <= 1/x', 'x=1..inf'],
  ['log(1+x) >= 2x/(2+x)', 'x=0..inf'],
  ['log(1+x) <= x/sqrt(1+x)', 'x=0..10'],
  ['log(1+x) <= sqrt(x)', 'x=0..inf'],
  ['sqrt(x) >= x', 'x=0..1'],
  ['x^1.5 <= x', 'x=0..1'],
  ['sqrt(1+x) <= 1+x/2', 'x=-1..inf'],
  ['sqrt(x-0.3) >= 0', 'x=0.3..1'],
  ['sqrt(x-x^2) <= 1/2', 'x=0..1'],
  ['sqrt(1-x^2) >= 1-x', 'x=0..1'],
  ['x*exp(-x) <= 1/e', 'x=0..inf'],
  ['x^10 <= 1e7*exp(x)', 'x=0..inf'],
  ['exp(-x) > 0', 'x=0..inf'],
  ['x/(1+x) < 1', 'x=0..inf'],
  ['1/(x^2-x+1) <= 4/3', 'x=-inf..inf'],
  ['abs(x+y) <= abs(x)+abs(y)', 'x=-1..1 y=-2..3'],
  ['abs(x-1/3) >= (x-1/3)/2', 'x=0..1'],
  ['max(x,y) >= (x+y)/2', 'x=0..1 y=0..1'],
  ['min(x,1) >= 1-exp(-x)', 'x=0..inf'],
  ['(x+1)^2 >= x^2+2x+1', 'x=0..1'],
  ['k^2 >= k', 'k:-inf..inf'],
  ['(-1)^k*k <= 9', 'k:0..9'],
  ['2^k >= k^2', 'k:4..inf'],
  ['2^k >= k+1', 'k:0..inf'],
  ['(1+x)^n >= 1+n*x', 'x=-0.9..5 n=1..10'],
  ['(1-x)^n <= exp(-n*x)', 'x=0..1 n:1..10'],
  ['(1-x/n)^n <= exp(-x)', 'x=0..1 n=2..10'],
  ['x^x >= exp(-1/e)', 'x=0.01..2'],
  ['x*log(x) >= x-1', 'x=0.001..100'],
  ['x*log(x/y) >= x-y', 'x=0.1..2 y=0.1..2'],
  ['p*log(p/q)+(1-p)*log((1-p)/(1-q)) >= 2*(p-q)^2', 'p=0.1..0.9 q=0.1..0.9'],
  ['log(x) <= 1', 'x=1..e'],
  ['poissonCdf(1,2g) <= tailBound(g,12.5)', 'g=1..inf'],
  ['binomialCdf(1,10,p) <= poissonCdf(1,10p)', 'p=0.2..1'],
  ['bernoulliSumCdf(0,[p,q]) <= exp(-p-q)', 'p=0..1 q=0..1'],
  ['b*r(b,1) >= 4.6419', 'b=1.5..3'],
  ['2.0715*r(2.0715) <= 4.642', ''],
  ['exp(x) >= 1+x-1e-20', 'x=-1..2'],
  ['exp(x) - 2x >= 0.61370563888010938116', 'x=0..2'],
  ['exp(x) - 2x + exp(y) - 3y + x*y/1e30 >= 0.3178687728757803069', 'x=0..2 y=0..2'],
  ['log(2)+log(3) >= log(6)', ''],
  ['pi^e < e^pi', ''],
  ['x^2+y^2+z^2 >= x*y+y*z+z*x', 'x=-1..1 y=-1..1 z=-1..1'],
  ['(1-a)*(1-b) <= (1-(a+b)/2)^2', 'a=0..1 b=0..1'],
  ['s*exp(-1/(s*b)) + 1 - s >= exp(-1/b)', 's=0.01..1 b=1..inf'],
  ['exp(g/(k-1)) >= k/(k-1)', 'g=1..inf k=2..inf'],
  ['1-exp(-x) >= (1-1/e)*x', 'x=0..1'],
  ['exp(-x) <= 1-x+x^2/2', 'x=0..inf'],
  ['(1+x)*log(1+x)-x >= x^2/(2+2x/3)', 'x=0..inf'],
  ['x^0.3 <= 0.3x+0.7', 'x=0..5'],
  ['x^p <= p*x+1-p', 'x=0.1..5 p=0..1'],
  ['x^6 + x^2 + 2x + 1 >= 2x^4 + 2x^3', 'x=0..5'],
  ['x^7 + x^6 - 2x^5 - 4x^4 - x^3 + 3x^2 + 3x + 1 >= 0', 'x=-1..inf'],
  ['(x^3 - x - 1)^4*(x^2 - 3)^2*exp(x) + x >= x', 'x=0..2'],
  ['exp(6x) - 2exp(4x) - 2exp(3x) + exp(2x) + 2exp(x) + 1 >= 0', 'x=-1..1'],
  ['x^2 + exp(-2x) >= 2x*exp(-x)', 'x=0..3'],
  ['log(1+exp(x)) >= max(0,x)', 'x=-inf..inf'],
  ['log(exp(x)-1) < x', 'x=1..inf'],
  ['poissonCdf(36,37g) <= tailBound(g,13)', 'g=1..inf'],
  ['exp(-x) >= 1 - x', 'x=0..10'],
  ['exp(x) >= 1 + x', 'x=-5..5'],
  ['log((1-(1-log(2))*x)/(x+1)) + x - (1-log(2))*(exp(-x)-1) >= 0', 'x=0..1'],
  ['poissonCdf(1, 2*g) <= tailBound(g, 12.569)', 'g=1..3'],
  ['poissonCdf(1, 2*g) <= tailBound(g, 12.5691527867568068857)', 'g=1..3'],
  ['tailBound(g, 1)*(1 - (1 + (1-log(2))*exp(1-g))/k) >= tailBound(g*k/(k-1), 1)', 'g=1..10 k=2..50'],
  ['s*exp(-1/(s*b)) + 1 - s >= exp(-1/b)', 's=0.01..1 b=1..5'],
  ['exp(-x) + 1/(1+x) <= 2', 'x=0..inf'],
])('proves %s for %s, and the checker agrees', (claim, domain) => {
  const result = decide(claim, domain);
  expect(result.verdict).toBe('proved');
  expect(recheck(JSON.parse(JSON.stringify(result.certificate)))).toMatchObject({ valid: true, claim });
});

it.each([
  ['k^2 >= k', 'k=-5..5'],
  ['log(x) < 1', 'x=1..e'],
  ['x <= 3', 'x=0..pi'],
  ['poissonCdf(k-1,k*g) <= tailBound(g,13.3)', 'g=1..3 k:1..inf'],
  ['2.0715*r(2.0715) <= 4.6419', ''],
  ['2*exp(-1e30*(x-0.123456789)^2) <= 1', 'x=0..1'],
  ['log(x) <= 100', 'x=1..inf'],
  ['(3x-1)^2 > 0', 'x=0..1'],
  ['(x^3 - x - 1)^2*(2 - x) >= 0', 'x=0..inf'],
  ['log(1+exp(x)) >= x + 1e-30', 'x=0..inf'],
  ['sqrt(2)*sqrt(3) > sqrt(6)', ''],
  ['poissonCdf(1, 2*g) <= tailBound(g, 12.5691527867568068858)', 'g=1..3'],
  ['poissonCdf(1, 2*g) <= tailBound(g, 13.3)', 'g=1..3'],
  ['x^2 - 2*x + 1 > 0', 'x=0..3'],
  ['(x - 0.3)^2 >= 1e-40', 'x=0..1'],
  ['(x - 0.5)^2 >= 0.1', 'x=0..3'],
])('refutes %s for %s, at a point where it fails', (claim, domain) => {
  const { verdict, witness } = decide(claim, domain);
  expect(verdict).toBe('refuted');
  const [left, relation, right] = claim
    .replace(/(?<![a-z])[gkx](?![a-z])/g, (name) => `(${witness[name]})`)
    .split(/([<>]=?)/);
  const { value, accuracy } = evaluate(relation[0] === '>' ? `(${left}) - (${right})` : `(${right}) - (${left})`);
  expect(value.isNegative() || (relation.length === 1 && (value.isZero() || accuracy === 'zero'))).toBe(true);
});

it.each([
  ['1/(x^2-2) <= 1e9', 'x=0..3'],
  ['1/(3x-1)^2 >= 0', 'x=0..3'],
  ['log(x) <= x', 'x=0..1'],
  ['x/x >= 1', 'x=-1..1'],
  ['0*log(x) >= 0', 'x=-1..1'],
  ['poissonCdf(1,x) <= 10', 'x=-0.1..1'],
  ['1/x >= 0', 'x=-1..1'],
  ['sqrt(x) >= 0', 'x=-1..1'],
  ['1/(x^2-2)^2 >= 0', 'x=0..3'],
])('says where %s is undefined for %s', (claim, domain) => {
  expect(() => decide(claim, domain)).toThrow(DomainError);
  expect(() => decide(claim, domain)).toThrow(/undefined (at|somewhere in) x = /);
});

it('gives short witnesses', () => {
  expect(decide('(x - 0.3)^2 >= 1e-40', 'x=0..1').witness).toEqual({ x: '0.3' });
  expect(decide('(3x - 1)^2 > 0', 'x=0..1').witness).toEqual({ x: '1/3' });
});

it('says what is left open, and what to raise', () => {
  const result = decide('poissonCdf(1, 2g) <= tailBound(g, 12.5691527867568068857)', 'g=1..3', { budget: 15 });
  expect(result).toMatchObject({ verdict: 'undecided', reason: expect.stringContaining('--budget') });
  const [{ lo, hi }] = result.open;
  expect([Number(lo) < 1.1794, Number(hi) > 1.1794, Number(hi) < 3]).toEqual([true, true, true]);
});

describe('input', () => {
  it('reads other spellings', () => {
    expect(prove('ln(γ) ≤ γ − 1', ['g=1..∞']).verdict).toBe('proved');
    expect(prove('2x ≤ x**2 + 1', [' x = -inf .. 1/2 ']).verdict).toBe('proved');
  });

  it.each([
    ['x <= y', ['x=0..1'], 'unknown name "y"'],
    ['x <= 1', ['x=2..1'], 'empty'],
    ['x <= 1', ['x=0...1'], 'not a range'],
    ['x <= 1', ['x=0..1', 'x=0..2'], 'two ranges'],
    ['e <= 1', ['e=0..1'], 'cannot name'],
    ['0 <= x >= 1', ['x=0..1'], 'point one way'],
    ['x + 1', ['x=0..1'], 'compares'],
    ['x <= 1 +* 2', ['x=0..1'], 'column 9'],
    ['poissonCdf(x, 1) <= 1', ['x=0..1'], 'whole number'],
  ])('refuses %s for %s', (claim, ranges, message) => {
    expect(() => prove(claim, ranges)).toThrow(InputError);
    expect(() => prove(claim, ranges)).toThrow(message);
  });
});

it.each([
  ['(-1)^1e309 >= 1', 'proved'],
  ['x^1e309 >= 0', 'proved'],
  ['x^(1e309 + 1) >= -1', 'proved'],
  ['x^(1e309 + 1) >= 0', 'refuted'],
  ['(-1)^(1e309 + 1) >= 0', 'refuted'],
])('keeps the parity of the vast exponent in %s', (claim, verdict) => {
  expect(prove(claim, ['x=-1..1'], { replay: true }).verdict).toBe(verdict);
});
