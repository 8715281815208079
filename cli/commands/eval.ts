import type { Command } from 'commander';
import { enclosureJson, fallsShort } from '../io/enclosures.js';
import { type CommonOptions, addCommand, digitsOption, takingFormula } from '../options.js';
import { answer, notice, tell } from '../io/output.js';

export function registerEval(program: Command): void {
  takingFormula(
    addCommand(program, 'eval', 'enclose the value of an expression', [
      'eval "poissonCdf(1, 2.36)" --digits 50',
      'eval "integral(exp(-x^2), x, 0, inf)"',
    ]),
  )
    .argument('<expression>', 'numbers, + - * / ^, e, pi and functions such as exp, poissonCdf, tailBound and r')
    .addOption(digitsOption())
    .action(async (expression: string, options: CommonOptions & { digits?: number }) => {
      const { evaluate } = await import('../../bounds/evaluate.js');
      const { certainDigits } = await import('../../bounds/arithmetic/digits.js');
      const { digits = 20 } = options;
      const { value, exact, accuracy, readAs } = evaluate(expression, digits);
      const json = enclosureJson(value, digits, exact);
      if (readAs && !options.json) tell('read as', readAs);
      answer(options, { ...json, readAs }, () => (json.lo === json.hi ? json.lo : certainDigits(value, digits)));
      if (accuracy === 'zero') notice('the value cannot be told from zero');
      if (accuracy === 'short') fallsShort(digits);
    });
}
