import type { InstanceBuilder } from '../builder.js';
import { counted, errorAt, quoted } from '../messages.js';
import { isNumber } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { columnRole, records, skippedHeading } from '../table/headings.js';
import { filled, looseComments, type Row, Table, unpadded } from '../table/rows.js';

/** Whether a cell says yes or no, if it says either. */
export function markOf(cell: string): boolean | undefined {
  if (cell === '0' || cell === '1') return cell === '1';
  if (/^(1[.,]0+|1([.,]0+)?e\+?0+|true|x|yes|y|wahr|vrai|✓|✔)$/i.test(cell)) return true;
  return /^(0[.,]0+|0([.,]0+)?e\+?0+|false|no|n|falsch|faux|-)$/i.test(cell) ? false : undefined;
}

const isMark = (cell: string): boolean => markOf(cell) !== undefined;

/** Columns numbered 1, 2, 3, … or 0, 1, 2, …, which would otherwise start like a row of marks. */
function numbersColumns([name, ...cells]: string[]): boolean {
  const counting = cells.length > 0 && cells.every((cell, i) => cell === String(Number(cells[0]) + i));
  return counting && (name === '' || (columnRole(name) !== undefined && !/\d/.test(name)) || !cells.every(isMark));
}

/** How many rows stand above the first row of marks. */
export function countMatrixHeadings(sample: readonly Row[]): number {
  const rows = sample.map((row) => unpadded(row.cells));
  const zeros = rows.slice(-20).some((cells) => cells.slice(1).some((cell) => markOf(cell) === false));
  const isHeading = (cells: string[], i: number): boolean => {
    const values = filled(cells.slice(1));
    // Where a blank cell means no, a name alone is a row, unless a header is still to come.
    if (values.length === 0) return zeros || (i + 1 < rows.length && i < 10 && isHeading(rows[i + 1], i + 1));
    if (numbersColumns(cells)) return true;
    const others = values.filter((cell) => !isMark(cell));
    const names =
      others.some((cell) => !isNumber(cell)) || (values.length > 2 && new Set(values).size === values.length);
    return names && others.length * 2 > values.length;
  };
  return Math.max(
    0,
    rows.slice(0, 11).findIndex((cells, i) => !isHeading(cells, i)),
  );
}

/** Whether the first column holds marks like the rest, so that the rows have no names. */
export function isUnnamed(rows: readonly Row[]): boolean {
  const column = rows.map((row) => row.cells[0]);
  return column.every(isMark) && new Set(column).size < column.length;
}

/** A 0/1 table with a row for each vertex and a column for each edge. */
export function readMatrix(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const { notices } = build;
  const table = new Table(text, looseComments, notices);
  const { rows: source } = records(table, options, notices, countMatrixHeadings);
  const rows = source[Symbol.iterator]();
  const ahead: Row[] = [];
  for (let next; ahead.length < 50 && !(next = rows.next()).done;) ahead.push(next.value);
  // --header-rows may have counted the header but not a title above it.
  if (options.headerRows)
    for (const row of ahead.splice(0, countMatrixHeadings(ahead))) notices.add(skippedHeading(row));
  const unnamed = isUnnamed(ahead);
  if (unnamed) notices.add('the first column holds marks and not names, so the rows are labelled 1, 2, ...');

  const kept = (index: number): number => {
    const ignored = [...new Set(options.ignoreColumns)].sort((a, b) => a - b);
    return ignored.reduce((column, skipped) => (skipped <= column ? column + 1 : column), index + 1);
  };
  const lineOfVertex: number[] = [];
  // For each column, the first line where it holds a mark, and the first where it is blank or missing.
  const [marked, blank]: number[][] = [[], []];
  const names: string[] = [];
  let zeros = false;

  function readRow({ line, cells }: Row): void {
    const name = unnamed ? String(build.vertexCount + 1) : cells[0];
    if (!name) throw errorAt(line, 'the row has no name in its first column');
    if (/^(grand )?(totals?|sum)$/i.test(name)) return notices.add(`line ${line} was skipped as a row of totals`);
    const vertex = build.vertex(name, line);
    for (let i = unnamed ? 0 : 1; i < Math.max(cells.length, marked.length); i++) {
      const mark = cells[i] ? markOf(cells[i]) : null;
      if (mark === undefined) {
        const advice = 'if the column is not an edge, leave it out with --ignore-columns';
        throw errorAt(line, `column ${kept(i)} holds ${quoted(cells[i])} and not 0 or 1; ${advice}`);
      }
      if (mark === null) blank[i] ??= line;
      else {
        if (marked[i] === undefined && vertex > 0) blank[i] ??= lineOfVertex[0];
        if (mark || marked[i] === undefined)
          build.join((names[i] ??= `column ${kept(i)}`), mark ? vertex : undefined, line);
        marked[i] ??= line;
        zeros ||= !mark;
      }
    }
    if (vertex < lineOfVertex.length) {
      throw errorAt(line, `the name ${quoted(name)} is also on line ${lineOfVertex[vertex]}; each row needs its own`);
    }
    lineOfVertex.push(line);
  }
  ahead.forEach(readRow);
  for (let next; !(next = rows.next()).done;) readRow(next.value);

  // In a table that writes its zeros, a blank is a value that was lost.
  const gap = zeros ? marked.findIndex((line, i) => line !== undefined && blank[i] !== undefined) : -1;
  if (gap >= 0) throw errorAt(blank[gap], `column ${kept(gap)} has no value, though it has one on line ${marked[gap]}`);
  const empty = blank.filter((_, i) => marked[i] === undefined).length;
  if (empty > 0) notices.add(`${counted(empty, 'blank column')} dropped`);
}
