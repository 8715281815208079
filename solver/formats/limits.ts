import { InputError } from '../../bounds/errors.js';
import { errorAt, type Place } from './messages.js';

/** Holds for a file as stored, and again once it is unzipped. */
export const maxFileBytes = 2 ** 28;

/** `members` counts every vertex of every edge. */
export const sizeLimits = { vertices: 5_000_000, edges: 5_000_000, members: 30_000_000 } as const;

/** JSON is held twice while it is read. */
const jsonLimits = { edges: 2_000_000, values: 16_000_000 };

const maxLines = 20_000_000;
export const maxLineLength = 2 ** 22;

/** How deep XML and GML may nest. */
export const maxDepth = 200;

export function fileTooLarge(what: string): InputError {
  return new InputError(`${what} is larger than the limit of ${maxFileBytes / 2 ** 20} MiB`);
}

export function lineTooLong(line: number): InputError {
  return errorAt(line, `the line is longer than the limit of ${maxLineLength} characters`);
}

function refuseMany(text: string, mark: string, limit: number, what: string): void {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
    // The top level of a JSON instance has up to two marks of its own.
    if (++count > limit + 2) throw new InputError(`the file has more ${what} than the limit of ${limit}`);
  }
}

export function checkLineCount(text: string): void {
  refuseMany(text, text.includes('\n') ? '\n' : '\r', maxLines, 'lines');
}

/** JSON.parse builds everything before anything can be counted, so the punctuation is counted first. */
export function checkJsonSize(text: string): void {
  refuseMany(text, '{', jsonLimits.edges, 'edges');
  refuseMany(text, '[', jsonLimits.edges, 'edges');
  refuseMany(text, ',', jsonLimits.values, 'values');
}

export function checkSize(what: keyof typeof sizeLimits, count: number, line: Place): void {
  if (count <= sizeLimits[what]) return;
  throw errorAt(line, `${count} ${what} are more than the limit of ${sizeLimits[what]}`);
}
