// Tables that have no counts in their first line and no marks in their cells: records, lists and sets.
import { Notices } from '../messages.js';
import { isNumber } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { countPairHeadings } from '../readers/tables/pairs.js';
import { countHeadings, records } from '../table/headings.js';
import { listRecords } from '../table/named-lists.js';
import { filled, looseComments, type Row, Table } from '../table/rows.js';
import { byHeader, columnReadings } from './columns.js';
import { lineReadings, markedListReadings } from './lines.js';
import { noReading, plainly, type Reading } from './readings.js';

/** The width that all rows share but for a few, which a reader will then refuse as incomplete. */
export function usualWidth(rows: readonly Row[]): { width: number; exact: boolean } | undefined {
  const widths = rows.map((row) => filled(row.cells).length);
  const width = widths.toSorted((a, b) => a - b)[widths.length >> 1];
  const odd = widths.filter((other) => other !== width).length;
  return odd <= (rows.length < 8 ? 0 : Math.max(1, rows.length / 100)) ? { width, exact: odd === 0 } : undefined;
}

/** A first row of words that stand nowhere else, above rows that all share labels, may be a header of unknown words. */
function mayBeHeader([first, ...rest]: readonly string[][]): boolean {
  const uses = new Map<string, number>();
  for (const label of rest.flat()) uses.set(label, (uses.get(label) ?? 0) + 1);
  const alone = first.every((label) => /\p{L}{2}/u.test(label) && !/\d/.test(label) && !uses.has(label));
  return alone && rest.length >= 3 && rest.every((cells) => cells.some((label) => uses.get(label) !== 1));
}

export function plainReadings(
  text: string,
  table: Table,
  sample: Row[],
  options: ReadOptions,
  commented: boolean,
): Reading[] {
  const leastWidth = Math.min(usualWidth(sample.slice(sample.length >> 1))?.width ?? 0, 2);
  const top = options.headerRows ?? (leastWidth === 2 ? countPairHeadings(sample) : countHeadings(sample, leastWidth));
  const [headings, body] = [sample.slice(0, top), sample.slice(top)];
  if (options.headerRows === undefined && top > Math.max(2, body.length))
    throw noReading('most of its lines are unlike the rest');
  const lists = listRecords(text, options, new Notices());
  const named = headings.map(byHeader).findLast((readings) => readings !== undefined);
  const usual = body.length > 0 ? usualWidth(body) : undefined;
  // "Item 1,Item 2" also heads lists of one or two.
  if (named?.[0].format === 'edgelist') return usual ? named : [...named, ...plainly('sets')];
  const listed = markedListReadings(lists);
  if (listed) return listed;
  const header = filled(headings.at(-1)?.cells ?? []);
  const ragged = !usual && header.length === 2;
  if (named && !ragged) return named;

  const all = records(table, { ...options, headerRows: top }, new Notices(), () => top).rows;
  const rows = body.map((row) => filled(row.cells));
  const columns = usual && columnReadings(body, usual.width, all, { commented, header });
  const weightOrNone = (cells: string[]): boolean => cells.length === 2 || (cells.length === 3 && isNumber(cells[2]));
  const fraction = (cells: string[]): boolean => /[.,]/.test(cells[2] ?? '') && !/[.,]/.test(cells[1]);
  if (!columns && !usual && rows.every(weightOrNone) && rows.some(fraction)) return plainly('edgelist');

  // To the other formats, a line such as "#a b" is no comment.
  const loose = new Table(text, looseComments);
  const lines = (): string[][] =>
    records(loose, options, new Notices(), (first) => countHeadings(first, 0))
      .sample.map(({ cells }) => filled(cells))
      .filter((cells) => cells.length > 0);
  const readings = columns
    ? [...columns, ...(usual.exact || columns[0]?.format === 'qrels' ? [] : plainly('sets'))]
    : lineReadings(lines(), lists, loose.separator);
  if (readings.length !== 1 || top > 0 || options.headerRows !== undefined || rows.length === 0 || !mayBeHeader(rows))
    return readings;
  return [0, 1].map((headerRows) => ({ ...readings[0], headerRows }));
}
