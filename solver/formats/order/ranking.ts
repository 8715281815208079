// Puts the rows of a table in the order that its columns give, where that is sure.
import { InputError } from '../../../bounds/errors.js';
import { errorAt, quoted } from '../messages.js';
import { isNumber } from '../numbers.js';
import type { Row } from '../table/rows.js';
import type { OrderContext } from './entries.js';

/**
 * A slot puts the lowest first. A priority or a score may run either way, though a score mostly puts the highest first.
 * A counter may only number the rows, so it yields to any of the others.
 */
export type KeyKind = 'slot' | 'priority' | 'score' | 'counter';

export interface Column {
  /** Its heading, or else its number. */
  readonly name: string;
  readonly at: number;
  readonly kind?: KeyKind;
}

const keyWords: [KeyKind, RegExp][] = [
  ['priority', /\b(priority|prio|pri|precedence|importance|urgency)\b/],
  ['slot', /\b(slot|position|pos|rank|ranking|order|ordering|sequence|seq)( (no|number|index))?\W*$/],
  ['score', /\b(score|weight|relevance|risk|probability)\b/],
  ['counter', /^(#|no|nr)$/],
];

export function keyKindOf(heading: string): KeyKind | undefined {
  const words = heading
    .replace(/(?<=[a-z])(?=[A-Z])|[_.]/g, ' ')
    .toLowerCase()
    .trim();
  return keyWords.find(([, pattern]) => pattern.test(words))?.[0];
}

const levels = ['critical', 'highest', 'high', 'medium', 'low', 'lowest'];

/** P1, #1 and 1st are all 1, and the levels rise from the most urgent. Anything else that is not a number is NaN. */
function keyOf(cell = ''): number {
  if (levels.includes(cell.toLowerCase())) return levels.indexOf(cell.toLowerCase()) + 1;
  const bare = cell.replace(/^[p#]|(st|nd|rd|th|%)$/gi, '');
  return isNumber(bare) ? Number(bare.replace(',', '.')) : NaN;
}

const keysOf = (rows: readonly Row[], at: number): number[] => rows.map(({ cells }) => keyOf(cells[at]));

/** Whether the keys never fall, or with the direction −1, never rise. */
function runs(keys: readonly number[], direction: number): boolean {
  return keys.every((key, i) => (key - (keys[i - 1] ?? key)) * direction >= 0);
}

/** Whether a column goes 1, 2, 3, … or 0, 1, 2, … */
export function isCounting(rows: readonly Row[], at: number): boolean {
  return keysOf(rows, at).every((key, i, [first]) => (first === 0 || first === 1) && key === first + i);
}

function sorted(
  rows: readonly Row[],
  { name, at }: Column,
  direction: number,
  { notices }: OrderContext,
): readonly Row[] {
  const keys = keysOf(rows, at);
  const bad = rows[keys.findIndex(Number.isNaN)];
  if (bad) throw errorAt(bad.line, `the column ${quoted(name)} needs a number, not ${quoted(bad.cells[at] ?? '')}`);
  if (new Set(keys).size < keys.length) notices.add(`rows that tie in the column ${quoted(name)} were taken as listed`);
  if (runs(keys, direction)) return rows;
  notices.add(`the rows were sorted by the column ${quoted(name)}, ${direction > 0 ? 'lowest' : 'highest'} first`);
  return [...keys.keys()].sort((i, j) => (keys[i] - keys[j]) * direction).map((i) => rows[i]);
}

/** Whether the rows as they stand follow the column, in a direction that it plausibly has. */
function isFollowed(rows: readonly Row[], { at, kind }: Column): boolean {
  const keys = keysOf(rows, at);
  if (kind === 'score') return runs(keys, -1);
  // 3, 2, 1 may be ranks that are listed from the last.
  const mayFall = kind === 'priority' && isNumber(rows[0]?.cells[at] ?? '') && !isCounting(rows.toReversed(), at);
  return runs(keys, 1) || (mayFall && runs(keys, -1));
}

function sortedAsAsked(
  rows: readonly Row[],
  columns: readonly Column[],
  sort: string,
  context: OrderContext,
): readonly Row[] {
  const [, wanted, direction] = /^(.*?)(?::(asc|desc))?$/is.exec(sort.toLowerCase()) ?? [];
  const column =
    columns.find(({ name }) => name.toLowerCase() === wanted) ?? columns.find(({ at }) => String(at + 1) === wanted);
  if (column) return sorted(rows, column, direction === 'desc' ? -1 : 1, context);
  const names = columns.slice(0, 10).map(({ name }) => quoted(name));
  throw new InputError(`--sort names no column of the order; it has ${names.join(', ')}`);
}

const flagFor = ({ name, at }: Column): string => `--sort ${/^\w+$/.test(name) ? name : at + 1}`;

/** `columns` are those besides the labels'. */
export function inOrder(rows: readonly Row[], columns: readonly Column[], context: OrderContext): readonly Row[] {
  const { sort, notices } = context;
  if (sort !== undefined) return sort === 'none' ? rows : sortedAsAsked(rows, columns, sort, context);
  const ofKind = (...kinds: KeyKind[]): Column[] => columns.filter(({ kind }) => kind && kinds.includes(kind));
  const keys = [ofKind('slot'), ofKind('priority', 'score'), ofKind('counter')].find((found) => found.length > 0) ?? [];
  // A rank with a fraction, such as a PageRank, is no slot.
  const isSlot = keys.length === 1 && keys[0].kind === 'slot' && !keysOf(rows, keys[0].at).some((key) => key % 1);
  if (isSlot) return sorted(rows, keys[0], 1, context);
  const doubtful = keys.find((column) => !isFollowed(rows, column));
  if (doubtful) {
    const flag = flagFor(doubtful);
    const choices = keysOf(rows, doubtful.at).some(Number.isNaN)
      ? 'Put a number in each of its cells, or pass'
      : `Pass ${flag}:asc for 1 before 2, ${flag}:desc for 2 before 1, or`;
    throw new InputError(
      `the column ${quoted(doubtful.name)} may give another order than the rows do. ${choices} --sort none for the rows as listed`,
    );
  }
  const unused = keys[0] ?? columns[0];
  if (unused) notices.add(`the rows were taken as listed; ${flagFor(unused)} would sort them by that column`);
  return rows;
}
