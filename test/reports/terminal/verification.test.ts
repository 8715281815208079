import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { statements } from '../../../checks/statements/list.js';
import { storedRun } from '../../../checks/verify/run.js';
import { junitXml } from '../../../reports/junit.js';
import { statementText, verificationText } from '../../../reports/terminal/verification.js';

const settings = { seed: 1, runs: 50, ids: [] };
const asRecorded = statements.map((info) => ({
  ...info,
  verdict: info.recorded,
  summary: info.title,
  assumes: [],
  checked: [],
}));
const named = (id, change = {}) => ({ ...asRecorded.find((result) => result.id === id), ...change });
const marked = '<b a="1">R&D</b>\u001b[2J';

test('the overview names every statement within 80 columns, and abbreviates only for a short terminal', () => {
  const [whole, short] = [Infinity, 20].map((lines) =>
    verificationText(storedRun(settings, asRecorded), new Map(), lines),
  );
  expect(whole.split(/[,:;]?\s+/)).toEqual(expect.arrayContaining(statements.map(({ id }) => id)));
  expect(short).toMatch(/theorem-\{35, 36\}/);
  expect(short.split('\n').length).toBeLessThan(whole.split('\n').length);
  expect(Math.max(...`${whole}\n${short}`.split('\n').map((line) => line.length))).toBeLessThanOrEqual(80);
});

test('the overview counts proofs by their basis, and slips apart from false claims', () => {
  const results = [
    named('theorem-5', { basis: 'machine' }),
    named('claim-21', { basis: 'argument' }),
    named('theorem-9', { sampling: { seed: 1, cases: 9, smallestSlack: '0.001', nearest: '0.0131' } }),
    ...['conjecture-13.3', 'erratum-copies', 'erratum-beta-1'].map((id) => named(id, { basis: 'machine' })),
  ];
  const rows = verificationText(storedRun(settings, results)).match(/^ 1 .*/gm);
  expect(rows.map((row) => row.slice(3).split(/ {2,}/))).toEqual([
    ['proved by machine', 'theorem-5'],
    ['proved by argument', 'claim-21'],
    ['refuted', 'conjecture-13.3'],
    ['tested', 'theorem-9 (1.4%)'],
    ['misprinted', 'erratum-copies'],
    ['remarked on', 'erratum-beta-1'],
  ]);
  expect(statementText(results[0])).toMatch(/^basis +machine: [^]*^domain +whole k ≥ 1, γ ≥ 1$/m);
  expect(statementText(results[2])).toContain('a case came within 1.4% of its bound');
  expect(junitXml(storedRun(settings, results))).toMatch(/basis +argument: a written argument/);
});

test('a surprise comes first, and text from a file cannot steer the terminal', () => {
  const text = verificationText(
    storedRun(settings, [named('theorem-5'), named('lemma-10', { verdict: 'refuted', summary: marked })]),
  );
  expect(text).toMatch(/^Not as recorded\n {2}- lemma-10 is refuted, but recorded as proved/);
  expect(text).not.toContain('\u001b');
});

test('JUnit passes a known refutation, skips what is cited, and keeps text as text', () => {
  const results = [
    named('conjecture-13.3'),
    named('theorem-36'),
    named('lemma-10', { verdict: 'refuted', summary: marked }),
    named('lemma-11', { verdict: 'undecided' }),
  ];
  const xml = junitXml(storedRun(settings, results), new Map([['lemma-10', ['minsum replay case.json']]]));
  const outcomes = [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('testcase > *')];
  expect(outcomes.map(({ localName }) => localName)).toEqual(['system-out', 'skipped', 'failure', 'error']);
  expect(outcomes[2].textContent).toMatch(/<b a="1">R&D<\/b>[^]*minsum replay case\.json/);
  expect(xml).toContain('tests="4" failures="1" errors="1" skipped="1"');
  expect(xml).not.toContain('\u001b');
});
