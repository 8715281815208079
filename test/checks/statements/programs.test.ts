import { expect, test } from 'vitest';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import * as programs from '../../../checks/statements/shared/programs/objectives.js';
import { searched } from '../../../checks/statements/shared/programs/search.js';
import { Evidence } from '../../../checks/verify/evidence.js';
import { enclosures } from '../../../bounds/algebras/numbers.js';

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
