import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { checkWritable, nameOf, writeText } from '../io/files.js';
import { announcePage, checkFolder, writeFolder } from '../io/folder.js';
import { addInstanceOptions, type InstanceOptions, loadInstance, testFormats } from '../instance-file.js';
import { positiveDecimal } from '../instance-options.js';
import { kernelOf } from '../kernels.js';
import { addCommand, type CommonOptions } from '../options.js';
import { answer, exitWith, notice } from '../io/output.js';
import { addSearchOptions, controlled, type SearchOptions } from '../search-control.js';

interface Options extends CommonOptions, InstanceOptions, SearchOptions {
  order?: string;
  orderFormat?: 'lines' | 'csv';
  kernel?: string;
  beta?: number;
  lp?: 'auto' | 'exact' | 'approximate';
  random?: boolean;
  details?: boolean;
  out?: string;
}

async function checkOptions(
  path: string,
  { beta, kernel = 'harmonic', order, orderFormat, json, out }: Options,
): Promise<void> {
  if (beta !== undefined && kernel !== 'harmonic') {
    throw new InputError(`--beta belongs to the harmonic kernel, not to ${kernel}`);
  }
  if (kernel === '-' && path === '-')
    throw new InputError('standard input cannot hold both the instance and the kernel');
  if (orderFormat && order === undefined) throw new InputError('--order-format needs --order FILE, or --order -');
  if (order === '-' && json) throw new InputError('--order - and --json both write to standard output; pick one');
  if (order !== undefined && order !== '-') await checkWritable(order, path);
  if (out !== undefined) await checkFolder(out, ['index.html', 'order.csv'], [path]);
}

async function orderText(order: readonly string[], options: Options): Promise<string> {
  const { orderCsv, orderLines } = await import('../../reports/order.js');
  const csv = options.orderFormat ? options.orderFormat === 'csv' : /\.csv$/i.test(options.order ?? '');
  return csv ? orderCsv(order) : orderLines(order);
}

async function run(path: string, options: Options): Promise<void> {
  await checkOptions(path, options);
  const { instance, format, subject, notices } = await loadInstance(path, options);
  const { apfd, harmonicKernel, solve, UnfinishedProofError } = await import('../../solver/index.js');
  const { solutionText, subjectText } = await import('../../reports/terminal/solution.js');
  const kernel = options.beta === undefined ? await kernelOf(options.kernel) : harmonicKernel(options.beta);
  const stages = options.out !== undefined && options.method === 'round' && { details: true, samples: true };
  const solution = await controlled(options, (control) =>
    solve(instance, { ...options, kernel, ...stages, ...control }),
  ).catch((error: unknown) => {
    if (!(error instanceof UnfinishedProofError)) throw error;
    exitWith('undecided');
    return { ...error.best, notices: [...error.best.notices, error.message] };
  });
  solution.notices.forEach(notice);

  const result = {
    ...solution,
    format,
    subject,
    apfd: testFormats.includes(format) ? apfd(instance, solution.order) : undefined,
    notices: [...notices, ...solution.notices],
  };
  // The answer goes out first, so that a file that cannot be written does not lose it.
  const shown = {
    ...result,
    uncoveredAtLeast: undefined,
    sampledCosts: undefined,
    details: options.details ? result.details : undefined,
  };
  if (options.order === '-') notice(`ordered ${subjectText(subject)}`);
  if (options.order === '-') process.stdout.write(await orderText(solution.order, options));
  else answer(options, shown, () => solutionText(shown));
  if (options.order !== undefined && options.order !== '-')
    await writeText(options.order, await orderText(solution.order, options));
  if (options.out === undefined) return;
  const { solutionReport } = await import('../../reports/solution/report.js');
  await writeFolder(options.out, solutionReport(instance, result, basename(nameOf(path))));
  announcePage(options.out, options.json || options.order === '-');
}

export function registerSolve(program: Command): void {
  const command = addCommand(program, 'solve', 'order the vertices of an instance, with a certified lower bound', [
    'solve examples/faults.csv',
    'solve examples/faults.csv --k 2 --order - --order-format csv',
    'solve examples/test-suite.json --method round --out suite',
    'solve examples/search-intents.json --method exact --p 2',
    'generate petersen | minsum solve - --method round --random --details',
  ]).argument('<file>', 'the instance, or - for standard input');
  addSearchOptions(addInstanceOptions(command), 'how to find the order')
    .option('--order <file>', 'write the order to a file, or alone to standard output with -')
    .addOption(new Option('--order-format <name>', 'csv by default for a .csv file').choices(['lines', 'csv']))
    .option('--out <dir>', 'write a page with the order and its plots')
    .option('--kernel <name|file>', 'round: harmonic (beta/t), cubic, or a kernel file')
    .option('--beta <b>', 'round: use the harmonic kernel with this beta', positiveDecimal)
    .addOption(
      new Option('--lp <how>', 'round: how to solve the LP; auto goes by its size').choices([
        'auto',
        'exact',
        'approximate',
      ]),
    )
    .option('--random', 'round: one plain random draw')
    .option('--details', "round: show the stages and each edge's costs")
    .action(run);
}
