import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DomainError } from '../../bounds/errors.js';
import { prove } from '../../prover/prove.js';
import { recheck } from '../../prover/recheck/recheck.js';
import { counterexample, isInside, judge } from './judge.js';
import { claims, rangeTexts } from './random-claims.js';

function decide({ text, variables }) {
  try {
    return prove(text, rangeTexts(variables, false), { integers: rangeTexts(variables, true), budget: 100 });
  } catch (error) {
    if (error instanceof DomainError) return { verdict: 'undefined' as const, message: error.message };
    throw error;
  }
}

it('agrees with MPFR and with the checker on random claims near equality', { tags: 'long' }, () => {
  const seen = { proved: 0, refuted: 0, undefined: 0, undecided: 0 };
  fc.assert(
    fc.property(claims, (claim) => {
      const result = decide(claim);
      seen[result.verdict]++;
      if (result.verdict === 'proved') {
        expect(counterexample(claim)).toBeUndefined();
        expect(recheck(JSON.parse(JSON.stringify(result.certificate)))).toMatchObject({ valid: true });
      } else if (result.verdict === 'refuted') {
        expect(['fails', 'unknown']).toContain(judge(claim, result.witness));
        for (const range of claim.variables) expect(isInside(range, result.witness[range.name])).toBe(true);
      } else if (result.verdict === 'undefined') {
        const [, x, y] = / at x = (\S+), y = (\S+):/.exec(result.message) ?? [];
        if (x) expect(['undefined', 'unknown']).toContain(judge(claim, { x, y }));
      }
    }),
    { seed: 5, numRuns: 300, unbiased: true },
  );
  expect(Math.min(seen.proved, seen.refuted, seen.undefined)).toBeGreaterThan(60);
});

describe('with a replay', () => {
  it.each([
    ['x - (10^30 + 1) >= 0', 'x=10^30+1..inf'],
    ['x^1000 <= 2^1000', 'x=0..2'],
    ['sqrt(x - 2^-100) >= 0', 'x=2^-100..1'],
    ['x^sqrt(4) >= (-1)^sqrt(0) - 1', 'x=1..2'],
    ['(x + 1)^1000 >= 1 + 1000x', 'x=0..1'],
    ['poissonCdf(7, 8g) <= tailBound(g)', 'g=1..inf'],
  ])('%s is proved in few steps, and rechecks', (claim, range) => {
    const result = prove(claim, [range], { replay: true, budget: 1000 });
    expect(result.verdict).toBe('proved');
    expect(recheck(result.certificate).valid).toBe(true);
  });

  it('a proof that is beyond the checker is undecided', () => {
    const result = prove('exp(1e20) > exp(1e19)', [], { replay: true });
    expect(result).toMatchObject({ verdict: 'undecided', reason: expect.stringContaining('did not confirm') });
  });
});

it('gives no witness from a range that may be empty', () => {
  expect(() => prove('x >= 5', ['x=1+exp(-10000)..1'])).toThrow(/may be empty/);
});

it('does not take the tail of a falling term for granted', () => {
  expect(prove('x^10*exp(-x) <= 453999', ['x=10..inf']).verdict).toBe('refuted');
});

it('stops taking the cases of an infinite range', () => {
  expect(prove('poissonCdf(k, 1) <= 1', [], { integers: ['k=-100000..inf'] }).verdict).toBe('undecided');
});

it('does not blame the claim for the unknown rest of the series for r', () => {
  expect(prove('sqrt(r(2) - r(2)) >= 0').verdict).toBe('undecided');
  expect(() => prove('r(b) >= 1', ['b=1..2'])).toThrow(/undefined at b = 1/);
});

it('sees a perfect square, and only a perfect one', () => {
  const ranges = ['a', 'b', 'x', 'y'].map((name) => `${name}=-1..1`);
  const claim = '(a*x + b*y)^2 <= (a^2 + b^2)*(x^2 + y^2)';
  expect(prove(claim, ranges, { replay: true, budget: 200 }).verdict).toBe('proved');
  expect(prove(`1.001*${claim}`, ranges).verdict).toBe('refuted');
});

it.each([
  ['(x + y)^3 <= 4*(x^3 + y^3)', '0..inf', 'proved'],
  ['(x + y)^3 <= 4*(x^3 + y^3)', '-1..inf', 'refuted'],
  ['x^4 + y^4 + 2 >= 4*x*y', '-2..2', 'proved'],
])('%s on %s is %s', (claim, range, verdict) => {
  expect(prove(claim, [`x=${range}`, `y=${range}`], { replay: true }).verdict).toBe(verdict);
});

it('counts the work of long fractions', () => {
  const { steps } = prove('(1e-900*x + 1e900)^3 >= 1e2700 + 3e900*x', ['x=0..1'], { budget: 500 });
  expect(steps).toBeGreaterThan(200);
});
