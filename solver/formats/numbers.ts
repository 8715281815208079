import { errorAt, type Place, quoted } from './messages.js';

/** A decimal with a point or a comma. */
export function isNumber(cell: string): boolean {
  return /^[+-]?(\d+([.,]\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(cell);
}

/** A whole number from 0, which a spreadsheet may have written as 3.0. */
export function isWhole(cell: string): boolean {
  return /^\d+(\.0{1,2})?$/.test(cell);
}

export function wholeNumberAt(line: Place, cell: string | undefined, what: string): number {
  if (cell === undefined) throw errorAt(line, `the line ends before ${what}`);
  if (!isWhole(cell)) throw errorAt(line, `${what} must be a whole number, not ${quoted(cell)}`);
  if (cell.length > 15) throw errorAt(line, `${what} is too large: ${quoted(cell)}`);
  return Number(cell);
}

/** The value of a cell that `isNumber`. */
export function numberIn(cell: string): number {
  return Number(cell.replace(',', '.'));
}

/** Whether the cells count up by one from 0 or 1, as row numbers do. */
export function isNumbering(cells: readonly string[]): boolean {
  return /^[01]$/.test(cells[0] ?? '') && cells.every((cell, i) => cell === String(Number(cells[0]) + i));
}

/** The number from 1 to 9999999 that the text writes in the usual way, or else 0. */
export function smallNumber(text: string): number {
  return /^[1-9]\d{0,6}$/.test(text) ? Number(text) : 0;
}
