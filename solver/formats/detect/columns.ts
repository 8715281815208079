// Tables with a fixed number of columns, told apart by their headers and by what the columns hold.
import { quoted } from '../messages.js';
import { isNumber, isWhole } from '../numbers.js';
import { isGrade } from '../readers/tables/qrels.js';
import { columnRole, stem } from '../table/headings.js';
import { isAside, isMark, isVerdict, markOf } from '../table/marks.js';
import { pairColumns } from '../table/pair-columns.js';
import { filled, type Row, unpadded } from '../table/rows.js';
import { labelsMeaning, shapeOf, sharedShape } from '../table/sides.js';
import { whyNotLabels } from './labels.js';
import { eitherWay, noReading, oriented, plainly, type Reading } from './readings.js';

/** The reading that a row of column names speaks of. */
export function byHeader({ cells }: Row): Reading[] | undefined {
  const header = filled(cells);
  const roles = header.map(columnRole);
  const columns = pairColumns(unpadded(cells));
  const judged = /^(topic|query|q)$/.test(stem(header[0] ?? ''));
  if (judged && header.length === 4 && !/^(doc|corpus)/.test(stem(header[1]))) return plainly('qrels');
  if (roles.filter((role) => role === 'end').length === 2) return plainly('edgelist');
  if (
    judged &&
    header.length === 3 &&
    roles[2] !== 'vertex' &&
    (columns?.status ?? /^(rel|judg|score|grade|label)/.test(stem(header[2])))
  )
    return plainly('qrels');
  if (columns) return plainly('pairs');
  if (header.length > 2 && header.some(isVerdict) && header.some(isAside) && roles.includes('vertex')) {
    throw noReading('the table says how each test ended, and not what it finds');
  }
  return header.length === 2 && stem(header[0]) === stem(header[1]) ? plainly('edgelist') : undefined;
}

/** Pairs of names such as t1, t2 beside f1, f2. */
function twoKinds(left: string[], right: string[]): Reading[] | undefined {
  const [first, second] = [left, right].map(labelsMeaning);
  const shapes = [left, right].map((names) => sharedShape(names, 1));
  const numbered = shapes[0] !== shapes[1] && shapes.every((shape) => shape?.endsWith('#'));
  return numbered || Math.abs(first.lean - second.lean) >= 1 ? oriented('pairs', first, second) : undefined;
}

/** A graph draws both columns from one set of names; pairs draw them from two, which may still share numbers. */
function byNames(records: Iterable<Row>, commented: boolean): Reading[] {
  const counts = new Map<string, [left: number, right: number]>();
  const pairs = new Set<string>();
  let [rows, loops] = [0, 0];
  for (const { cells } of records) {
    const [u, v = u] = filled(cells);
    [u, v].forEach((name, side) => {
      const count = counts.get(name) ?? [0, 0];
      if (count[side]++ === 0) counts.set(name, count);
    });
    loops += Number(u === v);
    if (++rows <= 100_000) pairs.add(`${u}\n${v}`);
    if (counts.size > 10 ** 6) break;
  }
  const either = [...plainly('edgelist'), ...eitherWay('pairs')];
  const shared = [...counts].filter(([, [left, right]]) => left > 0 && right > 0);
  if (shared.length === 0) {
    const on = (side: number): string[] => [...counts].filter(([, count]) => count[side] > 0).map(([name]) => name);
    return twoKinds(on(0), on(1)) ?? (counts.size === 2 ? plainly('edgelist') : either);
  }
  // A table that maps names to names may map many to themselves.
  if (rows >= 8 && loops > 0 && loops >= 0.9 * shared.length) return either;
  if (commented || !shared.every(([name]) => isNumber(name))) return plainly('edgelist');
  // Unrelated numberings meet in a row about as often as chance has it. A graph has no loops, or many.
  const chance = shared.reduce((sum, [, [left, right]]) => sum + (left * right) / rows, 0);
  const loopsByChance = loops >= 2 && 3 * loops > chance && loops < 3 * chance;
  const symmetric = [...pairs].every((pair) => pairs.has(pair.split('\n').reverse().join('\n')));
  const graphLike = shared.length * 5 >= counts.size && (symmetric || !loopsByChance);
  return graphLike ? plainly('edgelist') : either;
}

/** Two labels and a value: a weight, a status or a judgement. */
function valuedReadings(rows: string[][], names: () => Reading[], header: readonly string[]): Reading[] | undefined {
  const weighs = columnRole(header[2] ?? '') === 'weight';
  const [left, right, values] = [0, 1, 2].map((i) => rows.map((cells) => cells[i]));
  if (values.every((cell) => isGrade(cell) && !isNumber(cell))) return plainly('qrels');
  if (values.every((cell) => isMark(cell) && !isNumber(cell) && cell.length > 1)) {
    return (
      twoKinds(left, right) ??
      (values.some((cell) => markOf(cell)?.kind === 'outcome') ? eitherWay('pairs') : undefined)
    );
  }
  if (!values.every(isNumber)) return undefined;
  const numeric = [...left, ...right].some(isWhole);
  const weights = weighs || values.some((cell) => !/^\d+$/.test(cell)) || values.every((cell) => cell === '1');
  const few = rows.length >= 20 && new Set(values).size * 8 <= new Set([...left, ...right]).size;
  const readings = names();
  const isGraph = readings.length === 1 && readings[0].format === 'edgelist';
  // Columns with headings of their own and no name in common, such as "symbol,date,price", need not be a graph.
  if (!isGraph && !weighs && header.length === 3 && !values.every(isMark)) return [...plainly('edgelist'), ...readings];
  // Fractions weigh a graph's edges; a zero is more likely a status.
  if (!values.every(isMark))
    return isGraph || !twoKinds(left, right) ? plainly('edgelist') : [...plainly('edgelist'), ...readings];
  const statuses =
    isGraph && numeric && values.includes('0') && values.every((cell) => Number(cell) <= 4) ? eitherWay('pairs') : [];
  return [...readings, ...statuses, ...(weights || few || !numeric ? [] : plainly('sets'))];
}

/** The plausible readings of rows that have `width` cells, or undefined when the width tells nothing. */
export function columnReadings(
  body: readonly Row[],
  width: number,
  all: Iterable<Row>,
  { commented, header }: { commented: boolean; header: readonly string[] },
): Reading[] | undefined {
  const rows = body.map((row) => filled(row.cells)).filter((cells) => cells.length === width);
  const column = (i: number): string[] => rows.map((cells) => cells[i]);
  if (rows.length === 0 || width < 2 || width > 4 || whyNotLabels(rows.map((cells) => cells.slice(0, 2))))
    return undefined;
  if (width === 2) {
    const figures = header.findIndex((name) => columnRole(name) === 'weight');
    if (header.length === 2 && figures >= 0 && column(figures).every(isNumber))
      throw noReading(`the column ${quoted(header[figures])} holds figures, and not labels`);
    return byNames(all, commented);
  }
  if (width === 3) return valuedReadings(rows, () => byNames(all, commented), header);

  const subtopics = (cell: string): boolean => isNumber(cell) || cell === 'Q0';
  const graded = column(3).every((cell) => isGrade(cell) && !(Math.abs(Number(cell)) > 100));
  const documents = !column(2).some(isNumber) && shapeOf(rows[0][2]) !== shapeOf(rows[0][0]);
  if (
    column(1).every(subtopics) &&
    documents &&
    graded &&
    (header.length === 0 || header.some((name) => /^(doc|rel|judg|subtopic)/i.test(name)))
  )
    return plainly('qrels');
  if (columnRole(header[2] ?? '') === 'weight')
    return byNames(all, commented).filter(({ format }) => format === 'edgelist');
  if (rows.length > 1 && column(3).every(isWhole)) {
    // A last column with far fewer values than the first two may be judgements; a third one, weights.
    const few = (i: number): boolean => rows.length >= 8 && new Set(column(i)).size * 4 <= rows.length;
    const varied = (i: number): boolean => new Set(column(i)).size > 6;
    if (few(3) && !varied(3) && varied(2)) return plainly('qrels', 'sets');
    if (few(2) && !varied(2) && varied(0)) return plainly('edgelist', 'sets');
  }
  return undefined;
}
