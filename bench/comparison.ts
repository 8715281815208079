// Times minsum beside its rivals, and fails the run if answers disagree or a target is missed.
import { Decimal } from 'decimal.js';
import type { Timed } from './measure.js';
import { row, wanted } from './table.js';

export interface Rival {
  readonly name: string;
  /** It gives undefined if the peer is not installed. */
  measure(): Timed | undefined;
  /** How many times faster we mean to be. */
  readonly target?: number;
}

export function duration(seconds: number): string {
  const [scale, unit] = seconds < 1e-3 ? [1e6, 'µs'] : seconds < 1 ? [1e3, 'ms'] : [1, 's'];
  return `${Number((seconds * scale).toPrecision(2))} ${unit}`;
}

export function outcome(met: boolean): string {
  if (!met) process.exitCode = 1;
  return met ? 'met' : 'missed';
}

function agree(a: string, b: string, digits: number): boolean {
  return a === b || new (Decimal.clone({ precision: digits + 20 }))(a).div(b).minus(1).abs().lt(`4e-${digits}`);
}

/** The columns of the rows that `compare` adds. */
export const comparisonColumns = ['work', 'minsum', 'peer', 'its time', 'its time ÷ ours', 'target'];

const rounds = 3;
const fastest = <T extends Timed | undefined>(all: T[]): T =>
  all.reduce((a, b) => (a && b && b.seconds < a.seconds ? b : a));

/** The contestants take turns, and each keeps its best round, so that a slow spell of the machine favours none. */
export function compare(work: string, digits: number, measure: () => Timed, rivals: readonly Rival[]): void {
  if (!wanted(work)) return;
  const turns = Array.from({ length: rounds }, () => ({
    ours: measure(),
    theirs: rivals.map((rival) => rival.measure()),
  }));
  const ours = fastest(turns.map((turn) => turn.ours));
  for (const [i, { name, target }] of rivals.entries()) {
    const result = fastest(turns.map(({ theirs }) => theirs[i]));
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
