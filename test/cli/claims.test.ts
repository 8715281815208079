import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { minsum, minsumJson, scratchFolder } from './minsum.js';

test(
  'a file of claims gives verdicts, JUnit and a page, and a later page drops stale certificates',
  { tags: 'long' },
  () => {
    const cwd = scratchFolder();
    const read = (path) => readFileSync(join(cwd, path), 'utf8');
    writeFileSync(join(cwd, 'a.txt'), 'square: x^2 <= x\n  for x = 0..1\nwide: x^2 <= x\n  for x = 0..2\n');
    const { status, json } = minsumJson(['prove', '--file', 'a.txt', '--junit', 'a.xml', '--out', 'out'], { cwd });
    expect(status).toBe(1);
    expect(json.results).toMatchObject([
      { name: 'square', verdict: 'proved' },
      { name: 'wide', line: 3, verdict: 'refuted' },
    ]);
    expect(read('a.xml')).toMatch(/tests="2" failures="1"[^]*name="wide">\s*<failure type="refuted"/);
    expect(read('out/index.html')).toMatch(/x\^2 &lt;= x[^]*<svg role="img"[^]*witness/);
    expect(minsum(['recheck', 'out/certificates/1-square.json'], { cwd }).status).toBe(0);

    const input = 'square: x^2 <= x\n  for x = 0..2\n  expect false\n';
    expect(minsum(['prove', '--file', '-', '--out', 'out'], { cwd, input }).status).toBe(0);
    expect(existsSync(join(cwd, 'out/certificates/1-square.json'))).toBe(false);
  },
);

test.each([
  ['a: 1 < 2\n  expect false\n', [], 1, /but expected to be false/],
  ['a: exp(x) >= 1 + x + x^2/2\n  for x = 0..3\n', ['--budget', '1'], 3, /1 undecided/],
  ['a: log(x) < 1\n  for x = -1..1\nb: 1 < 2\n', [], 2, /proved +b[^]*line 1: the claim is undefined/],
  ['a: 1 < 2\n', ['--for', 'x=0..1'], 2, /in the file/],
])('%j with %j exits with %i', (input, flags, code, message) => {
  const { status, stdout, stderr } = minsum(['prove', '--file', '-', ...flags], { input });
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(message)]);
});

test('search best exits with 3 unless the constant is known to be the best', () => {
  const search = (claim) =>
    minsumJson(['search', 'best', claim, '--largest', 'c=0..9', '--for', 'x=0..10', '--digits', '3']);
  expect(search('c <= x + 2')).toMatchObject({ status: 0, json: { holdsAt: '2', monotone: true } });
  expect(search('(x - c)^2 >= (c - 1)/100')).toMatchObject({ status: 3, json: { failsBeyond: false } });
});
