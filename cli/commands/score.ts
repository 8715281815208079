import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { readBytes, withFileName } from '../io/files.js';
import { addInstanceOptions, type InstanceOptions, loadInstance, testFormats } from '../instance-file.js';
import { addCommand, type CommonOptions } from '../options.js';
import { answer, notice } from '../io/output.js';
import { addSearchOptions, controlled, type SearchOptions } from '../search-control.js';

interface Options extends CommonOptions, InstanceOptions, SearchOptions {
  keepUnknown?: boolean;
  sort?: string;
}

async function run(path: string, orderPath: string, options: Options): Promise<void> {
  if (path === '-' && orderPath === '-') throw new InputError('only one of the two files can be standard input');
  const bytes = await readBytes(orderPath);
  const file = await loadInstance(path, options);
  const { apfd, readOrder, scoreOrder } = await import('../../solver/index.js');
  const { scoreText } = await import('../../reports/terminal/solution.js');
  const { instance, order, notices } = withFileName(orderPath, () => readOrder(bytes, file.instance, options));
  notices.forEach(notice);
  const score = await controlled(options, (control) => scoreOrder(instance, order, { ...options, ...control }));
  score.notices.forEach(notice);
  const result = {
    ...score,
    format: file.format,
    subject: file.subject,
    apfd: testFormats.includes(file.format) ? apfd(instance, order) : undefined,
    notices: [...file.notices, ...notices, ...score.notices],
  };
  answer(options, result, () => scoreText(result));
}

export function registerScore(program: Command): void {
  const command = addCommand(program, 'score', 'price an order that you have, against a certified lower bound', [
    'score examples/faults.csv examples/faults-order.txt',
    'solve examples/faults.csv --method greedy --order - | minsum score examples/faults.csv -',
  ])
    .argument('<file>', 'the instance, or - for standard input')
    .argument('<order>', 'its labels in order: a list, a table or a TREC run, or - for standard input')
    .option('--sort <column>', "rank the order's rows by NAME:asc or NAME:desc, or as listed with none")
    .option('--keep-unknown', 'give a slot to each label that the instance lacks');
  addSearchOptions(addInstanceOptions(command), 'how to find the bound').action(run);
}
