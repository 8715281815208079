import type { InstanceBuilder } from '../../builder.js';
import { checkSize } from '../../limits.js';
import { errorAt } from '../../messages.js';
import { isWhole, wholeNumberAt } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { takeHeader } from '../../table/headings.js';
import { type Row, wordRows } from '../../table/rows.js';
import { graphWeight } from './edgelist.js';

/** A blank line is a vertex with no neighbours. */
export const metisRows = (text: string): Generator<Row> => wordRows(text, { comment: /^[%#]/, keepBlankRows: true });

/** How many numbers precede a line's neighbours, and whether a weight follows each, if the header is "n m [fmt [ncon]]". */
export function metisLayout([, , code = '0', weights = '1', ...more]: readonly string[]):
  { lead: number; step: number } | undefined {
  if (!/^[01]{1,3}$/.test(code) || !isWhole(weights) || more.length > 0) return undefined;
  const [sized, weighted, edgesWeighted] = [...code.padStart(3, '0')].map(Number);
  return { lead: sized + weighted * Math.max(1, Number(weights)), step: 1 + edgesWeighted };
}

/** A header, then the neighbours of each vertex in turn, so that every edge is listed from both its ends. */
export function readMetis(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const rows = metisRows(text);
  const header = takeHeader(rows, ({ cells }) => cells.every(isWhole), 'n m [fmt [ncon]]', build.notices);
  const vertices = wholeNumberAt(header.line, header.cells[0], 'the number of vertices');
  const edges = wholeNumberAt(header.line, header.cells[1], 'the number of edges');
  const layout = metisLayout(header.cells);
  if (!layout)
    throw errorAt(header.line, 'the header is "n m [fmt [ncon]]", where fmt has up to three digits, each 0 or 1');
  checkSize('edges', edges, header.line);
  build.numberVertices(vertices, header.line);
  if (layout.lead > 0) build.notices.add('the weights and sizes of the vertices were not used');

  // The earlier vertices that have listed each later one, which must list just those in turn.
  const awaited = new Map<number, Set<number>>();
  const oneSided = (line: number, u: number, v: number): never => {
    throw errorAt(line, `vertex ${u + 1} lists ${v + 1}, but not the other way round; a METIS graph is symmetric`);
  };
  let [u, found] = [0, 0];
  for (const { line, cells } of rows) {
    if (u === vertices && cells.length === 0) continue;
    if (u === vertices) throw errorAt(line, `there are more lines than the ${vertices} vertices of the header`);
    if (cells.length < layout.lead || (cells.length - layout.lead) % layout.step !== 0)
      throw errorAt(line, 'a weight is missing');
    const earlier = awaited.get(u);
    for (let i = layout.lead; i < cells.length; i += layout.step) {
      const v = build.numberedVertex(cells[i], line);
      if (v === u || awaited.get(v)?.has(u))
        throw errorAt(line, `a METIS graph has no loop or repeated edge, but ${cells[i]} makes one`);
      if (v < u && !earlier?.delete(v)) oneSided(line, u, v);
      if (v < u) continue;
      awaited.set(v, (awaited.get(v) ?? new Set<number>()).add(u));
      build.edge([u, v], line, graphWeight(cells.slice(i + 1, i + layout.step), line, build, options));
      found++;
    }
    for (const v of earlier ?? []) oneSided(line, v, u);
    awaited.delete(u++);
  }
  // Editors drop the blank lines of the last vertices when those have no neighbours.
  if (awaited.size > 0)
    throw errorAt(header.line, `the header counts ${vertices} vertices, but the file ends after ${u}`);
  if (found !== edges) throw errorAt(header.line, `the header counts ${edges} edges, but the lines hold ${found}`);
}
