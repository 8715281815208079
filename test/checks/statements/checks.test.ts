import { expect, test } from 'vitest';
import { recheck } from '../../../prover/recheck/recheck.js';
import { statements } from '../../../checks/statements/list.js';
import { runCheck, statementNamed } from '../../../checks/verify/tasks.js';

const results = new Map();
async function checked(id) {
  if (!results.has(id)) results.set(id, await runCheck(statementNamed(id), { seed: 1, runs: 1 }));
  return results.get(id);
}

const ids = statements.map(({ id }) => id);

test.each(ids)('%s reaches its recorded verdict, with the evidence that this needs', async (id) => {
  const { verdict, basis, recorded, witness, assumes, checked: steps } = await checked(id);
  expect(verdict).toBe(recorded);
  expect(witness !== undefined).toBe(verdict === 'refuted');
  expect(basis !== undefined).toBe(verdict === 'proved' || verdict === 'refuted');
  if (basis === 'machine') expect(steps).not.toEqual([]);
  if (basis === 'argument')
    expect([assumes.length > 0, statementNamed(id).properties.length > 0]).toEqual([true, true]);
  if (verdict === 'cited') expect(steps).toEqual([]);
});

test(
  'every certificate of every statement passes the checker, and fails it for a false claim',
  { tags: 'long' },
  async () => {
    const rules = [];
    for (const id of ids) {
      for (const certificate of JSON.parse(JSON.stringify((await checked(id)).certificates ?? []))) {
        const { claim, proof } = certificate;
        expect(recheck(certificate), `${id}: ${claim}`).toMatchObject({ valid: true, claim });
        const opposite = claim.replace(/[<>]=?/, (sign) => ({ '<': '>=', '<=': '>', '>': '<=', '>=': '<' })[sign]);
        expect(recheck({ ...certificate, claim: opposite }).valid, `${id}: ${opposite}`).toBe(false);
        rules.push(proof.rule);
      }
    }
    expect(rules.length).toBeGreaterThan(50);
    expect(rules.filter((rule) => rule === 'kernel')).toHaveLength(2);
  },
);

test.each([
  [
    'kernel-program',
    'kernelRatio(s, d, [0, 0.2, 0.39, 0.64, 1.11], [4.13, 3.22, 2.2, 1.04, 2.02], envelope(g)) <= 4.3191',
  ],
  ['constant-4.5232', 'kernelRatio(s, d, [0], [2.045], envelope(g)) <= 4.5232'],
])('%s has a certificate of its own bound', async (id, claim) => {
  expect((await checked(id)).certificates.at(-1).claim).toBe(claim);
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
  expect(new Set(rows.map(({ schedule }) => schedule))).toEqual(
    new Set(['LP optimum', 'arbitrary', ...(id === 'theorem-31' ? [] : ['late edge'])]),
  );
  expect(rows.length).toBeLessThanOrEqual(300);
  expect(rows[0].guarantee).toBeCloseTo(expected, 4);
  expect(Math.max(...rows.map(({ ratio }) => ratio))).toBeLessThan(expected);
});

test.each(['constant-4.642', 'constant-4.5232', 'constant-4.9102', 'kernel-program'])(
  '%s names what makes its value a ratio',
  async (id) => {
    expect((await checked(id)).assumes.at(-1)).toMatch(/^(theorem-17|kernel-rounding): .* approximation ratio/);
  },
);

test('the errata have the known figures', async () => {
  const { printed, r } = (await checked('erratum-lemma-20')).figures;
  expect(Number(printed.lo)).toBeCloseTo(2.649, 2);
  expect(Number(r.lo)).toBeCloseTo(2.241, 3);
  expect((await checked('erratum-lemma-29')).summary).toMatch(/0\.9375 below 0\.9097/);
});
