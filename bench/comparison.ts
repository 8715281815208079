// Prints rows of a Markdown table, and fails the run if answers disagree or a target is missed.
import { Decimal } from 'decimal.js';
import type { Timed } from './measure.js';

export interface Rival {
  readonly name: string;
  /** Undefined if it is not installed. */
  readonly result: Timed | undefined;
  /** How many times faster we mean to be. */
  readonly target?: number;
}

export function duration(seconds: number): string {
  const [scale, unit] = seconds < 1e-3 ? [1e6, 'µs'] : seconds < 1 ? [1e3, 'ms'] : [1, 's'];
  return `${Number((seconds * scale).toPrecision(2))} ${unit}`;
}

export function heading(...names: string[]): void {
  console.log(`\n| ${names.join(' | ')} |\n|${' --- |'.repeat(names.length)}`);
}

export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function outcome(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'missed';
}

function agree(a: string, b: string, digits: number): boolean {
  return a === b || new (Decimal.clone({ precision: digits + 20 }))(a).div(b).minus(1).abs().lt(`4e-${digits}`);
}

export function compare(work: string, digits: number, ours: Timed, rivals: readonly Rival[]): void {
  for (const { name, result, target } of rivals) {
    if (!result) {
      row(work, duration(ours.seconds), name, 'not installed', '', '');
      continue;
    }
    if (!agree(ours.answer, result.answer, digits))
      throw new Error(`${work}: ${ours.answer}, but ${name} has ${result.answer}`);
    const ratio = result.seconds / ours.seconds;
    const aim = target === undefined ? '' : `${Number(target.toPrecision(2))}: ${outcome(ratio >= target)}`;
    row(work, duration(ours.seconds), name, duration(result.seconds), Number(ratio.toPrecision(2)), aim);
  }
}
