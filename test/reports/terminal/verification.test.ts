import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { statements } from '../../../checks/statements/list.js';
import { storedRun } from '../../../checks/verify/run.js';
import { junitXml } from '../../../reports/junit.js';
import { verificationText } from '../../../reports/terminal/verification.js';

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

test('a surprise comes first, and text from a file cannot steer the terminal', () => {
  const text = verificationText(
    storedRun(settings, [named('theorem-5'), named('lemma-10', { verdict: 'refuted', summary: marked })]),
  );
  expect(text).toMatch(/^Not as recorded\n {2}- lemma-10 is refuted, but recorded as tested/);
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
