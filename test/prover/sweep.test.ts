// Claims that doubles decide, and claims at which they must give way.
import { expect, it } from 'vitest';
import { codyWaite, others } from '../../bench/peers/coq-examples.js';
import { prove } from '../../prover/prove.js';
import { recheck } from '../../prover/recheck/recheck.js';

it.each([codyWaite, ...others])('proves $name in few steps', ({ claim, ranges, given }) => {
  const result = prove(claim, ranges, { given: given ? [given] : [], replay: true, budget: 300 });
  expect([result.verdict, result.caveat]).toEqual(['proved', undefined]);
});

it('tells the largest error of Cody and Waite, which is 14.92/2^34 by mpmath, from its neighbours', () => {
  const verdictAt = (bound) => prove(codyWaite.claim.replace('17/', `${bound}/`), codyWaite.ranges).verdict;
  expect([14.91, 14.93].map(verdictAt)).toEqual(['refuted', 'proved']);
});

it.each([
  ['a margin below their last bit', 'abs(exp(x) - 1 - x - x^2/2 - x^3/6 - x^4/24) <= 1e-27', 'x=-1e-5..1e-5', '1e-28'],
  ['values that underflow', 'x*(1 - x)*1e-400 <= 0.26e-400', 'x=0..1', '0.24e-400'],
  ['values that overflow', 'exp(2000 + x*(1 - x)) <= exp(2000.26)', 'x=0..1', 'exp(2000.24)'],
  ['parts that do both', 'exp(-900 - x)*exp(900 + x*x) >= 0.77', 'x=0..1', '0.78'],
  ['a range narrower than a double', '(x - 1)*(1 + 1e-30 - x) <= 0.26e-60', 'x=1..1+1e-30', '0.24e-60'],
])('turns to enclosures for %s', (_, claim, range, tooGood) => {
  expect(prove(claim, [range], { replay: true, budget: 1000 }).verdict).toBe('proved');
  expect(prove(claim.replace(/\S+$/, tooGood), [range], { budget: 1000 }).verdict).toBe('refuted');
});

it('does not pass over a place where the claim is undefined', () => {
  expect(() => prove('0*log(abs(x - 1/3)) + 1 > 0', ['x=0..1'])).toThrow(/undefined at x = 1\/3/);
});

it('gives a proof with branches the format that has them', () => {
  const { certificate } = prove('abs(x - x^3) <= 0.4', ['x=-1..1']);
  expect([JSON.stringify(certificate).includes('"branches"'), certificate.format]).toEqual([true, 2]);
});

it('reports the progress of the search, and then of the replay', () => {
  const heard = [];
  const onProgress = (done, total, stage) => heard.push({ stage, isInRange: done >= 0 && done <= total });
  const { certificate } = prove(codyWaite.claim, codyWaite.ranges, { replay: true, onProgress });
  expect([heard[0].stage, heard.at(-1).stage, heard.every(({ isInRange }) => isInRange)]).toEqual([
    'search',
    'replay',
    true,
  ]);
  const totals = new Set();
  const { steps } = recheck(certificate, { onProgress: (_, total) => totals.add(total) });
  expect([...totals]).toEqual([steps]);
});
