import type { InstanceBuilder } from '../../builder.js';
import { quoted } from '../../messages.js';
import type { ReadOptions } from '../../options.js';
import { countHeadings, records } from '../../table/headings.js';
import { filled, looseComments, type Row, Table } from '../../table/rows.js';

/** Among labels that may be any words, a title has no sure sign. So a first line that could be one is pointed out. */
function doubtFirstRow([first, ...rest]: Row[], build: InstanceBuilder): void {
  const labels = filled(first?.cells ?? []);
  if (rest.length < 3 || !labels.some((label) => /\p{L}{3}/u.test(label))) return;
  if (rest.some((row) => row.cells.some((cell) => labels.includes(cell)))) return;
  const text = quoted(labels.join(' '));
  build.notices.add(`line ${first.line}, ${text}, was read as data; if it is a title or header, pass --header-rows 1`);
}

function listRows(table: Table, build: InstanceBuilder, options: ReadOptions): Iterable<Row> {
  return records(table, options, build.notices, (sample) => {
    const count = countHeadings(sample, 0);
    if (count === 0) doubtFirstRow(sample, build);
    return count;
  }).rows;
}

/** Whether each row starts with a label of its own, while the other labels recur. */
function startsWithNames(sample: readonly Row[]): boolean {
  const names = new Set(sample.map((row) => row.cells[0]));
  const rest = sample.flatMap((row) => filled(row.cells.slice(1)));
  const recur = new Set(rest).size * 2 <= rest.length && rest.length >= sample.length;
  return sample.length >= 4 && names.size === sample.length && recur && !rest.some((cell) => names.has(cell));
}

/** One edge a line. */
export function readSets(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, looseComments, build.notices);
  const sample = table.sample(100);
  build.wording = { vertex: 'item', edge: 'line' };
  if (!options.ignoreColumns && startsWithNames(sample)) {
    build.notices.add('the first column was read as members; if it names the rows, pass --ignore-columns 1');
  }
  if (table.separator === ' ' && sample.some((row) => row.cells.length > 1 && /\p{L}/u.test(row.cells[0]))) {
    build.notices.add('members were split at spaces; quote a label that holds one');
  }
  for (const { line, cells } of listRows(table, build, options)) {
    const members = filled(cells).map((label) => build.vertex(label, line));
    build.edge(members, line);
  }
}

/** One vertex a line, with the edges that it lies in. */
export function readCovers(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, { ...looseComments, keepBlankRows: true }, build.notices);
  build.wording = { vertex: 'line', edge: 'item' };
  let renumbered = false;
  for (const { line, cells } of listRows(table, build, options)) {
    const vertex = build.vertex(String(build.vertexCount + 1), line);
    if (!renumbered && vertex + 1 !== line) {
      renumbered = true;
      build.notices.add(`only lines of data are numbered, so line ${line} is vertex ${vertex + 1}`);
    }
    for (const edge of filled(cells)) build.join(edge, vertex, line);
  }
}
