// Tables with a fixed number of columns, told apart by their headers and by what the columns hold.
import { isNumber, isWhole } from '../numbers.js';
import type { Format } from '../options.js';
import { columnRole, stem } from '../table/headings.js';
import { filled, type Row, type Table } from '../table/rows.js';

/** The format that a row of column names speaks of. */
export function byHeader(header: string[]): Format | undefined {
  const roles = header.map(columnRole);
  if (header.length === 4 && /^(topic|query|q)$/.test(stem(header[0]))) return 'qrels';
  if (roles.filter((role) => role === 'end').length === 2) return 'edgelist';
  if (roles.slice(0, 2).sort().join() === 'edge,vertex') return 'pairs';
  if (roles[2] === 'weight') return 'edgelist';
  return header.length === 2 && stem(header[0]) === stem(header[1]) ? 'edgelist' : undefined;
}

/** A graph draws both columns from one set of names; pairs draw them from two, which may still share numbers. */
function byNames(table: Table, first: Row, commented: boolean): Format[] {
  const counts = new Map<string, [left: number, right: number]>();
  const pairs = new Set<string>();
  let [rows, loops] = [0, 0];
  for (const { line, cells } of table.quietly()) {
    if (line < first.line) continue;
    const [u, v = u] = filled(cells);
    [u, v].forEach((name, side) => {
      const count = counts.get(name) ?? [0, 0];
      if (count[side]++ === 0) counts.set(name, count);
    });
    loops += Number(u === v);
    if (++rows <= 100_000) pairs.add(`${u}\n${v}`);
    if (counts.size > 10 ** 6) break;
  }
  const shared = [...counts].filter(([, [left, right]]) => left > 0 && right > 0);
  if (shared.length === 0) {
    const on = (side: number): string[] => [...counts].filter(([, count]) => count[side] > 0).map(([name]) => name);
    // Names such as t1, t2 beside f1, f2.
    const [left, right] = [on(0), on(1)].map((names) => new Set(names.map((name) => name.replace(/\d+$/, '#'))));
    const twoKinds = left.size === 1 && right.size === 1 && [...left][0] !== [...right][0];
    if (twoKinds && [...left, ...right].every((kind) => kind.endsWith('#'))) return ['pairs'];
    return counts.size === 2 ? ['edgelist'] : ['edgelist', 'pairs'];
  }
  if (commented || !shared.every(([name]) => isNumber(name))) return ['edgelist'];
  // Unrelated numberings meet in a row about as often as chance has it. A graph has no loops, or many.
  const chance = shared.reduce((sum, [, [left, right]]) => sum + (left * right) / rows, 0);
  const loopsByChance = loops >= 2 && 3 * loops > chance && loops < 3 * chance;
  const symmetric = [...pairs].every((pair) => pairs.has(pair.split('\n').reverse().join('\n')));
  const graphLike = shared.length * 5 >= counts.size && (symmetric || !loopsByChance);
  return graphLike ? ['edgelist'] : ['edgelist', 'pairs'];
}

/** The plausible readings of rows that have `width` cells, or undefined when the width tells nothing. */
export function columnReadings(
  table: Table,

  body: readonly Row[],
  width: number,
  commented: boolean,
): Format[] | undefined {
  const rows = body.map((row) => filled(row.cells)).filter((cells) => cells.length === width);
  const column = (i: number): string[] => rows.map((cells) => cells[i]);
  const subtopics = (cell: string): boolean => isNumber(cell) || cell === 'Q0';
  if (width === 4 && column(1).every(subtopics) && !column(2).some(isNumber) && column(3).every(isNumber))
    return ['qrels'];
  if (width === 2) return byNames(table, body[0], commented);
  if (width === 3 && column(2).every((cell) => cell.startsWith('{'))) return ['edgelist'];
  if (width === 3 && column(2).every(isNumber)) {
    const weights = column(2).some((cell) => !/^\d+$/.test(cell)) || column(2).every((cell) => cell === '1');
    const few = rows.length >= 20 && new Set(column(2)).size * 8 <= new Set([...column(0), ...column(1)]).size;
    return weights || few || ![...column(0), ...column(1)].some(isWhole) ? ['edgelist'] : ['edgelist', 'sets'];
  }
  if (width === 4 && rows.length > 1 && column(3).every(isWhole)) {
    // A last column with far fewer values than the first two may be judgements; a third one, weights.
    const few = (i: number): boolean => rows.length >= 8 && new Set(column(i)).size * 4 <= rows.length;
    const varied = (i: number): boolean => new Set(column(i)).size > 6;
    if (few(3) && !varied(3) && varied(2)) return ['qrels', 'sets'];
    if (few(2) && !varied(2) && varied(0)) return ['edgelist', 'sets'];
  }
  return undefined;
}
