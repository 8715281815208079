import type { InstanceBuilder } from '../../builder.js';
import { checkSize, sizeLimits } from '../../limits.js';
import { errorAt, quoted } from '../../messages.js';
import { isNumber, isWhole, numberIn, wholeNumberAt } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { takeHeader } from '../../table/headings.js';
import { type Row, wordRows } from '../../table/rows.js';
import { graphWeight } from './edgelist.js';

const syntax = { comment: /^[%#]/, decimalCommas: true };

/** The "%%MatrixMarket …" line, if it is among the first. */
export function findBanner(text: string): Row | undefined {
  const lines = text.slice(0, 4000).split('\n');
  const at = lines.findIndex((line) => /^[\s"]*%+ ?matrixmarket\b/i.test(line));
  return at < 0 ? undefined : { line: at + 1, cells: lines[at].toLowerCase().split(/[\s,;"]+/) };
}

function firstZero(text: string, header: Row): number | undefined {
  if (!/(?<![\d.])0(?!\d)/.test(text)) return undefined;
  for (const { line, cells } of wordRows(text, syntax)) {
    if (line > header.line && cells.slice(0, 2).some((cell) => isWhole(cell) && Number(cell) === 0)) return line;
  }
  return undefined;
}

/** Matrix Market coordinates. A square matrix is a graph; in any other, a row is an edge and a column a vertex. */
export function readMatrixMarket(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const banner = findBanner(text);
  if (banner?.cells.includes('array'))
    throw errorAt(banner.line, 'only the coordinate form is read, not the array form');
  if (!banner) build.notices.add('there is no "%%MatrixMarket" line');
  const valued = banner?.cells.some((word) => ['real', 'integer', 'double', 'complex'].includes(word));

  const rows = wordRows(text, syntax);
  const header = takeHeader(rows, ({ cells }) => cells.every(isNumber), 'rows columns entries', build.notices);
  const [size, columns, entries] = ['rows', 'columns', 'entries'].map((what, i) =>
    wholeNumberAt(header.line, header.cells[i], `the number of ${what}`),
  );
  const square = size === columns;
  if (!square && banner?.cells.some((word) => /symmetric|hermitian/.test(word))) {
    throw errorAt(header.line, `a symmetric matrix is square, but this one is ${size} by ${columns}`);
  }
  if (square && options.transpose)
    throw errorAt(header.line, 'a square matrix is a graph, which --transpose does not change');
  if (!square && options.weighted) build.notices.add('--weighted has no effect on a matrix that is not square');
  const [vertexSide, edgeSide] = options.transpose ? [0, 1] : [1, 0];
  const [sizes, sides] = [
    [size, columns],
    ['row', 'column'],
  ];
  if (!square) build.wording = { vertex: sides[vertexSide], edge: sides[edgeSide] };
  checkSize('vertices', sizes[vertexSide], header.line);
  if (!square) checkSize('members', entries, header.line);
  else if (entries > 2 * sizeLimits.edges) checkSize('edges', entries, header.line);
  const zero = firstZero(text, header);
  if (zero) build.notices.add(`line ${zero} has an index 0, so the file was read as 0-based`);
  build.numberVertices(sizes[vertexSide], header.line, zero ? 0 : 1);

  let found = 0;
  for (const { line, cells } of rows) {
    const past = zero ? sizes.find((most, i) => Number(cells[i]) === most) : undefined;
    if (past !== undefined) {
      throw errorAt(line, `index ${past} here and index 0 on line ${zero} cannot both lie in a matrix of size ${past}`);
    }
    const vertex = build.numberedVertex(cells[vertexSide], line);
    const value = cells.at(2);
    if (valued && value === undefined) throw errorAt(line, 'the entry has no value, though the banner promises one');
    if (value && !isNumber(value)) throw errorAt(line, `the value must be a number, not ${quoted(value)}`);
    const isZero = value !== undefined && cells.slice(2).every((part) => numberIn(part) === 0);
    if (isZero) build.notices.tally(`an entry of value 0 is ${square ? 'an edge too' : 'no member'}`, line);
    found++;
    if (square) {
      const weight = graphWeight(cells.slice(2), line, build, options);
      build.graphEdge(build.numberedVertex(cells[0], line), vertex, line, weight);
      continue;
    }
    const [side, edge] = [sides[edgeSide], wholeNumberAt(line, cells[edgeSide], `a ${sides[edgeSide]}`)];
    if (edge > sizes[edgeSide])
      throw errorAt(line, `there is no ${side} ${edge}: the header declares ${sizes[edgeSide]}`);
    if (value && !isZero && numberIn(value) !== 1) build.notices.tally('a value other than 0 was read as 1', line);
    build.join(`${side} ${edge}`, isZero ? undefined : vertex, line);
  }
  build.notices.checkCount('entries', entries, found);
}
