import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../../bounds/errors.js';
import type { Shard } from '../../checks/verify/run.js';
import { defaultSettings, mostRuns, mostWorkers } from '../../checks/verify/settings.js';
import { addCommand, wholeNumber } from '../options.js';
import { answer, exitWith } from '../io/output.js';
import { checkFolder, pageIn } from '../io/folder.js';
import { exploreFolder } from '../io/run-folder.js';
import { taskProgress } from '../io/task-progress.js';
import { deliver, type DeliveryOptions, prepareDelivery, withDeliveryOptions } from '../verification.js';

interface Options extends DeliveryOptions {
  runs: number;
  workers?: number;
  shard?: Shard;
  twins?: boolean;
  formal?: boolean;
  list?: boolean;
  explore?: boolean;
}

function parseShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N with I from 1 to N, as in 2/4.');
}

async function list(ids: readonly string[], options: Options): Promise<void> {
  const { statements } = await import('../../checks/statements/list.js');
  const { infoOf, statementNamed } = await import('../../checks/verify/tasks.js');
  const { statementList } = await import('../../reports/terminal/verification.js');
  const chosen = ids.length > 0 ? ids.map((id) => statementNamed(id)) : statements;
  const listed = chosen.map((statement) => ({
    ...infoOf(statement),
    properties: (statement.properties ?? []).map(({ name, twin }) => ({ name, twin: twin.change })),
  }));
  answer(options, { statements: listed }, () => statementList(listed));
}

export function registerVerify(program: Command): void {
  const command = addCommand(program, 'verify', "check the paper's statements", [
    'verify',
    'verify conjecture-13.3',
    'verify --out minsum-report',
    'verify --formal',
    'verify --list',
    'verify --runs 500 --seed 7 --junit results.xml',
    'verify --runs 5000 --shard 1/4 --json > shard-1.json',
  ])
    .argument('[ids...]', 'statements to check (default: all); a single one is shown in full')
    .option('--runs <n>', 'sampled cases for each property', wholeNumber(1, mostRuns), defaultSettings.runs)
    .option('--workers <n>', 'threads to use (default: one a core, up to 8)', wholeNumber(1, mostWorkers))
    .option('--shard <i/n>', 'run only the i-th of n parts of the sampled cases', parseShard)
    .option('--explore', 'with --out: also write the interactive page, linked with the report')
    .option('--twins', 'check deliberately false versions, to see them fail')
    .addOption(new Option('--formal', 'also have Coq check the formal proofs').conflicts(['shard', 'twins', 'list']))
    .addOption(
      new Option('--list', 'list the statements, and check none').conflicts(['junit', 'shard', 'twins', 'out']),
    );
  withDeliveryOptions(command).action(async (ids: string[], options: Options) => {
    if (options.list) return list(ids, options);
    const pageFolder = options.explore && options.out !== undefined ? exploreFolder(options.out) : undefined;
    if (options.explore && pageFolder === undefined) throw new InputError('--explore goes with --out');
    await prepareDelivery(options);
    if (pageFolder) await checkFolder(pageFolder, ['index.html']);
    const { installedCoq, withCoq } = await import('../formal.js');
    const coq = options.formal ? await installedCoq() : undefined;
    const { script, verifyRun } = await import('../verifier.js');
    // A thread takes longer to start than most statements take to check.
    const quick = ids.length === 1 && options.runs <= defaultSettings.runs;
    const cores = options.workers ?? Math.min(8, availableParallelism());
    const workers = options.workers ?? (quick ? 1 : cores);
    // A longer campaign repays all its compiling.
    if (options.runs <= 500) (await import('../compiler.js')).compileSparingly();
    const progress = await taskProgress();
    const own = await verifyRun(ids, { ...options, workers, script, onProgress: progress?.update }).finally(
      progress?.stop,
    );
    const { run, rejected } = await withCoq(own, cores, coq);
    if (pageFolder) await (await import('../explore.js')).writeExplorePage(pageFolder, true);
    await deliver(run, options);
    if (pageFolder) process.stderr.write(`Page:   ${pageIn(pageFolder)}\n`);
    if (rejected) exitWith('rejected');
  });
}
