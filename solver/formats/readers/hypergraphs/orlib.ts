import type { InstanceBuilder } from '../../builder.js';
import { checkSize } from '../../limits.js';
import { errorAt, quoted } from '../../messages.js';
import { isNumber, wholeNumberAt } from '../../numbers.js';
import { takeHeader } from '../../table/headings.js';
import { wordRows } from '../../table/rows.js';

/** A stream of numbers: m, n, the n costs, then each edge as its size and its members. */
export function readOrlib(text: string, build: InstanceBuilder): void {
  const rows = wordRows(text, { comment: /^[%#]/, decimalCommas: true, reportComments: true });
  let { line, cells } = takeHeader(rows, (row) => row.cells.every(isNumber), 'm n', build.notices);
  let at = 0;
  const next = (): string | undefined => {
    if (at === cells.length) {
      const row = rows.next();
      if (row.done) return undefined;
      [{ line, cells }, at] = [row.value, 0];
    }
    return cells[at++];
  };
  const needed = (what: string): string => {
    const cell = next();
    if (cell === undefined) throw errorAt(line, `the file ends inside ${what}; it may be cut, or in another format`);
    return cell;
  };

  const edges = wholeNumberAt(line, needed('the header'), 'the number of edges');
  const vertices = wholeNumberAt(line, needed('the header'), 'the number of vertices');
  checkSize('edges', edges, line);
  build.numberVertices(vertices, line);
  for (let v = 0; v < vertices; v++) {
    const cost = needed(`the ${vertices} costs`);
    if (!isNumber(cost)) throw errorAt(line, `a cost must be a number, not ${quoted(cost)}`);
  }
  build.notices.add('the costs of the vertices were not used');

  let found = 0;
  for (let cell; (cell = next()) !== undefined;) {
    const start = line;
    const size = wholeNumberAt(line, cell, `the size of edge ${++found}`);
    checkSize('members', size, line);
    const what = `edge ${found}, which starts on line ${start} and has ${size} members`;
    const members: number[] = [];
    while (members.length < size) members.push(build.numberedVertex(needed(what), line));
    build.edge(members.slice(), start);
  }
  build.notices.checkCount('edges', edges, found);
}
