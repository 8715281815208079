import { InputError } from '../../../bounds/errors.js';
import { errorAt, quoted } from '../messages.js';
import { isNumber, isWhole } from '../numbers.js';
import type { Format, ReadOptions } from '../options.js';
import { edgeListSyntax } from '../readers/edgelist.js';
import { countMatrixHeadings, isUnnamed, markOf } from '../readers/matrix.js';
import { findBanner } from '../readers/mtx.js';
import { problemKinds } from '../readers/problem-line.js';
import { countHeadings, withoutColumns } from '../table/headings.js';
import { filled, type Row, Table } from '../table/rows.js';
import { byHeader, columnReadings } from './columns.js';
import { countedReadings } from './counted.js';

export const formatSummaries: Record<Format, string> = {
  json: 'vertices and edges by name',
  sets: 'each line is an edge, and lists its vertices',
  covers: 'each line is a vertex, and lists its edges',
  matrix: 'each row is a vertex, and each column an edge',
  pairs: 'each row is a vertex, then an edge that holds it',
  edgelist: "each row starts with the two ends of a graph's edge",
  dimacs: 'a graph with a "p edge" header',
  pace: 'a "p" header, then an edge on each line',
  hmetis: 'a header "m n", then an edge on each line',
  orlib: 'a header "m n", n costs, then each edge with its size',
  mtx: "each entry is a graph's edge",
  qrels: 'documents judged for the subtopics of a topic',
};

/** The formats that name themselves. */
function signedFormat(text: string): Format | undefined {
  const head = text.slice(0, 2 ** 20);
  if (/^\s*(\{\s*(["'}/]|\w+\s*:|$)|\[\s*[[{\]])/.test(head)) return 'json';
  if (findBanner(text)) return 'mtx';
  const found = /^[ \t\xa0"]*p[ \t\xa0,;"]+([a-z]+)[ \t\xa0,;"]+\d/im.exec(head);
  if (!found) return undefined;
  const before = head.slice(0, found.index).split('\n');
  if (before.filter((line) => !/^[\s"]*([c#%]|$)/i.test(line)).length > 10) return undefined;
  const kind = found[1].toLowerCase();
  const format = (['dimacs', 'pace'] as const).find((name) => problemKinds[name].includes(kind));
  if (format || !/^(w?cnf|sp|max|min|asn)$/.test(kind)) return format;
  throw errorAt(before.length, `a ${quoted(`p ${kind}`)} file is not in a format that minsum reads`);
}

/** The width that all rows share but for a few, which a reader will then refuse as incomplete. */
function usualWidth(rows: readonly Row[]): { width: number; exact: boolean } | undefined {
  const widths = rows.map((row) => filled(row.cells).length);
  const width = widths.toSorted((a, b) => a - b)[widths.length >> 1];
  const odd = widths.filter((other) => other !== width).length;
  return odd <= (rows.length < 8 ? 0 : Math.max(1, rows.length / 100)) ? { width, exact: odd === 0 } : undefined;
}

function isAdjacency(rows: readonly Row[]): boolean {
  const marks = rows.map((row) => filled(row.cells).map(markOf));
  const symmetric = marks.every((row, i) => row.every((mark, j) => j >= marks.length || mark === marks[j][i]));
  return symmetric && marks.length <= marks[0].length && marks.every((row, i) => !row[i]);
}

function matrixReadings(sample: readonly Row[]): Format[] | undefined {
  const skipped = countMatrixHeadings(sample);
  const body = sample.slice(skipped);
  const values = body.flatMap((row) => filled(row.cells.slice(1)));
  const marks = values.filter((cell) => markOf(cell) !== undefined && !/^[yn]$/.test(cell)).length;
  if (values.length === 0 || marks < 0.75 * values.length) return undefined;
  const columns = body.reduce((most, row) => Math.max(most, row.cells.length - 1), 0);
  if (isUnnamed(body) && columns >= 2) {
    if (!isAdjacency(body)) return ['matrix'];
    throw new InputError(
      "this looks like a graph's adjacency matrix, which minsum does not read; write it as an edge list, " +
        'or pass --format matrix to take each column as an edge',
    );
  }
  const names = body.map((row) => row.cells[0]);
  if (columns > 2) return ['matrix'];
  if (marks < values.length || new Set(names).size < names.length) return undefined;
  // So narrow a table may as well be edges into the vertices 0, 1 or x.
  const plain = (skipped > 0 || !names.every(isNumber)) && (columns === 2 || skipped > 0);
  return plain ? ['matrix'] : ['matrix', columns === 1 || values.every(isNumber) ? 'edgelist' : 'sets'];
}

/** Readings that need no counts in the first line. */
function plainReadings(table: Table, headings: Row[], body: Row[], commented: boolean): Format[] {
  const named = headings.map((row) => byHeader(filled(row.cells))).findLast((format) => format !== undefined);
  const usual = usualWidth(body);
  // "Item 1,Item 2" also heads lists of one or two.
  if (named) return named === 'edgelist' && !usual ? [named, 'sets'] : [named];
  const columns = usual && columnReadings(table, body, usual.width, commented);
  if (usual && columns) {
    const sure = usual.exact || columns[0] === 'qrels';
    return sure ? columns : [...new Set<Format>([...columns, 'sets'])];
  }
  const rows = body.map((row) => filled(row.cells));
  const weightOrNone = (cells: string[]): boolean => cells.length === 2 || (cells.length === 3 && isNumber(cells[2]));
  const fraction = (cells: string[]): boolean => /[.,]/.test(cells[2] ?? '') && !/[.,]/.test(cells[1]);
  if (rows.every(weightOrNone) && rows.some(fraction)) return ['edgelist'];
  if (rows.every((cells) => cells[2]?.startsWith('{'))) return ['edgelist'];
  // Coverage tools and transaction lists both write numbers with spaces between, and nothing tells them apart.
  return table.separator === ' ' && rows.every((cells) => cells.every(isWhole)) ? ['sets', 'covers'] : ['sets'];
}

function readings(text: string, options: ReadOptions): Format[] {
  const signed = signedFormat(text);
  if (signed) return [signed];
  if (options.topic !== undefined) return ['qrels'];

  const table = new Table(text, edgeListSyntax);
  const sample = table.sample(5000).map((row) => withoutColumns(row, options.ignoreColumns));
  const top = options.headerRows ?? countHeadings(sample, 0);
  if (sample.length <= top) return ['sets'];
  const commented = /^[#%]/m.test(text.slice(0, 1000));

  const tabular = options.headerRows !== undefined || options.ignoreColumns !== undefined;
  const { exact, broken } = tabular ? { exact: [], broken: [] } : countedReadings(text, table, sample.slice(top));
  const usual = usualWidth(sample.slice(top));
  // In a short list of equal rows, the first may match the counts by chance.
  const byChance = sample.length < 10 && !commented && (usual?.exact || sample.length < 4);
  if (exact.length > 0 && !byChance) return exact;

  const matrix = options.weighted ? undefined : matrixReadings(sample.slice(options.headerRows));
  if (matrix) return [...exact, ...matrix];
  if (options.weighted) return [...exact, ...broken, 'edgelist'];
  const headings =
    options.headerRows ?? countHeadings(sample, Math.min(usualWidth(sample.slice(sample.length >> 1))?.width ?? 0, 2));
  return [...exact, ...broken, ...plainReadings(table, sample.slice(0, headings), sample.slice(headings), commented)];
}

/** The one format that fits the content. Where several do, the error names them. */
export function detectFormat(text: string, options: ReadOptions): Format {
  const plausible = readings(text, options);
  if (plausible.length === 1) return plausible[0];
  const choices = plausible.map((format) => `\n  --format ${format.padEnd(8)}  ${formatSummaries[format]}`);
  throw new InputError(`the file can be read in ${plausible.length} ways; pick one:${choices.join('')}`);
}
