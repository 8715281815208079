// Reads a list of probabilities as people save one.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, within } from '../../bounds/errors.js';
import { quoted } from '../../solver/formats/messages.js';
import { missingValue, pickColumn } from './probability-table.js';

/** A decimal, a fraction or a percentage. */
export function readProbability(text: string): Rational {
  const p = text.endsWith('%') ? Rational.of(text.slice(0, -1)).div(100) : Rational.of(text);
  if (p.sign < 0 || p.compare(1) > 0)
    throw new InputError(`a probability must lie between 0 and 1, and ${text} does not`);
  return p;
}

const decimalComma = /^\d+,\d+(e[+-]?\d+|%)?$/i;

interface Line {
  readonly number: number;
  readonly cells: readonly string[];
}

function readLine(text: string, index: number): Line {
  const bare = text
    .normalize('NFKC')
    // A spreadsheet's errors, such as #DIV/0!, are not comments.
    .replace(/#(?![A-Z]+[/!?]).*/, '')
    .replace(/(?<!\s)\s+%/g, '%')
    .replace(/"\s*,\s*"/g, ';');
  if (/\d"?\s*[,;]\s*[,;][\s,;"]*\d|^\s*""\s*$/.test(bare)) throw new InputError(`line ${index + 1}: a cell is empty`);
  return { number: index + 1, cells: bare.split(/[\s;"'[\]]+/).filter((cell) => /[^,]/.test(cell)) };
}

/** Words, with nothing among them that could be a probability or stand for a missing one. */
function isHeading({ cells }: Line): boolean {
  return (
    /^\p{L}/u.test(cells[0]) && !missingValue.test(cells[0]) && !cells.some((cell) => /(^|[^\d])0?[.,]\d/.test(cell))
  );
}

/** Under a heading such as "p (%)", 0.5 may be a half or a two-hundredth. */
function requirePercentSigns(heading: string, cells: readonly string[]): void {
  const bare = /\(%\)|%$|percent|\bpct\b/i.test(heading) ? cells.find((cell) => /\d$/.test(cell)) : undefined;
  if (bare)
    throw new InputError(`the heading speaks of percent; write ${bare}%, or change the heading if ${bare} is meant`);
}

export interface Probabilities {
  readonly probabilities: Rational[];
  readonly notices: string[];
}

/** Numbers split by spaces, commas, semicolons or lines. Headings above them, and # comments, are passed over. */
function readList(text: string): Probabilities {
  const lines = text
    .split('\n')
    .map(readLine)
    .filter(({ cells }) => cells.length > 0);
  const start = Math.max(
    0,
    lines.findIndex((line) => !isHeading(line)),
  );
  const [titles, body] = [lines.slice(0, start), lines.slice(start)];
  requirePercentSigns(
    titles.at(-1)?.cells.join(' ') ?? '',
    body.flatMap(({ cells }) => cells),
  );
  const withComma = body.flatMap(({ cells }) => cells).filter((cell) => cell.includes(','));
  const commasAreDecimal = withComma.length > 0 && withComma.every((cell) => decimalComma.test(cell));
  if (commasAreDecimal && withComma.every((cell) => /^[01],[01]$/.test(cell))) {
    throw new InputError(
      `"${withComma[0]}" may be one number or two; write a decimal point, or a space after the comma`,
    );
  }
  const numbers = (cell: string): string[] =>
    commasAreDecimal ? [cell.replace(',', '.')] : cell.split(',').filter(Boolean);
  return {
    probabilities: body.flatMap(({ number, cells }) =>
      within(`line ${number}`, () => cells.flatMap(numbers).map(readProbability)),
    ),
    notices: [
      ...titles.map(({ number }) => `line ${number} does not start with a number, and was taken for a heading`),
      ...(commasAreDecimal ? ['commas were read as decimal points'] : []),
    ],
  };
}

/** A list, or one column of a table. `column` is a heading or a number from 1; "all" takes every cell. */
export function readProbabilities(text: string, column?: string): Probabilities {
  // R starts each line of a vector with an index in brackets.
  if (column === undefined && /^ *\[1\] +\S/.test(text)) return readList(text.replace(/^ *\[\d+\]/gm, ''));
  const picked = column === 'all' ? undefined : pickColumn(text, column);
  if (!picked) return readList(text);
  requirePercentSigns(
    picked.heading,
    picked.cells.map(({ cell }) => cell),
  );
  const probabilities = picked.cells.map(({ line, cell }) =>
    within(`line ${line}`, () => {
      if (cell === '') throw new InputError('a cell is empty');
      if (missingValue.test(cell)) throw new InputError(`${quoted(cell)} stands where a probability should be`);
      return readProbability(cell.replace(/\s%/, '%').replace(',', '.'));
    }),
  );
  return { probabilities, notices: [`the probabilities were read from the column ${picked.name}`] };
}
