import type { InstanceBuilder } from '../../builder.js';
import { errorAt, type Notices, type Place, quoted } from '../../messages.js';
import { isNumber, isWhole } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { columnRole, countHeadings, records } from '../../table/headings.js';
import { filled, type Row, Table, type TableSyntax, unpadded } from '../../table/rows.js';
import { lineAt } from '../../text.js';

export const edgeListSyntax: TableSyntax = { comment: /^[#%]/, decimalCommas: true, reportComments: true };

/**
 * NetworkX writes labels such as (0, 1), and ends a line with a dictionary. This makes each of them one cell, and keeps
 * only the weight of the dictionary, in braces.
 */
export function withoutPython(text: string): string {
  const head = text.slice(0, 5000);
  const tuples = /^\([^()\n]*, /m.test(head)
    ? text.replace(/(?<=^|[ \t;])\([^()"\n]{1,200}\)(?=[ \t;]|$)/gm, '"$&"')
    : text;
  if (!/[ \t,;]\{('|\}[ \t]*$)/m.test(head)) return tuples;
  return tuples.replace(/(?<=^[^{\n]*[ \t,;])\{.*\}(?=[ \t]*$)/gm, (attributes) => {
    const outer = attributes.slice(1).replace(/\{[^{}]*\}/g, '');
    return `{${/(?:^|, )u?['"]weight['"]: *(?:[\w.]+\()?'?([^\s,;'")}]*)/.exec(outer)?.[1] ?? ''}}`;
  });
}

/** The cells after an edge's ends, with a dictionary as its weight or as nothing. */
function valuesOf(rest: string[], line: number): string[] {
  const at = rest.findIndex((cell) => /^\{.*\}$/.test(cell));
  if (at > 0)
    throw errorAt(line, 'there are more than two labels before the attributes; quote a label that holds a space');
  return at < 0 ? rest : filled([rest[0].slice(1, -1)]);
}

/** A comment such as "#a b" may be an edge from a hashtag. It is doubted when it has the form and a label of the edges. */
function hashtagLine(text: string, rows: readonly Row[]): { line: number; label: string } | undefined {
  const labels = new Set(rows.flatMap(({ cells }) => cells.slice(0, 2)));
  const width = filled(rows[0]?.cells ?? []).length;
  for (const { 0: whole, index } of text.slice(0, 2 ** 20).matchAll(/^#\p{L}.*/gmu)) {
    const cells = filled(whole.split(/[\s,;]+/));
    const isEdge =
      labels.has(cells[0]) || (labels.has(cells[1]) && !labels.has(cells[0].slice(1)) && !isNumber(cells[1]));
    if (cells.length === width && isEdge) return { line: lineAt(text, index), label: cells[0] };
  }
  return undefined;
}

/** The weight that follows the two ends of a graph's edge: 1 unless the options ask for it. */
export function graphWeight(rest: string[], line: Place, build: InstanceBuilder, options: ReadOptions): number {
  const used = options.weighted ? 1 : 0;
  if (rest.length > used) {
    const kind = used
      ? 'cells after the weight were not used'
      : 'a value after an edge is a weight only with --weighted';
    build.notices.tally(kind, line);
  }
  return options.weighted ? build.weight(rest[0], line) : 1;
}

/**
 * Many edge lists open with the numbers of vertices and edges, which reads just like an edge. It is `sure` or `likely`
 * to be those counts if the rows bear them out, and `cut` if it could be, were rows not missing.
 */
export function countsAbove(table: Table, first: Row | undefined): 'sure' | 'likely' | 'cut' | undefined {
  const counts = unpadded(first?.cells ?? []);
  if (!first || counts.length !== 2 || !counts.every(isWhole)) return undefined;
  const [vertices, edges] = counts.map(Number);
  const unseen = new Set(counts);
  let [rows, wider] = [0, true];
  for (const { line, cells } of table.quietly()) {
    if (line <= first.line) continue;
    if (++rows > 2 * edges || !cells.slice(0, 2).every((cell) => Number(cell) <= vertices)) return undefined;
    for (const cell of cells.slice(0, 2)) unseen.delete(cell);
    wider &&= unpadded(cells).length > 2;
  }
  if (rows !== edges && rows !== 2 * edges) return edges > vertices ? 'cut' : undefined;
  return wider || (rows >= 10 && unseen.size > 0) || (rows >= 5 && edges > vertices) ? 'sure' : 'likely';
}

function countEdgeHeadings(table: Table, sample: readonly Row[], notices: Notices): number {
  const count = countHeadings(sample, 2);
  const counts = countsAbove(table, sample[count]);
  if (counts === 'likely' || counts === 'cut') {
    const [{ line, cells }, fit] = [sample[count], counts === 'cut' ? ' (and the file is cut)' : ''];
    notices.add(
      `line ${line} was read as an edge; if it counts ${cells[0]} vertices and ${cells[1]} edges${fit}, pass --header-rows 1`,
    );
  }
  return count + Number(counts === 'sure');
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
  const table = new Table(withoutPython(text), edgeListSyntax, build.notices);
  const { headings, sample, rows } = records(table, options, build.notices, (first) =>
    countEdgeHeadings(table, first, build.notices),
  );
  const hashtag = hashtagLine(text, sample);
  if (hashtag) {
    const advice = 'put a space after the # of a comment, or quotes around such a label';
    throw errorAt(hashtag.line, `${quoted(hashtag.label)} may start a comment or name a vertex; ${advice}`);
  }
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
    const weight = graphWeight(valuesOf(rest, line), line, build, options);
    build.graphEdge(build.vertex(u, line), build.vertex(v, line), line, weight);
    found++;
  }
  // The SNAP collection states its counts in a comment, and lists some graphs in both directions.
  const declared = /^# *nodes: *\d+\s+edges: *(\d+)/im.exec(text.slice(0, 2000));
  if (declared && found !== 2 * Number(declared[1])) build.notices.checkCount('edges', Number(declared[1]), found);
}
