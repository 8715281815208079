import { describe, expect, it } from 'vitest';
import { DomainError, InputError } from '../../bounds/errors.js';
import { prove } from '../../prover/prove.js';
import { recheck } from '../../prover/recheck/recheck.js';
import { proofText, recheckText } from '../../reports/terminal/proofs.js';

/** Ranges and conditions are split by semicolons. A range that starts with "int" is of integers. */
function decide(claim, domain, conditions = '', options = {}) {
  const [ranges, given] = [domain, conditions].map((text) => text.split('; ').filter(Boolean));
  const integers = ranges.filter((range) => range.startsWith('int ')).map((range) => range.slice(4));
  return prove(
    claim,
    ranges.filter((range) => !range.startsWith('int ')),
    { integers, given, replay: true, ...options },
  );
}

it.each([
  ['log(x) < 0', 'x in (0,1)', '', 'limit'],
  ['x*log(x) >= -1/e', 'x>0', '', 'peel'],
  ['-p*log(p)-(1-p)*log(1-p) >= 2*p*(1-p)', '0<p<1', '', 'limit'],
  ['(1-exp(-c))/c >= 1/(1+c)', 'c=0..1', 'c > 0', 'empty'],
  ['log(x)/(x-1) <= 1/sqrt(x)', 'x>0', 'x != 1', 'empty'],
  ['x^y <= 1', 'x=0..1; y=0..1', '', 'peel'],
  ['x/(1+x) < log(1+x) < x', 'x>0', '', 'chain'],
  ['sin(x)/x >= 2/pi', '0<x<=pi/2', '', 'peel'],
  ['p*log(p/q)+(1-p)*log((1-p)/(1-q)) >= 2*(p-q)^2', '0<p<1; 0<q<1', '', 'minimum'],
  ['p*log(p/q)+(1-p)*log((1-p)/(1-q)) <= (p-q)^2/(q*(1-q))', '0<p<1; 0<q<1', '', 'sum'],
  ['a*log(a/c)+b*log(b/d) >= (a+b)*log((a+b)/(c+d))', 'a>0; b>0; c>0; d>0', '', 'minimum'],
  ['y^2 <= x', 'x=0..1; y=0..x', '', 'expand'],
  ['x*y <= 1/4', 'x=0..1; y=0..1', 'x+y <= 1', 'expand'],
  ['sqrt(1-x^2-y^2) <= 1', 'x=-1..1; y=-1..1', 'x^2+y^2 <= 1', 'expand'],
  ['x+2y <= sqrt(5)', 'x=-1..1; y=-1..1', 'x^2+y^2 == 1', 'sum'],
  ['x+2y <= 2.24', 'x=-1..1; y=-1..1', 'x^2+y^2 <= 1', 'sum'],
  ['a+b+c >= 3', 'a>0; b>0; c>0', 'a*b*c == 1', 'substitute'],
  ['(x-y)^2/abs(x-y) <= 1', 'x=0..1; y=0..1', 'x != y', 'expand'],
  ['abs(x - 1.1673) <= 0.0001', 'x=0..2', 'x^5 == x+1', 'empty'],
  ['k*(n-k+1) >= n', 'int n>0; int k=1..n', '', 'expand'],
  ['binomialCdf(k, n, 1/2) >= 2^-n', 'int n=1..4; int k=0..n', '', 'empty'],
  ['(1+x)^n >= 1+n*x', 'x=-1..inf; int n=1..inf', '', 'peel'],
  ['1-(1-z/k)^k >= (1-(1-1/k)^k)*z', 'z=0..1; int k=2..inf', '', 'concave'],
  ['factorial(n) >= 2^(n-1)', 'int n=1..inf', '', 'induction'],
  ['x/(x^2+1) <= exp(x^2/2)*sqrt(pi/2)*erfc(x/sqrt(2))', 'x=4..inf', '', 'series'],
  ['(x+y+z)/3 >= (x*y*z)^(1/3)', 'x>=0; y>=0; z>=0', '', 'expand'],
  ['a/(b+c)+b/(a+c)+c/(a+b) >= 3/2', 'a>0; b>0; c>0', '', 'cases'],
])('proves %s for %s, given %s', (claim, domain, conditions, rule) => {
  const result = decide(claim, domain, conditions);
  expect(result).toMatchObject({ verdict: 'proved', certificate: { format: 2 } });
  expect(result.caveat).toBeUndefined();
  expect(JSON.stringify(result.certificate)).toContain(`"rule":"${rule}"`);
});

it.each([
  ['log(x) < 0', 'x in (0,1]', '', ({ x }) => x === 1],
  ['1 <= x <= 2', 'x=1..3', '', ({ x }) => x > 2 && x <= 3],
  ['x > 1e-30', 'x in (0,1)', '', ({ x }) => x > 0 && x <= 1e-30],
  ['y < x', 'x=0..1; y=0..x', '', ({ x, y }) => x === y],
  ['x*y <= 0.24', 'x=0..1; y=0..1', 'x+y == 1', ({ x, y }) => x + y === 1 && x * y > 0.24],
  ['acos(x)/pi >= 0.87857*(1-x)/2', 'x=-1..1', '', ({ x }) => Math.abs(x + 0.689) < 0.01],
])('refutes %s for %s, given %s, inside the domain', (claim, domain, conditions, isRight) => {
  const { witness } = decide(claim, domain, conditions);
  expect(isRight(Object.fromEntries(Object.entries(witness).map(([name, x]) => [name, Number(x)])))).toBe(true);
});

it('gives a witness that solves an equation exactly', () => {
  expect(decide('x <= 1.4', 'x=0..2', 'x^2 == 2').witness).toEqual({ x: '2^0.5' });
});

it.each([
  ['x=0..1', 'x > 2'],
  ['x in (1,1)', ''],
  ['x=0..1; y=0..1', 'x > y; y > x'],
  ['x=0..1; y=0..1', 'x+y == 1; x+y == 1.5'],
  ['x=0..1', 'x^2+1 < 2*x'],
  ['int x=0..inf', 'x^2 == 2'],
  ['y=0..1; x=2..y', ''],
])('reports that nothing lies in %s with %s', (domain, conditions) => {
  expect(() => decide('x >= -1', domain, conditions)).toThrow(/no point of the ranges satisfies/);
});

it('says so where no point is known to satisfy the conditions', () => {
  const result = decide('a >= 1', 'int a=1..inf; int b=1..inf', 'a^2 == 2*b^2');
  expect(proofText('a >= 1', result)).toMatch(/but +no point was found/);
});

it('calls a claim undefined only where the conditions hold', () => {
  expect(decide('1/x^2 > 0', 'x=-1..1', 'x != 0').verdict).toBe('proved');
  expect(() => decide('1/x^2 > 0', 'x=-1..1', 'x != 1')).toThrow(DomainError);
  expect(() => decide('log(x - y) <= 1', 'x=0..1; y=0..x')).toThrow(DomainError);
});

it('leaves open a single point at which a condition cannot be judged', { tags: 'long' }, () => {
  expect(decide('k <= n', 'int n=0..5; int k=0..9', 'binomial(n, k) <= 1', { budget: 500 }).verdict).toBe('undecided');
});

describe('ranges', () => {
  it.each([
    ['x in [0, 1)', '0', '1', ['x < 1']],
    ['x ∈ (0, inf)', '0', 'inf', ['x > 0']],
    ['x=(0,min(1,2)]', '0', 'min(1,2)', ['x > 0']],
    ['x=min(0,1)..max(1,2)', 'min(0,1)', 'max(1,2)', undefined],
    ['0<=x<=1', '0', '1', undefined],
    ['1 ≥ x > 0.5', '0.5', '1', ['x > 0.5']],
    ['2 > x', '-inf', '2', ['x < 2']],
    ['x < Pi', '-inf', 'Pi', ['x < Pi']],
    ['int x in (0,5)', '1', '4', undefined],
  ])('reads %s', (range, lo, hi, given) => {
    const { certificate } = decide('x^2 >= 0', range);
    expect([certificate.variables, certificate.given]).toMatchObject([[{ name: 'x', lo, hi }], given]);
  });

  it.each([
    ['x<y', '', 'compares two variables'],
    ['x>0; x<Pi', '', 'x has two ranges'],
    ['0<x>1', '', 'not a range'],
    ['x in (0,1,2)', '', 'not a range'],
    ['x=0..x', '', 'itself'],
    ['x=0..1', 'x', 'the condition x: a condition compares'],
    ['x=-8..1', '∛x <= 1', 'an odd root'],
    ['x=-8..1', '\\sqrt[5]{2x} <= 1', 'an odd root'],
    ['x=0..1', 'y > 0', 'unknown name "y"'],
    ['x=0..1', '0 < x != 1', 'part of a chain'],
  ])('refuses %s with %s', (range, condition, message) => {
    expect(() => decide('x >= 0', range, condition)).toThrow(InputError);
    expect(() => decide('x >= 0', range, condition)).toThrow(message);
  });
});

describe('certificates', () => {
  it.each([
    ['exp(x) ≥ 1 + x', 1],
    ['ln(1 + x) <= min(x, 2e0)', 1],
    ['sin(x) <= 1', 2],
    ['log(1 + x, 2) <= 2', 2],
    ['0 <= x <= 1', 2],
  ])('of %s have format %i', (claim, format) => {
    expect(decide(claim, 'x=0..1').certificate.format).toBe(format);
  });

  it('show their conditions, and are worth nothing without them', () => {
    const { certificate } = decide('x <= 1', 'x=0..2', '2x <= 1');
    expect(recheckText(recheck(certificate))).toMatch(/given +2x <= 1\nread as +2\*x <= 1/);
    for (const change of [{ given: [] }, { given: ['2x <= 3'] }, { format: 1 }])
      expect(recheck({ ...certificate, ...change }).valid).toBe(false);
  });
});

it('counts the work of a vast power, and says that it saw no counterexample', () => {
  const result = decide('(-x)^(1e309+1)+x^(1e309+1) >= 0', 'x=-1..1');
  expect(result).toMatchObject({ verdict: 'undecided', seen: expect.stringMatching(/^no counterexample/) });
});
