// Finds the parts of a table of marks: its headings, its row names, and the columns that are neither.
import { isNumber, isNumbering, isWhole } from '../numbers.js';
import { columnRole } from './headings.js';
import { isAside, isCount, isMark, isVerdict, isYesOrNo, markOf, unlessMissing } from './marks.js';
import { allDistinct, filled, type Row, unpadded } from './rows.js';
import { headingMeaning, labelsMeaning, type Meaning, sideMeaning } from './sides.js';

/** What stands over the row names: nothing, or a word such as "test". */
function isCorner(cell: string): boolean {
  return cell === '' || (cell.length > 1 && !/\d/.test(cell) && columnRole(cell) !== undefined);
}

/** Whether a row of numbers names the columns, and does not count hits. */
function numbersColumns([name, ...cells]: string[], above: string[][], below: string[][]): boolean {
  const counting = cells.every((cell, i) => cell === String(Number(cells[0]) + i));
  const counts = cells.filter((cell) => !isYesOrNo(cell)).length;
  const names = counting || (cells.length > 2 && allDistinct(cells) && 2 * counts > cells.length);
  if (!names || isCorner(name)) return names;
  if (counts === 0 || above.some((row) => 2 * row.length > cells.length + 2)) return false;
  return (counting && cells.length > 4) || !below.some(([other, ...rest]) => !isAside(other) && rest.some(isCount));
}

/** How many rows stand above the first row of marks. */
export function countMatrixHeadings(sample: readonly Row[]): number {
  const top = sample
    .slice(0, 50)
    .map(({ cells }) => unpadded(cells.map((cell, i) => (i > 0 ? unlessMissing(cell) : cell))));
  const margin = Math.min(...top.map((cells) => cells.findIndex((cell) => cell !== '')));
  const rows = top.map((cells) => cells.slice(margin));
  const zeros = rows.slice(-20).some((cells) => cells.slice(1).some((cell) => markOf(cell)?.member === false));
  const isHeading = (i: number): boolean => {
    const [values, below] = [filled(rows[i].slice(1)), rows.slice(i + 1)];
    // Where a blank cell means no, a name alone is a row, unless a header is still to come.
    if (values.length === 0) return zeros || (below.length > 0 && i < 10 && isHeading(i + 1));
    // Above digits, x and y are names.
    const overDigits =
      (isCorner(rows[i][0]) || (values.length > 1 && allDistinct(values))) &&
      below.length > 0 &&
      below.every((row) => row.slice(1).every(isNumber));
    const words = values.filter((cell) => !isNumber(cell) && (overDigits || !isMark(cell)));
    return 2 * words.length > values.length || numbersColumns(rows[i], rows.slice(0, i), below);
  };
  return [...rows.slice(0, 11).keys()].find((i) => !isHeading(i)) ?? 0;
}

export interface MatrixLayout {
  /** Each column's heading, or nothing if the table has none. */
  readonly header: readonly string[];
  /** The column that names the rows, if there is one. */
  readonly names?: number;
  /** The first column of marks. */
  readonly start: number;
  /** The columns that are left out, each with what it was taken for. */
  readonly skipped: ReadonlyMap<number, string>;
  readonly rows: Meaning;
  readonly columns: Meaning;
}

/** The heading row that tells the columns apart best, set over its columns. */
function headerOf(headings: readonly Row[], width: number, widest: number): string[] {
  const variety = ({ cells }: Row): number => new Set(filled(cells)).size;
  const best = headings.toSorted((a, b) => variety(a) - variety(b)).at(-1)?.cells ?? [];
  // R, and any table that is set with spaces, write no cell over the row names.
  const header = best.length === width - 1 && width === widest && !isCorner(best[0] ?? '') ? ['', ...best] : best;
  return 2 * filled(header).length >= widest && unpadded(header).length >= widest - 1 ? header : [];
}

/** Whether a column numbers the rows, as pandas and R do, while the next one names them. */
function isIndex([heading = '', nextHeading = '']: string[], cells: string[], next: string[]): boolean {
  if (!/^(|#|index|no\.?|id|unnamed: ?0|\.\.\.1)$/i.test(heading) || !cells.every(isWhole)) return false;
  return (
    allDistinct(next) && (!next.some(isMark) || (nextHeading !== '' && isCorner(nextHeading) && next.some(isCount)))
  );
}

/** Whether the first column holds marks like the rest. Where two rows cannot show that, its heading may. */
function holdsMarks(heading: string | undefined, cells: string[]): boolean {
  if (!filled(cells).every(isMark) || (heading && isCorner(heading) && allDistinct(cells))) return false;
  if (!allDistinct(cells)) return true;
  return heading ? labelsMeaning([heading]).lean !== 0 && /\d|\p{Lu}$/u.test(heading) : cells.join() === '1,0';
}

/** Whether one column, unlike all the others, says PASS and FAIL or + and −. */
function holdsOutcomes(body: readonly Row[], column: number, start: number): boolean {
  const isOutcome = (cell: string): boolean => markOf(cell)?.kind === 'outcome' || cell === '+';
  const own = body.map(({ cells }) => cells[column] ?? '');
  if (!own.some(isOutcome) || !own.every((cell) => cell === '-' || isOutcome(cell))) return false;
  const others = body.flatMap(({ cells }) => filled(cells.filter((_, i) => i >= start && i !== column)));
  return others.some(isNumber) && !others.some(isOutcome);
}

/** `body` is a sample of the rows below the headings. */
export function matrixLayout(headings: readonly Row[], body: readonly Row[]): MatrixLayout {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const widest = body.reduce((most, { cells }) => Math.max(most, unpadded(cells).length), 0);
  const header = headerOf(headings, width, widest);
  const column = (i: number): string[] => body.map(({ cells }) => cells[i] ?? '');
  const skipped = new Map<number, string>();

  let first = 0;
  while (first < widest - 1 && !header[first] && filled(column(first)).length === 0) first++;
  if (widest > first + 2 && isIndex(header.slice(first), column(first), column(first + 1))) {
    if (header.length > 0 || isNumbering(column(first))) skipped.set(first++, 'row numbers');
  }
  const unnamed = holdsMarks(header[first], column(first));
  const start = unnamed ? first : first + 1;
  // Figures stand before or after the marks. Among them, or in an adjacency matrix, "size" is a name like any other.
  const isFigure = (i: number): boolean => {
    const outermost = [header.slice(start, i), header.slice(i + 1)].some((names) =>
      filled(names).every((name) => isAside(name) || isVerdict(name)),
    );
    const isVertex = column(first).includes(header[i]) && column(first).includes(header[i === start ? i + 1 : start]);
    return outermost && !isVertex && !filled(column(i)).every(isYesOrNo);
  };
  for (let i = start; i < widest && widest > start + 1; i++) {
    const name = header[i] ?? '';
    const atEnd = i <= start + 1 || i >= widest - 2;
    if (atEnd && (isVerdict(name) || holdsOutcomes(body, i, start))) skipped.set(i, "each test's outcome");
    else if (isAside(name) && isFigure(i)) skipped.set(i, 'a figure about each row');
  }

  const corner = unnamed ? '' : (header[first] ?? '');
  const columnNames = filled(header.filter((_, i) => i >= start && !skipped.has(i)));
  // A corner such as "Test \ Mutant" names both sides.
  const [overRows, overColumns] = corner.split(/[\\/]/);
  return {
    header,
    names: unnamed ? undefined : first,
    start,
    skipped,
    rows: unnamed ? headingMeaning('') : sideMeaning(overRows, column(first)),
    columns: sideMeaning(overColumns, columnNames),
  };
}
