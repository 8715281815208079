// What rows of labels look like, as against markup, prose and tables of records.
import { quoted } from '../messages.js';
import { isNumber, isWhole } from '../numbers.js';
import { allDistinct } from '../table/rows.js';
import { shapeOf, sharedShape } from '../table/sides.js';

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Signs of code or markup inside a cell. */
const syntax = [
  /^[!-/:-@[-`{-~\s]+$/, // punctuation alone
  /[{}|\\]|[-=]>|<\/|\s(--|=)\s/,
  /[:;,]$|^[\w@-]+: |^[-*] |^\.[A-Za-z]{1,2}(\s|$)/, // a key, a bullet or a typesetter's request
  /^\d+:[\d.:]+$|^(\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{2,4})\b/, // a pair such as 3:1, a time or a date
];

function isSyntax(label: string): boolean {
  if (/^[\p{L}\d_ ]+$/u.test(label)) return false;
  return count(label, /[([{]/g) !== count(label, /[)\]}]/g) || syntax.some((sign) => sign.test(label));
}

const commonWords = /^(the|of|and|to|is|are|was|in|for|that|with|this|it|not|on|be|by|from|if|as|at|or)$/i;
const isFraction = (label: string): boolean => isNumber(label) && !isWhole(label);

/** Why these rows are not made of labels, if they are not. */
export function whyNotLabels(rows: readonly string[][]): string | undefined {
  const labels = rows.flat();
  const distinct = [...new Set(labels)];
  const odd = new Set(distinct.filter(isSyntax));
  const oddRows = rows.filter((row) => row.some((label) => odd.has(label))).length;
  // Among many labels a few may be odd, and then they recur like the rest.
  const oddUses = labels.filter((label) => odd.has(label)).length;
  if (10 * oddRows > rows.length && (30 * oddUses > labels.length || oddUses < 2 * odd.size)) {
    return `${quoted([...odd][0])} and others like it do not look like labels`;
  }
  // A phrase that comes again and again is a label, such as the title of a test.
  const reused = 2 * distinct.length <= labels.length;
  const words = labels.flatMap((label) => (reused && label.includes(' ') ? label : label.split(' ')));
  const common = words.filter((word) => commonWords.test(word));
  if (new Set(common).size >= 3 && 10 * common.length > words.length) return 'the lines look like sentences';
  const sections = reused && distinct.every((label) => /^\d+\.\d\d?$/.test(label));
  const valued = !sections && 2 * rows.filter((row) => row.some(isFraction)).length > rows.length;
  return valued
    ? `${quoted(distinct.filter(isFraction)[0])} and others like it look like values, and not labels`
    : undefined;
}

/** Whether at least half of the rows share a label with another row. */
export function recurs(rows: readonly string[][]): boolean {
  const uses = new Map<string, number>();
  for (const row of rows) for (const label of new Set(row)) uses.set(label, (uses.get(label) ?? 0) + 1);
  const sharing = rows.filter((row) => row.some((label) => uses.get(label) !== 1)).length;
  return sharing > 0 && 2 * sharing >= rows.filter((row) => row.length > 0).length;
}

/** Whether the lines start with a few keywords that stand nowhere else. */
function startsWithKeywords(rows: readonly string[][]): boolean {
  const long = rows.filter((row) => row.length > 1);
  const later = new Set(rows.flatMap((row) => row.slice(1)));
  const shapes = new Set([...later].map(shapeOf));
  const keyed = long.filter(
    ([first]) => !later.has(first) && !(/#|^a$/.test(shapeOf(first)) && shapes.has(shapeOf(first))),
  );
  return long.length >= 10 && keyed.length >= 0.9 * long.length;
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
  const named = [0, 1].some(
    (at) => rows.filter((row) => row.length > at && !isNumber(row[at])).length >= 0.9 * rows.length,
  );
  if (rows.length > 1 && named && 5 * numbers >= 2 * labels.length) {
    return 'each line has a name and then numbers, which may be labels, counts or other figures';
  }
  if (startsWithKeywords(rows)) return 'the lines start with words that stand nowhere else, as keywords do';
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
