import type { Command } from 'commander';
import { type CommonOptions, addCommand, wholeNumber } from '../options.js';
import { answer, exitWith } from '../output.js';

interface Options extends CommonOptions {
  runs?: number;
}

export function registerVerify(program: Command): void {
  addCommand(program, 'verify', "check the paper's statements", ['verify', 'verify conjecture-13.3'])
    .argument('[ids...]', 'statements to check (default: all); a single one is shown in full')
    .option('--runs <n>', 'sampled cases for each property', wholeNumber(1, 1e9))
    .action(async (ids: string[], options: Options) => {
      const { storedRun } = await import('../../checks/verify/run.js');
      const { defaultSettings, verify } = await import('../../checks/verify/verify.js');
      const { verificationText } = await import('../../reports/terminal/verification.js');
      const results = await verify(ids, options);
      answer(options, storedRun({ ...defaultSettings, ...options, ids }, results), () => verificationText(results));
      const surprises = results.filter(({ verdict, recorded }) => verdict !== recorded);
      if (surprises.length > 0) exitWith('rejected');
    });
}
