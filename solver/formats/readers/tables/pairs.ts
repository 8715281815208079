import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { errorAt, quoted } from '../../messages.js';
import { isNumber, numberIn } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { columnNumber, columnRole, countHeadings, records } from '../../table/headings.js';
import { MarkReader } from '../../table/mark-reader.js';
import { isMark } from '../../table/marks.js';
import { holdsLists } from '../../table/named-lists.js';
import { type PairColumns, pairColumns, type Status } from '../../table/pair-columns.js';
import { filled, looseComments, type Row, Table, unpadded } from '../../table/rows.js';
import { labelsMeaning, shapeOf, sideMeaning } from '../../table/sides.js';

/** A header that names both sides is known by its words, whatever the rows below it look like. */
export function countPairHeadings(sample: readonly Row[]): number {
  const [first = [], ...rest] = sample.map(({ cells }) => unpadded(cells));
  const columns = pairColumns(first);
  const isUnlike = (i: number): boolean => !rest.some((cells) => shapeOf(cells[i] ?? '') === shapeOf(first[i]));
  const worded =
    columns &&
    [columns.vertex, columns.edge].every(
      (i) => isUnlike(i) && (columnRole(first[i]) ?? !labelsMeaning(rest.map((cells) => cells[i] ?? '')).noun),
    );
  return Math.max(countHeadings(sample, 2), Number(Boolean(worded)));
}

/** Where no header names the columns, a third one of marks says whether the row counts. */
function plainColumns(sample: readonly Row[], header: string[], transpose?: boolean): PairColumns {
  const marked = sample.every(({ cells }) => filled(cells).length === 3 && isMark(filled(cells)[2]));
  const status = marked ? { column: 2, kind: header.length > 2 ? ('outcome' as const) : ('hit' as const) } : undefined;
  return { vertex: transpose ? 1 : 0, edge: transpose ? 0 : 1, status, unused: [] };
}

function isHit(cell: string, kind: Status, marks: MarkReader, line: number): boolean {
  const mark = marks.read(cell, line);
  if (mark?.kind === 'outcome') return mark.member;
  if (!mark && !isNumber(cell)) throw errorAt(line, `the status ${quoted(cell)} says neither yes nor no; write 1 or 0`);
  if (kind === 'outcome') {
    throw errorAt(
      line,
      `the status ${quoted(cell)} may mean a pass or a failure; head its column "killed" or "passed"`,
    );
  }
  return (mark ? mark.member : numberIn(cell) > 0) === (kind === 'hit');
}

/** Rows of "vertex,edge", perhaps with a status. */
export function readPairs(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const { notices } = build;
  const { headings, sample, rows } = records(
    new Table(text, looseComments, notices),
    options,
    notices,
    countPairHeadings,
  );
  const headers = headings.map(({ cells }) => unpadded(cells));
  const named = headers.findLast(pairColumns);
  const header = named ?? filled(headers.at(-1) ?? []);
  const { vertex, edge, status, unused } = pairColumns(header) ?? plainColumns(sample, header, options.transpose);
  if (named && edge < vertex)
    notices.add('the header names the edge first, so the vertex was taken from a later column');
  if (named && edge > vertex && options.transpose) {
    throw errorAt(
      headings[0].line,
      `the header says that ${quoted(header[vertex])} is what to order, but --transpose takes ${quoted(header[edge])}; drop the flag, or the header`,
    );
  }
  for (const i of unused) if (header[i]) notices.add(`the column ${quoted(header[i])} was not used`);

  const cellsOf = ({ cells }: Row): string[] => (named ? unpadded(cells) : filled(cells));
  const columnOf = (i: number): string[] => sample.map((row) => cellsOf(row)[i] ?? '');
  const nounOf = (i: number): string | undefined => sideMeaning(header[i], columnOf(i)).noun;
  build.wording = { vertex: nounOf(vertex), edge: nounOf(edge), from: `column ${columnNumber(vertex, options)}` };

  const listed = options.format ? undefined : [vertex, edge].find((i) => holdsLists(header[i], columnOf(i)));
  if (listed !== undefined) {
    const advice =
      'for --format lists, keep just the names and then the lists; if each cell is one label, name --format pairs';
    throw new InputError(`column ${columnNumber(listed, options)} seems to hold lists; ${advice}`);
  }

  const marks = new MarkReader(status ? columnOf(status.column) : []);
  const known = new Set([vertex, edge, status?.column, ...unused]);
  const killed = new Set<string>();
  let [hits, misses] = [0, 0];
  for (const row of rows) {
    const { line } = row;
    const cells = cellsOf(row);
    if (!cells[vertex] || !cells[edge])
      throw errorAt(line, 'a row needs a vertex and an edge, and this has only one cell');
    const extra = cells.findIndex((cell, i) => cell !== '' && !known.has(i));
    if (extra >= 0) {
      const advice = 'if it does not say whether the row counts, drop it with --ignore-columns';
      throw errorAt(line, `a row is "vertex,edge", but column ${columnNumber(extra, options)} holds more; ${advice}`);
    }
    const member = build.vertex(cells[vertex], line);
    const hit = !status || isHit(cells[status.column] ?? '', status.kind, marks, line);
    build.join(cells[edge], hit ? member : undefined, line);
    if (hit) hits++;
    else misses++;
    if (hit && build.wording.edge === 'mutant') killed.add(cells[edge]);
  }
  marks.explain(notices);
  if (misses > 0) notices.add(`by their status, ${misses} of the rows are no hit`);
  if (hits > 1 && hits === killed.size && misses === 0) notices.firstKillersOnly('in Major, set exportKillMap="true"');
}
