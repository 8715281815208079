import type { Command } from 'commander';
import type { Run } from '../../checks/verify/run.js';
import { nameOf, readText, withFileName } from '../io/files.js';
import { addCommand } from '../options.js';
import { deliver, type DeliveryOptions, prepareDelivery, withDeliveryOptions } from '../verification.js';

export function registerMerge(program: Command): void {
  const command = addCommand(program, 'merge', 'join the shards of a verification into one run', [
    'merge shard-*.json',
    'merge shard-*.json --junit results.xml --json > results.json',
  ]).argument('<shards...>', 'what each `minsum verify --shard I/N --json` printed');
  withDeliveryOptions(command).action(async (paths: string[], options: DeliveryOptions) => {
    await prepareDelivery(options, paths);
    const { readRun } = await import('../../checks/verify/run.js');
    const { mergeRuns } = await import('../../checks/verify/merge.js');
    const shards: Run[] = [];
    for (const path of paths) {
      const text = await readText(path);
      shards.push(withFileName(path, () => readRun(text)));
    }
    await deliver(mergeRuns(shards, paths.map(nameOf)), options);
  });
}
