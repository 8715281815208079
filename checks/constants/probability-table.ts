// Tells a table from a list of probabilities, and finds the one column that holds them.
import { InputError } from '../../bounds/errors.js';
import { errorAt, quoted } from '../../solver/formats/messages.js';
import { type Row, Table, unpadded } from '../../solver/formats/table/rows.js';

export interface PickedColumn {
  /** As a message names it. */
  readonly name: string;
  readonly heading: string;
  readonly cells: readonly { line: number; cell: string }[];
}

/** A spreadsheet's errors, such as #DIV/0!, are not comments. */
const comment = /^#(?![A-Z]+[/!?]|[,;\t])/;
const shortName = /^(p|pr|p_?i|prob)$/i;
const longName = /(^|[^a-z])(prob|proba|probs|probability|probabilities|chance)($|[^a-z])/i;

export const missingValue = /^(nan|n\/?a|null|none|inf|infinity)\b|^#[A-Z]+[/!?]/i;

const isNumeric = (cell: string): boolean => /^[+-]?[.,]?\d[\d.,/]*(e[+-]?\d+)?\s*%?$/i.test(cell);

/** Whether each comma stands in a number such as 0,25, and no heading says that commas part the columns. */
function hasDecimalCommas(lines: readonly string[]): boolean {
  const words = lines.flatMap((line) => line.split(/[\s"]+/)).filter((word) => word.includes(','));
  return words.every((word) => /^([01],\d+(e[+-]?\d+)?|\d+,\d+%|\p{L}+,)$/iu.test(word));
}

function rowsOf(text: string): { rows: Row[]; isSpaced: boolean } {
  const lines = text.split('\n').map((line) => (comment.test(line.trim()) ? '' : line.replace(/\s#\s.*/, '')));
  const holds = (mark: string): boolean =>
    lines.filter((line) => line.includes(mark)).length * 2 >= lines.filter(Boolean).length;
  const separator = ['\t', ';'].find(holds) ?? (holds(',') && !hasDecimalCommas(lines) ? ',' : undefined);
  if (!separator) {
    const cellsOf = (line: string): string[] =>
      (line.match(/"[^"]*"|\S+(\s%)?/g) ?? []).map((cell) => cell.replaceAll('"', ''));
    return {
      rows: lines.flatMap((line, i) => (/\S/.test(line) ? { line: i + 1, cells: cellsOf(line) } : [])),
      isSpaced: true,
    };
  }
  const rows = [...new Table(`sep=${separator}\n${lines.join('\n')}`, { comment })];
  const widest = rows.reduce((most, { cells }) => Math.max(most, unpadded(cells).length), 0);
  return { rows: rows.map(({ line, cells }) => ({ line: line - 1, cells: cells.slice(0, widest) })), isSpaced: false };
}

function commonWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] > a[1] ? b : a), [0, 0])[0];
}

/** Rows of one width make a table, unless they are long and stop short in the last, as a wrapped list does. */
function isTable(body: readonly Row[], width: number): boolean {
  const full = body.filter(({ cells }) => cells.length === width);
  const isWrapped = width >= 4 && full.length === body.length - 1 && body[full.length].cells.length < width;
  return width >= 2 && full.length >= 2 && !isWrapped;
}

/** The columns that hold numbers, but for one that counts the rows. */
function numericColumns(body: readonly Row[], width: number): number[] {
  const counts = (at: number): boolean =>
    [0, 1].some((first) => first + body.length > 2 && body.every(({ cells }, i) => cells[at] === String(first + i)));
  return [...Array(width).keys()].filter(
    (at) => body.some(({ cells }) => isNumeric(cells[at] ?? '')) && !(at === 0 && counts(at)),
  );
}

/** Parts the rows into records and the header above them, which has no cells if there is none. */
function recordsOf(rows: readonly Row[]): { header: string[]; body: Row[] } {
  // pandas heads its index with an empty cell, and numbers the columns that have no name.
  const isIndexHeading = ({ cells }: Row, i: number): boolean => i === 0 && cells[0] === '' && cells[1] === '0';
  const isRecord = ({ cells }: Row, i: number): boolean =>
    isNumeric(cells[0]) ||
    (cells.some(isNumeric) && [rows.at(-1), rows[i + 1]].some((row) => row?.cells.length === cells.length));
  const first = rows.findIndex((row, i) => isRecord(row, i) && !isIndexHeading(row, i));
  if (first < 0) return { header: [], body: [] };
  // A record may lack its number, so the header is the highest row of the table's width, and all below it are records.
  const width = commonWidth(rows.slice(first));
  const fits = ({ cells }: Row, i: number): boolean => i < first && cells.length === width;
  const top = rows.findIndex(
    (row, i) =>
      fits(row, i) &&
      row.cells.slice(1).every(Boolean) &&
      rows.slice(i, first).every(({ cells }) => cells.length === width),
  );
  const isHeader = top >= 0 && !rows[top].cells.some((cell) => missingValue.test(cell));
  const start = top >= 0 ? top + Number(isHeader) : first - Number(first > 0 && fits(rows[first - 1], 0));
  return { header: isHeader ? rows[top].cells : [], body: rows.slice(start) };
}

function columnsNamed(wanted: string, header: readonly string[], width: number): number[] {
  const all = [...Array(width).keys()];
  const byName = all.filter((at) => header[at]?.toLowerCase() === wanted.toLowerCase());
  return byName.length > 0 ? byName : all.filter((at) => String(at + 1) === wanted);
}

/** Undefined for a plain list. `wanted` is a heading, or a number from 1. */
export function pickColumn(given: string, wanted?: string): PickedColumn | undefined {
  const text = given.normalize('NFKC');
  if (/^\s*\[\s*\[[^\]]*\][\s,]*\[/.test(text))
    throw new InputError('this is a list of lists; save one column of it, or pass --column all');
  if (wanted === undefined && /^\s*\[[^\]]*\]\s*$/.test(text)) return undefined;
  const { rows, isSpaced } = rowsOf(text);
  const { header, body } = recordsOf(rows);
  if (body.length === 0) return undefined;
  const width = commonWidth(body);
  // Between spaces, a title such as "Success probability" may pass for two headings.
  const named = header.flatMap((heading, at) =>
    shortName.test(heading) || (!isSpaced && longName.test(heading)) ? at : [],
  );
  const isHeaded = width >= 2 && (named.length === 1 || (header.length > 0 && !isSpaced && body.length > 1));
  if (wanted === undefined && !isHeaded && !isTable(body, width)) return undefined;

  const numeric = numericColumns(body, width);
  const nameOf = (at: number): string => (header[at] ? quoted(header[at]) : String(at + 1));
  const isSure = named.length === 1 && (body.length > 1 || !isSpaced);
  const found = wanted !== undefined ? columnsNamed(wanted, header, width) : isSure ? named : numeric;
  if (found.length !== 1) {
    const problem =
      wanted === undefined || found.length > 1
        ? 'more than one column may hold the probabilities'
        : `there is no column ${quoted(wanted)}`;
    throw new InputError(
      `${problem}; pass --column with one of ${numeric.slice(0, 10).map(nameOf).join(', ')}, or with all to take every cell`,
    );
  }
  const cells = body.map(({ line, cells: row }) => {
    if (row.length !== width) throw errorAt(line, `the rows have ${width} cells, but this one has ${row.length}`);
    if (/^(total|sum|mean|average):?$/i.test(row[0]))
      throw errorAt(line, `${quoted(row[0])} is not a trial; remove the row`);
    return { line, cell: row[found[0]] };
  });
  return { name: nameOf(found[0]), heading: header[found[0]] ?? '', cells };
}
