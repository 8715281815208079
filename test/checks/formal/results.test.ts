import { describe, expect, test } from 'vitest';
import { theoremsOf, withFormalProofs } from '../../../checks/formal/results.js';
import { statementFile } from '../../../checks/formal/sources.js';
import { readRun, verifyRun } from '../../../checks/index.js';
import { shippedSources } from '../../../cli/formal.js';
import { coqHtml, coqMarkdown } from '../../../reports/run/formal.js';
import { verificationText } from '../../../reports/terminal/verification.js';
import { minsum, scratchFolder } from '../../cli/minsum.js';

const text = shippedSources().get(statementFile) ?? '';
const run = await verifyRun(['theorem-32', 'conjecture-13.3', 'claim-6'], { runs: 2 });
const checkOf = (theorems) => ({ version: '8.16.1', theorems, origins: ['Coq.Logic.Classical_Prop'] });
const formalIn = ({ results }) => results.filter(({ basis }) => basis === 'formal').map(({ id }) => id);

describe('joining the proofs to a run', () => {
  test('without Coq, a result gains its Coq text and a line, and nothing else', () => {
    const joined = withFormalProofs(run, text);
    expect(joined.results.map((result) => ({ ...result, formal: undefined }))).toEqual(run.results);
    expect(joined.results.map(({ formal }) => formal?.statements.length)).toEqual([1, 1, undefined]);
    expect(verificationText(joined)).toContain('Formal proofs ship for 2 of these');
  });

  test('only what Coq checked becomes formal, with nothing assumed', () => {
    expect(formalIn(withFormalProofs(run, text, checkOf(['theorem_32'])))).toEqual(['theorem-32']);
    const joined = withFormalProofs(run, text, checkOf(theoremsOf(run)));
    expect(joined.results.slice(0, 2)).toMatchObject([
      { verdict: 'proved', recorded: 'proved', basis: 'formal', assumes: [] },
      { verdict: 'refuted', recorded: 'refuted', basis: 'formal', assumes: [] },
    ]);
    expect(joined.results[2]).toEqual(run.results[2]);
    expect(readRun(JSON.stringify(joined))).toEqual(joined);
  });

  test("a summary does not pass minsum's own figures off as Coq's", () => {
    const summaryOf = (id) => {
      const one = { ...run, results: [{ ...run.results[1], id }] };
      return withFormalProofs(one, text, checkOf(theoremsOf(one))).results[0].summary;
    };
    for (const id of ['conjecture-13.3', 'theorem-5-sharp'])
      expect(summaryOf(id)).toMatch(/^The conjectured .* \(.*not part of the Coq statement\)$/);
    expect(summaryOf('constant-4.9102')).toMatch(/^The ratio 4.9102 holds/);
  });

  test('a proof does not hide a failed check', () => {
    const failed = { ...run, results: [{ ...run.results[0], verdict: 'undecided' }] };
    expect(withFormalProofs(failed, text, checkOf(['theorem_32'])).results[0].verdict).toBe('undecided');
  });

  test("a stored run's Coq text stays text in the reports", () => {
    const result = { ...run.results[0], formal: { statements: ['a <b> c\n```\nd'], definitions: [] } };
    expect(coqHtml(result).source).toContain('a &lt;b&gt; c<br>');
    expect(coqMarkdown(result)).toContain('````coq\na <b> c\n```\nd\n````');
  });
});

describe('the command line, without Coq', () => {
  const withoutCoq = (...args) => minsum(['verify', 'conjecture-13.3', ...args], { env: { PATH: scratchFolder() } });

  test('--formal exits 2, and says how to install it', () => {
    const stderr = expect.stringContaining('apt-get install coq libcoq-coquelicot libcoq-interval');
    expect(withoutCoq('--formal')).toEqual({ status: 2, stdout: '', stderr });
  });

  test('a plain run says that a formal proof ships', () => {
    expect(withoutCoq()).toMatchObject({ status: 0, stdout: expect.stringContaining('A formal proof ships') });
  });
});
