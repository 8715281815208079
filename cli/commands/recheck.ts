import type { Command } from 'commander';
import { parseCertificate } from '../../reports/certificate-text.js';
import { readText, withFileName } from '../io/files.js';
import { type CommonOptions, addCommand, wholeNumber } from '../options.js';
import { answer, exitWith } from '../io/output.js';
import { withProgress } from '../io/task-progress.js';

export function registerRecheck(program: Command): void {
  addCommand(program, 'recheck', 'replay a certificate, with arithmetic that the prover does not share', [
    'recheck proof.json',
  ])
    .argument('<file>', 'a certificate from prove, verify, ratio or search kernel, or "-" for stdin')
    .option('--budget <steps>', 'the work allowed (default: 200000)', wholeNumber(1, 1e10))
    .action(async (file: string, options: CommonOptions & { budget?: number }) => {
      const { recheck, recheckText } = await import('../prover.js');
      const text = await readText(file);
      const result = await withProgress((update) => {
        const onProgress = update && ((done: number, total: number): void => update(done, total, 'replay'));
        return withFileName(file, () => recheck(parseCertificate(text), { budget: options.budget, onProgress }));
      });
      answer(options, result, () => recheckText(result));
      if (!result.valid) exitWith('rejected');
    });
}
