// csv-parse is not used: it builds an error object for each row of another width, which costs 20 µs a row of a ragged
// file, and it cannot split at runs of white space.
import { errorAt } from '../messages.js';
import type { Separator } from './separator.js';

/** Zero-width spaces come with text that was pasted from a web page. */
function trim(cell: string): string {
  return cell.includes('\u200b') ? cell.replaceAll('\u200b', '').trim() : cell.trim();
}

/** The cells of a line that has no quotes. */
export function splitPlain(line: string, separator: Separator): string[] {
  return (separator === ' ' ? line.trim().split(/\s+/) : line.split(separator)).map(trim);
}

export interface QuotedRow {
  readonly cells: string[];
  /** The offset of the line end that closes the row. */
  readonly end: number;
  /** How many line ends stand inside its cells. */
  readonly innerLines: number;
}

/** The row that starts at `at`, by RFC 4180. A quote inside a cell, as in 5" disk, is an ordinary character. */
export function splitQuoted(text: string, at: number, separator: Separator, line: number): QuotedRow {
  const isSpace = (c: string): boolean => (c <= ' ' || c > '~') && /\s/.test(c);
  const endsRow = (i: number): boolean => i >= text.length || text[i] === '\n';
  const separates = (i: number): boolean => (separator === ' ' ? isSpace(text[i]) : text[i] === separator);
  const skipPadding = (): void => {
    while (!endsRow(at) && isSpace(text[at]) && (separator === ' ' || !separates(at))) at++;
  };

  const cells: string[] = [];
  for (let innerLines = 0; ;) {
    skipPadding();
    const start = at;
    if (text[at] === '"') {
      do at = text.indexOf('"', at + 1) + 1;
      while (at > 0 && text[at] === '"');
      if (at === 0) throw errorAt(line + innerLines, 'a quote opens and is never closed');
      const cell = text.slice(start + 1, at - 1).replaceAll('""', '"');
      if (separator !== ' ') skipPadding();
      if (!endsRow(at) && !separates(at)) {
        throw errorAt(line + innerLines, 'a quoted cell has text after its closing quote');
      }
      for (let i = cell.indexOf('\n'); i >= 0; i = cell.indexOf('\n', i + 1)) innerLines++;
      cells.push(trim(cell));
    } else {
      while (!endsRow(at) && !separates(at)) at++;
      if (at > start || separator !== ' ') cells.push(trim(text.slice(start, at)));
    }
    if (endsRow(at)) return { cells, end: at, innerLines };
    at++;
  }
}

/** A row that `splitQuoted` reads back as these cells. */
export function csvLine(cells: readonly string[]): string {
  return cells.map((cell) => (/^[\w.-]*$/.test(cell) ? cell : `"${cell.replaceAll('"', '""')}"`)).join(',');
}
