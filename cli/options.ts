import { type Command, InvalidArgumentError, Option } from 'commander';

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

/** Adds a command with the options that all share, and its examples for --help. */
export function addCommand(parent: Command, name: string, description: string, examples: string[]): Command {
  return parent
    .command(name)
    .description(description)
    .option('--json', 'print one JSON document on stdout')
    .addOption(
      new Option('--seed <n>', 'seed of every random choice').argParser(wholeNumber(0, 2 ** 32 - 1)).default(1),
    )
    .addHelpText('after', `\nExamples:\n${examples.map((example) => `  $ minsum ${example}`).join('\n')}`);
}
