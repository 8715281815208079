import { lineTooLong, maxLineLength } from '../limits.js';
import type { Notices } from '../messages.js';
import { type QuotedRow, splitPlain, splitQuoted } from './cells.js';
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

/** The rows of a text, split on demand so that a large file is never held twice. */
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
    for (
      let [start, line] = named ? [named[0].length + 1, 2] : [0, 1], end;
      start < text.length;
      start = end + 1, line++
    ) {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      if (end === start && !syntax.keepBlankRows) continue;
      if (end - start > maxLineLength) throw lineTooLong(line);
      const whole = text.slice(start, end);
      if (syntax.comment.test(whole.trimStart())) {
        if (syntax.reportComments) notices?.tally('a comment line was skipped', line);
        continue;
      }
      const quoted: QuotedRow | undefined = whole.includes('"') ? splitQuoted(text, start, separator, line) : undefined;
      const cells = quoted?.cells ?? splitPlain(whole, separator);
      if (syntax.keepBlankRows || cells.some((cell) => cell !== '')) yield { line, cells };
      if (quoted) [end, line] = [quoted.end, line + quoted.innerLines];
    }
  }
}

export function filled(cells: string[]): string[] {
  return cells.includes('') ? cells.filter((cell) => cell !== '') : cells;
}

export function allDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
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
    if (!syntax.comment.test(words[0] ?? '')) yield { line, cells: words };
  }
}
