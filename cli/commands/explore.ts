import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { checkFolder, pageIn } from '../io/folder.js';
import { answer } from '../io/output.js';
import { exploreFolder } from '../io/run-folder.js';
import { type CommonOptions, addCommand } from '../options.js';

const holds = (folder: string, ...files: string[]): boolean =>
  existsSync(join(folder, 'index.html')) && files.some((file) => existsSync(join(folder, file)));

export function registerExplore(program: Command): void {
  addCommand(program, 'explore', 'write a page on which to try the mathematics in a browser', ['explore --out site'])
    .option('--out <dir>', 'where to write index.html', 'minsum-explore')
    .action(async (options: CommonOptions & { out: string }) => {
      const { out } = options;
      await checkFolder(out, ['index.html']);
      if (holds(out, 'results.json', 'claims.json', 'order.csv'))
        throw new InputError(`the page would replace the report in ${out}; try --out ${exploreFolder(out)}`);
      const { writeExplorePage } = await import('../explore.js');
      await writeExplorePage(out, holds(join(out, '..'), 'results.json'));
      answer(options, { page: pageIn(out) }, () => `Page: ${pageIn(out)}`);
    });
}
