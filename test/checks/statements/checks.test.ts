import { expect, test } from 'vitest';
import { statements } from '../../../checks/statements/list.js';
import { runCheck, statementNamed } from '../../../checks/verify/tasks.js';

const results = new Map();
async function checked(id) {
  if (!results.has(id)) results.set(id, await runCheck(statementNamed(id), { seed: 1, runs: 1 }));
  return results.get(id);
}

// The constants and the kernels beyond the paper have tests of their own.
const ids = statements.map(({ id }) => id).filter((id) => !/^(constant-|kernel-|theorem-5-sharp)/.test(id));

test.each(ids)('%s reaches its recorded verdict, with the evidence that this needs', async (id) => {
  const { verdict, recorded, witness, checked: steps } = await checked(id);
  expect(verdict).toBe(recorded);
  expect(witness !== undefined).toBe(verdict === 'refuted');
  if (verdict === 'proved' || verdict === 'refuted') expect(steps).not.toEqual([]);
  if (verdict === 'cited') expect(steps).toEqual([]);
});

test.each(['claim-12', 'claim-15', 'lemma-20', 'lemma-24', 'theorem-31'])(
  'the search of %s comes within 1%% of the bound',
  async (id) => {
    const shares = (await checked(id)).tables.worstCase.map(({ share }) => share);
    expect(Math.max(...shares)).toBeGreaterThan(0.99);
    expect(Math.max(...shares)).toBeLessThanOrEqual(1);
  },
);

test.each([
  ['theorem-9', 4],
  ['theorem-13', Math.E],
  ['theorem-17', 4.642],
  ['theorem-22', 16 / 9],
  ['theorem-31', 3 ** 1.5],
])('%s plots its edges under the guarantee %d', async (id, expected) => {
  const rows = (await checked(id)).tables.edgeRatios;
  expect(new Set(rows.map(({ schedule }) => schedule))).toEqual(new Set(['LP optimum', 'arbitrary']));
  expect(rows.length).toBeLessThanOrEqual(300);
  expect(rows[0].guarantee).toBeCloseTo(expected, 4);
  expect(Math.max(...rows.map(({ ratio }) => ratio))).toBeLessThan(expected);
});

test('the errata have the known figures', async () => {
  const { printed, r } = (await checked('erratum-lemma-20')).figures;
  expect(Number(printed.lo)).toBeCloseTo(2.649, 2);
  expect(Number(r.lo)).toBeCloseTo(2.241, 3);
  expect((await checked('erratum-lemma-29')).summary).toMatch(/0\.9375 below 0\.9097/);
});
