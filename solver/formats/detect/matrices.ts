// Tables whose cells are marks or hit counts.
import { isNumber, isNumbering } from '../numbers.js';
import { isLink } from '../readers/graphs/adjacency.js';
import { isAside, isCount, isMark, unlessMissing } from '../table/marks.js';
import { countMatrixHeadings, type MatrixLayout, matrixLayout } from '../table/matrix-layout.js';
import { allDistinct, filled, type Row, unpadded } from '../table/rows.js';
import { sharedShape } from '../table/sides.js';
import { eitherWay, oriented, plainly, type Reading } from './readings.js';

/** A table of marks, cut into its parts. */
export interface Grid {
  readonly layout: MatrixLayout;
  readonly headed: boolean;
  /** How many rows were taken for titles and headers. */
  readonly headings: number;
  readonly rowNames: string[];
  readonly columnNames: string[];
  /** Each row's marks, with no blanks at its end. */
  readonly rows: string[][];
  readonly width: number;
}

export function gridOf(sample: readonly Row[], headerRows = 0): Grid {
  const top = headerRows + countMatrixHeadings(sample.slice(headerRows));
  const layout = matrixLayout(sample.slice(0, top), sample.slice(top));
  const isTotal = ({ cells }: Row): boolean =>
    isAside(cells[layout.start - 1] ?? '') &&
    !layout.header.includes(cells[layout.start - 1], 1) &&
    cells.some(isCount);
  const body = sample.slice(top).filter((row) => !isTotal(row));
  const marksOf = (cells: readonly string[]): string[] =>
    unpadded(cells.filter((_, i) => i >= layout.start && !layout.skipped.has(i)).map((cell) => unlessMissing(cell)));
  const rows = body.map(({ cells }) => marksOf(cells));
  return {
    layout,
    headings: top - headerRows,
    headed: top > 0,
    rowNames: layout.names === undefined ? [] : body.map(({ cells }) => cells[layout.start - 1] ?? ''),
    columnNames: marksOf(layout.header),
    rows,
    width: rows.reduce((most, row) => Math.max(most, row.length), 0),
  };
}

/** A square table with the same things down and across may be a graph. */
export function adjacencyReadings({ rowNames, columnNames, rows, width }: Grid, whole: boolean): Reading[] | undefined {
  const size = Math.max(width, columnNames.length);
  if (size < 2 || (whole ? rows.length !== size : rows.length > size)) return undefined;
  const links = rows.map((row) => row.map(isLink));
  if (links.some((row) => row.includes(undefined)) || !links.some((row) => row.includes(true))) return undefined;
  const symmetric = links.every((row, i) => row.every((link, j) => j >= links.length || link === Boolean(links[j][i])));
  const loopless = links.every((row, i) => !row[i]);
  const named = new Set(columnNames);
  const sameNames = rowNames.length > 0 && rowNames.every((name) => named.has(name));
  if (sameNames && !rowNames.every(isNumber)) return loopless ? plainly('adjacency') : plainly('adjacency', 'matrix');
  if (rowNames.length > 0 && columnNames.length > 0 && !sameNames) return undefined;
  // A directed graph shows by its empty diagonal, once that is unlikely to be chance.
  const density = links.flat().filter(Boolean).length / (links.length * size);
  const graphLike = loopless && (symmetric || (1 - density) ** links.length < 0.01);
  return graphLike && (rowNames.length === 0 || sameNames || size > 3) ? plainly('adjacency', 'matrix') : undefined;
}

function orientations({ layout, rowNames, columnNames }: Grid): Reading[] {
  // Rows with no names under headings that are words may be baskets of items as well as tests.
  const unnamed = rowNames.length === 0 || (isNumbering(rowNames) && layout.rows.lean === 0);
  const worded = columnNames.length > 0 && layout.columns.lean === 0 && !sharedShape(columnNames)?.includes('#');
  return unnamed && worded ? eitherWay('matrix') : oriented('matrix', layout.rows, layout.columns);
}

/** The readings of a table that says yes and no, if this is one. */
export function markReadings(grid: Grid): Reading[] | undefined {
  const { rows, rowNames, width, headed } = grid;
  const values = rows.flatMap((row) => filled(rowNames.length > 0 ? row : row.slice(1)));
  // Alone, these letters are as likely to be labels.
  const isLetter = (cell: string): boolean => /^[ynTtFfPp]$/.test(cell);
  const lettered =
    rows.every((row) => row.length === width && row.every(isLetter)) &&
    (headed || (width > 2 && new Set(values).size === 2));
  const marks = values.filter((cell) => isMark(cell) && !isCount(cell) && (lettered || !isLetter(cell))).length;
  if (values.length === 0 || marks < 0.75 * values.length || grid.headings > Math.max(2, rows.length)) return undefined;
  const counting = new Set(rows.flatMap((row) => row.flatMap((cell, i) => (isCount(cell) ? i : []))));
  if (counting.size > 1 && 2 * counting.size >= width && headed && values.every(isMark)) return undefined;
  if (width > 2 || (rowNames.length === 0 && width === 2 && headed)) return orientations(grid);
  if (marks < values.length || rowNames.length === 0 || !allDistinct(rowNames)) return undefined;
  // So narrow a table may as well be edges into the vertices 0, 1 or x.
  if (headed || (width === 2 && !rowNames.every(isNumber))) return orientations(grid);
  return [...orientations(grid), ...plainly(width === 1 || values.every(isNumber) ? 'edgelist' : 'sets')];
}

/** The readings of a table of hit counts. Any table of whole numbers has that form, so more must speak for it. */
export function countReadings(grid: Grid): Reading[] | undefined {
  const { layout, rows, rowNames, columnNames, width } = grid;
  const cells = rows.flat();
  if (width < 2 || !filled(cells).every(isMark) || !allDistinct(rowNames)) return undefined;
  const zeros = cells.filter((cell) => !/[1-9]/.test(cell)).length;
  const full = rows.every((row) => row.length === width);
  if (zeros === 0 || (!full && cells.includes('0'))) return undefined;
  if (columnNames.length > 0) {
    const spoken = layout.columns.lean !== 0 || (Math.abs(layout.rows.lean) >= 1 && 4 * zeros >= cells.length);
    return spoken || sharedShape(columnNames)?.includes('#') ? orientations(grid) : undefined;
  }
  const repeats = rows.some((row) => row.filter((cell) => cell === '0').length > 1);
  const named = rowNames.length === 0 || !rowNames.some(isNumber) || isNumbering(rowNames);
  return width > 2 && full && named && repeats && 4 * zeros >= cells.length ? orientations(grid) : undefined;
}
