import { stringify } from 'csv-stringify/sync';

/** A label in JSON's quotes, with whatever is invisible escaped. */
function escaped(label: string): string {
  const escape = (c: string): string => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`;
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
 * The columns `slot` and `vertex`. An apostrophe goes before a label that a spreadsheet would not keep as text, and a
 * byte-order mark before a file that is not ASCII, since Excel takes an unmarked one for a code page.
 */
export function orderCsv(order: readonly string[]): string {
  const cell = (label: string): string =>
    isFragile(label) ? `'${escaped(label)}` : changesInSpreadsheet(label) ? `'${label}` : label;
  const rows = order.map((label, i) => [i + 1, cell(label)]);
  const bom = order.some((label) => /\P{ASCII}/u.test(label));
  // Quoting semicolons keeps a label whole where the spreadsheet's own separator is one.
  return stringify([['slot', 'vertex'], ...rows], { bom, quoted_match: /;/ });
}
