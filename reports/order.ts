import { stringify } from 'csv-stringify/sync';

const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A label in JSON's quotes, with whatever is invisible escaped. */
function escaped(label: string): string {
  return JSON.stringify(label).replace(/[\p{Cc}\u200b\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu, escape);
}

/** Whether a reader that trims, and takes quotes for JSON's, would get another label back. */
function isFragile(label: string): boolean {
  return /^$|^[\s"]|\s$|[\p{Cc}\u200b\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/u.test(label);
}

/** One label a line. A label that a line cannot hold as it is, such as one with a line end, is a JSON string. */
export function orderLines(order: readonly string[]): string {
  return order.map((label) => `${isFragile(label) ? escaped(label) : label}\n`).join('');
}

const months = 'jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec';
const fullMonths = 'january|february|march|april|june|july|august|sept|september|october|november|december';
const dateLike = new RegExp(`^(${months}|${fullMonths})[ ./-]*\\d[\\d ,./-]*$`, 'i');

/** Whether a spreadsheet would run the label as a formula, or turn it into a number, a date or a truth value. */
function changesInSpreadsheet(label: string): boolean {
  if (/^(0|[1-9]\d{0,10})$/.test(label)) return false;
  return /^['=+\-@#＝＋－＠]|^[(.,$€£]*\d|^(true|false)$/i.test(label) || dateLike.test(label);
}

/**
 * A sign that starts a formula, where a cell would begin if the file were split at another separator. Quotes are no help
 * there, since they count only at the start of a cell.
 */
const innerFormula = /[=+\-@＝＋－＠](?:(?<=[,;|:][\s"\\]*.)|(?<=\s["\\]*.)(?=\S))/g;

function csvCell(label: string): string {
  if (!isFragile(label) && label.search(innerFormula) < 0) return changesInSpreadsheet(label) ? `'${label}` : label;
  return `'${escaped(label).replace(innerFormula, escape)}`;
}

/**
 * The columns `slot` and `vertex`. An apostrophe goes before a label that a spreadsheet would not keep as text, and a
 * byte-order mark before a file that is not ASCII, since Excel takes an unmarked one for a code page.
 */
export function orderCsv(order: readonly string[]): string {
  const rows = order.map((label, i) => [i + 1, csvCell(label)]);
  const bom = order.some((label) => /\P{ASCII}/u.test(label));
  return stringify([['slot', 'vertex'], ...rows], { bom, quoted_match: /;/ });
}
