import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { counted, errorAt, type Notices, quoted } from '../../messages.js';
import type { ReadOptions } from '../../options.js';
import { columnNumber, records, skippedHeading } from '../../table/headings.js';
import { MarkReader } from '../../table/mark-reader.js';
import { isAside, isYesOrNo, unlessMissing } from '../../table/marks.js';
import { MatrixAudit } from '../../table/matrix-audit.js';
import { countMatrixHeadings, type MatrixLayout, matrixLayout } from '../../table/matrix-layout.js';
import { allDistinct, filled, looseComments, type Row, Table } from '../../table/rows.js';
import { sharedShape, transpositions } from '../../table/sides.js';

/** The rows from `top` on with their names, but for totals and other figures above or below them. */
function* namedRows(
  rows: Iterable<Row>,
  top: number,
  { names, start }: MatrixLayout,
  notices: Notices,
): Generator<[string, Row]> {
  let [count, footer] = [0, 0];
  for (const row of rows) {
    const { line, cells } = row;
    if (line < top) continue;
    const name = names === undefined ? String(count + 1) : cells[names];
    if (!name) throw errorAt(line, 'the row has no name in its first column');
    const isTotal = /^(grand )?(totals?|sum)$/i.test(name);
    if (isTotal || (isAside(name) && !filled(cells.slice(start)).every(isYesOrNo))) {
      notices.add(`line ${line} was skipped as a row of totals or other figures`);
      if (count > 0 && !isTotal) footer ||= line;
      continue;
    }
    if (footer)
      throw errorAt(footer, 'the row is named like a total, but stands among the others; rename or delete it');
    count++;
    yield [name, row];
  }
}

/** The headed columns, as things to order. A word beside numbered names, as in "equivalent,t1,t2", is doubted. */
function columnsToOrder({ header, start, skipped }: MatrixLayout, options: ReadOptions): number[] {
  const columns = [...header.keys()].filter((i) => i >= start && header[i] && !skipped.has(i));
  const names = columns.map((i) => header[i]);
  if (!allDistinct(names)) throw new InputError('two columns have the same heading; each needs its own');
  const doubted = options.format === undefined && sharedShape(names, 0.6)?.endsWith('#') ? columns : [];
  const stray = doubted.find((i) => /^\p{L}\p{Ll}+$/u.test(header[i]) && !/test/i.test(header[i]));
  if (stray === undefined) return columns;
  throw new InputError(
    `the column ${quoted(header[stray])} is named unlike the others, and may be no thing to order; leave it out ` +
      `with --ignore-columns ${columnNumber(stray, options)}, or rename it`,
  );
}

function describe(layout: MatrixLayout, build: InstanceBuilder, options: ReadOptions): void {
  const { notices } = build;
  for (const [i, kind] of layout.skipped) notices.add(`column ${columnNumber(i, options)} was left out as ${kind}`);
  if (layout.names === undefined)
    notices.add('the first column holds marks and not names, so the rows are labelled 1, 2, ...');
  if (options.transpose === undefined && !transpositions(layout.rows, layout.columns).includes(false)) {
    notices.add('the headings suggest that the columns are the things to order; if so, pass --transpose');
  }
  const [rows, columns] = [layout.rows.noun ?? 'row', layout.columns.noun ?? 'column'];
  build.wording = options.transpose
    ? { vertex: columns, edge: rows, from: 'the columns' }
    : { vertex: rows, edge: columns, from: 'the rows' };
}

/** A table of marks, with a row for each vertex and a column for each edge, or the other way round. */
export function readMatrix(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const { notices } = build;
  const { transpose } = options;
  const { headings, sample, rows } = records(
    new Table(text, looseComments, notices),
    options,
    notices,
    countMatrixHeadings,
  );
  // --header-rows may have counted the header but not a title above it.
  const late = sample.slice(0, options.headerRows ? countMatrixHeadings(sample) : 0);
  for (const row of late) notices.add(skippedHeading(row));
  const body = sample.slice(late.length);
  const top = body[0]?.line ?? 0;
  const layout = matrixLayout([...headings, ...late], body);
  const { header, start, skipped } = layout;
  describe(layout, build, options);

  const place = (i: number): string => `column ${columnNumber(i, options)}`;
  const headed = transpose || allDistinct(filled(header.slice(start)));
  const columnNames: string[] = [];
  const nameOf = (i: number): string =>
    (columnNames[i] ??= transpose && header.length === 0 ? String(i - start + 1) : (headed && header[i]) || place(i));
  if (transpose) for (const i of columnsToOrder(layout, options)) build.vertex(nameOf(i), top);

  const marks = new MarkReader(body.flatMap(({ cells }) => cells.slice(start)));
  const audit = new MatrixAudit();
  for (const [name, { line, cells }] of namedRows(rows, top, layout, notices)) {
    const vertex = transpose ? undefined : build.vertex(name, line);
    if (vertex !== undefined && vertex < audit.rowLines.length) {
      throw errorAt(line, `the name ${quoted(name)} is also on line ${audit.rowLines[vertex]}; each row needs its own`);
    }
    audit.startRow(name, line);
    const members: number[] = [];
    for (let i = start; i < Math.max(cells.length, audit.width); i++) {
      if (skipped.has(i)) continue;
      const cell = unlessMissing(cells[i]);
      const mark = cell === '' ? undefined : marks.read(cell, line);
      if (cell !== '' && !mark) {
        const advice = 'if the column holds no marks, leave it out with --ignore-columns';
        throw errorAt(line, `${place(i)} holds ${quoted(cell)} and not 0 or 1; ${advice}`);
      }
      // A column is declared by its first mark, even a zero.
      if (mark && (mark.member || !audit.hasMark(i))) {
        const member = vertex ?? build.vertex(nameOf(i), line);
        if (!transpose) build.join(nameOf(i), mark.member ? member : undefined, line);
        else if (mark.member) members.push(member);
      }
      audit.see(i, mark);
    }
    if (transpose) build.edge(members, line, 1, layout.names === undefined ? `row ${name}` : name);
  }
  const blank = audit.finish(header, place).filter((i) => !(transpose && header[i])).length;
  marks.explain(notices);
  if (blank > 0) notices.add(`${counted(blank, 'blank column')} dropped`);
}
