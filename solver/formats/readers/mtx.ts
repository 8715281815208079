import type { InstanceBuilder } from '../builder.js';
import { checkSize, sizeLimits } from '../limits.js';
import { errorAt, quoted } from '../messages.js';
import { isNumber, isWhole, wholeNumberAt } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { takeHeader } from '../table/headings.js';
import { type Row, wordRows } from '../table/rows.js';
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

/** Matrix Market coordinates, as the graph with an edge for each entry. */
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
  if (size !== columns) {
    const advice = banner ? '' : '; if this line is an edge, use --format edgelist';
    throw errorAt(header.line, `a graph's matrix is square, but this one is ${size} by ${columns}${advice}`);
  }
  checkSize('vertices', size, header.line);
  if (entries > 2 * sizeLimits.edges) checkSize('edges', entries, header.line);
  const zero = firstZero(text, header);
  if (zero) build.notices.add(`line ${zero} has an index 0, so the file was read as 0-based`);
  build.numberVertices(size, header.line, zero ? 0 : 1);

  let found = 0;
  for (const { line, cells } of rows) {
    if (zero && cells.slice(0, 2).some((cell) => Number(cell) === size)) {
      throw errorAt(line, `index ${size} here and index 0 on line ${zero} cannot both lie in a matrix of size ${size}`);
    }
    const [u, v] = [build.numberedVertex(cells[0], line), build.numberedVertex(cells[1], line)];
    const value = cells.at(2);
    if (valued && value === undefined) throw errorAt(line, 'the entry has no value, though the banner promises one');
    if (value && !isNumber(value)) throw errorAt(line, `the value must be a number, not ${quoted(value)}`);
    if (value && Number(value.replace(',', '.')) === 0) build.notices.tally('an entry of value 0 is an edge too', line);
    build.graphEdge(u, v, line, graphWeight(cells.slice(2), line, build, options));
    found++;
  }
  build.notices.checkCount('entries', entries, found);
}
