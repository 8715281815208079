// Options that describe a problem, shared by the commands that read or write instances.
import { InvalidArgumentError, Option } from 'commander';
import type { RequirementRule } from '../solver/instance/instance.js';
import { losesDigits } from '../solver/instance/weights.js';

/** A parser for a positive decimal that a number stands for exactly. */
export function positiveDecimal(text: string): number {
  const value = /^\+?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (!(value > 0 && value < Infinity))
    throw new InvalidArgumentError('It must be a positive number, such as 2 or 1.5.');
  if (losesDigits(text.trim())) throw new InvalidArgumentError('It must have at most 15 significant digits.');
  return value;
}

/** `--k`, which takes `extra` words besides those of a rule. */
export function requirementOption(description: string, ...extra: string[]): Option {
  const words = ['half', 'all', ...extra];
  return new Option(`--k <${['n', ...words].join('|')}>`, description).argParser((text) => {
    if (words.includes(text)) return text as RequirementRule;
    if (/^\d{1,15}$/.test(text) && Number(text) >= 1) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from 1, or one of: ${words.join(', ')}.`);
  });
}

export function normOption(description = 'minimise the p-norm of the cover times'): Option {
  return new Option('--p <p>', description).argParser(positiveDecimal).default(1);
}

export function encodingOption(): Option {
  return new Option('--encoding <name>', 'the encoding of a file that is not Unicode, such as windows-1250');
}
