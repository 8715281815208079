// What rows of labels look like, as against markup, prose and tables of records.
import { quoted } from '../messages.js';
import { isNumber, isWhole } from '../numbers.js';
import { allDistinct } from '../table/rows.js';
import { sharedShape } from '../table/sides.js';

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Punctuation alone, a bracket with no partner, an arrow, a tag, a date or a pair such as 3:1. */
function isSyntax(label: string): boolean {
  if (/^[\p{L}\d_ ]+$/u.test(label)) return false;
  const lopsided = count(label, /[([{]/g) !== count(label, /[)\]}]/g);
  const marked =
    /^[!-/:-@[-`{-~\s]+$|[{}|]|[-=]>|\s(--|=)\s|<\/|[:;,]$|^[-*] |^\d+:[\d.:]+$|^(\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{2,4})\b/;
  return lopsided || marked.test(label);
}

const commonWords = /^(the|of|and|to|is|are|was|in|for|that|with|this|it|not|on|be|by|from|if|as|at|or)$/i;

/** Why these rows are not made of labels, if they are not. */
export function whyNotLabels(rows: readonly string[][]): string | undefined {
  const odd = rows.flatMap((row) => row.find(isSyntax) ?? []);
  if (10 * odd.length > rows.length) return `${quoted(odd[0])} and others like it do not look like labels`;
  const words = rows.flat().flatMap((label) => label.split(' '));
  const common = words.filter((word) => commonWords.test(word));
  if (new Set(common).size >= 3 && 8 * common.length > words.length) return 'the lines look like sentences';
  const fractions = rows.flat().filter((label) => isNumber(label) && !isWhole(label));
  const numbering =
    fractions.every((label) => /^\d+\.\d\d?$/.test(label)) &&
    2 * new Set(fractions).size <= fractions.length &&
    fractions.length === words.length;
  return 2 * rows.filter((row) => row.some((label) => isNumber(label) && !isWhole(label))).length > rows.length &&
    !numbering
    ? `${quoted(fractions[0])} and others like it look like values, and not labels`
    : undefined;
}

export function recurs(rows: readonly string[][]): boolean {
  return !allDistinct(rows.flatMap((row) => [...new Set(row)]));
}

/** Whether a column draws on the same labels as the others do. Numbers need only cover a like range. */
function mingles(rows: readonly string[][], index: number): boolean {
  const own = [...new Set(rows.map((row) => row[index]))];
  const others = new Set(rows.flatMap((row) => row.toSpliced(index, 1)));
  if (!own.every(isWhole) || ![...others].every(isWhole))
    return 10 * own.filter((label) => others.has(label)).length >= own.length;
  const [mine, theirs] = [own, [...others]].map((labels) => labels.map(Number).sort((a, b) => a - b));
  const ascending = rows.every((row) => row.every((label, i) => i === 0 || Number(row[i - 1]) < Number(label)));
  const overlaps = mine[0] <= theirs[theirs.length - 1] + 1 && theirs[0] <= mine[mine.length - 1] + 1;
  return overlaps && (ascending || 4 * rows[0].length * mine.length >= theirs.length);
}

/** Why these rows of labels are records with a meaning for each column, if they are. */
export function whyNotOnePool(rows: readonly string[][]): string | undefined {
  const labels = rows.flat();
  const numeric = (at: number): boolean => rows.every((row) => row.length === 0 || isNumber(row.at(at) ?? ''));
  const numbers = labels.filter(isNumber).length;
  if (rows.length > 2 && numbers < labels.length && numbers <= rows.length && (numeric(0) || numeric(-1))) {
    return 'one number stands beside the words of each line';
  }
  const named = [0, 1].some((at) => rows.every((row) => row.length > at && !isNumber(row[at])));
  if (rows.length > 1 && named && 5 * numbers >= 2 * labels.length) {
    return 'each line has a name and then numbers, which may be labels, counts or other figures';
  }
  const { length: width } = rows[0] ?? [];
  const even = rows.filter((row) => row.length === width);
  if (width < 2 || rows.length < 2 || even.length < 0.9 * rows.length) return undefined;
  if (4 * even.filter((row) => !allDistinct(row)).length > even.length)
    return 'values repeat within the rows, as in a table of records';
  const shape = sharedShape(labels, 1);
  const alike = shape !== undefined && (shape !== '#' || rows.length < 5);
  // Two or three short rows that share a label are too few to show more.
  const few = rows.length <= 3 && numbers === 0 && recurs(rows);
  const apart = alike || few || width > 200 ? -1 : even[0].findIndex((_, i) => !mingles(even, i));
  return apart < 0 ? undefined : `column ${apart + 1} holds other things than the rest, as in a table of records`;
}
