import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../bounds/errors.js';
import { limits } from '../bounds/limits.js';
import { unknownName } from '../bounds/names.js';

export interface CommonOptions {
  json?: boolean;
  seed: number;
}

/** A parser for an option whose value is a whole number in a range. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^\s*[+-]?\d+(e\d+)?\s*$/i.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

/** An example that is too long for a line goes on in a second, before a pipe or an option. */
function exampleText(example: string): string {
  const line = `  $ minsum ${example}`;
  if (line.length <= 80) return line;
  const at = [' | ', ' --'].map((mark) => line.lastIndexOf(mark, 78)).find((index) => index > 0);
  return at ? `${line.slice(0, at)} \\\n     ${line.slice(at)}` : line;
}

/** Adds a command with the options that all share, and its examples for --help. */
export function addCommand(parent: Command, name: string, description: string, examples: string[]): Command {
  return parent
    .command(name)
    .description(description)
    .option('--json', 'print one JSON document on stdout')
    .addOption(
      new Option('--seed <n>', 'seed of every random choice').argParser(wholeNumber(0, 2 ** 32 - 1)).default(1),
    )
    .addOption(new Option('--version').hideHelp())
    .on('option:version', () => (parent.parent ?? parent).parse(['--version'], { from: 'user' }))
    .addHelpText('after', `\nExamples:\n${examples.map(exampleText).join('\n')}`);
}

export function digitsOption(description = 'ask for a relative width of at most 10^-n (default: 20)'): Option {
  return new Option('--digits <n>', description).argParser(wholeNumber(1, limits.digits));
}

/** A parser for an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Lets the one argument of a command start with a minus sign, as a formula may. */
export function takingFormula(command: Command): Command {
  return command
    .allowUnknownOption()
    .allowExcessArguments()
    .hook('preAction', ({ args, options }) => {
      const stray = args.find((arg) => /^--[a-z][a-z-]+(=|$)/.test(arg));
      // Alone, it is the formula, as --pi is.
      if (stray && args.length > 1)
        throw unknownName(
          'option',
          stray,
          options.flatMap(({ long }) => long ?? []),
        );
      if (args.length > 1) throw new InputError(`there are ${args.length} arguments; put the formula in quotes`);
    });
}
