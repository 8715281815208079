import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const entry = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** Windows has no /dev, lets few users make symbolic links, and cannot send Ctrl-C to one process. */
export const onWindows = process.platform === 'win32';

/** Runs the built command line. */
export function minsum(args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [entry, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** Runs it with --json, and parses the answer. */
export function minsumJson(args: string[], options = {}) {
  const run = minsum([...args, '--json'], options);
  if (run.stdout === '') throw new Error(`exit ${run.status} with no answer: ${run.stderr}`);
  return { ...run, json: JSON.parse(run.stdout) };
}

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'minsum-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
