import type { Command } from 'commander';
import { InputError } from '../../bounds/errors.js';
import { limits } from '../../bounds/limits.js';
import { enclosureJson } from '../io/enclosures.js';
import { readText, withFileName } from '../io/files.js';
import { encodingOption } from '../instance-options.js';
import { type CommonOptions, addCommand, digitsOption, wholeNumber } from '../options.js';
import { answer, notice } from '../io/output.js';

interface Options extends CommonOptions {
  k: number;
  file?: string;
  column?: string;
  encoding?: string;
  digits?: number;
}

export function registerTail(program: Command): void {
  addCommand(program, 'tail', 'Pr[S < k] for a sum of Bernoulli variables, beside each bound on it', [
    'tail --k 3 0.9 0.8 0.7 0.6 0.5',
    'tail --k 40 --file probabilities.txt',
  ])
    .argument('[probabilities...]', 'decimals, fractions or percentages')
    .requiredOption('--k <k>', 'the number of successes that is needed', wholeNumber(1, Number(limits.count)))
    .option('--file <file>', 'read the probabilities from a file, or from stdin with "-"')
    .option('--column <name|n|all>', 'the column of the file that holds them')
    .addOption(encodingOption())
    .addOption(digitsOption())
    .action(async (typed: string[], options: Options) => {
      const { k, file, column, encoding, digits = 20 } = options;
      if (typed.length > 0 === (file !== undefined))
        throw new InputError('give the probabilities either as arguments or with --file');
      if (file === undefined && (column ?? encoding) !== undefined)
        throw new InputError('--column and --encoding need --file');
      const { readProbabilities, readProbability } = await import('../../checks/constants/probabilities.js');
      const { compareTails } = await import('../../checks/constants/compare-tails.js');
      const { Enclosure } = await import('../../bounds/arithmetic/enclosure.js');
      const { tailComparisonText } = await import('../../reports/terminal/numbers.js');
      const text = file === undefined ? '' : await readText(file, encoding);
      const { probabilities, notices } =
        file === undefined
          ? { probabilities: typed.map(readProbability), notices: [] }
          : withFileName(file, () => readProbabilities(text, column));
      notices.forEach(notice);
      const found = compareTails(k, probabilities, digits);
      const { mean, gamma, exact, binomial, poisson, theorem5, sharp, chernoff } = found;
      const json = Object.fromEntries([
        ...Object.entries({ mean, gamma }).map(([name, x]) => [
          name,
          enclosureJson(Enclosure.of(x, exact.bits), digits, x),
        ]),
        ...Object.entries({ exact, binomial, poisson, theorem5, sharp, chernoff }).map(([name, x]) => [
          name,
          x && enclosureJson(x, digits),
        ]),
      ]);
      if (options.json && !theorem5) notice('γ is below 1, so the bounds do not apply');
      answer(options, json, () => tailComparisonText(found, digits));
    });
}
