// The ways in which a cell says that a vertex is, or is not, in an edge.
import { isNumber, numberIn } from '../numbers.js';

/** A `flag` says yes or no, an `outcome` is that of a test run, and a `count` is a number of hits above 1. */
export interface Mark {
  readonly kind: 'flag' | 'outcome' | 'count';
  readonly member: boolean;
}

const yes: Mark = { kind: 'flag', member: true };
const no: Mark = { kind: 'flag', member: false };
const hits: Mark = { kind: 'count', member: true };

/** A test that fails has found the fault. */
const spellings: [RegExp, Mark][] = [
  [/^(1[.,]0+|1([.,]0+)?e\+?0+|true|t|x|\*|yes|y|wahr|vrai|[✓✔✅●•]\ufe0f?)$/iu, yes],
  [/^(0[.,]0+|0([.,]0+)?e\+?0+|false|f|no|n|falsch|faux|[-–—.]|[✗✘❌]\ufe0f?)$/iu, no],
  [
    /^(fail(ed|ure)?|error|exc|time|timed?[-_ ]?out|kill(ed)?|detected|covered|hit|memory_error)$/i,
    { kind: 'outcome', member: true },
  ],
  [/^(p|pass(ed)?|ok|success|skip(ped)?|survived|a?live|miss(ed)?|uncov)$/i, { kind: 'outcome', member: false }],
  [/^(not?|un)[-_ ]?(kill(ed)?|detected|covered|coverage|run)$/i, { kind: 'outcome', member: false }],
];

export function markOf(cell: string): Mark | undefined {
  if (cell === '0' || cell === '1') return cell === '1' ? yes : no;
  const spelled = spellings.find(([pattern]) => pattern.test(cell))?.[1];
  if (spelled) return spelled;
  const value = /^\d/.test(cell) && isNumber(cell) ? numberIn(cell) : NaN;
  return Number.isInteger(value) ? (value > 0 ? hits : no) : undefined;
}

/** The cell, or nothing if it is how R and pandas write a missing value. */
export const unlessMissing = (cell = ''): string => (cell.length < 5 && /^(na|nan|<na>)$/i.test(cell) ? '' : cell);

export const isMark = (cell: string): boolean => markOf(cell) !== undefined;
export const isCount = (cell: string): boolean => markOf(cell)?.kind === 'count';

/** Whether the cell says yes or no in words or as 0 or 1. */
export function isYesOrNo(cell: string): boolean {
  return (markOf(cell)?.kind ?? 'count') !== 'count';
}

/** The name of a column or row that describes the others, such as a running time or a total. */
export function isAside(name: string): boolean {
  const measure =
    /^((exec(ution)?|run(ning)?|elapsed|cpu)[-_ ]?)?(time(stamp)?|duration|elapsed|seconds|ms|date)([-_ (].{1,12})?$/i;
  return (
    measure.test(name) || /^((grand )?totals?|sum|count|all|kills|priority|cost|weight|severity|size)$/i.test(name)
  );
}

/** The name of a column that says how each test ended. */
export function isVerdict(name: string): boolean {
  return /^(test[-_ ]?)?(result|outcome|status|verdict|pass(ed)?|fail(ed)?|success|pass\W?fail|killed|survived|detected|a?live)$/i.test(
    name,
  );
}
