import type { InstanceBuilder } from '../builder.js';
import { errorAt } from '../messages.js';
import { isWhole } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { columnRole, countHeadings, records } from '../table/headings.js';
import { type Row, Table, type TableSyntax, unpadded } from '../table/rows.js';

export const edgeListSyntax: TableSyntax = { comment: /^[#%]/, decimalCommas: true, reportComments: true };

/** The weight that follows the two ends of a graph's edge: 1 unless the options ask for it. */
export function graphWeight(rest: string[], line: number, build: InstanceBuilder, options: ReadOptions): number {
  const used = options.weighted ? 1 : 0;
  if (rest.length > used) {
    const kind = used
      ? 'cells after the weight were not used'
      : 'a value after an edge is a weight only with --weighted';
    build.notices.tally(kind, line);
  }
  return options.weighted ? build.weight(rest[0], line) : 1;
}

/** Many edge lists open with the numbers of vertices and edges, which reads just like an edge. */
function opensWithCounts(table: Table, first: Row | undefined, build: InstanceBuilder): boolean {
  const counts = unpadded(first?.cells ?? []);
  if (!first || counts.length !== 2 || !counts.every(isWhole)) return false;
  const [vertices, edges] = counts.map(Number);
  const unseen = new Set(counts);
  let rows = 0;
  for (const { line, cells } of table.quietly()) {
    if (line <= first.line) continue;
    if (++rows > 2 * edges || !cells.slice(0, 2).every((cell) => Number(cell) <= vertices)) return false;
    for (const cell of cells.slice(0, 2)) unseen.delete(cell);
  }
  const matches = rows === edges || rows === 2 * edges;
  if (matches && rows >= 10 && unseen.size > 0) return true;
  if (matches || edges > vertices) {
    const fit = matches ? '' : ` (the file has ${rows} more, so it may be cut)`;
    build.notices.add(
      `line ${first.line} was read as an edge; if it counts ${vertices} vertices and ${edges} edges${fit}, pass --header-rows 1`,
    );
  }
  return false;
}

/** The columns that a header names as the two ends and the weight, where they are not simply the first three. */
function namedColumns(headings: readonly Row[]): number[] | undefined {
  const roles = headings.map((row) => row.cells.map(columnRole)).find((row) => row.includes('end')) ?? [];
  const ends = roles.flatMap((role, i) => (role === 'end' ? [i] : []));
  const columns = [...ends, ...(roles.includes('weight') ? [roles.indexOf('weight')] : [])];
  return ends.length === 2 && columns.some((column, i) => column !== i) ? columns : undefined;
}

/** Rows of "u v [w]". */
export function readEdgeList(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, edgeListSyntax, build.notices);
  const { headings, rows } = records(table, options, build.notices, (sample) => {
    const count = countHeadings(sample, 2);
    return count + Number(opensWithCounts(table, sample[count], build));
  });
  // Between commas, a fourth cell that no header names may be the decimals of the weight.
  const splitsDecimals = options.weighted && table.separator === ',' && (headings.at(-1)?.cells.length ?? 0) < 4;
  let found = 0;
  const columns = namedColumns(headings);
  if (columns) build.notices.add(`as the header says, only columns ${columns.map((i) => i + 1).join(', ')} were read`);
  for (const row of rows) {
    const { line } = row;
    const [u, v, ...rest] = unpadded(columns?.map((i) => row.cells[i] ?? '') ?? row.cells);
    if (!u || !v) throw errorAt(line, 'an edge needs two vertices, and this line lacks one');
    if (splitsDecimals && rest.length === 2 && rest.every(isWhole)) {
      const advice = 'quote it, or leave the column out with --ignore-columns';
      throw errorAt(line, `the weight may be ${rest[0]} or the decimal ${rest.join(',')}; ${advice}`);
    }
    const weight = graphWeight(rest, line, build, options);
    build.graphEdge(build.vertex(u, line), build.vertex(v, line), line, weight);
    found++;
  }
  // The SNAP collection states its counts in a comment, and lists some graphs in both directions.
  const declared = /^# *nodes: *\d+\s+edges: *(\d+)/im.exec(text.slice(0, 2000));
  if (declared && found !== 2 * Number(declared[1])) build.notices.checkCount('edges', Number(declared[1]), found);
}
