import { printable, wrap } from '../../reports/terminal/layout.js';
import type { CommonOptions } from '../options.js';

export const exitCodes = { done: 0, rejected: 1, badInput: 2, undecided: 3, fault: 70 } as const;

/** Prints a command's answer: one JSON document under --json, and text otherwise. */
export function answer(options: CommonOptions, json: unknown, text: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(json, null, 2) : text()}\n`);
}

/**
 * A message on stderr. A log gets it as it is, so that it can be searched. A terminal gets its first line wrapped; any
 * others point at a place, and must not move.
 */
export function tell(kind: string, message: string): void {
  const [first, ...rest] = message.split('\n');
  const lines = process.stderr.isTTY ? [wrap(printable(first), `${kind}: `), ...rest] : [`${kind}: ${message}`];
  process.stderr.write(`${lines.join('\n')}\n`);
}

export function notice(message: string): void {
  tell('notice', message);
}

export function exitWith(outcome: keyof typeof exitCodes): void {
  process.exitCode = exitCodes[outcome];
}
