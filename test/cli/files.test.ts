import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { generate, writeJson } from '../../solver/index.js';
import { entry, minsum, minsumJson, onWindows, scratchFolder } from './minsum.js';

const faults = 'examples/faults.csv';

test('a gzipped matrix on standard input needs no flags', () => {
  const { json, stderr } = minsumJson(['solve', '-'], { input: gzipSync(readFileSync(faults)) });
  expect(json).toMatchObject({
    method: 'auto',
    format: 'matrix',
    cost: 20,
    lowerBound: 20,
    optimal: true,
    apfd: 0.8125,
  });
  expect(stderr).toContain('read as matrix');
});

test('a written order scores as it was solved, and another order worse', { tags: 'long' }, () => {
  const file = join(scratchFolder(), 'order.csv');
  const { json } = minsumJson(['solve', faults, '--k', '2', '--order', file]);
  expect(readFileSync(file, 'utf8')).toMatch(new RegExp(`^slot,vertex\n1,${json.order[0]}\n`));
  expect(minsumJson(['score', faults, file, '--k', '2']).json).toMatchObject({ cost: json.cost, optimal: true });
  const { stdout } = minsum(['score', faults, 'examples/faults-order.txt']);
  expect(stdout).toMatch(/cost +29\nlower bound +20\ngap +at most 45% .*\nAPFD +0.700000\nsolve finds +20/);
});

test('--order - prints the labels and nothing else', () => {
  expect(minsum(['solve', '-', '--order', '-'], { input: 'a,b c\nb c\n' }).stdout).toBe('b c\na\n');
});

test('bad input ends with exit 2, and leaves the files alone', () => {
  const folder = scratchFolder();
  const [small, huge] = [join(folder, 'small.txt'), join(folder, 'huge.txt')];
  for (const file of [small, huge]) writeFileSync(file, '1 2 3\n2 4\n');
  truncateSync(huge, 2 ** 28 + 1);
  for (const [args, message] of [
    [['solve', small], /small.txt: the file can be read in 2 ways/],
    [['solve', huge], /huge.txt is larger than the limit/],
    [['solve', small, '--format', 'sets', '--order', small], /it is the input file/],
    [['solve', faults, '--order', join(folder, 'absent', 'order.txt')], /cannot write/],
    [['solve', faults, '--order', '-', '--json'], /pick one/],
    [['score', faults, small], /small.txt: line 1: the instance has no vertex/],
  ]) {
    expect(minsum(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  }
  expect([readdirSync(folder).length, readFileSync(small, 'utf8')]).toEqual([2, '1 2 3\n2 4\n']);
});

test.skipIf(onWindows)(
  'a long run shows progress, and Ctrl-C returns and writes the best order so far',
  { tags: 'long' },
  async () => {
    const folder = scratchFolder();
    const file = join(folder, 'order.txt');
    const child = spawn(process.execPath, [entry, 'solve', '-', '--effort', '1000', '--json', '--order', file]);
    child.stdin.end(writeJson(generate.random({ vertices: 1500, edges: 5000 })));
    const output = child.stdout.toArray();
    expect(String(await once(child.stderr, 'data'))).toMatch(/^progress: \d+%, cost \d+, gap /);
    child.kill('SIGINT');
    expect(await once(child, 'close')).toEqual([0, null]);
    const { order, search } = JSON.parse((await output).join(''));
    expect([search.ending, order.length]).toEqual(['interrupted', 1500]);
    expect([readdirSync(folder), readFileSync(file, 'utf8')]).toEqual([['order.txt'], `${order.join('\n')}\n`]);
  },
);
