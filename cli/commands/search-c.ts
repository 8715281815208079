import type { Command } from 'commander';
import { enclosureJson } from '../io/enclosures.js';
import { type CommonOptions, addCommand, digitsOption } from '../options.js';
import { answer } from '../io/output.js';

export function registerSearchC(search: Command): void {
  addCommand(search, 'c', 'find the largest c for which the tail bound holds', ['search c --digits 40'])
    .addOption(digitsOption())
    .action(async (options: CommonOptions & { digits?: number }) => {
      const { searchConstant } = await import('../../checks/constants/ratio.js');
      const { constantSearchText } = await import('../../reports/terminal/numbers.js');
      const { digits = 20 } = options;
      const found = searchConstant(digits);
      const [c, gamma, beta, ratio] = [found.c, found.gamma, found.beta, found.ratio].map((x) =>
        enclosureJson(x, digits),
      );
      const candidates = found.candidates.map((one) => ({
        k: one.k,
        c: enclosureJson(one.c, 15),
        gamma: enclosureJson(one.gamma, 15),
      }));
      answer(options, { k: found.k, c, gamma, beta, ratio, candidates, settledFrom: found.settledFrom }, () =>
        constantSearchText(found, digits),
      );
    });
}
