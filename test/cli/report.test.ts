import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { result, stored } from '../reports/samples.js';
import { minsum, minsumJson, scratchFolder } from './minsum.js';

const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();

test('verify --out writes the report, and report draws the same from it', () => {
  const cwd = scratchFolder();
  const { status, json, stderr } = minsumJson(['verify', 'conjecture-13.3', '--out', 'a/b', '--junit', 'a/b/j.xml'], {
    cwd,
  });
  const read = (...path) => readFileSync(join(cwd, ...path), 'utf8');
  expect([status, JSON.parse(read('a/b/results.json'))]).toEqual([0, json]);
  expect(stderr).toMatch(/^Report: .*a.b.index\.html\n$/);
  expect(read('a/b/j.xml')).toContain('<testsuite');

  expect(minsum(['report', 'a/b'], { cwd }).stdout).toMatch(/^Report: .*minsum-report.index\.html\n$/);
  for (const file of ['index.html', 'report.md', 'certificates/conjecture-13.3-1.json', 'plots/margin.svg']) {
    expect(read('minsum-report', file)).toBe(read('a/b', file));
  }
  expect(read('a/b/plots/margin.svg')).toMatch(/witness, γ = 1\.17/);
});

test("a new report removes the last one's certificates, and nothing of the user's", { tags: 'long' }, () => {
  const out = scratchFolder();
  const certificates = [{ format: 1, claim: '1 <= 2', variables: [], proof: { rule: 'range' } }];
  const report = (id) =>
    minsum(['report', '-', '--out', out], { input: JSON.stringify(stored([result(id, { certificates })])) });
  report('lemma-1');
  writeFileSync(join(out, 'certificates', 'mine-1.json'), '');
  expect(report('lemma-2').status).toBe(0);
  expect(filesIn(join(out, 'certificates'))).toEqual(['lemma-2-1.json', 'mine-1.json']);
});

test('a folder that cannot be written is refused before the work, and nothing is left behind', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'file'), '');
  mkdirSync(join(cwd, 'taken', 'index.html'), { recursive: true });
  // With so many runs, a late refusal would never come.
  const endless = ['verify', '--runs', '1000000'];
  for (const [args, message] of [
    [[...endless, '--out', 'file/below'], 'cannot write in file: it is not a folder'],
    [[...endless, '--out', 'taken'], 'index.html: it is a folder'],
    [['solve', 'missing.json', '--out', 'file'], 'cannot write in file: it is not a folder'],
    [['solve', 'missing.json', '--out', ''], '--out needs the name of a folder'],
    [['solve', 'missing.json', '--out', 'new'], 'cannot read missing.json'],
  ]) {
    const { status, stderr } = minsum(args, { cwd, timeout: 60_000 });
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  }
  expect(readdirSync(cwd)).toEqual(['file', 'taken']);
});

test('report names the file and the place of a fault, and writes nothing', () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'run.json'), JSON.stringify({ ...stored([]), results: [result('../escape')] }));
  const { status, stderr } = minsum(['report', 'run.json'], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/run\.json: .*results.*id/)]);
  expect(existsSync(join(cwd, 'minsum-report'))).toBe(false);
});

test('solve --out leaves the answer as it is, and never replaces its input', () => {
  const out = scratchFolder();
  const args = ['solve', 'examples/triangle.json', '--method', 'round'];
  expect(minsumJson([...args, '--out', out]).json).toEqual(minsumJson(args).json);
  expect(filesIn(out)).toEqual(['index.html', 'order.csv']);
  expect(minsum(['solve', join(out, 'order.csv'), '--out', out]).stderr).toContain('it is the input file');
});

test('a command that writes no page loads none of the libraries that draw one', { tags: 'long' }, () => {
  const hook = `export function resolve(name, context, next) {
    if (/^(@observablehq|linkedom|temml|@viz-js)/.test(name)) throw new Error('loaded ' + name);
    return next(name, context);
  }`;
  const url = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
  const register = url(`import { register } from 'node:module'; register(${JSON.stringify(url(hook))});`);
  const env = { ...process.env, NODE_OPTIONS: `--import=${register}` };
  const solve = ['solve', 'examples/triangle.json', '--method', 'greedy'];
  expect(minsum(['verify', 'conjecture-13.3'], { env }).status).toBe(0);
  expect(minsum(solve, { env }).status).toBe(0);
  expect(minsum([...solve, '--out', scratchFolder()], { env }).stderr).toContain('loaded ');
});
