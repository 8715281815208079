import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { entry, minsum, minsumJson, onWindows, scratchFolder } from './minsum.js';

test('threads and shards give the same bytes as one thread', { tags: 'long' }, () => {
  const cwd = scratchFolder();
  const args = ['verify', 'lemma-29', 'section-8', '--runs', '30', '--seed', '5', '--json'];
  const whole = minsum([...args, '--workers', '1', '--junit', 'whole.xml'], { cwd });
  expect(whole).toMatchObject({ status: 0, stderr: '' });
  for (const i of [1, 2])
    writeFileSync(join(cwd, `${i}.json`), minsum([...args, '--workers', String(i), '--shard', `${i}/2`]).stdout);
  expect(minsum(['merge', '2.json', '1.json', '--json', '--junit', 'merged.xml'], { cwd })).toEqual(whole);
  expect(readFileSync(join(cwd, 'merged.xml'), 'utf8')).toBe(readFileSync(join(cwd, 'whole.xml'), 'utf8'));
  expect(minsum(['merge', '1.json'], { cwd })).toMatchObject({
    status: 2,
    stderr: 'error: missing 1 of 2 shards: 2\n',
  });
});

test('a failure is shrunk and saved, and the printed command replays it', { tags: 'long' }, () => {
  const cwd = scratchFolder();
  const failed = minsum(['verify', 'lemma-28', '--twins', '--failures', 'saved cases'], { cwd });
  expect(failed.status).toBe(1);
  const [, path] = /^ {2}minsum replay '(saved cases[/\\].*)'$/m.exec(failed.stdout);
  const saved = JSON.parse(readFileSync(join(cwd, path), 'utf8'));
  expect(saved.input.probabilities.length).toBeLessThanOrEqual(4);
  expect(minsumJson(['replay', path], { cwd })).toMatchObject({ status: 1, json: { outcome: 'failed', twin: true } });
  const asTrueClaim = minsum(['replay', '-'], { input: JSON.stringify({ ...saved, twin: false }) });
  expect(asTrueClaim).toMatchObject({ status: 2, stderr: expect.stringMatching(/does not meet the hypotheses/) });
});

test('the example case holds for the true lemma, and is refused with an infeasible schedule', { tags: 'long' }, () => {
  const saved = { ...JSON.parse(readFileSync('examples/failed-case.json', 'utf8')), twin: false };
  expect(minsumJson(['replay', '-'], { input: JSON.stringify(saved) })).toMatchObject({
    status: 0,
    json: { outcome: 'held' },
  });
  saved.input.x[0].fill(1);
  const refused = minsum(['replay', '-'], { input: JSON.stringify(saved) });
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringMatching(/add up to exactly 1/) });
});

test('--list gives each statement with its twins', () => {
  const { statements } = minsumJson(['verify', '--list']).json;
  expect(statements.find(({ id }) => id === 'lemma-29')).toMatchObject({
    recorded: 'proved',
    properties: [{ name: 'binomials', twin: 'the hypothesis k ≤ λ is dropped' }],
  });
});

test.each([
  [['--shard', '3/2'], /I\/N/],
  [['--junit', 'absent/results.xml'], /cannot write absent\/results\.xml/],
  [['theorem-36', '--twins'], /no false twin/],
])('verify %j is refused before the run', (args, message) => {
  expect(minsum(['verify', ...args])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test.skipIf(onWindows)('Ctrl-C ends a run and leaves an earlier file as it was', async () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'results.xml'), 'earlier');
  const child = spawn(process.execPath, [entry, 'verify', 'lemma-28', '--runs', '1e8', '--junit', 'results.xml'], {
    cwd,
  });
  await setTimeout(1000);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  expect(readdirSync(cwd).map((name) => readFileSync(join(cwd, name), 'utf8'))).toEqual(['earlier']);
});
