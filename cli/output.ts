import type { CommonOptions } from './options.js';

export const exitCodes = { done: 0, rejected: 1, badInput: 2, undecided: 3, fault: 70 } as const;

/** Prints a command's answer: one JSON document under --json, and text otherwise. */
export function answer(options: CommonOptions, json: unknown, text: () => string): void {
  process.stdout.write(`${options.json ? JSON.stringify(json, null, 2) : text()}\n`);
}

export function notice(message: string): void {
  process.stderr.write(`notice: ${message}\n`);
}

export function exitWith(outcome: keyof typeof exitCodes): void {
  process.exitCode = exitCodes[outcome];
}
