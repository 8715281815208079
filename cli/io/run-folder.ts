// The report of a run, for verify, merge and report.
import { existsSync } from 'node:fs';
import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Run } from '../../checks/verify/run.js';
import { checkFolder, writeFolder } from './folder.js';
import { notice } from './output.js';

export function checkRunFolder(folder: string, inputs?: readonly string[]): Promise<void> {
  return checkFolder(
    folder,
    ['index.html', 'report.md', 'results.json', 'certificates/any.json', 'plots/any.svg'],
    inputs,
  );
}

/** Where a report keeps the interactive page, if it has one. */
export const exploreFolder = (folder: string): string => join(folder, 'explore');

async function earlierRun(folder: string): Promise<Run | undefined> {
  const { readRun } = await import('../../checks/verify/run.js');
  try {
    return readRun(await readFile(join(folder, 'results.json'), 'utf8'));
  } catch {
    return undefined;
  }
}

/** A certificate that an earlier report left would pass for one of this run's, so it goes. No other file does. */
export async function writeRunFolder(folder: string, run: Run): Promise<void> {
  const { runReport, sideFilesOf } = await import('../../reports/run/report.js');
  const explore = existsSync(join(exploreFolder(folder), 'index.html')) ? 'explore/index.html' : undefined;
  const [files, earlier] = [runReport(run, explore), await earlierRun(folder)];
  await writeFolder(folder, files);
  const stale = earlier ? sideFilesOf(earlier).filter((file) => !(file in files)) : [];
  for (const file of stale) {
    await rm(join(folder, file), { force: true }).catch(() =>
      notice(`${join(folder, file)} is from an earlier run, and could not be removed`),
    );
  }
}
