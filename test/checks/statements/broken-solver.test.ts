import { expect, test } from 'vitest';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { allowance } from '../../../checks/statements/shared/rounding/concentration.js';
import { solverParts } from '../../../checks/statements/shared/rounding/solver-under-test.js';
import { statementNamed } from '../../../checks/verify/tasks.js';
import { harmonicKernel } from '../../../solver/rounding/kernels/harmonic.js';
import { addCoverRow } from '../../../solver/lp/cover-rows.js';
import { solveRelaxation } from '../../../solver/lp/relaxation.js';
import { breakTies, tentativeDraws } from '../../../solver/rounding/slots/draw.js';
import { firstFailure } from './helpers.js';

const byIndex = (slots) => [...slots.keys()].sort((a, b) => slots[a] - slots[b]);

const faults = {
  'a kernel 1% too heavy': { harmonicKernel: (beta) => harmonicKernel(beta * 1.01) },
  'a kernel one slot late': {
    harmonicKernel: (beta) => ({
      name: 'late',
      entry: (math, slot) => math.div(math.decimal(beta), math.of(slot + 1)),
    }),
  },
  'the kernel 2/t on graphs': { cubicKernel: harmonicKernel(2) },
  'no knapsack-cover rows': {
    solveRelaxation: (instance, options) =>
      solveRelaxation(instance, { ...options, rows: (program, site) => addCoverRow(program, site, site.placed) }),
  },
  'ties broken by index': { breakTies: byIndex },
  'a third of the ties broken by index': {
    breakTies: (slots, random) => (random() < 1 / 3 ? byIndex : breakTies)(slots, random),
  },
  'α-points that are not uniform': {
    tentativeDraws(z) {
      const draw = tentativeDraws(z);
      return (random) => draw(() => random() ** 1.5);
    },
  },
};

test.each([
  ['a kernel 1% too heavy', 'claim-6', /load bound/],
  ['a kernel one slot late', 'claim-7', /ln\(t\/t′\)/],
  ['a kernel one slot late', 'lemma-14', /c_z\(e\) ≤/],
  ['the kernel 2/t on graphs', 'lemma-23', /load bound/],
  ['no knapsack-cover rows', 'theorem-17', /lower bound/],
  ['no knapsack-cover rows', 'theorem-13', /lower bound/],
  ['ties broken by index', 'theorem-22', /mean/],
  ['α-points that are not uniform', 'theorem-17/draws', /frequency/],
  ['α-points that are not uniform', 'theorem-9/large-draws', /mean/],
  ['a kernel 1% too heavy', 'theorem-13/large-draws', /frequency/],
  ['a third of the ties broken by index', 'theorem-17/draws', /half of the time/],
])('%s: a default run of %s catches it', async (fault, path, step) => {
  const [id, name] = path.split('/');
  const property = statementNamed(id).properties.find((candidate) => !name || candidate.name === name);
  const parts = { ...solverParts, ...faults[fault] };
  const failure = await firstFailure({ ...property, slacks: (input, bits) => property.slacks(input, bits, parts) }, id);
  expect(failure?.step).toMatch(step);
});

test('the allowance solves Bernstein’s inequality for the exponent 49', () => {
  const [t] = allowance(Enclosure.of(3), Enclosure.of(1), Enclosure.of(6), 2000).toDoubles();
  expect((2000 * t ** 2) / (2 * (3 * 2 + (5 * t) / 3))).toBeCloseTo(49, 9);
});
