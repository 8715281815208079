// A list with numbers or bullets, as people write one in a message or in Markdown.
import { skippedHeading } from '../table/headings.js';
import type { Row } from '../table/rows.js';
import { type Entry, entryAt, type OrderContext } from './entries.js';
import { inOrder } from './ranking.js';

const numbered = /^(?:[#([]?(\d+)(?:\s+[-–]\s|[)\]:]|\.(?!\d))|#(\d+)\s)\s*(\S.*)$/s;
const spaced = /^(\d+)\s+(\S.*)$/s;
const bulleted = /^(?:[-*+–]\s+(?:\[[ xX]\]\s+)?|[•◦▪‣]\s*)(\S.*)$/s;

export function markedEntries(lines: readonly Row[], context: OrderContext): Entry[] | undefined {
  const { isLabel, notices } = context;
  const bare = (text: string): string => (isLabel(text) ? text : text.replace(/^(`|\*\*|')(.+)\1$/s, '$2'));
  for (const pattern of [numbered, bulleted, spaced]) {
    const start = lines.slice(0, 10).findIndex(({ cells }) => pattern.test(cells[0]));
    const [titles, items] = [lines.slice(0, start), lines.slice(start)];
    if (start < 0 || titles.some(({ cells }) => isLabel(bare(cells[0])))) continue;
    if (!items.every(({ cells }) => pattern.test(cells[0]))) continue;
    const rows = items.map(({ line, cells }) => {
      const parts = pattern.exec(cells[0])?.slice(1) ?? [];
      return { line, cells: [parts.slice(0, -1).join(''), bare(parts[parts.length - 1])] };
    });
    if (!rows.some(({ cells }) => isLabel(cells[1]))) continue;
    // Without a mark after the number, this is a table like any other, unless its labels hold spaces.
    const hasSpaces = rows.some(({ cells }) => cells[1].includes(' ') && isLabel(cells[1]));
    if (pattern === spaced && (!hasSpaces || lines.some(({ cells }) => cells[0].includes('\t')))) continue;
    for (const title of titles) notices.add(skippedHeading(title));
    const columns = pattern === bulleted ? [] : [{ name: '1', at: 0, kind: 'slot' as const }];
    return inOrder(rows, columns, context).map(({ line, cells }) => entryAt(line, cells[1]));
  }
  return undefined;
}
