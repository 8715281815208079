import type { InstanceBuilder } from '../../builder.js';
import { checkSize } from '../../limits.js';
import { errorAt, quoted } from '../../messages.js';
import { isNumber, wholeNumberAt } from '../../numbers.js';
import { takeHeader } from '../../table/headings.js';
import { type Row, wordRows } from '../../table/rows.js';

const syntax = { comment: /^[%#]/, decimalCommas: true };

/** What the third number of the header says of weights, or undefined if it is no such code. */
export function weightCode(cell = '0'): { edges: boolean; vertices: boolean } | undefined {
  const code = /^0*([01]{1,2})$/.exec(cell)?.[1].padStart(2, '0');
  return code ? { edges: code[1] === '1', vertices: code[0] === '1' } : undefined;
}

/** How many rows after the header are edges. The vertex weights follow them with no mark between. */
function countEdgeRows(text: string, header: Row, edges: number, vertices: number): number {
  let [rows, lastLong] = [0, 0];
  for (const { line, cells } of wordRows(text, syntax)) {
    if (line > header.line && (rows++, cells.length > 1)) lastLong = rows;
  }
  // With a wrong count, n single numbers at the end are still the weights; failing those, the file was cut.
  return rows - lastLong >= vertices ? rows - vertices : Math.max(lastLong, Math.min(edges, rows));
}

export function readHmetis(text: string, build: InstanceBuilder): void {
  const rows = wordRows(text, syntax);
  const header = takeHeader(rows, ({ cells }) => cells.every(isNumber), 'm n [fmt]', build.notices);
  const edges = wholeNumberAt(header.line, header.cells[0], 'the number of edges');
  const vertices = wholeNumberAt(header.line, header.cells[1], 'the number of vertices');
  const weighted = header.cells.length <= 3 && weightCode(header.cells[2]);
  if (!weighted) throw errorAt(header.line, 'the header is "m n [fmt]", where fmt is 0, 1, 10 or 11');
  checkSize('edges', edges, header.line);
  build.numberVertices(vertices, header.line);

  const edgeRows = weighted.vertices ? countEdgeRows(text, header, edges, vertices) : Infinity;
  let [found, vertexWeights] = [0, 0];
  for (const { line, cells } of rows) {
    if (found === edgeRows) {
      if (!isNumber(cells[0])) throw errorAt(line, `a vertex weight must be a number, not ${quoted(cells[0])}`);
      vertexWeights++;
      continue;
    }
    const weight = weighted.edges ? build.weight(cells[0], line) : 1;
    const members = cells.slice(Number(weighted.edges)).map((cell) => build.numberedVertex(cell, line));
    if (members.length === 0) throw errorAt(line, 'the edge has a weight but no vertices');
    build.edge(members, line, weight);
    found++;
  }
  build.notices.checkCount('edges', edges, found);
  if (!weighted.vertices) return;
  build.notices.checkCount('vertex weights', vertices, vertexWeights);
  build.notices.add('the vertex weights were not used');
}
