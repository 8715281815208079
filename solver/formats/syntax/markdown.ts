import { errorAt } from '../messages.js';
import { csvLine } from '../table/cells.js';
import { type DecodedText, filledLines } from '../text.js';

/** The line under a header, as Markdown, Org and database shells draw it. */
const isRule = (line: string): boolean =>
  /^[-|+:=\s]+$/.test(line) && /[|+]/.test(line) && /--|:-|-:|==|\|\s?-\s?\|/.test(line);

function cellsOf(row: string): string[] {
  return row
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(/(?<!\\)\|/)
    .map((cell) =>
      cell
        .trim()
        .replace(/^\*\*(.+)\*\*$/, '$1')
        .replace(/^`(.+)`$/, '$1')
        .replace(/\\([|_*])/g, '$1'),
    );
}

/** The text without the fence that Markdown puts around a block of code. */
export function unfenced(text: string): string {
  const [opening, closing] = [/^(\s*)```\w*(?=\n)/, /\n```\s*$/];
  const fenced = opening.test(text) && closing.test(text.slice(-100));
  return fenced ? text.slice(0, text.lastIndexOf('```')).replace(opening, '$1') : text;
}

/** A table drawn with bars as CSV, each row on its own line still, or undefined if the text has no such table. */
export function markdownTable(text: string): DecodedText | undefined {
  if (!text.slice(0, 2 ** 16).includes('|')) return undefined;
  const rows: string[] = [];
  let [last, outside] = [0, 0];
  let previous: [line: number, content: string] = [0, ''];
  for (const [line, content] of filledLines(text)) {
    const underHeader = isRule(content) && previous[0] === line - 1 && previous[1].includes('|');
    if (last > 0 && last === line - 1 && (content.includes('|') || isRule(content))) {
      // Below the header, a row of dashes alone is data: each says no.
      if (!isRule(content) || !/--|==/.test(content)) rows[line - 1] = csvLine(cellsOf(content));
      last = line;
    } else if (underHeader) {
      if (last > 0) throw errorAt(line - 1, 'a second table starts here; keep one table in the file');
      rows[line - 2] = csvLine(cellsOf(previous[1]));
      last = line;
      outside--;
    } else if (!isRule(content)) outside++;
    previous = [line, content];
  }
  if (last === 0) return undefined;
  const around = outside > 0 ? ', and the text around it was not used' : '';
  return { text: rows.join('\n'), notices: [`the table is in Markdown${around}`] };
}
