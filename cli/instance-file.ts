// The options that say how to read an instance, for the commands that take one.
import { type Command, Option } from 'commander';
import { type Format, formats, type ReadOptions } from '../solver/formats/options.js';
import type { InstanceFile } from '../solver/formats/read.js';
import type { RequirementRule } from '../solver/instance/instance.js';
import { readBytes, withFileName } from './io/files.js';
import { encodingOption, normOption, requirementOption } from './instance-options.js';
import { wholeNumber } from './options.js';
import { notice } from './io/output.js';

export interface InstanceOptions extends ReadOptions {
  k?: RequirementRule;
  p: number;
}

/** The formats that tabulate tests against faults, for which APFD is reported. */
export const testFormats: readonly Format[] = [
  'matrix',
  'covers',
  'pairs',
  'lists',
  'pit',
  'stryker',
  'lcov',
  'coverage-py',
  'gzoltar',
];

export function addInstanceOptions(command: Command): Command {
  const columns = (text: string, earlier: number[] = []): number[] =>
    earlier.concat(text.split(',').map(wholeNumber(1, 10 ** 7)));
  return command
    .addOption(new Option('--format <name>', 'detected from the content by default').choices(formats))
    .option('--header-rows <n>', 'tables: rows to skip above the data', wholeNumber(0, 1000))
    .option('--ignore-columns <list>', 'tables: columns to leave out, such as 1,3', columns)
    .option('--transpose', 'order the other side: the columns, or the second of each pair')
    .option('--sheet <name>', 'workbooks: the sheet to read')
    .option('--bipartite', 'graphs marked as two sides: order the first side')
    .option('--weighted', "graphs: take the number after an edge as the edge's weight")
    .option('--topic <id>', 'qrels: the topic to read')
    .addOption(encodingOption())
    .addOption(requirementOption('members needed to cover each edge'))
    .addOption(normOption());
}

/** Reads the instance and prints its notices. */
export async function loadInstance(path: string, options: InstanceOptions): Promise<InstanceFile> {
  const bytes = await readBytes(path);
  const { readInstance } = await import('../solver/formats/read.js');
  const { withRequirement } = await import('../solver/instance/instance.js');
  const file = withFileName(path, () => readInstance(bytes, options));
  file.notices.forEach(notice);
  return options.k === undefined ? file : { ...file, instance: withRequirement(file.instance, options.k) };
}
