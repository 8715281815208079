// The workbook libraries on npm are asynchronous or unzip without a limit, so this joins a zip and an XML library.
import { InputError, within } from '../../../bounds/errors.js';
import { fileTooLarge, maxFileBytes } from '../limits.js';
import { errorAt, quoted } from '../messages.js';
import { csvLine } from '../table/cells.js';
import { decodeText, type DecodedText } from '../text.js';
import libraries from './libraries.cjs';
import { walkXml, type XmlElement } from './xml.js';

const [mostRows, mostColumns] = [2 ** 20, 2 ** 14];

type PartWalker = (path: string, visit: (element: XmlElement) => void) => boolean;

/** Returns a walk over one XML part of the archive, which says whether the part exists. All parts share the limit. */
function partsOf(bytes: Uint8Array): PartWalker {
  let room = maxFileBytes;
  return (path, visit) => {
    // fflate unzips into a buffer of the declared size, so a false size cannot take more memory.
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      if (name === path && (room -= originalSize) < 0) throw fileTooLarge('the workbook, once unzipped,');
      return name === path;
    };
    let part: Uint8Array | undefined;
    try {
      part = Object.values(libraries.fflate().unzipSync(bytes, { filter })).at(0);
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`the zip data is damaged or cut short (${(error as Error).message})`);
    }
    if (part) within(path, () => walkXml(decodeText(part).text, visit));
    return part !== undefined;
  };
}

/** The visible sheets by name, and the shared strings. */
function contentsOf(walk: PartWalker): { sheets: Map<string, string>; strings: string[] } {
  const paths = new Map<string | undefined, string>();
  let stringsPath = '';
  walk('xl/_rels/workbook.xml.rels', ({ attributes: { Id, Type = '', Target = '' } }) => {
    const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
    if (Type.endsWith('/worksheet')) paths.set(Id, path);
    if (Type.endsWith('/sharedStrings')) stringsPath = path;
  });
  const sheets = new Map<string, string>();
  const isWorkbook = walk('xl/workbook.xml', ({ name, attributes }) => {
    const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1]);
    if (name === 'sheet' && path && !/hidden/i.test(attributes.state ?? '')) sheets.set(attributes.name ?? '', path);
  });
  if (!isWorkbook) {
    throw new InputError('the file is a zip archive but no .xlsx workbook; unpack it, or save the sheet as CSV');
  }
  const strings: string[] = [];
  let runs = '';
  walk(stringsPath, (element) => {
    runs += textRun(element);
    if (element.name !== 'si') return;
    strings.push(runs);
    runs = '';
  });
  return { sheets, strings };
}

/** A string is cut into runs. A reading aid for Japanese is no part of it. */
function textRun({ name, parent, text }: XmlElement): string {
  if (name !== 't' || parent?.name === 'rPh') return '';
  return text.replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function cellText(type = 'n', stored: string, strings: string[]): string | undefined {
  if (stored === '') return '';
  if (type === 's') return strings[Number(stored)];
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  // A sheet stores 0.1 as 0.10000000000000001.
  return type === 'n' && !/^\d+$/.test(stored) ? String(Number(stored)) : stored;
}

/** A sheet as CSV, each row on the line of its number. */
function sheetText(walk: PartWalker, path: string, strings: string[]): string {
  const lines: string[] = [];
  let cells: string[] = [];
  let [column, size] = [0, 0];
  let cell: { stored?: string; formula?: boolean } = {};
  const exists = walk(path, (element) => {
    const { name, attributes, text, line } = element;
    if (name === 'f') cell.formula = true;
    if (name === 'v' || name === 't') cell.stored = (cell.stored ?? '') + (name === 'v' ? text : textRun(element));
    if (name === 'c') {
      const place = `cell ${quoted(attributes.r ?? '')}`;
      const letters = [...(/^[A-Z]+/.exec(attributes.r ?? '')?.[0] ?? '')];
      column = letters.reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) || column + 1;
      const content = cellText(attributes.t, cell.stored ?? '', strings);
      if (content === undefined || column > mostColumns) throw errorAt(place, 'the workbook is damaged here');
      if (cell.formula && !cell.stored && attributes.t !== 'str') {
        throw errorAt(place, 'the formula has no stored value; open the workbook in a spreadsheet and save it');
      }
      if (content !== '') cells[column - 1] = content;
      if ((size += content.length) > maxFileBytes) throw fileTooLarge('the sheet');
      cell = {};
    }
    if (name !== 'row') return;
    const row = Number(attributes.r ?? lines.length + 1);
    if (!(row > lines.length && row <= mostRows)) throw errorAt(line, 'the rows are out of order');
    if ((size += cells.length) > maxFileBytes) throw fileTooLarge('the sheet');
    lines[row - 1] = csvLine(Array.from(cells, (content) => content ?? ''));
    [cells, column] = [[], 0];
  });
  if (!exists) throw new InputError(`the workbook is damaged: it lacks ${quoted(path)}`);
  return lines.join('\n');
}

/** The chosen sheet of an .xlsx workbook as CSV, or else its only sheet that is not empty. */
export function workbookText(bytes: Uint8Array, sheet?: string): DecodedText {
  const walk = partsOf(bytes);
  const { sheets, strings } = contentsOf(walk);
  const names = [...sheets.keys()].slice(0, 20).map(quoted).join(', ');
  if (sheet !== undefined && !sheets.has(sheet)) {
    throw new InputError(`there is no sheet ${quoted(sheet)}; the workbook shows ${names}`);
  }
  let found: DecodedText | undefined;
  for (const [name, path] of sheets) {
    const text = sheet === undefined || name === sheet ? sheetText(walk, path, strings) : '';
    if (!/\S/.test(text)) continue;
    if (found) throw new InputError(`the workbook has several sheets (${names}); pick one with --sheet`);
    found = { text, notices: [`the table is the sheet ${quoted(name)} of a workbook`] };
  }
  return found ?? { text: '', notices: [] };
}
