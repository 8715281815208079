import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Command } from 'commander';
import { readText, withFileName } from '../io/files.js';
import { pageIn } from '../io/folder.js';
import { type CommonOptions, addCommand } from '../options.js';
import { answer } from '../io/output.js';
import { checkRunFolder, writeRunFolder } from '../io/run-folder.js';

interface Options extends CommonOptions {
  out: string;
}

export function registerReport(program: Command): void {
  addCommand(program, 'report', 'draw the report of a stored run, checking nothing again', [
    'report results.json',
    'report merged.json --out site',
  ])
    .argument('<file>', 'results.json or its folder, or - for standard input')
    .option('--out <dir>', 'where to write the report', 'minsum-report')
    .action(async (given: string, options: Options) => {
      await checkRunFolder(options.out);
      const isFolder = (await stat(given).catch(() => undefined))?.isDirectory();
      const path = isFolder ? join(given, 'results.json') : given;
      const [text, { readRun }] = await Promise.all([readText(path), import('../../checks/verify/run.js')]);
      await writeRunFolder(
        options.out,
        withFileName(path, () => readRun(text)),
      );
      const page = pageIn(options.out);
      answer(options, { page }, () => `Report: ${page}`);
    });
}
