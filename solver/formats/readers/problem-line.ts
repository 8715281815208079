// The two formats that open with a line "p KIND n m".
import type { InstanceBuilder } from '../builder.js';
import { checkSize, sizeLimits } from '../limits.js';
import { errorAt, quoted } from '../messages.js';
import { wholeNumberAt } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { takeHeader } from '../table/headings.js';
import { type Row, wordRows } from '../table/rows.js';
import { graphWeight } from './edgelist.js';

export const problemKinds = { dimacs: ['edge', 'edges', 'col'], pace: ['hs', 'td', 'tw', 'vc', 'ds'] };

const syntax = { comment: /^[c#%]/i, decimalCommas: true };
const isProblemLine = ({ cells }: Row): boolean => cells[0].toLowerCase() === 'p';

function readProblemLine(
  rows: Iterator<Row>,
  format: keyof typeof problemKinds,
  build: InstanceBuilder,
): { kind: string; edges: number } {
  const form = `p ${problemKinds[format][0]} n m`;
  const { line, cells } = takeHeader(rows, isProblemLine, form, build.notices);
  const kind = cells[1]?.toLowerCase() ?? '';
  if (!problemKinds[format].includes(kind)) {
    throw errorAt(line, `a ${format} header is "${form}", with one of ${problemKinds[format].join(', ')} after the p`);
  }
  const vertices = wholeNumberAt(line, cells[2], 'the number of vertices');
  const edges = wholeNumberAt(line, cells[3], 'the number of edges');
  // A graph may list each edge in both directions.
  if (kind === 'hs' || edges > 2 * sizeLimits.edges) checkSize('edges', edges, line);
  build.numberVertices(vertices, line);
  if (cells.length > 4)
    build.notices.add(`line ${line}: ${quoted(cells.slice(4).join(' '))} after the counts was not used`);
  return { kind, edges };
}

export function readDimacs(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const rows = wordRows(text, syntax);
  const { edges } = readProblemLine(rows, 'dimacs', build);
  let found = 0;
  for (const { line, cells } of rows) {
    const type = cells[0].toLowerCase();
    if (type === 'p') throw errorAt(line, 'a second header; a file holds one graph');
    if (!/^[a-z]$/.test(type)) throw errorAt(line, `an edge is "e u v", but this line starts with ${quoted(cells[0])}`);
    if (type !== 'e') {
      build.notices.tally(`a line of type "${type}" was not used`, line);
      continue;
    }
    const [u, v] = [build.numberedVertex(cells[1], line), build.numberedVertex(cells[2], line)];
    build.graphEdge(u, v, line, graphWeight(cells.slice(3), line, build, options));
    found++;
  }
  build.notices.checkCount('edges', edges, found);
}

export function readPace(text: string, build: InstanceBuilder): void {
  const rows = wordRows(text, { comment: syntax.comment });
  const { kind, edges } = readProblemLine(rows, 'pace', build);
  let found = 0;
  for (const { line, cells } of rows) {
    const members = cells.map((cell) => build.numberedVertex(cell, line));
    if (kind === 'hs') build.edge(members, line);
    else if (members.length === 2) build.graphEdge(members[0], members[1], line);
    else throw errorAt(line, `an edge of a "p ${kind}" graph has 2 vertices, not ${members.length}`);
    found++;
  }
  build.notices.checkCount('edges', edges, found);
}
