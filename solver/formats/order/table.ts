// An order as plain text: a label on each line, several on a line, or one column of a table.
import { InputError } from '../../../bounds/errors.js';
import { errorAt } from '../messages.js';
import { isNumber } from '../numbers.js';
import { columnRole, skippedHeading } from '../table/headings.js';
import { filled, looseComments, type Row, Table } from '../table/rows.js';
import { type Entry, entryAt, type OrderContext } from './entries.js';
import { type Column, inOrder, isCounting, keyKindOf } from './ranking.js';

const isLabelName = (cell: string): boolean => columnRole(cell) === 'vertex' || /^(label|name|id)$/i.test(cell);
const isColumnName = (cell: string): boolean => isLabelName(cell) || keyKindOf(cell) !== undefined;

function labelCount(rows: readonly Row[], at: number, { isLabel }: OrderContext): number {
  return rows.filter(({ cells }) => isLabel(cells[at] ?? '')).length;
}

/** Labels are as `orderCsv` writes them. */
function columnEntries(
  rows: readonly Row[],
  columns: readonly Column[],
  labels: Column,
  context: OrderContext,
): Entry[] {
  const others = columns.filter((column) => column !== labels);
  return inOrder(rows, others, context).map(({ line, cells }) => {
    if (!cells[labels.at]) throw errorAt(line, 'the row has no label');
    return entryAt(line, cells[labels.at].replace(/^'/, ''));
  });
}

function headedEntries(header: Row, rows: readonly Row[], context: OrderContext): Entry[] {
  const columns = header.cells.map((name, at) => ({ name: name || String(at + 1), at, kind: keyKindOf(name) }));
  const named = columns.filter(({ name }) => isLabelName(name));
  const candidates = named.length > 0 ? named : columns.filter(({ at, kind }) => !kind && header.cells[at] !== '');
  if (candidates.length === 0) throw errorAt(header.line, 'no column holds the labels; call that one "label"');
  // Where labels are numbers, a column that counts the rows holds as many as the right one does.
  const merits = candidates.map(({ at }) => labelCount(rows, at, context) - Number(isCounting(rows, at)) / 2);
  const labels = candidates[merits.indexOf(merits.reduce((a, b) => Math.max(a, b)))];
  return columnEntries(rows, columns, labels, context);
}

/** A table without a header, in which one column holds labels and the others numbers. */
function bareEntries(rows: readonly Row[], context: OrderContext): Entry[] | undefined {
  const width = rows[0]?.cells.length;
  if (rows.length < 2 || width < 2 || rows.some(({ cells }) => cells.length !== width)) return undefined;
  const columns = rows[0].cells.map((_, at): Column => ({
    name: String(at + 1),
    at,
    kind: isCounting(rows, at) ? 'slot' : 'priority',
  }));
  const all = rows.flatMap(({ cells }) => cells);
  if (all.every(context.isLabel) && new Set(all).size === all.length) {
    if (width > 2 || columns[0].kind !== 'slot' || context.sort !== undefined) return undefined;
    throw new InputError(
      'the first column may be slots or labels; add the header "slot,label", or put one label on each line',
    );
  }
  const isText = ({ at }: Column): boolean => rows.some(({ cells }) => !isNumber(cells[at]));
  const holding = columns.filter(({ at, kind }) => kind !== 'slot' && labelCount(rows, at, context) * 2 >= rows.length);
  const found = [columns.filter(isText), holding, columns.slice(-1).filter(({ kind }) => kind === 'slot')].find(
    (some) => some.length > 0,
  );
  if (found?.length !== 1) return undefined;
  context.notices.add(`the labels were read from column ${found[0].name}`);
  return columnEntries(rows, columns, found[0], context);
}

/** A Markdown table with tabs between its cells, and a blank line for its rule. Any other text as it is. */
function withoutBars(text: string): string {
  if (!/^ *\|?( *:?-+:? *\|)+ *:?-+:? *\|? *$/m.test(text.slice(0, 5000))) return text;
  const cellsOf = (line: string): string[] =>
    line
      .trim()
      .replace(/^\||\|$/g, '')
      .split('|');
  return text
    .split('\n')
    .map((line) => (/^[\s|:-]*$/.test(line) ? '' : cellsOf(line).join('\t')))
    .join('\n');
}

export function tableEntries(given: string, lines: readonly Row[], context: OrderContext): Entry[] {
  const { isLabel, notices, sort = 'none' } = context;
  const known = ({ cells }: Row): boolean => filled(cells).some(isLabel);
  // Whole lines come first, since a label may hold commas and spaces.
  if (lines[0]?.cells[0] === 'slot,vertex' && !lines.every(known)) {
    const [header, ...rows] = Array.from(new Table(given, looseComments));
    return headedEntries(header, rows, context);
  }
  const whole = lines.filter(known).length;
  const text = withoutBars(given);
  const split = whole * 2 > lines.length ? [] : [...new Table(text, looseComments)];
  const tabular =
    split.filter(known).length > whole ||
    split[0]?.cells.some((cell) => /^\S+$/.test(cell) && keyKindOf(cell) === 'slot');
  const rows = tabular ? [...new Table(text, looseComments, notices)] : lines;
  const top = rows.slice(0, 10);
  const isHeader = (row: Row, i: number): boolean =>
    filled(row.cells).length > 1 &&
    row.cells.length >= (rows[i + 1]?.cells.length ?? 0) &&
    row.cells.some(isColumnName);
  const firstKnown = top.findIndex(known);
  const above = top.slice(0, firstKnown < 0 ? undefined : firstKnown);
  const header = [
    above.findIndex((row, i) => isHeader(row, i) && row.cells.some(isLabelName)),
    above.findLastIndex((row, i) => isHeader(row, i) && rows[i + 1]?.cells.some(isNumber)),
  ].find((at) => at >= 0);
  if (header !== undefined) return headedEntries(rows[header], rows.slice(header + 1), context);

  const isUnknownHeader = rows[1]?.cells.some(isNumber) && rows[0].cells.length > 1 && !rows[0].cells.some(isNumber);
  const titled = rows.length > 1 && !known(rows[0]) && (isUnknownHeader || rows[0].cells.some(isColumnName));
  const body = rows.slice(Number(titled));
  const bare = bareEntries(body, context);
  // With --keep-unknown, a first line such as "risk-check" is a label like any other.
  const isSkipped =
    titled &&
    (bare || rows[0].cells.some((cell) => isLabelName(cell) || (/^\p{L}+$/u.test(cell) && keyKindOf(cell) === 'slot')));
  if (isSkipped) notices.add(skippedHeading(rows[0]));
  if (bare) return bare;
  if (sort !== 'none') throw new InputError('--sort needs a table with one column of labels');
  return (isSkipped ? body : rows).flatMap(({ line, cells }) => filled(cells).map((cell) => entryAt(line, cell)));
}
