import { createScanner, type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { InputError } from '../../../bounds/errors.js';
import { checkJsonSize } from '../limits.js';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (isObject(value)) return 'an object';
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}

export function mismatch(place: string, wanted: string, found: unknown): InputError {
  return new InputError(`${place}: expected ${wanted}, but found ${describe(found)}`);
}

/** JSON.parse is much the faster, but seldom says where it stopped. */
export function syntaxError(text: string, cause: unknown): InputError {
  const errors: ParseError[] = [];
  try {
    parse(text, errors, { disallowComments: true });
  } catch {
    // Very deep nesting overflows that parser's stack. The errors that it met before are still good.
  }
  if (errors.length === 0) return new InputError(`broken JSON: ${(cause as Error).message}`);
  const { error, offset } = errors[0];
  const lines = text.slice(0, offset).split('\n');
  const problem = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const place = `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  return new InputError(`broken JSON at ${place}: ${problem}${offset >= text.length ? ', but the text ends' : ''}`);
}

export interface ParsedJson {
  /** Without its comments. */
  readonly text: string;
  readonly document: unknown;
}

/** Parses JSON that may have comments. */
export function parseJson(typed: string): ParsedJson {
  checkJsonSize(typed);
  const attempt = (text: string): ParsedJson => ({ text, document: JSON.parse(text) });
  try {
    return attempt(typed);
  } catch (error) {
    if (!/\/[/*]/.test(typed)) throw syntaxError(typed, error);
  }
  const text = withoutComments(typed);
  try {
    return attempt(text);
  } catch (error) {
    throw syntaxError(text, error);
  }
}

/** Blanks out the comments, so that every other character keeps its line and column. */
function withoutComments(text: string): string {
  const scanner = createScanner(text);
  const pieces: string[] = [];
  let kept = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    if (!/^\/[/*]/.test(text.slice(start, start + 2)) || scanner.getTokenError()) continue;
    pieces.push(text.slice(kept, start), text.slice(start, end).replace(/./g, ' '));
    kept = end;
  }
  return pieces.join('') + text.slice(kept);
}

/** The objects in a list, each with its place. A list that is absent is empty. */
export function* objectsIn(list: unknown, place: string): Generator<[object: JsonObject, place: string]> {
  if (list === undefined || list === null) return;
  if (!Array.isArray(list)) throw mismatch(place, 'a list', list);
  for (const [i, item] of list.entries()) yield [objectAt(item, `${place}[${i}]`), `${place}[${i}]`];
}

export function objectAt(value: unknown, place: string): JsonObject {
  if (isObject(value)) return value;
  throw mismatch(place, 'an object', value);
}

/** The labels in a list. A list that is absent is empty. */
export function labelsIn(list: unknown, place: string): string[] {
  if (list === undefined || list === null) return [];
  if (!Array.isArray(list)) throw mismatch(place, 'a list', list);
  return list.map((value, i) => labelOf(value, () => `${place}[${i}]`));
}

/** A whole number serves as the label that it is written as. */
export function labelOf(value: unknown, place: () => string): string {
  if (typeof value === 'string') return value;
  if (Number.isSafeInteger(value)) return String(value);
  throw mismatch(place(), 'a label (a string or a whole number)', value);
}
