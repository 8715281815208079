import { expect, test } from 'vitest';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import * as programs from '../../../checks/statements/shared/programs/objectives.js';
import { searched } from '../../../checks/statements/shared/programs/search.js';
import { Evidence } from '../../../checks/verify/evidence.js';
import { enclosures } from '../../../bounds/algebras/numbers.js';
import { setCoverKernelCost, waitingChance, waitingSum } from '../../../solver/rounding/expectations/kernel-cost.js';

const point = [
  { slot: 2, share: 3 },
  { slot: 9, share: 1 },
];
const mean = (f) => 0.75 * f(2) + 0.25 * f(9);
const gamma = (t, beta) => beta * mean((u) => Math.max(0, Math.log(t / u)));
const tail = (g) => (g < 1 ? 1 : Math.exp(-g) * (Math.E / 2) ** Math.exp(1 - g));

function series(term) {
  let sum = 0;
  for (let t = 200_000; t >= 1; t--) sum += term(t);
  return sum;
}

test.each([
  ['setCoverProgram', { beta: 2.5 }, 1, (t) => Math.exp(-gamma(t, 2.5))],
  ['generalProgram', { beta: 2.5 }, 1, (t) => tail(gamma(t, 2.5))],
  ['normProgram', { p: 2 }, 2, (t) => (2 * t - 1) * Math.exp(-gamma(t, 3))],
  ['vertexCoverProgram', {}, 1, (t) => mean((u) => Math.min(1, (u * (u + 1)) / (t * (t + 1)))) ** 2],
])('%s encloses a long direct sum', (name, parameters, p, term) => {
  const [lo, hi] = programs[name].objective(enclosures(), point, parameters).toDoubles();
  const direct = series(term) / mean((u) => u ** p);
  expect(lo).toBeLessThan(direct);
  expect(direct).toBeLessThan(hi);
  expect(hi - lo).toBeLessThan(0.01);
});

test('a series of the tail bound is enclosed with the terms that it leaves out', () => {
  const sum = waitingSum(enclosures(), (j) => Enclosure.of(-j).exp()).sub('0.5');
  expect([sum.containsZero(), sum.abs().isBelow('1e-5')]).toEqual([true, true]);
});

test('where a mass cannot be told from 1, the chance of waiting may be either side of its jump', () => {
  const [lo, hi] = waitingChance(enclosures())(Enclosure.of('0.999').hull('1.001')).toDoubles();
  expect([lo < 0.5, hi]).toEqual([true, 1]);
});

test.each([1, 2])('c_z of one slot is enclosed with the rest of its series, for p = %d', (p) => {
  let mass = 0;
  const terms = Array.from({ length: 200_000 }, (_, t) => ((t + 1) ** p - t ** p) * Math.exp(-(mass += t && 4 / t)));
  const edge = { members: [0], requirement: 1, weight: 1 };
  const [lo, hi] = setCoverKernelCost(enclosures(), [[1]], edge, { beta: 4, terms: 8 }, p).toDoubles();
  const direct = series((t) => terms[t - 1]);
  expect([lo < direct, direct < hi, hi - lo < 0.01]).toEqual([true, true, true]);
});

test.each([1, 1.5, 4])('the t* of Claim 15 solves (8) at β = %d', (beta) => {
  const [ratio] = programs.latencyProgram.objective(enclosures(), point, { beta }).toDoubles();
  expect(gamma(ratio * mean((u) => u), beta)).toBeCloseTo(1, 12);
});

test('the search refutes a bound that is 1% too low', () => {
  const lowered = { ...programs.setCoverProgram, bound: () => Rational.of('1.98') };
  const finding = searched(lowered, 1, new Evidence(), { verdict: 'proved', summary: '', assumes: [] });
  expect(finding.verdict).toBe('refuted');
  expect(JSON.parse(finding.witness.point)[0].slot).toBeGreaterThan(32);
});
