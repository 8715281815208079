import { InputError } from '../../bounds/errors.js';
import { unknownName } from '../../bounds/names.js';
import type { Instance } from '../instance/instance.js';
import { InstanceBuilder } from './builder.js';
import { catalogue, isTable, summaryOf } from './catalogue.js';
import { detectReading } from './detect/detect.js';
import { checkNamedFormat, jsonFormat } from './detect/signatures.js';
import { instanceFromJson } from './json.js';
import { counted } from './messages.js';
import { type Format, formats, type ReadOptions } from './options.js';
import { type Subject, subjectOf } from './subject.js';
import { objectAt, type ParsedJson, parseJson } from './syntax/json.js';
import { markdownTable, unfenced } from './syntax/markdown.js';
import { workbookText } from './syntax/workbook.js';
import { type DecodedText, plainBytes, startsWith, textOf, zipSignature } from './text.js';

/** An instance, with how its file was read. */
export interface InstanceFile {
  readonly instance: Instance;
  readonly format: Format;
  /** What is being ordered, in the file's own words. */
  readonly subject: Subject;
  /** The format if it was detected, and whatever was dropped, merged or not used. */
  readonly notices: readonly string[];
}

const flags: [option: keyof ReadOptions, flag: string][] = [
  ['headerRows', '--header-rows'],
  ['ignoreColumns', '--ignore-columns'],
  ['weighted', '--weighted'],
  ['topic', '--topic'],
  ['bipartite', '--bipartite'],
];

function checkOptions({ format, headerRows = 0, ignoreColumns = [] }: ReadOptions): void {
  if (format !== undefined && !formats.includes(format)) throw unknownName('format', format, formats);
  if (!Number.isInteger(headerRows) || headerRows < 0) {
    throw new InputError(`the number of header rows must be a whole number, not ${headerRows}`);
  }
  if (!ignoreColumns.every((column) => Number.isInteger(column) && column >= 1)) {
    throw new InputError(`columns are counted from 1, so ${ignoreColumns.join(',')} cannot be ignored`);
  }
}

/** The text of a file, with a workbook's sheet as CSV. */
function unpack(content: Uint8Array | string, { sheet, encoding }: ReadOptions): DecodedText {
  const plain = typeof content === 'string' ? content : plainBytes(content);
  if (typeof plain !== 'string' && startsWith(plain, zipSignature)) return workbookText(plain, sheet);
  const { text, notices } = textOf(plain, encoding);
  return { text, notices: sheet === undefined ? notices : [...notices, '--sheet has no effect outside a workbook'] };
}

function readAs(format: Format, text: string, json: ParsedJson | undefined, options: ReadOptions): InstanceFile {
  const entry = catalogue[format];
  if (options.transpose && !entry.transposed) {
    throw new InputError(`--transpose does not apply to the ${format} format: ${entry.summary}`);
  }
  if (json && format === 'json') {
    const { instance, notices } = instanceFromJson(json);
    return { instance, format, subject: subjectOf(instance, {}), notices };
  }
  const build = new InstanceBuilder();
  if (json) entry.json?.(objectAt(json.document, 'the top level'), build, options);
  else entry.text?.(text, build, options);
  const instance = build.finish();
  if (isTable(format) && instance.labels.length === 0) throw new InputError('the file has no rows of data');

  const used = new Uint8Array(instance.labels.length);
  for (const { members } of instance.edges) for (const v of members) used[v] = 1;
  const unused = used.reduce((count, flag) => count + 1 - flag, 0);
  if (unused > 0) build.notices.add(`${counted(unused, 'vertex lies', 'vertices lie')} in no edge`);
  const subject = subjectOf(instance, build.wording, build.edgeNames);
  return { instance, format, subject, notices: build.notices.list() };
}

/**
 * Reads an instance from the bytes of a file, gzipped or not, or from text. Unless the options name the format, the
 * content must show it: a file with two readings, or with none, gets an InputError that says so.
 *
 * @example
 * import { readInstance } from 'minsum';
 * const { subject } = readInstance('mutant,testA,testB\nm1,1,0\nm2,1,1\nm3,0,1\n');
 * console.log(subject.summary); // 2 tests, from the columns, against 3 mutants
 */
export function readInstance(content: Uint8Array | string, options: ReadOptions = {}): InstanceFile {
  checkOptions(options);
  const named = options.format;
  const decoded = unpack(content, options);
  const drawn = named === undefined || isTable(named) ? markdownTable(decoded.text) : undefined;
  const text = drawn?.text ?? unfenced(decoded.text);
  if (!/\S/.test(text)) throw new InputError('the file is empty');
  const notices = [...decoded.notices, ...(drawn?.notices ?? []), ...(named ? checkNamedFormat(text, named) : [])];

  const reading = named ? { format: named } : detectReading(text, options);
  const json = catalogue[reading.format].text ? undefined : parseJson(text);
  const format = json && reading.format === 'json' ? jsonFormat(json.document) : reading.format;
  const chosen = { ...options, ...reading, format: named };
  const detected = format !== named && format !== 'json';
  if (detected) notices.push(`read as ${format}: ${summaryOf(format, chosen.transpose)}`);
  for (const [option, flag] of flags) {
    if (options[option] && !catalogue[format].takes?.includes(option)) {
      notices.push(`${flag} has no effect on the ${format} format`);
    }
  }
  try {
    const file = readAs(format, text, json, chosen);
    return { ...file, notices: [...notices, ...file.notices] };
  } catch (error) {
    if (detected && error instanceof InputError && !error.message.includes('\n'))
      error.message += ` (read as ${format})`;
    throw error;
  }
}
