import { InputError } from '../../../bounds/errors.js';
import { type Notices, quoted } from '../messages.js';
import { isNumber } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { filled, type Row, type Table } from './rows.js';

/** What people call a column, by the part that it plays. */
const columnWords = {
  end: /^(source|src|target|tgt|dst|dest|destination|from|to|head|tail|start|end|u|v|i|j|(from|to|source|target)node)$/,
  vertex: /^(vertex|node|test|testcase|tc|case|doc|document|corpus|passage|item|member|product|result|page|url)s?$/,
  edge: /^(edge|hyperedge|set|fault|bug|mutant|defect|requirement|function|method|line|branch|statement|entity|intent|user|group|basket|transaction|subtopic|topic|query|q)s?$/,
  weight: /^(w|weight|value|cost|count)s?$/,
  other: /^(|judge?ment|rel|relevance|score|status|killed|type|column|col)s?$/,
};

export type ColumnRole = keyof typeof columnWords;

/** A column's name without its decoration: "Test_ID" and "TestNo" both give "test". */
export function stem(cell: string): string {
  const letters = cell.toLowerCase().replace(/\P{L}/gu, '');
  return letters.replace(/(id|no|nr|num|number|name|label)$/, '');
}

export function columnRole(cell: string): ColumnRole | undefined {
  if (!/\p{L}/u.test(cell)) return undefined;
  return (Object.keys(columnWords) as ColumnRole[]).find((role) => columnWords[role].test(stem(cell)));
}

const mostHeadings = 10;
const hasDigit = (cell: string): boolean => /\d/.test(cell);

interface Place {
  readonly aboveBlank: boolean;
  /** Above a row of column names. */
  readonly aboveHeader: boolean;
}

/** Returns a test of whether a row stands apart from the rows of `body`. `width` is the least that a record has. */
function headingTest(body: string[][], width: number): (cells: string[], place: Place) => boolean {
  const labels = new Map<string, number>();
  for (const label of body.flat()) labels.set(label, (labels.get(label) ?? 0) + 1);
  const all = [...labels.keys()];
  // When each of hundreds of rows shares a label with another, a first row that shares none is hardly one of them.
  const closeKnit = body.length >= 200 && body.every((cells) => cells.some((label) => labels.get(label) !== 1));
  const stems = new Set(all.map(stem));
  const uniform = width > 0 && body.every((cells) => cells.length === body[0].length);
  const numeric = body.length >= 2 && body.every((cells) => cells.slice(0, width || undefined).every(isNumber));
  const numbered = width > 0 && body.length >= 2 && all.every(hasDigit);
  const letters = all.every((label) => label.length === 1 && !hasDigit(label));

  return (cells, { aboveBlank, aboveHeader }) => {
    const words = cells.filter((cell) => !isNumber(cell));
    if (words.length === 0 || words.some((word) => labels.has(word))) return false;
    if (aboveHeader) return true;
    // A word over a column of numbers, or a pair such as "protein1 protein2" over other labels, names the columns.
    const spans = uniform && body.length >= 2 && cells.length === body[0].length && words.length === cells.length;
    if (spans && cells.some((_, i) => body.every((row) => isNumber(row[i])))) return true;
    const pair = spans && /^(.{3,}?)[1aA]\n\1[2bB]$/.exec(cells.slice(0, 2).join('\n'));
    if (pair && !all.some((label) => label.startsWith(pair[1]))) return true;
    if (numeric) return !isNumber(cells[0]) ? words.length * 2 >= cells.length : words.length >= 2;
    if (numbered && !cells.some(hasDigit)) return true;
    const names = cells.filter((cell) => columnRole(cell) && !stems.has(stem(cell)) && !(letters && cell.length === 1));
    // Where records have a fixed start, more columns with any names may follow it.
    if (names.length >= 2 && (names.length === cells.length || (width > 0 && words.length === cells.length)))
      return true;
    if (cells.length < width) return cells.length === 1 || !words.some(hasDigit);
    // A title has no reason to have as many words as a record has cells.
    const odd = uniform && body.length >= 2 && cells.length !== body[0].length;
    const prose = !words.some(hasDigit) && (aboveBlank || body.length >= 5);
    if (odd && (cells.length > body[0].length + 1 || prose)) return true;
    return (aboveBlank || closeKnit) && cells.some((cell) => cell.includes(' '));
  };
}

/** How many of the first rows are a title or a header: rows that look like none of the records below them. */
export function countHeadings(rows: readonly Row[], width: number): number {
  const cells = rows.map((row) => filled(row.cells));
  const blankBelow = (i: number): boolean => rows[i + 1].line > rows[i].line + 1;
  const alone = cells.length === 1 && cells[0].length >= 2;
  if (alone) return Number(cells[0].every((cell) => columnRole(cell) && cell.length > 1 && !hasDigit(cell)));
  for (let count = Math.min(mostHeadings, rows.length - 1); count > 0; count--) {
    const isHeading = headingTest(cells.slice(count), width);
    // Blank lines mark a title only in a file that is not spaced out all the way down.
    const packed = count + 1 < rows.length && !blankBelow(count);
    const isHeader = cells[count - 1].length >= 2 && cells[count - 1].every(columnRole);
    const place = (i: number): Place => ({
      aboveBlank: packed && blankBelow(i),
      aboveHeader: isHeader && i < count - 1,
    });
    if (cells.slice(0, count).every((row, i) => isHeading(row, place(i)))) return count;
  }
  return 0;
}

export function skippedHeading({ line, cells }: Row): string {
  return `line ${line} was skipped as a title or header: ${quoted(filled(cells).join(' '))}`;
}

export function withoutColumns(row: Row, ignored: readonly number[] = []): Row {
  return ignored.length === 0 ? row : { line: row.line, cells: row.cells.filter((_, i) => !ignored.includes(i + 1)) };
}

/** The number in the file, from 1, of the column that has this index once the ignored ones are gone. */
export function columnNumber(index: number, { ignoreColumns }: ReadOptions): number {
  const ignored = [...new Set(ignoreColumns)].sort((a, b) => a - b);
  return ignored.reduce((column, skipped) => (skipped <= column ? column + 1 : column), index + 1);
}

export interface Records {
  readonly headings: readonly Row[];
  /** The first records, for a look ahead. */
  readonly sample: readonly Row[];
  readonly rows: Iterable<Row>;
}

/** Parts a table into its headings and its records, as the options say or else as `find` does. */
export function records(
  table: Table,
  options: ReadOptions,
  notices: Notices,
  find: (sample: Row[]) => number,
): Records {
  const { headerRows, ignoreColumns = [] } = options;
  const whole = table.sample(2000 + (headerRows ?? 0)).filter((row) => row.cells.some((cell) => cell !== ''));
  const widest = whole.reduce((most, row) => Math.max(most, row.cells.length), 0);
  const absent = ignoreColumns.find((column) => column > widest);
  if (absent) throw new InputError(`--ignore-columns names column ${absent}, but the table has only ${widest}`);

  const sample = whole.map((row) => withoutColumns(row, ignoreColumns));
  const headings = sample.slice(0, headerRows ?? find(sample));
  if (headerRows === undefined) for (const row of headings) notices.add(skippedHeading(row));
  const last = headings.at(-1)?.line ?? 0;
  function* rows(): Generator<Row> {
    for (const row of table) if (row.line > last) yield withoutColumns(row, ignoreColumns);
  }
  return { headings, sample: sample.slice(headings.length), rows: rows() };
}

/** Takes rows up to and including the header of a numbered format. What comes before it is a title. */
export function takeHeader(rows: Iterator<Row>, isHeader: (row: Row) => boolean, form: string, notices: Notices): Row {
  let first: Row | undefined;
  for (let skipped = 0, next; skipped <= mostHeadings && !(next = rows.next()).done; skipped++) {
    if (next.value.cells.length === 0) continue;
    if (isHeader(next.value)) return next.value;
    first ??= next.value;
    if (next.value.cells.slice(1).every(isNumber) && /^(e|[\d.+-]+)$/i.test(next.value.cells[0])) break;
    notices.add(skippedHeading(next.value));
  }
  const found = first ? `line ${first.line}: found ${quoted(first.cells.join(' '))}, but ` : '';
  throw new InputError(`${found}the file must start with the header "${form}"`);
}
