import { CsvError, parse } from 'csv-parse/sync';
import { maxLineLength } from '../limits.js';
import { errorAt, type Notices } from '../messages.js';
import { findSeparator, type Separator, separatorLine, separatorNames, type Syntax } from './separator.js';

export interface Row {
  readonly line: number;
  /** Unquoted and trimmed. An empty cell keeps its place, unless spaces separate the cells. */
  readonly cells: string[];
}

export interface TableSyntax extends Syntax {
  /** Set where the format itself has no comments, so that skipping one is worth a notice. */
  readonly reportComments?: boolean;
  readonly keepBlankRows?: boolean;
}

/** Comments in a format that has none of its own. The space keeps "#tag" a label. */
export const looseComments: TableSyntax = { comment: /^[#%]+(\s|$)/, reportComments: true };

const blockLength = 2 ** 16;

function trim(cell: string): string {
  return cell.includes('\u200b') ? cell.replaceAll('\u200b', '').trim() : cell.trim();
}

/** Splits lines that hold quotes. Returns undefined when a quoted cell runs on past them and more text follows. */
function splitQuoted(lines: string[], separator: Separator, first: number, more: boolean): string[][] | undefined {
  const spaced = separator === ' ';
  const block = lines.join('\n').replace(spaced ? /[^\S\n]/g : /\u00a0/g, ' ');
  const options = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: !spaced };
  try {
    const records = parse(`${block}\n`, { ...options, delimiter: separator });
    return spaced ? records.map((cells) => cells.filter((cell) => cell !== '')) : records;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const open = error.code === 'CSV_QUOTE_NOT_CLOSED';
    if (open && more && block.length < maxLineLength / 4) return undefined;
    const done = Number(error.records);
    const before = done === 0 ? [] : parse(`${block}\n`, { ...options, delimiter: separator, to: done });
    const line = before.reduce((sum, cells) => sum + linesIn(cells), first);
    throw errorAt(line, open ? 'a quote opens and is never closed' : 'a quoted cell has text after its closing quote');
  }
}

function linesIn(cells: string[]): number {
  return cells.reduce((sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
}

/** The rows of a text, split a block at a time so that a large file is never held twice. */
export class Table implements Iterable<Row> {
  readonly separator: Separator;

  constructor(
    private readonly text: string,
    private readonly syntax: TableSyntax,
    private readonly notices?: Notices,
  ) {
    const { separator, rival } = findSeparator(text, syntax);
    this.separator = separator;
    if (rival)
      notices?.add(`cells were split at ${separatorNames[separator]}, so ${separatorNames[rival]} stay in them`);
  }

  /** The first rows, for a look ahead. */
  sample(most: number): Row[] {
    const rows: Row[] = [];
    let cells = 0;
    for (const row of this.rows()) {
      if (rows.push(row) === most || (cells += row.cells.length) > 100 * most) break;
    }
    return rows;
  }

  /** The rows, for a pass that leaves no notices. */
  quietly(): Iterable<Row> {
    return this.rows();
  }

  [Symbol.iterator](): Iterator<Row> {
    return this.rows(this.notices);
  }

  private *rows(notices?: Notices): Generator<Row> {
    const { text, separator, syntax } = this;
    const named = separatorLine.exec(text);
    let [start, line, length] = named ? [named[0].length + 1, 2, blockLength] : [0, 1, blockLength];
    while (start < text.length) {
      let end = text.indexOf('\n', start + length);
      if (end < 0) end = text.endsWith('\n') ? text.length - 1 : text.length;
      const lines = text.slice(start, end).split('\n');
      const long = lines.findIndex((one) => one.length > maxLineLength);
      if (long >= 0) throw errorAt(line + long, `the line is longer than the limit of ${maxLineLength} characters`);

      const comments = lines.map((one) => syntax.comment.test(one.trimStart()));
      const data = lines.map((one, i) => (comments[i] ? '' : one));
      const records = data.some((one) => one.includes('"'))
        ? splitQuoted(data, separator, line, end < text.length - 1)
        : data.map((one) => (separator === ' ' ? one.trim().split(/\s+/) : one.split(separator)));
      if (records === undefined) {
        length *= 2;
        continue;
      }
      const first = line;
      for (const record of records) {
        const cells = record.map(trim);
        if (comments[line - first]) {
          if (syntax.reportComments) notices?.tally('a comment line was skipped', line);
        } else if (syntax.keepBlankRows || cells.some((cell) => cell !== '')) yield { line, cells };
        line += records.length === lines.length ? 1 : linesIn(record);
      }
      [start, line, length] = [end + 1, first + lines.length, blockLength];
    }
  }
}

export function filled(cells: string[]): string[] {
  return cells.includes('') ? cells.filter((cell) => cell !== '') : cells;
}

/** The cells without the empty ones at the end, which a spreadsheet adds to fill its rectangle. */
export function unpadded(cells: string[]): string[] {
  return cells.at(-1) === '' ? cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1) : cells;
}

/** The rows of a format made of words and numbers, where a space always separates. */
export function* wordRows(text: string, syntax: TableSyntax): Generator<Row> {
  const table = new Table(text, syntax);
  for (const { line, cells } of table) {
    const words = filled(table.separator === ' ' ? cells : cells.flatMap((cell) => cell.split(/\s+/)));
    if (!syntax.comment.test(words[0])) yield { line, cells: words };
  }
}
