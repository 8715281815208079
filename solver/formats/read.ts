import { InputError } from '../../bounds/errors.js';
import { unknownName } from '../../bounds/names.js';
import type { Instance } from '../instance/instance.js';
import { InstanceBuilder } from './builder.js';
import { detectFormat, formatSummaries } from './detect/detect.js';
import { readJson } from './json.js';
import { counted } from './messages.js';
import { type Format, formats, type ReadOptions } from './options.js';
import { readEdgeList } from './readers/edgelist.js';
import { readHmetis } from './readers/hmetis.js';
import { readCovers, readSets } from './readers/lists.js';
import { readMatrix } from './readers/matrix.js';
import { readMatrixMarket } from './readers/mtx.js';
import { readOrlib } from './readers/orlib.js';
import { readPairs } from './readers/pairs.js';
import { readDimacs, readPace } from './readers/problem-line.js';
import { readQrels } from './readers/qrels.js';
import { textOf } from './text.js';

/** An instance as it was read from a file, with what the reader has to say about it. */
export interface InstanceFile {
  readonly instance: Instance;
  readonly format: Format;
  /** The format if it was detected, and whatever was dropped, merged or not used. */
  readonly notices: readonly string[];
}

type Reader = (text: string, build: InstanceBuilder, options: ReadOptions) => void;

const readers: Record<Exclude<Format, 'json'>, Reader> = {
  sets: readSets,
  covers: readCovers,
  matrix: readMatrix,
  pairs: readPairs,
  edgelist: readEdgeList,
  dimacs: readDimacs,
  pace: readPace,
  hmetis: readHmetis,
  orlib: readOrlib,
  mtx: readMatrixMarket,
  qrels: readQrels,
};

const tables: Format[] = ['sets', 'covers', 'matrix', 'pairs', 'edgelist', 'qrels'];

const formatsTaking: [option: keyof ReadOptions, flag: string, formats: Format[]][] = [
  ['headerRows', '--header-rows', tables],
  ['ignoreColumns', '--ignore-columns', tables],
  ['weighted', '--weighted', ['edgelist', 'dimacs', 'mtx']],
  ['topic', '--topic', ['qrels']],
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

function readAs(format: Format, text: string, options: ReadOptions): Omit<InstanceFile, 'format'> {
  if (format === 'json') return readJson(text);
  const build = new InstanceBuilder();
  readers[format](text, build, options);
  const instance = build.finish();
  if (tables.includes(format) && instance.labels.length === 0) throw new InputError('the file has no rows of data');

  const used = new Uint8Array(instance.labels.length);
  for (const { members } of instance.edges) for (const v of members) used[v] = 1;
  const unused = used.reduce((count, flag) => count + 1 - flag, 0);
  if (unused > 0) build.notices.add(`${counted(unused, 'vertex lies', 'vertices lie')} in no edge`);
  return { instance, notices: build.notices.list() };
}

/**
 * Reads an instance from the bytes of a file, gzipped or not, or from text.
 *
 * @example
 * import { readInstance } from 'minsum';
 * const { instance } = readInstance('login,checkout\nlogin,search\nprofile\n', { format: 'sets' });
 * console.log(instance.labels.length, instance.edges.length); // 4 3
 */
export function readInstance(content: Uint8Array | string, options: ReadOptions = {}): InstanceFile {
  checkOptions(options);
  const { text, notices } = textOf(content, options.encoding);
  if (!/\S/.test(text)) throw new InputError('the file is empty');

  const format = options.format ?? detectFormat(text, options);
  if (!options.format && format !== 'json') notices.push(`read as ${format}: ${formatSummaries[format]}`);
  for (const [option, flag, takers] of formatsTaking) {
    if (options[option] && !takers.includes(format)) notices.push(`${flag} has no effect on the ${format} format`);
  }
  try {
    const read = readAs(format, text, options);
    return { instance: read.instance, format, notices: [...notices, ...read.notices] };
  } catch (error) {
    if (options.format || format === 'json' || !(error instanceof InputError)) throw error;
    throw new InputError(`${error.message} (read as ${format}; --format picks another)`);
  }
}
