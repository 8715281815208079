// Formats that open with bare counts, which look like one more line of numbers.
import { InputError } from '../../../bounds/errors.js';
import { InstanceBuilder } from '../builder.js';
import { isNumber, isWhole } from '../numbers.js';
import type { Format } from '../options.js';
import { metisLayout, metisRows, readMetis } from '../readers/graphs/metis.js';
import { weightCode } from '../readers/hypergraphs/hmetis.js';
import { readOrlib } from '../readers/hypergraphs/orlib.js';
import { filled, type Row, type Table } from '../table/rows.js';
import { foreign } from './foreign.js';

/** `exact`: the counts describe the file. `broken`: they would, had the file not been cut or miscounted. */
export interface CountedReadings {
  readonly exact: Format[];
  readonly broken: Format[];
  /** The refusal of a file whose first line counts its rows in some other way, should nothing else fit. */
  readonly refusal?: InputError;
}

/** A file of numbers: its first line, a sample of the rest, and how many rows follow the first. */
interface Counted {
  readonly header: string[];
  readonly line: number;
  readonly body: string[][];
  readonly rows: number;
  readonly cells: number;
}

const inRange = (cells: string[], least: number, most: number): boolean =>
  cells.every((cell) => isWhole(cell) && Number(cell) >= least && Number(cell) <= most);

/** Whether the reader takes the text with no error, and finds the counts right. */
function readsWhole(read: (build: InstanceBuilder) => void): boolean {
  const build = new InstanceBuilder();
  try {
    read(build);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  return !build.notices.list().some((notice) => notice.startsWith('the header counts'));
}

export function isMetis(text: string): boolean {
  return readsWhole((build) => readMetis(text, build, {}));
}

/** Whether nearly every vertex that a line lists has a line that lists it back, as in a damaged METIS graph. */
function isNearlySymmetric(text: string, { header, line: top }: Counted): boolean {
  const { lead = 0, step = 1 } = metisLayout(header) ?? {};
  const lists: Set<number>[] = [];
  for (const { line, cells } of metisRows(text)) {
    if (
      line > top &&
      lists.push(new Set(cells.filter((_, i) => i >= lead && (i - lead) % step === 0).map(Number))) > 5000
    )
      break;
  }
  const arcs = lists.flatMap((list, u) =>
    [...list].filter((v) => lists[v - 1]).map((v) => v !== u + 1 && lists[v - 1].has(u + 1)),
  );
  return arcs.length >= 8 && arcs.filter(Boolean).length >= 0.85 * arcs.length;
}

const toPace = 'write each edge on a line of its own, under the header "p hs VERTICES EDGES", counting from 1';

/** The formats that are known by their counts, and not read. */
function foreignCounted({ header, body, rows, cells }: Counted): InputError | undefined {
  const [first, second, nets, pins] = header.map(Number);
  const patoh = header.length >= 4 && header.length <= 6 && first <= 1 && nets >= 2 && pins > nets;
  if (
    patoh &&
    rows >= nets &&
    [0, nets].some(
      (more) => cells - pins === more || (header.length > 4 && rows > nets && (cells - pins - more) % second === 0),
    )
  ) {
    return foreign('a PaToH hypergraph', toPace);
  }
  if (header.length !== 2 || body.length < 3) return undefined;
  if (rows === second && body.every((row) => Number(row[1]) === row.length - 2 && inRange(row.slice(2), 1, first))) {
    return foreign('an OR-Library rail problem, listed by columns', toPace);
  }
  if (
    6 * rows === first * (first - 1) &&
    rows === second &&
    body.every((row) => row.length === 3 && inRange(row, 1, first))
  ) {
    return foreign('a Steiner triple covering problem', `put "p hs" before the two counts of its first line`);
  }
  const sized =
    body.every((row) => Number(row[0]) === row.length - 1) &&
    (body.length >= 10 || body.some((row) => row.length !== body[0].length));
  return sized && (rows === first || rows === second)
    ? foreign('a list of sets that each start with their size', toPace)
    : undefined;
}

function graphReadings(text: string, file: Counted): Format[] {
  const { header, body, rows, cells } = file;
  const [n, m] = header.map(Number);
  const layout = metisLayout(header);
  if (!layout || !(m > 0) || rows > 2 * n || !body.every((row) => layout.lead + layout.step > 1 || inRange(row, 1, n)))
    return [];
  if (isMetis(text) || (n !== m && isNearlySymmetric(text, file))) return ['metis'];
  const loopless = rows < n || body.every((row, u) => !row.includes(String(u + 1)));
  const adjoins = rows <= n && n < m && loopless && rows >= 4 && body.every((row) => inRange(row, 1, n));
  if (adjoins && rows === n && cells === 2 * m) return ['metis'];
  if (adjoins && cells === m) {
    throw foreign('a directed graph in the style of METIS', 'export it as an edge list');
  }
  return [];
}

/** The readings under which the first of `sample`, the first rows of the table, is a header. */
export function countedReadings(text: string, table: Table, sample: readonly Row[]): CountedReadings {
  const readings: CountedReadings = { exact: [], broken: [] };
  const wordsOf = (cells: string[]): string[] =>
    table.separator === ' ' ? cells : filled(cells).flatMap((cell) => cell.split(/\s+/));
  const [header, ...body] = sample.map((row) => wordsOf(row.cells));
  if (!header.slice(0, 2).every(isWhole) || !body.every((cells) => cells.every(isNumber))) return readings;
  const { line } = sample[0];
  // Counts are a few numbers, and large enough for the sample.
  const fits = header.length <= 6 && header.some((count) => 4 * Number(count) >= body.length);
  let [rows, cells] = [0, 0];
  for (const row of fits ? table.quietly() : sample) {
    if (row.line > line) [rows, cells] = [rows + 1, cells + wordsOf(row.cells).length];
  }
  const file = { header, line, body, rows, cells };
  const [m, n, entries] = header.map(Number);

  const weighted = header.length <= 3 && weightCode(header[2]);
  if (weighted && n > 0) {
    const edgeRows = weighted.vertices ? body.filter((row) => row.length > 1) : body;
    if (edgeRows.every((row) => inRange(row.slice(Number(weighted.edges)), 1, n))) {
      const declared = m + (weighted.vertices ? n : 0);
      if (rows === declared) readings.exact.push('hmetis');
      else if (rows < declared ? n >= 10 || m > n : m > n || (n >= 10 && 2 * m > rows)) readings.broken.push('hmetis');
    }
  }
  if (header.length >= 2 && graphReadings(text, file).length > 0) {
    // Symmetry outweighs the counts of hMETIS, except in a tiny file where those leave no vertex idle.
    return { exact: ['metis', ...(m === n && rows < 6 ? readings.exact : [])], broken: [] };
  }

  const afterCosts = [header.slice(2), ...body].flat().slice(n);
  const orlib = n > 0 && inRange(afterCosts, 0, n) && (afterCosts.length > 0 || rows > body.length || !fits);
  if (orlib && readsWhole((build) => readOrlib(text, build))) readings.exact.push('orlib');
  else if (orlib && n >= 10 && header.length === 2 && body[0].length > 3) readings.broken.push('orlib');

  const isEntry = (row: string[]): boolean =>
    row.length <= 3 && inRange(row.slice(0, 1), 0, m) && inRange(row.slice(1, 2), 0, n);
  if (header.length === 3 && isWhole(header[2]) && body.every(isEntry)) {
    if (rows === entries && (m === n || rows >= 10 || body.every((row) => row.length === 2)))
      readings.exact.push('mtx');
    else if (m === n) readings.broken.push('mtx');
  }

  const known = table.separator === ',' ? undefined : foreignCounted(file);
  if (known) throw known;
  const counts =
    header.length <= 3 &&
    body.every((row) => row.length !== header.length || header.length === 2) &&
    header.includes(String(rows));
  const largest =
    header.length === 1 && body.length >= 4 && body.every((row) => row.length > 1 && inRange(row.slice(0, 2), 0, m));
  const stacked = header.length === 1 && body.length > 3 && body[0].join() === String(rows - 1);
  if (table.separator === ',' || !((counts && rows >= 4) || largest || stacked)) return readings;
  const kind =
    header.length === 1
      ? 'a METIS mesh, or another list under a count'
      : 'a list under counts that fit neither METIS nor hMETIS';
  return {
    ...readings,
    refusal: foreign(`${kind} (line ${line})`, `export a graph as a bare edge list; or ${toPace}`),
  };
}
