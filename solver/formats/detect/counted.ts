// Formats that open with bare counts, which look like one more line of numbers.
import { InputError } from '../../../bounds/errors.js';
import { InstanceBuilder } from '../builder.js';
import { isNumber, isWhole } from '../numbers.js';
import type { Format } from '../options.js';
import { weightCode } from '../readers/hmetis.js';
import { readOrlib } from '../readers/orlib.js';
import { filled, type Row, type Table } from '../table/rows.js';

/** `exact`: the counts describe the file. `broken`: they would, had the file not been cut or miscounted. */
export interface CountedReadings {
  readonly exact: Format[];
  readonly broken: Format[];
}

const inRange = (cells: string[], least: number, most: number): boolean =>
  cells.every((cell) => isWhole(cell) && Number(cell) >= least && Number(cell) <= most);

function isWholeOrlib(text: string): boolean {
  const build = new InstanceBuilder();
  try {
    readOrlib(text, build);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  return !build.notices.list().some((notice) => notice.startsWith('the header counts'));
}

/** The readings under which the first of `rows`, a sample of the table's, is a header. */
export function countedReadings(text: string, table: Table, rows: readonly Row[]): CountedReadings {
  const readings: CountedReadings = { exact: [], broken: [] };
  const [header, ...body] = rows.map((row) => filled(row.cells).flatMap((cell) => cell.split(/\s+/)));
  if (header.length < 2 || !header.slice(0, 2).every(isWhole) || !body.every((cells) => cells.every(isNumber))) {
    return readings;
  }
  const [m, n, entries] = header.map(Number);
  let rowCount: number | undefined;
  const countRows = (): number => {
    if (rowCount === undefined) {
      rowCount = 0;
      for (const { line } of table.quietly()) if (line > rows[0].line) rowCount++;
    }
    return rowCount;
  };

  const weighted = header.length <= 3 && weightCode(header[2]);
  if (weighted && n > 0) {
    const edgeRows = weighted.vertices ? body.filter((cells) => cells.length > 1) : body;
    if (edgeRows.every((cells) => inRange(cells.slice(Number(weighted.edges)), 1, n))) {
      const declared = m + (weighted.vertices ? n : 0);
      if (countRows() === declared) readings.exact.push('hmetis');
      else if (countRows() < declared ? n >= 10 || m > n : m > n || (n >= 10 && 2 * m > countRows())) {
        readings.broken.push('hmetis');
      }
    }
  }

  const afterCosts = [header.slice(2), ...body].flat().slice(n);
  const orlib = n > 0 && inRange(afterCosts, 0, n) && (afterCosts.length > 0 || countRows() > body.length);
  if (orlib && isWholeOrlib(text)) readings.exact.push('orlib');
  else if (orlib && n >= 10 && header.length === 2 && body[0].length > 3) readings.broken.push('orlib');

  const square = header.length === 3 && m === n && isWhole(header[2]);
  if (square && body.every((cells) => cells.length <= 3 && inRange(cells.slice(0, 2), 0, n))) {
    readings[countRows() === entries ? 'exact' : 'broken'].push('mtx');
  }
  return readings;
}
