// Tells a table from a list of probabilities, and finds the one column that holds them.
import { InputError } from '../../bounds/errors.js';
import { errorAt, quoted } from '../../solver/formats/messages.js';
import { type Row, Table } from '../../solver/formats/table/rows.js';

export interface PickedColumn {
  /** As a message names it. */
  readonly name: string;
  readonly cells: readonly { line: number; cell: string }[];
}

/** A spreadsheet's errors, such as #DIV/0!, are not comments. */
const comment = /^#(?![A-Z]+[/!?]|[,;\t])/;
const probabilityName = /^(p|pr|p_?i)$|(^|[^a-z])(prob|proba|probs|probability|probabilities|chance)($|[^a-z])/i;

const isNumeric = (cell: string): boolean => /^[+-]?[.,]?\d[\d.,/]*(e[+-]?\d+)?\s*%?$/i.test(cell);

/** Whether each comma stands in a number such as 0,25, and no heading says that commas part the columns. */
function hasDecimalCommas(lines: readonly string[]): boolean {
  const words = lines.flatMap((line) => line.split(/[\s"]+/)).filter((word) => word.includes(','));
  return words.every((word) => /^([01],\d+(e[+-]?\d+)?|\d+,\d+%|\p{L}+,)$/iu.test(word));
}

function rowsOf(text: string): Row[] {
  const lines = text.split('\n').map((line) => (comment.test(line.trim()) ? '' : line.replace(/\s#\s.*/, '')));
  const holds = (mark: string): boolean =>
    lines.filter((line) => line.includes(mark)).length * 2 >= lines.filter(Boolean).length;
  const separator = ['\t', ';'].find(holds) ?? (holds(',') && !hasDecimalCommas(lines) ? ',' : undefined);
  if (!separator) {
    const cellsOf = (line: string): string[] =>
      (line.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replaceAll('"', ''));
    return lines.flatMap((line, i) =>
      /\S/.test(line) ? { line: i + 1, cells: cellsOf(line.replace(/\s+%/g, '%')) } : [],
    );
  }
  const table = new Table(`sep=${separator}\n${lines.join('\n')}`, { comment });
  return Array.from(table, ({ line, cells }) => ({ line: line - 1, cells }));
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
    [0, 1].some((first) => body.every(({ cells }, i) => cells[at] === String(first + i)));
  return [...Array(width).keys()].filter(
    (at) => body.some(({ cells }) => isNumeric(cells[at] ?? '')) && !(at === 0 && counts(at)),
  );
}

/** Undefined for a plain list. `wanted` is a heading, or a number from 1. */
export function pickColumn(given: string, wanted?: string): PickedColumn | undefined {
  const text = given.normalize('NFKC');
  if (/\]\s*,?\s*\[/.test(text) && /^\s*\[\s*\[/.test(text))
    throw new InputError('this is a list of lists; save one column of it, or pass --column all');
  if (wanted === undefined && /^\s*\[[^\]]*\]\s*$/.test(text)) return undefined;
  const rows = rowsOf(text);
  // pandas heads its index with an empty cell, and numbers the columns that have no name.
  const isRecord = ({ cells }: Row, i: number): boolean =>
    cells.some(isNumeric) && !(i === 0 && cells[0] === '' && cells[1] === '0');
  const last = rows.at(-1)?.cells.length;
  const start = rows.findIndex(
    (row, i) =>
      isRecord(row, i) && (isNumeric(row.cells[0]) || [last, rows[i + 1]?.cells.length].includes(row.cells.length)),
  );
  if (start < 0) return undefined;
  const body = rows.slice(start);
  const width = commonWidth(body);
  const header = rows[start - 1]?.cells.length === width ? rows[start - 1].cells : [];
  const headed = (test: (heading: string) => boolean): number[] =>
    header.flatMap((heading, at) => (test(heading) ? at : []));
  const named = headed((heading) => probabilityName.test(heading));
  const isHeadedTable =
    width >= 2 &&
    named.length === 1 &&
    (body.length > 1 || !/\s/.test(text.split('\n')[rows[start - 1].line - 1].trim()));
  if (wanted === undefined && !isHeadedTable && !isTable(body, width)) return undefined;

  const numeric = numericColumns(body, width);
  const nameOf = (at: number): string => (header[at] ? quoted(header[at]) : String(at + 1));
  const asked = (name: string): number[] => {
    const byName = headed((heading) => heading.toLowerCase() === name.toLowerCase());
    return byName.length > 0 ? byName : [...Array(width).keys()].filter((at) => String(at + 1) === name);
  };
  const found = wanted !== undefined ? asked(wanted) : named.length === 1 ? named : numeric;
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
    if (row.length !== width) throw errorAt(line, `the row has ${row.length} cells, and most have ${width}`);
    return { line, cell: row[found[0]] };
  });
  return { name: nameOf(found[0]), cells };
}
