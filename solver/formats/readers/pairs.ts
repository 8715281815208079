import type { InstanceBuilder } from '../builder.js';
import { errorAt } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { columnRole, countHeadings, records } from '../table/headings.js';
import { filled, looseComments, Table } from '../table/rows.js';

/** Rows of "vertex,edge". */
export function readPairs(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, looseComments, build.notices);
  const { headings, rows } = records(table, options, build.notices, (sample) => countHeadings(sample, 2));
  const swapped = headings.some(({ cells }) => filled(cells).map(columnRole).join() === 'edge,vertex');
  if (swapped) build.notices.add('the header names the edge first, so the vertex was taken from the second column');

  for (const row of rows) {
    const { line } = row;
    const cells = filled(row.cells);
    if (cells.length < 2) throw errorAt(line, 'a row needs a vertex and an edge, and this has only one cell');
    if (cells.length > 2) {
      throw errorAt(
        line,
        `a row is "vertex,edge", but this has ${cells.length} cells; drop some with --ignore-columns`,
      );
    }
    const [vertex, edge] = swapped ? cells.toReversed() : cells;
    build.join(edge, build.vertex(vertex, line), line);
  }
}
