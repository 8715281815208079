import { InputError } from '../../../bounds/errors.js';
import { summaryOf } from '../catalogue.js';
import type { Format } from '../options.js';
import { type Meaning, transpositions } from '../table/sides.js';

/** One way to read a file, as the options that ask for it. */
export interface Reading {
  readonly format: Format;
  readonly transpose?: boolean;
  readonly headerRows?: number;
}

export const plainly = (...formats: Format[]): Reading[] => formats.map((format) => ({ format }));

export const eitherWay = (format: Format): Reading[] => [false, true].map((transpose) => ({ format, transpose }));

/** The format, with the vertices on whichever side the words allow. */
export function oriented(format: Format, first: Meaning, second: Meaning): Reading[] {
  return transpositions(first, second).map((transpose) => ({ format, transpose }));
}

export function flagsOf({ format, transpose, headerRows }: Reading): string {
  return `--format ${format}${transpose ? ' --transpose' : ''}${headerRows === undefined ? '' : ` --header-rows ${headerRows}`}`;
}

function meaningOf({ format, transpose, headerRows }: Reading): string {
  const top = headerRows === undefined ? '' : headerRows === 0 ? ', from the first on' : ', below a heading';
  return summaryOf(format, transpose) + top;
}

export function severalReadings(readings: readonly Reading[]): InputError {
  const width = Math.max(...readings.map((reading) => flagsOf(reading).length));
  const choices = readings.map((reading) => `\n  ${flagsOf(reading).padEnd(width)}  ${meaningOf(reading)}`);
  return new InputError(`the file can be read in ${readings.length} ways; pick one:${choices.join('')}`);
}

/** No format has earned the file. */
export function noReading(reason: string): InputError {
  return new InputError(
    `the format cannot be told: ${reason}. Export a table with a row for each thing to order and a 0/1 column for ` +
      'each thing to cover, or, if the file is in a format that "minsum solve --help" lists, name it with --format',
  );
}
