import { expect, test } from 'vitest';
import { solutionRows } from '../../../reports/terminal/solution.js';
import { readInstance, solve } from '../../../solver/index.js';
import { withGuaranteeChecked } from '../../../solver/rounding/guarantee-check.js';

const { instance } = readInstance('a,b\nb,c\nc,a\nd\n', { format: 'sets' });

test('under an ℓ_p norm, the ratio is checked on the order and no theorem is cited', async () => {
  const solution = await solve(instance, { method: 'round', p: 2 });
  expect(solution).toMatchObject({ guarantee: expect.closeTo(3 ** 1.5), notices: [] });
  expect(solutionRows(solution).guarantee).toBe('5.1962 (checked on this order)');
});

test('a mean above the ratio is a notice under an ℓ_p norm, and a fault where a theorem rules it out', async () => {
  const missed = async (p) =>
    withGuaranteeChecked({ ...(await solve(instance, { method: 'round', p })), expectedCost: 1000 });
  const solution = await missed(2);
  expect(solution.notices).toEqual([expect.stringMatching(/mean 1000 is above .* no proof rules that out/)]);
  expect(solutionRows(solution).checked).toMatch(/≤ expected 1000$/);
  await expect(missed(1)).rejects.toThrow(/Theorem 22 is missed/);
});

test('an order beyond the ratio is not said to meet it', async () => {
  const solution = withGuaranteeChecked({
    ...(await solve(instance, { method: 'round', p: 2, random: true })),
    cost: 1000,
  });
  expect(solution.rounding.theorem).toBe('not met by this order');
  expect(solution.notices).toEqual([expect.stringMatching(/not shown to be within/)]);
});
