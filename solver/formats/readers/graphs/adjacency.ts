import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { errorAt, quoted } from '../../messages.js';
import { isNumber, numberIn } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { records } from '../../table/headings.js';
import { markOf } from '../../table/marks.js';
import { countMatrixHeadings, matrixLayout } from '../../table/matrix-layout.js';
import { filled, looseComments, Table, unpadded } from '../../table/rows.js';
import { graphWeight } from './edgelist.js';

/** Whether a cell of an adjacency matrix stands for an edge, if it says. */
export function isLink(cell = ''): boolean | undefined {
  return cell === '' ? false : isNumber(cell) ? numberIn(cell) !== 0 : markOf(cell)?.member;
}

/** A square table with a row and a column for each vertex of a graph. */
export function readAdjacency(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, looseComments, build.notices);
  const { headings, sample, rows } = records(table, options, build.notices, countMatrixHeadings);
  const layout = matrixLayout(headings, sample);
  const [{ line: top, cells: first } = { line: 1, cells: [] }] = sample;
  const start =
    layout.header.length === 0 && isNumber(first[0] ?? '') && sample.length === unpadded(first).length
      ? 0
      : layout.start;
  const header = filled(layout.header.slice(start));
  const size = header.length || unpadded(first).length - start;
  const named = start > 0;
  const lines = [...rows];
  if (lines.length !== size)
    throw new InputError(`an adjacency matrix is square, but this is ${lines.length} by ${size}`);
  const labels = header.length > 0 ? header : lines.map(({ cells }, i) => (named ? cells[start - 1] : String(i + 1)));
  labels.forEach((label, i) => {
    if (build.vertex(label, top) !== i) throw errorAt(top, `two vertices have the name ${quoted(label)}`);
  });
  lines.forEach(({ line, cells }, row) => {
    const u = named ? build.vertex(cells[start - 1], line) : row;
    if (u >= size) throw errorAt(line, `no column is named ${quoted(cells[start - 1])}`);
    unpadded(cells)
      .slice(start)
      .forEach((cell, v) => {
        const link = isLink(cell);
        if (link === undefined || v >= size) throw errorAt(line, `${quoted(cell)} is no entry of a square matrix`);
        if (link)
          build.graphEdge(
            u,
            v,
            line,
            graphWeight(
              options.weighted || !markOf(cell) || markOf(cell)?.kind === 'count' ? [cell] : [],
              line,
              build,
              options,
            ),
          );
      });
  });
}
