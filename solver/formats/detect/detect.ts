// A format earns a file by positive evidence: a signature, counts that add up, a header, or what the cells hold.
import { InputError } from '../../../bounds/errors.js';
import { catalogue } from '../catalogue.js';
import { isNumber, isWhole } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { countsAbove, edgeListSyntax, withoutPython } from '../readers/graphs/edgelist.js';
import { countPairHeadings } from '../readers/tables/pairs.js';
import { countHeadings, withoutColumns } from '../table/headings.js';
import { pairColumns } from '../table/pair-columns.js';
import { filled, type Row, Table, unpadded } from '../table/rows.js';
import { byHeader } from './columns.js';
import { countedReadings } from './counted.js';
import { adjacencyReadings, countReadings, gridOf, markReadings } from './matrices.js';
import { plainReadings, usualWidth } from './plain.js';
import { flagsOf, noReading, plainly, type Reading, severalReadings } from './readings.js';
import { signature } from './signatures.js';

const sampleSize = 5000;

/** An edge list whose attributes or labels are written as in Python. */
function isNetworkx(text: string): boolean {
  const head = text.slice(0, Math.max(2 ** 16, text.indexOf('\n', 2 ** 16)));
  const plain = withoutPython(head);
  if (plain === head && !/\{\}[ \t]*$/m.test(head)) return false;
  const rows = new Table(plain, edgeListSyntax).sample(200).map(({ cells }) => filled(cells));
  const hasAttributes = (cells: string[]): boolean => /^\{.*\}$/.test(cells[cells.length - 1]);
  const isPlain = (cells: string[]): boolean => cells.length === 2 || (cells.length === 3 && isNumber(cells[2]));
  return rows.some(hasAttributes)
    ? rows.every((cells) => cells.length > 2 && hasAttributes(cells))
    : rows.every(isPlain);
}

/** An edge list under a line of counts. Three vertices in a row are no edge of a graph, but two and a weight are. */
function countedEdgeList(
  table: Table,
  sample: readonly Row[],
  top: number,
  options: ReadOptions,
): Reading[] | undefined {
  const below = sample.slice(top + 1).map(({ cells }) => filled(cells));
  const isWeight = ([u, v, w]: string[]): boolean =>
    w === u || w === v || !isWhole(w) || Number(w) > Number(sample[top].cells[0]);
  const weighted = below.every((cells) => cells.length === 3) && (options.weighted || below.some(isWeight));
  const counts = weighted || below.every((cells) => cells.length === 2) ? countsAbove(table, sample[top]) : undefined;
  if (counts === 'sure') return plainly('edgelist');
  return counts === 'likely' ? [top, top + 1].map((headerRows) => ({ format: 'edgelist', headerRows })) : undefined;
}

/** A table of marks or counts, unless its header says that its rows are records. */
function matrixReadings(sample: readonly Row[], options: ReadOptions): Reading[] | undefined {
  const grid = gridOf(sample, options.headerRows);
  const whole =
    sample.length < sampleSize && sample.reduce((sum, { cells }) => sum + cells.length, 0) <= 100 * sampleSize;
  const graph = adjacencyReadings(grid, whole);
  if (graph || options.weighted) return options.weighted ? graph?.slice(0, 1) : graph;
  const header = sample.slice(0, countPairHeadings(sample)).findLast((row) => byHeader(row));
  if (header && filled(header.cells).length === 3 && pairColumns(unpadded(header.cells))?.status) return undefined;
  return markReadings(grid) ?? (header ? undefined : countReadings(grid));
}

function tableReadings(text: string, options: ReadOptions): Reading[] {
  const table = new Table(text, edgeListSyntax);
  const sample = table.sample(sampleSize).map((row) => withoutColumns(row, options.ignoreColumns));
  const top = options.headerRows ?? countHeadings(sample, 0);
  const commented = /^[#%]/m.test(text.slice(0, 1000));
  if (sample.length <= top) return plainReadings(text, table, sample, options, commented);

  const tabular = options.headerRows !== undefined || options.ignoreColumns !== undefined;
  const { exact, broken, refusal } = tabular
    ? { exact: [], broken: [] }
    : countedReadings(text, table, sample.slice(top));
  // In a short list of equal rows, or one with commas, the first row may match the counts by chance.
  const even = usualWidth(sample.slice(top))?.exact || sample.length < 4;
  const byChance = !commented && (table.separator === ',' ? sample.length < 30 : sample.length < 10 && even);
  if (exact.length > 0 && !byChance) return plainly(...exact);

  const matrix = matrixReadings(sample, options);
  if (matrix) return [...plainly(...exact), ...matrix];
  const edges = tabular || exact.length > 0 ? undefined : countedEdgeList(table, sample, top, options);
  if (edges) return edges;
  if (refusal && exact.length === 0 && !usualWidth(sample.slice(top))?.exact) throw refusal;
  if (options.weighted) return plainly(...exact, ...broken, 'edgelist');
  return [...plainly(...exact, ...broken), ...plainReadings(text, table, sample, options, commented)];
}

/** The one reading that fits the content. Where several do, or none, the error says so. */
export function detectReading(text: string, options: ReadOptions): Reading {
  const signed = signature(text);
  if (signed instanceof InputError) throw signed;
  if (signed) return { format: signed };
  if (options.topic !== undefined) return { format: 'qrels' };
  if (isNetworkx(text)) return { format: 'edgelist' };

  const found = tableReadings(text, options);
  const { transpose } = options;
  const sided = transpose === undefined ? [] : found.filter(({ format }) => catalogue[format].transposed);
  const candidates = sided.length > 0 ? sided.map((reading) => ({ ...reading, transpose })) : found;
  const readings = [...new Map(candidates.map((reading) => [flagsOf(reading), reading])).values()];
  if (readings.length === 1) return readings[0];
  throw readings.length === 0 ? noReading('its columns fit no format') : severalReadings(readings);
}
