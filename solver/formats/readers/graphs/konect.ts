import type { InstanceBuilder } from '../../builder.js';
import { errorAt } from '../../messages.js';
import { wholeNumberAt } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { wordRows } from '../../table/rows.js';

/** A bipartite KONECT file: "% bip …", perhaps "% links first second", then a link on each line. Each side counts from 1. */
export function readKonect(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const [links, ...sizes] =
    /^%\s*(\d+)[ \t]+(\d+)[ \t]+(\d+)[ \t]*$/m.exec(text.slice(0, 500))?.slice(1).map(Number) ?? [];
  const [ordered, other] = options.transpose ? [1, 0] : [0, 1];
  build.wording = { vertex: 'node', edge: 'other node', from: `the ${options.transpose ? 'second' : 'first'} side` };
  if (links !== undefined) build.numberVertices(sizes[ordered], 2);
  let found = 0;
  for (const { line, cells } of wordRows(text, { comment: /^[%#]/, decimalCommas: true })) {
    const [vertex, edge] = [ordered, other].map((side) => wholeNumberAt(line, cells[side], 'a node'));
    if (edge > sizes[other])
      throw errorAt(line, `there is no node ${edge} on that side: the header declares ${sizes[other]}`);
    if (cells.length > 2) build.notices.tally('the weight or time of a link was not used', line);
    build.join(
      String(edge),
      links === undefined ? build.vertex(String(vertex), line) : build.numberedVertex(cells[ordered], line),
      line,
    );
    found++;
  }
  if (links !== undefined) build.notices.checkCount('links', links, found);
}
