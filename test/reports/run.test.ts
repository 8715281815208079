import { readFileSync } from 'node:fs';
import { parseHTML } from 'linkedom';
import { marked } from 'marked';
import { beforeAll, describe, expect, test } from 'vitest';
import { readRun, recheck, verifyRun } from '../../checks/index.js';
import { runReport } from '../../reports/index.js';
import { awkward, result, runHolding, stored } from './samples.js';

const pageOf = (run) => parseHTML(runReport(run)['index.html']).document;
const textsOf = (root, selector) => [...root.querySelectorAll(selector)].map((one) => one.textContent.trim());
const changed = (run, id, more) => ({
  ...run,
  results: run.results.map((one) => (one.id === id ? { ...one, ...more } : one)),
});

describe('a real run', () => {
  let run, files, page;
  beforeAll(async () => {
    run = await verifyRun(['conjecture-13.3', 'theorem-5-sharp', 'constant-4.509'], { runs: 1 });
    files = runReport(run);
    page = parseHTML(files['index.html']).document;
  });

  test('leads with the refutation, the true constant and the ratios', () => {
    expect(textsOf(page, '.findings h2')).toEqual([
      'The conjectured c = 13.3 is false',
      'The largest valid c is 12.5691527867…',
    ]);
    expect(textsOf(page, '.findings p')[0]).toMatch(/400 trials with p = 0.00585.*0\.3208484….*0\.3204555…/);
    expect(textsOf(page, '.ratios td:nth-child(3)')).toEqual(['4.523951…', '4.508694…']);
    expect(textsOf(page, '.ratios td:last-child')).toEqual(['proved', 'limit only']);
  });

  test('is drawn the same from its results.json', () => {
    const parsed = (all) => ({ ...all, 'results.json': JSON.parse(all['results.json']) });
    expect(parsed(runReport(readRun(files['results.json'])))).toEqual(parsed(files));
  });

  test('links only to files that it writes, and the certificates among them pass the checker', () => {
    const links = [...page.querySelectorAll('a')].map((a) => a.getAttribute('href'));
    expect(links.filter((link) => !(link in files) && !page.getElementById(link.slice(1)))).toEqual([]);
    expect(recheck(JSON.parse(files['certificates/conjecture-13.3-2.json'])).valid).toBe(true);
  });

  test('has only the plots that it has data for', () => {
    const plots = ['margin', 'sharp-constants', 'ratios', 'ratio-minima'].map((name) => `plots/${name}.svg`);
    expect(Object.keys(files).filter((file) => file.startsWith('plots/'))).toEqual(plots);
    expect(files['plots/margin.svg']).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  });

  test("has the guide's plot, which npm run docs:plot remakes", () => {
    expect(readFileSync('docs/images/margin.svg', 'utf8')).toBe(files['plots/margin.svg']);
  });

  test('has a margin that is negative where the conjecture is known to fail', () => {
    const failing = (k) =>
      run.results[0].tables.margin.filter((row) => row.k === k && row.margin < 0).map(({ gamma }) => gamma);
    expect([failing(2)[0], failing(2).at(-1)]).toEqual([1.14, 1.212]);
    expect([failing(3)[0], failing(3).at(-1)]).toEqual([1.116, 1.148]);
    expect(failing(4)).toEqual([]);
  });

  test('drops a headline whose statement was not settled, and says so', () => {
    const unsettled = changed(run, 'theorem-5-sharp', { verdict: 'undecided', summary: 'Out of budget.' });
    const shown = pageOf(unsettled);
    expect(textsOf(shown, '.findings h2')).toEqual(['The conjectured c = 13.3 is false']);
    expect(textsOf(shown, '.warning li')).toEqual([
      'theorem-5-sharp is undecided, but recorded as proved. Out of budget.',
    ]);
    expect(textsOf(shown, '.ratios td:last-child')[0]).toBe('undecided');
    expect(textsOf(shown, 'figcaption')[1]).toContain('theorem-5-sharp (undecided)');
    expect(runReport(unsettled)['report.md']).not.toContain('The largest valid c is 12');
  });

  test('shows the stored figures, and never its own', () => {
    const figures = { c: { lo: '7.12341', hi: '7.12349' }, gamma: { lo: '2', hi: '2' } };
    const shown = pageOf(changed(run, 'theorem-5-sharp', { figures, tables: {} }));
    expect(textsOf(shown, '.findings h2')[1]).toBe('The largest valid c is 7.1234…');
    expect(textsOf(shown, '.ratios td:nth-child(3)')[0]).toBe('–');
  });

  test.each([0, -1, 1e-320, 1e99, 1e308, 'text'])('draws no broken plot when every cell is %s', (value) => {
    const filled = (rows) => rows.map((row) => Object.fromEntries(Object.keys(row).map((name) => [name, value])));
    const results = run.results.map((one) => ({
      ...one,
      tables: Object.fromEntries(Object.entries(one.tables).map(([name, rows]) => [name, filled(rows)])),
    }));
    expect(runReport(stored(results))['index.html']).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe('a stored run', () => {
  test("counts the paper's statements apart from those beyond it", () => {
    const refuted = { verdict: 'refuted', recorded: 'refuted' };
    const page = pageOf(stored([result('lemma-1'), result('erratum-a', refuted), result('kernel-a')]));
    expect(textsOf(page, '.tiles b')).toEqual(['1', '0', '0', '0', '1']);
    expect(textsOf(page, 'main > h2[id]').slice(-2)).toEqual(['Misprints', 'Beyond the paper']);
  });

  test('shows each basis, domain and nearest case, and keeps remarks, misprints and false claims apart', () => {
    const refuted = { verdict: 'refuted', recorded: 'refuted', basis: 'machine' };
    const sampling = { seed: 1, cases: 9, smallestSlack: '0.01', nearest: '0.02' };
    const run = stored([
      result('lemma-1', { basis: 'machine', domain: ['γ ≥ 1'] }),
      result('lemma-2', { basis: 'argument', sampling }),
      result('lemma-3', { basis: 'formal' }),
      result('theorem-31-moment', { ...refuted, witness: { p: '161', edges: 'five edges' } }),
      result('erratum-a', { ...refuted, slip: 'misprint' }),
      result('erratum-b', { ...refuted, slip: 'wording' }),
    ]);
    const [page, markdown] = [pageOf(run), runReport(run)['report.md']];
    expect(textsOf(page, '.tiles li').join('|')).toMatch(
      /^3 proved1 in Coq, 1 by machine, 1 by argument.*\|1 refuted.*\|1 misprint.*\|1 remark/,
    );
    expect(textsOf(page, '.findings h2')).toEqual(['The proof of Theorem 31 fails for large p']);
    expect(textsOf(page, 'main > h2[id]').slice(-2)).toEqual(['Misprints', 'Remarks on the wording']);
    for (const text of [page.body.textContent, markdown]) {
      for (const words of [
        'proved by argument',
        'refuted as printed',
        'refuted if read literally',
        'γ ≥ 1',
        'within 2% of',
      ])
        expect(text).toContain(words);
    }
  });

  test.each([
    [{ twins: true }, 'says nothing about the paper', '--twins'],
    [{ shard: { index: 2, count: 3 } }, 'shard 2 of 3', '--shard 2/3'],
    [{ ids: ['lemma-1'], seed: 7 }, 'Only some statements', 'minsum verify lemma-1 --seed 7 --runs 100'],
  ])('with %j warns, and its command repeats it', (settings, warning, command) => {
    const run = stored([result('lemma-1')], settings);
    expect(textsOf(pageOf(run), '.warning')[0]).toContain(warning);
    expect(textsOf(pageOf(run), '.command')[0]).toContain(command);
    expect(runReport(run)['report.md']).toContain(warning);
  });

  test('shows the statements that were checked in support, and marks those that were not checked', () => {
    const support = [result('lemma-2', { verdict: 'refuted' })];
    const page = pageOf(stored([result('lemma-1', { uses: ['lemma-2', 'lemma-3'] })], {}, { support }));
    expect(textsOf(page, '.warning li')[0]).toContain('lemma-2 is refuted, but recorded as proved');
    expect(textsOf(page, '.graph.wide .refuted text')).toEqual(['lemma-2']);
    expect(textsOf(page, '.graph.wide .absent text')).toEqual(['lemma-3']);
    expect(page.querySelectorAll('.graph.wide .edge')).toHaveLength(2);
  });

  test('of false twins says so in each section, which a link may lead straight to', () => {
    const page = pageOf(stored([result('lemma-1', { verdict: 'refuted' })], { twins: true }));
    expect(page.getElementById('lemma-1').textContent).toContain('says nothing about the paper');
  });

  test('that is nested without end is refused as input', () => {
    const extra = JSON.parse('['.repeat(1e5) + ']'.repeat(1e5));
    expect(() => runReport({ ...stored([]), results: [result('lemma-1', { extra })] })).toThrow('nested too deeply');
  });

  test('with no results says so', () => {
    expect(textsOf(pageOf(stored([])), '.warning')).toEqual(['This run holds no results.']);
  });

  test('gives the ends of a figure that is too far out to read', () => {
    const figures = { far: { lo: '1e999999999999', hi: '2e999999999999' } };
    expect(pageOf(stored([result('lemma-1', { figures })])).body.textContent).toContain('between 1e999999999999 and');
  });

  test.each([
    ['index.html', (source) => source],
    ['report.md', (source) => `<html><body>${marked.parse(source)}</body></html>`],
  ])('keeps its text as text in %s', (file, toHtml) => {
    const [tame, wild] = ['\\unknown', awkward].map(
      (text) => parseHTML(toHtml(runReport(runHolding(text))[file])).document,
    );
    const shape = (document) =>
      [...document.querySelectorAll(':not(span)')].map((one) => `${one.localName} ${one.getAttribute('href')}`);
    expect(shape(wild)).toEqual(shape(tame));
    expect(wild.body.textContent).toContain(awkward);
  });
});
