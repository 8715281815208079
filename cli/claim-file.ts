// `prove --file`: every claim of a file, on all cores.
import { readdir, readFile, rm } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { basename, join } from 'node:path';
import type { ClaimOutcome, ClaimTask } from '../prover/claim-file/check.js';
import type { ProveOptions } from '../prover/prove.js';
import { checkWritable, nameOf, readText, withFileName, writeText } from './io/files.js';
import { announcePage, checkFolder, writeFolder } from './io/folder.js';
import type { CommonOptions } from './options.js';
import { answer, exitWith, tell } from './io/output.js';
import { taskProgress } from './io/task-progress.js';

export interface FileFlags extends CommonOptions {
  junit?: string;
  out?: string;
}

async function checkAll(tasks: readonly ClaimTask[]): Promise<ClaimOutcome[]> {
  const { default: checkClaim } = await import('../prover/claim-file/check.js');
  const { threadPool } = await import('../solver/search/thread-pool.js');
  const threads = Math.min(availableParallelism(), tasks.length);
  const script = new URL('../prover/claim-file/check.js', import.meta.url);
  const pool = threads > 1 ? await threadPool(script, threads, threads) : undefined;
  const progress = await taskProgress();
  let done = 0;
  const run = async (task: ClaimTask): Promise<ClaimOutcome> => {
    const outcome: ClaimOutcome = pool ? await pool.run(task) : checkClaim(task);
    progress?.update(++done, tasks.length, '');
    return outcome;
  };
  try {
    return await Promise.all(tasks.map(run));
  } finally {
    progress?.stop();
    await pool?.destroy();
  }
}

/** A certificate that an earlier page left would pass for a proof of one of these claims. */
async function removeStale(folder: string, kept: readonly string[]): Promise<void> {
  const earlier = await readFile(join(folder, 'index.html'), 'utf8').catch(() => '');
  const names = await readdir(join(folder, 'certificates')).catch(() => []);
  for (const path of names.map((name) => `certificates/${name}`)) {
    if (/^certificates\/\d/.test(path) && earlier.includes(`href="${path}"`) && !kept.includes(path))
      await rm(join(folder, path));
  }
}

export async function proveFile(path: string, options: ProveOptions, flags: FileFlags): Promise<void> {
  const { junit, out } = flags;
  if (junit !== undefined) await checkWritable(junit, path);
  if (out !== undefined) await checkFolder(out, ['index.html', 'claims.json', 'certificates/any.json'], [path]);
  const { readClaimFile } = await import('../prover/claim-file/read.js');
  const { claimsJson, claimsJunit, claimsText } = await import('../reports/claims/text.js');
  const text = await readText(path);
  const claims = withFileName(path, () => readClaimFile(text));
  const outcomes = await checkAll(claims.map((claim) => ({ claim, options, plot: out !== undefined })));

  answer(flags, claimsJson(outcomes), () => claimsText(outcomes));
  const verdicts = outcomes
    .filter(({ claim, result }) => result.verdict !== claim.expected)
    .map(({ result }) => result.verdict);
  if (verdicts.length > 0) exitWith(verdicts.every((verdict) => verdict === 'undecided') ? 'undecided' : 'rejected');
  for (const { claim, result, undefinedSomewhere } of outcomes) {
    if (!undefinedSomewhere || result.verdict !== 'undecided') continue;
    tell('error', `${nameOf(path)}: line ${claim.line}: ${result.reason}`);
    exitWith('badInput');
  }

  const file = basename(nameOf(path));
  if (junit !== undefined) await writeText(junit, claimsJunit(outcomes, file));
  if (out === undefined) return;
  const { claimsReport } = await import('../reports/claims/page.js');
  const files = claimsReport(outcomes, file);
  await removeStale(out, Object.keys(files));
  await writeFolder(out, files);
  announcePage(out, flags.json);
}
