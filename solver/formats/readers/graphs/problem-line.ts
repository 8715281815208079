// The two formats that open with a line "p KIND n m".
import type { InstanceBuilder } from '../../builder.js';
import { checkSize, sizeLimits } from '../../limits.js';
import { errorAt, quoted } from '../../messages.js';
import { wholeNumberAt } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { takeHeader } from '../../table/headings.js';
import { type Row, wordRows } from '../../table/rows.js';
import { graphWeight } from './edgelist.js';

/** The DIMACS problems of paths, flows and assignments list arcs, as "a u v …". */
const arcKinds = ['sp', 'max', 'min', 'asn'];

export const problemKinds = {
  dimacs: ['edge', 'edges', 'col', 'clq', 'graph', ...arcKinds],
  pace: ['hs', 'htd', 'td', 'tw', 'tdp', 'tww', 'vc', 'ds', 'cep', 'ocr'],
};

const syntax = { comment: /^[c#%]/i, decimalCommas: true };
const isProblemLine = ({ cells }: Row): boolean => cells[0].toLowerCase() === 'p';

interface Problem {
  readonly kind: string;
  readonly line: number;
  readonly vertices: number;
  /** The size of the second side, in "p ocr n0 n1 m". */
  readonly others: number;
  readonly edges: number;
}

function readProblemLine(rows: Iterator<Row>, format: keyof typeof problemKinds, build: InstanceBuilder): Problem {
  const form = `p ${problemKinds[format][0]} n m`;
  const { line, cells } = takeHeader(rows, isProblemLine, form, build.notices);
  const kind = cells[1]?.toLowerCase() ?? '';
  if (!problemKinds[format].includes(kind)) {
    throw errorAt(line, `a ${format} header is "${form}", with one of ${problemKinds[format].join(', ')} after the p`);
  }
  const counts = cells.slice(2);
  const vertices = wholeNumberAt(line, counts.shift(), 'the number of vertices');
  const others = kind === 'ocr' ? wholeNumberAt(line, counts.shift(), 'the size of the second side') : 0;
  const edges = wholeNumberAt(line, counts.shift(), 'the number of edges');
  // A graph may list each edge in both directions.
  if (kind === 'hs' || kind === 'htd' || edges > 2 * sizeLimits.edges) checkSize('edges', edges, line);
  if (kind !== 'asn') build.numberVertices(vertices, line);
  if (counts.length > 0) build.notices.add(`line ${line}: ${quoted(counts.join(' '))} after the counts was not used`);
  if (kind === 'asn' || kind === 'ocr') build.wording = { vertex: 'node', edge: 'other node', from: 'the first side' };
  return { kind, line, vertices, others, edges };
}

function numberUpTo(most: number, cell: string | undefined, line: number, least = 1): string {
  const number = wholeNumberAt(line, cell, 'a node');
  if (number < least || number > most) throw errorAt(line, `${cell} must lie between ${least} and ${most} here`);
  return String(number);
}

export function readDimacs(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const rows = wordRows(text, syntax);
  const { kind, line: top, vertices, edges } = readProblemLine(rows, 'dimacs', build);
  const edgeType = arcKinds.includes(kind) ? 'a' : 'e';
  if (options.weighted && (kind === 'min' || kind === 'asn')) {
    throw errorAt(top, `no number in a "p ${kind}" file is plainly the weight of an edge; drop --weighted`);
  }
  let found = 0;
  for (const { line, cells } of rows) {
    const type = cells[0].toLowerCase();
    if (type === 'p') throw errorAt(line, 'a second header; a file holds one graph');
    if (!/^[a-z]$/.test(type)) {
      throw errorAt(line, `an edge is "${edgeType} u v", but this line starts with ${quoted(cells[0])}`);
    }
    if (kind === 'asn' && (type === 'n' || type === 'a')) {
      const vertex = build.vertex(numberUpTo(vertices, cells[1], line), line);
      if (type === 'a') build.join(numberUpTo(vertices, cells[2], line), vertex, line);
    } else if (type === edgeType) {
      const [u, v] = [build.numberedVertex(cells[1], line), build.numberedVertex(cells[2], line)];
      build.graphEdge(u, v, line, graphWeight(cells.slice(3), line, build, options));
    } else build.notices.tally(`a line of type "${type}" was not used`, line);
    if (type === edgeType) found++;
  }
  if (found === 0 && edges > 0)
    throw errorAt(top, `the header counts ${edges} edges, but no line starts with "${edgeType}"`);
  build.notices.checkCount('edges', edges, found);
}

export function readPace(text: string, build: InstanceBuilder): void {
  const rows = wordRows(text, { comment: syntax.comment });
  const { kind, vertices, others, edges } = readProblemLine(rows, 'pace', build);
  let found = 0;
  for (const { line, cells } of rows) {
    if (kind === 'ocr' && cells.length === 1 && found === 0) {
      build.notices.tally('an ordering of the nodes was not used', line);
      continue;
    }
    found++;
    const vertexOf = (cell: string): number => build.numberedVertex(cell, line);
    if (kind === 'hs') build.edge(cells.map(vertexOf), line);
    else if (kind === 'htd') build.edge(cells.slice(1).map(vertexOf), line, 1, numberUpTo(edges, cells[0], line));
    else if (cells.length !== 2)
      throw errorAt(line, `an edge of a "p ${kind}" graph has 2 vertices, not ${cells.length}`);
    else if (kind !== 'ocr') build.graphEdge(vertexOf(cells[0]), vertexOf(cells[1]), line);
    else {
      const [first, second] = cells.toSorted((a, b) => Number(a) - Number(b));
      build.join(numberUpTo(vertices + others, second, line, vertices + 1), vertexOf(first), line);
    }
  }
  build.notices.checkCount('edges', edges, found);
}
