// Lines that hold a name and then a list: after a colon, in one cell, or in the cells that follow.
import { errorAt, type Notices } from '../messages.js';
import type { ReadOptions } from '../options.js';
import { csvLine } from './cells.js';
import { columnRole, countHeadings, records } from './headings.js';
import { allDistinct, filled, looseComments, type Row, Table, unpadded } from './rows.js';
import { headingMeaning, labelsMeaning, shapeOf, sharedShape } from './sides.js';

export interface NamedList {
  readonly line: number;
  readonly name: string;
  readonly items: string[];
}

export interface ListRecords {
  readonly form: 'colon' | 'cell' | 'cells';
  /** The headings of the names and of the lists, if there are any. */
  readonly header: readonly string[];
  readonly sample: readonly NamedList[];
  readonly lists: Iterable<NamedList>;
}

export const isPlural = (heading = ''): boolean => /[^su]s(\b|_)|list/i.test(heading);

/** A name, then a colon or an arrow. Names such as a.py::test_b keep their own colons. */
const dividers = [/^([^\t]{1,500}?)(?<!:)(?::| +[-=]>)(?:[ \t]+|$)(.*)$/, /^([^:,;\t]{1,500}):([^:]*)$/];

/** The text as two columns, if each of its lines but a title has a colon after its name. */
function colonColumns(text: string): string | undefined {
  const isData = (line: string): boolean => line !== '' && !looseComments.comment.test(line);
  const head = text
    .slice(0, 2 ** 18)
    .split('\n')
    .map((line) => line.trim())
    .filter(isData)
    .slice(0, 200);
  const body = head.length > 2 && !head[0].includes(':') ? head.slice(1) : head;
  const divider = dividers.find((form) => body.every((line) => /^[^,;"]*$|[[(]/.test(form.exec(line)?.[1] ?? ',')));
  // The colon of a time of day, or of a web address, parts nothing.
  const inLabel = (line: string): boolean => /\d[ T]\d\d?:[0-5]\d\b|:\/\//.test(line);
  if (!divider || (divider === dividers[1] && body.every(inLabel))) return undefined;
  return text
    .split('\n')
    .map((whole, i) => {
      const line = whole.trim();
      if (!isData(line)) return line;
      const parts = divider.exec(line);
      if (!parts && line !== head[0]) throw errorAt(i + 1, 'the line has no colon after its name, unlike those above');
      return csvLine(parts ? [parts[1].trim(), parts[2]] : [line, '']);
    })
    .join('\n');
}

/** The inside of a list as Python or JSON writes it, or else the cell. */
const unbracketed = (cell: string): string =>
  cell === 'set()' ? '' : cell.replace(/^\[(.*)\]$|^\{(.*)\}$|^\((.*)\)$/s, '$1$2$3');

/** Splits at the separator, but not inside quotes or brackets. */
function itemsOf(cell: string, separator: string): string[] {
  const item = new RegExp(
    `(?:'[^']{0,500}'|"[^"]{0,500}"|\\([^()]{0,500}\\)|\\[[^[\\]]{0,500}\\]|[^${separator}\\n])+`,
    'g',
  );
  return filled((unbracketed(cell).match(item) ?? []).map((text) => text.trim().replace(/^(['"])(.*)\1$/, '$2')));
}

/** What divides the lists in these cells. Spaces do only if nothing else does, and the words look like labels. */
function listSeparator(cells: string[], sure: boolean): string | undefined {
  const marked = [';', '|', ',', '\t'].find((mark) => cells.some((cell) => itemsOf(cell, mark).length > 1));
  if (marked) return marked;
  if (cells.some((cell) => cell.includes('\n')) || cells.every((cell) => /^\[.*\]$/.test(cell))) return ',';
  const words = cells.flatMap((cell) => itemsOf(cell, '\\s'));
  return words.length > filled(cells).length && (sure || sharedShape(words, 1)?.includes('#')) ? '\\s' : undefined;
}

/** Whether the cells of a column are lists: under a plural heading they divide, or their items recur. */
export function holdsLists(heading: string | undefined, cells: string[]): boolean {
  const separator = listSeparator(cells, false);
  if (separator === undefined) return false;
  const items = [...new Set(cells)].flatMap((cell) => itemsOf(cell, separator));
  return isPlural(heading) || (separator !== '\\s' && !allDistinct(items) && sharedShape(items) !== undefined);
}

function countListHeadings(sample: readonly Row[]): number {
  const [first = [], ...rest] = sample.map(({ cells }) => filled(cells));
  const isWord = (cell: string): boolean =>
    cell.length > 1 && !/\d/.test(cell) && (columnRole(cell) ?? headingMeaning(cell).noun) !== undefined;
  const stands =
    first.length >= 2 &&
    isWord(first[0]) &&
    (columnRole(first[0]) ?? !labelsMeaning(rest.flatMap((cells) => cells.slice(0, 1))).noun) &&
    !rest.some((cells) => cells.includes(first[1]));
  return Math.max(stands && rest.length > 0 ? 1 : 0, countHeadings(sample, 0));
}

/** In "testA f1,f2" and "testA,f1;f2" the first cell holds the name and the first item. */
const firstItem = /[\s,](?=[^\s,]{1,200}$)/;

function startsJoined(sample: readonly Row[]): boolean {
  const shape = sharedShape(
    sample.flatMap(({ cells }) => filled(cells.slice(1))),
    1,
  );
  if (shape === undefined || shape.length < 2) return false;
  return sample.every(
    ({ cells }) => filled(cells).length === 1 || shapeOf(cells[0]?.split(firstItem)[1] ?? '') === shape,
  );
}

export function listRecords(text: string, options: ReadOptions, notices: Notices): ListRecords {
  const colon = colonColumns(text);
  const { headings, sample, rows } = records(
    new Table(colon ?? text, looseComments, notices),
    options,
    notices,
    countListHeadings,
  );
  const header = filled(headings.at(-1)?.cells ?? []);
  const inOneCell = sample.every(({ cells }) => unpadded(cells).length <= 2);
  const plural = header.length === 2 && isPlural(header[1]);
  const separator = inOneCell
    ? listSeparator(
        sample.map(({ cells }) => cells[1] ?? ''),
        colon !== undefined || plural,
      )
    : undefined;
  const joined = !colon && startsJoined(sample);

  const listOf = ({ line, cells }: Row): NamedList => {
    const [name, ...rest] = joined && cells[0] ? [...cells[0].split(firstItem), ...cells.slice(1)] : cells;
    if (!name) throw errorAt(line, 'the row has no name in its first column');
    const items = separator ? rest.flatMap((cell) => itemsOf(cell, separator)) : filled(rest);
    return { line, name, items: items.length === 1 && /^(-|none|n\/a|nan)$/i.test(items[0]) ? [] : items };
  };
  function* lists(): Generator<NamedList> {
    for (const row of rows) yield listOf(row);
  }
  const form = colon ? 'colon' : separator || joined ? 'cell' : 'cells';
  return { form, header, sample: sample.filter(({ cells }) => cells[0]).map(listOf), lists: lists() };
}
