// What `verify` and `merge` both do with a finished run.
import { mkdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../bounds/errors.js';
import type { Run } from '../checks/verify/run.js';
import { checkWritable, writeText } from './io/files.js';
import { announcePage, checkFolder } from './io/folder.js';
import type { CommonOptions } from './options.js';
import { answer, exitWith, notice } from './io/output.js';
import { checkRunFolder, writeRunFolder } from './io/run-folder.js';

export interface DeliveryOptions extends CommonOptions {
  out?: string;
  junit?: string;
  failures: string;
}

export function withDeliveryOptions(command: Command): Command {
  return command
    .option('--out <dir>', 'also write a report: index.html, report.md, results.json and the certificates')
    .option('--junit <file>', 'also write the results as JUnit XML')
    .option('--failures <dir>', 'where failed cases are saved', 'minsum-failures');
}

/** Refuses, before the run, what could not be written after it, or would replace one of its inputs. */
export async function prepareDelivery(
  { junit, out }: DeliveryOptions,
  inputs: readonly string[] = [''],
): Promise<void> {
  if (out !== undefined) await checkRunFolder(out, inputs);
  // The report's own folder need not exist yet.
  if (junit !== undefined && out !== undefined && resolve(dirname(junit)) === resolve(out))
    await checkFolder(out, [basename(junit)], inputs);
  else if (junit !== undefined) for (const input of inputs) await checkWritable(junit, input);
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Saves each failed case, and gives the commands that replay them by statement. */
async function saveFailures(run: Run, folder: string): Promise<Map<string, string[]>> {
  const { savedCases } = await import('./verifier.js');
  const commands = new Map<string, string[]>();
  for (const saved of savedCases(run)) {
    const { statement, property, twin, seed, index } = saved;
    const path = join(folder, `${statement}-${property}${twin ? '-twin' : ''}-seed${seed}-case${index}.json`);
    try {
      // If this fails, so does the writing, which says why.
      await mkdir(folder, { recursive: true }).catch(() => undefined);
      await writeText(path, `${JSON.stringify(saved, null, 2)}\n`);
      commands.set(statement, [...(commands.get(statement) ?? []), `minsum replay ${shellWord(path)}`]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notice(`${error.message}; the case is still in the output of --json`);
    }
  }
  return commands;
}

export async function deliver(run: Run, options: DeliveryOptions): Promise<void> {
  const { verificationText } = await import('../reports/terminal/verification.js');
  const replays = await saveFailures(run, options.failures);
  answer(options, run, () => verificationText(run, replays, process.stdout.rows || undefined));
  if (options.json) for (const command of [...replays.values()].flat()) notice(`to replay a failed case: ${command}`);

  const surprises = [...run.results, ...(run.support ?? [])].filter(({ verdict, recorded }) => verdict !== recorded);
  if (surprises.length > 0)
    exitWith(surprises.every(({ verdict }) => verdict === 'undecided') ? 'undecided' : 'rejected');
  if (options.out !== undefined) {
    await writeRunFolder(options.out, run);
    announcePage(options.out, options.json);
  }
  if (options.junit !== undefined) {
    const { junitXml } = await import('../reports/junit.js');
    await writeText(options.junit, junitXml(run, replays));
  }
}
