import { closeSync, linkSync, lstatSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { minsum, onWindows, scratchFolder } from './minsum.js';

const proveTo = (path, options = {}) => minsum(['prove', '0 <= 1', '--certificate', path], options);

function fileWith(text) {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, text);
  return file;
}

test.skipIf(onWindows).each([
  ['/dev/stdout', 1],
  ['/dev/stderr', 2],
  ['/dev/fd/3', 3],
  ['its own name', 1],
])('a log that is reached through %s keeps what it had', (path, descriptor) => {
  const log = fileWith('earlier\n');
  const stdio = ['ignore', 'ignore', 'ignore', 'ignore'].with(descriptor, openSync(log, 'a'));
  expect(proveTo(path.startsWith('/') ? path : log, { stdio }).status).toBe(0);
  closeSync(stdio[descriptor]);
  expect(readFileSync(log, 'utf8')).toMatch(descriptor === 1 ? /^earlier\nproved.*\n\{.*\}\n$/ : /^earlier\n\{.*\}\n$/);
});

test.skipIf(onWindows)('a chain of links is followed to a file that does not exist yet', () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'inner'));
  symlinkSync('inner/second', join(cwd, 'first'));
  symlinkSync('../proof.json', join(cwd, 'inner/second'));
  expect(proveTo('first', { cwd }).status).toBe(0);
  expect(['first', 'inner/second'].map((name) => lstatSync(join(cwd, name)).isSymbolicLink())).toEqual([true, true]);
  expect(JSON.parse(readFileSync(join(cwd, 'proof.json'), 'utf8')).claim).toBe('0 <= 1');
});

test.skipIf(onWindows).each(['link', 'absent/proof.json'])('a link to %s is refused before the run', (target) => {
  const cwd = scratchFolder();
  symlinkSync(target, join(cwd, 'link'));
  expect(proveTo('link', { cwd })).toMatchObject({ status: 2, stdout: '' });
});

test.each([1, 5000])('a file of %i bytes keeps its second name', (size) => {
  const file = fileWith('x'.repeat(size));
  linkSync(file, `${file}2`);
  proveTo(file);
  expect(JSON.parse(readFileSync(`${file}2`, 'utf8')).claim).toBe('0 <= 1');
});

test('the file behind standard input is not replaced', () => {
  const file = fileWith('a,b c\nb c\n');
  const input = openSync(file, 'r');
  expect(minsum(['solve', '-', '--order', file], { stdio: [input] }).stderr).toContain('it is the input file');
  closeSync(input);
});

test('one output does not replace another', () => {
  const out = scratchFolder();
  const run = minsum(['solve', 'examples/faults.csv', '--order', join(out, 'index.html'), '--out', out]);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('another output') });
});
