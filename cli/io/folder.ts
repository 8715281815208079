// The folder that --out names.
import { mkdir, mkdtemp, rmdir, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../bounds/errors.js';
import type { ReportFiles } from '../../reports/run/report.js';
import { checkWritable, failure, writeText } from './files.js';

/**
 * Refuses, before a long run, a folder that could not take these files after it. It creates nothing, so a run that is
 * refused for another reason leaves no trace.
 */
export async function checkFolder(folder: string, files: readonly string[], inputs?: readonly string[]): Promise<void> {
  if (folder === '' || folder === '-') throw new InputError('--out needs the name of a folder');
  for (const file of files) await checkPlace(join(folder, file), inputs);
}

/** Checks the path if its folder exists, and otherwise the first folder on the way that would have to be made. */
async function checkPlace(path: string, inputs: readonly string[] = ['']): Promise<void> {
  const parent = await stat(dirname(path)).catch((error) => {
    if (!['ENOENT', 'ENOTDIR'].includes(error.code) || dirname(path) === path) throw failure('write', path, error);
  });
  if (!parent) return checkPlace(dirname(path));
  if (!parent.isDirectory()) throw new InputError(`cannot write in ${dirname(path)}: it is not a folder`);
  for (const input of inputs) await checkWritable(path, input);
  // Permissions do not tell all: only trying shows a full disk or a file system that takes no files.
  await mkdtemp(join(dirname(path), '.minsum-')).then(rmdir, (error) => {
    throw failure('write in', dirname(path), error);
  });
}

/** Writes each file whole or not at all, in the order given. */
export async function writeFolder(folder: string, files: ReportFiles): Promise<void> {
  for (const [file, text] of Object.entries(files)) {
    const path = join(folder, file);
    await mkdir(dirname(path), { recursive: true }).catch((error) => {
      throw failure('write in', dirname(path), error);
    });
    await writeText(path, text);
  }
}

export function pageIn(folder: string): string {
  return resolve(folder, 'index.html');
}

/** Says where the page is: on stderr if stdout is for a machine. */
export function announcePage(folder: string, stdoutIsTaken = false): void {
  if (stdoutIsTaken) process.stderr.write(`Report: ${pageIn(folder)}\n`);
  else process.stdout.write(`\nReport: ${pageIn(folder)}\n`);
}
