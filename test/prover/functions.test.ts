import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DomainError, evaluate } from '../../bounds/index.js';
import { prove } from '../../prover/prove.js';
import { recheck } from '../../prover/recheck/recheck.js';
import { analyticNames, counterexample, judge } from './judge.js';
import { claimOf, domains, rangeTexts, trees } from './random-claims.js';

/** A range of n or k is of integers. */
function decide(claim, ranges = '', budget = 3000) {
  const all = ranges.split(' ').filter(Boolean);
  const integers = all.filter((range) => /^[nk]=/.test(range));
  return prove(
    claim,
    all.filter((range) => !integers.includes(range)),
    { integers, budget, replay: true },
  );
}

it.each([
  ['2*x/pi <= sin(x) <= x', 'x=0..pi/2'],
  ['sin(x)^2 + cos(x + pi)^2 <= 1', 'x=-inf..inf'],
  ['Gamma(x) >= 0.8856', 'x=1..2'],
  ['x - 1 < floor(x) <= x', 'x=-inf..inf'],
  ['pi/2 - 1/x < atan(x)', 'x=1..inf'],
  ['n! > sqrt(2*pi*n)*(n/e)^n*exp(1/(12*n + 1))', 'n=1..inf'],
  ['sum(1/i, i, 1, n) - log(n) - eulerGamma < 1/(2*n)', 'n=1..inf'],
  ['\\sum_{i=1}^{n} i^2 \\le n^3', 'n=0..inf'],
  ['sum(1/sqrt(i), i, 1, n) <= 2*sqrt(n) - 1', 'n=1..inf'],
  ['product((2*i - 1)/(2*i), i, 1, n) <= 1/sqrt(3*n + 1)', 'n=1..inf'],
  ['sum(binomial(n, i)*x^i, i, 0, n) <= (1 + x)^n', 'x=0..1 n=0..4'],
  ['integral(exp(-t^2/2), t, x, inf) <= exp(-x^2/2)/x', 'x=1..inf'],
  ['integral(exp(-x*t^2)/(1 + t), t, 0, 1) >= 0.54', 'x=0..1'],
  ['abs(integral(log(1 + x)/x, x, 0, 1) - pi^2/12) <= 1e-3', ''],
  ['1.07 < sum(1/(i^2 + 1), i, 1, inf) < 1.08', ''],
])('%s is proved, in format 2', (claim, ranges) => {
  expect(decide(claim, ranges)).toMatchObject({ verdict: 'proved', certificate: { format: 2 } });
});

it.each([
  ['n! > sqrt(2*pi*n)*(n/e)^n*exp(1/(12*n + 0.001))', 'n=1..inf'],
  ['sum(1/i, i, 1, n) <= 11', 'n=10^4..10^6'],
  ['sum(1/sqrt(i), i, 1, n) <= n/2 + 0.75', 'n=1..inf'],
  ['floor(x) < x', 'x=0.5..1.5'],
  ['integral(exp(-x*t^2)/(1 + t), t, 0, 1) >= 0.55', 'x=0..1'],
  ['integral(log(1 + x)/x, x, 0, 1) <= 0.822467', ''],
])('%s is refuted', (claim, ranges) => {
  expect(decide(claim, ranges).verdict).toBe('refuted');
});

it.each([
  ['integral(1/x, x, 0, 1) >= 0', ''],
  ['integral(1/x^2, x, -1, 1) <= 0', ''],
  ['sum(1/i, i, 1, inf) >= 0', ''],
  ['sum(i, i, 1, x) >= 0', 'x=1..2'],
  // The divisor changes sign without being zero.
  ['1/(floor(x^2) - 3/2) <= 3', 'x=1..1.5'],
])('%s is undecided', (claim, ranges) => {
  expect(decide(claim, ranges, 100).verdict).toBe('undecided');
});

it('names an integral without a bound as the obstacle, and does not ask for more bits', () => {
  expect(decide('integral(1/x, x, 0, 1) >= 0').reason).toBe(
    'no bound was found for the integral, which may be undefined',
  );
});

const of = (name, ...args) => [name, ...args];
/** Pairs that are equal or ordered only for some arguments, if at all. */
const laws = (f, g, a, b) => [
  [of(f, a), a],
  [of(f, a), of(g, a)],
  [of(f, a), of(f, b)],
  [of(f, of('-', '0', a)), of(g, a)],
  [of(f, of('-', '0', a)), of('-', '0', of(f, a))],
  [of(f, of('+', a, '1')), of('*', a, of(f, a))],
  [of(f, of('+', a, '1')), of('+', '1', of(f, a))],
  [of('sin', of('+', a, of('*', b, of('acos', '0')))), of('cos', a)],
  [of('cos', of('-', of('*', b, of('acos', '0')), a)), of('sin', a)],
  [of('+', of('^', of(f, a), '2'), of('^', of(g, a), '2')), '1'],
  [of(f, a), b],
];

it('agrees with MPFR and with the checker on random claims about the functions', () => {
  const name = fc.constantFrom(...analyticNames);
  const pairs = fc
    .tuple(name, name, trees(1, analyticNames), trees(0))
    .chain((parts) => fc.constantFrom(...laws(...parts)));
  const seen = { proved: 0, refuted: 0, undecided: 0 };
  const property = fc.property(pairs, fc.boolean(), fc.nat(3), domains, (pair, swap, strict, variables) => {
    const claim = claimOf(...(swap ? pair.toReversed() : pair), strict === 0, variables);
    let result;
    try {
      result = prove(claim.text, rangeTexts(variables, false), {
        integers: rangeTexts(variables, true),
        budget: 60,
        precision: 256,
      });
    } catch (error) {
      if (error instanceof DomainError) return;
      throw error;
    }
    seen[result.verdict]++;
    if (result.verdict === 'refuted') expect(['fails', 'unknown'], claim.text).toContain(judge(claim, result.witness));
    if (result.verdict !== 'proved') return;
    expect(counterexample(claim), claim.text).toBeUndefined();
    expect(recheck(result.certificate), claim.text).toMatchObject({ valid: true });
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 150), unbiased: true, endOnFailure: true });
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(20);
});

it('agrees with evaluation on random integrals and sums', () => {
  const body = fc.constantFrom(
    't^2',
    '1/t',
    't*exp(-t)',
    'log(t)',
    'sqrt(1 + t^3)',
    '1/(t*(t + 1))',
    'sin(2*t)',
    'exp(-t^2)',
    '2^-t',
    'abs(t - 2)',
  );
  const property = fc.property(
    fc.constantFrom('sum', 'integral'),
    body,
    fc.integer({ min: 1, max: 6 }),
    (name, f, n) => {
      const value = evaluate(`${name}(${f}, t, 1, ${n})`, 12).value.toText(12).lo;
      const claim = `abs(${name}(${f}, t, 1, n) - (${value})) <= 1e-3 + 1000*abs(n - ${n})`;
      expect(decide(claim, 'n=1..6').verdict, claim).toBe('proved');
    },
  );
  fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
});
