// Lines of labels: the members of an edge, or a name and then its list.
import { quoted } from '../messages.js';
import { isNumber, isNumbering, isWhole } from '../numbers.js';
import { listMeanings } from '../readers/tables/lists.js';
import { columnRole, stem } from '../table/headings.js';
import { isPlural, type ListRecords } from '../table/named-lists.js';
import { allDistinct } from '../table/rows.js';
import type { Separator } from '../table/separator.js';
import { shapeOf, sharedShape } from '../table/sides.js';
import { recurs, whyNotLabels, whyNotOnePool } from './labels.js';
import { eitherWay, noReading, oriented, plainly, type Reading } from './readings.js';

function partsOf({ sample }: ListRecords): { names: string[]; lists: string[][]; items: string[]; named: number } {
  const [names, lists] = [sample.map(({ name }) => name), sample.map(({ items }) => items)];
  const [items, known] = [lists.flat(), new Set(names)];
  return { names, lists, items, named: items.filter((item) => known.has(item)).length / Math.max(1, items.length) };
}

/** The readings of lines whose name is set off from its list by a colon, or by a cell of its own. */
export function markedListReadings(records: ListRecords): Reading[] | undefined {
  if (records.form === 'cells') return undefined;
  const { names, lists, items, named } = partsOf(records);
  const [first, second] = listMeanings(records);
  const spoken = Math.abs(first.lean - second.lean) >= 1;
  const varied = lists.some((list) => list.length !== lists[0].length);
  const shown = sharedShape(items, 1) !== undefined || (recurs(lists) && (varied || records.form === 'colon'));
  const plural = isPlural(records.header[1]);
  if (
    lists.filter((list) => list.length > 0).length < 2 ||
    items.length < 2 ||
    whyNotLabels(lists) ||
    whyNotLabels(names.map((name) => [name]))
  )
    return undefined;
  if (!(shown && (allDistinct(names) || spoken)) && !(spoken && (plural || records.form === 'colon'))) return undefined;
  // Without a header, a decimal comma may pass for a list of two.
  if (records.form === 'cell' && !plural && lists.every((list) => list.length <= 2 && list.every(isNumber)))
    return undefined;
  const readings = oriented('lists', first, second);
  return named >= 0.5 && !spoken ? [...readings, ...plainly('adjlist')] : readings;
}

/** The readings of lines whose first label is of another kind than the rest, or names a vertex that the rest adjoin. */
function namedRowReadings(records: ListRecords): { readings: Reading[]; sure?: boolean } | undefined {
  const { names, lists, items, named } = partsOf(records);
  if (
    records.form !== 'cells' ||
    names.length < 2 ||
    2 * lists.filter((list) => list.length > 0).length < lists.length ||
    items.length === 0 ||
    !allDistinct(names)
  )
    return undefined;
  const [first, second] = listMeanings(records);
  const [own, theirs] = [sharedShape(names, 1), sharedShape(items, 1)];
  const unlike =
    (own !== undefined && !items.some((item) => shapeOf(item) === own)) ||
    (theirs !== undefined && !names.some((name) => shapeOf(name) === theirs));
  const { header } = records;
  const headed = header.length >= 2 && stem(header[0]) !== stem(header[1]) && first.lean !== 0;
  const reused = names.length >= 4 && 2 * new Set(items).size <= items.length && !names.every(isNumber);
  if (headed || (named === 0 && (unlike || reused || Math.abs(first.lean - second.lean) >= 1))) {
    // A full rectangle of numbers holds figures about its rows.
    const figures = items.every(isNumber) && lists.every((list) => list.length === lists[0].length);
    if (figures || (whyNotLabels(lists) ?? whyNotOnePool(lists))) return undefined;
    const sure = Math.abs(first.lean - second.lean) >= 1;
    return { readings: sure ? oriented('lists', first, second) : eitherWay('lists'), sure };
  }
  const loopless = lists.every((list, i) => !list.includes(names[i]));
  const closed =
    loopless && names.length >= 3 && (named >= 0.9 || (names.length >= 100 && named >= 0.1 && recurs(lists)));
  const numbered = names.length >= 5 && isNumbering(names);
  if (!closed && !numbered) return undefined;
  return { readings: [...(closed ? plainly('adjlist') : []), ...(numbered ? eitherWay('lists') : [])] };
}

/** Why the rows have not earned the format `sets`, if they have not. */
function whyNotSets(rows: string[][], header: readonly string[], separator: Separator): string | undefined {
  const objection = whyNotLabels(rows) ?? whyNotOnePool(rows);
  if (objection) return objection;
  const names = header.length > 2 && new Set(header.map(stem)).size > 1;
  if (names && rows.every((row) => row.length <= header.length))
    return `the header ${quoted(header.join(', '))} names no columns that minsum knows`;
  const labels = rows.flat();
  if (rows.length === 1 && /^\D\D+$/.test(labels[0]) && columnRole(labels[0])) return 'it has a header and no rows';
  const numbers = labels.filter(isNumber).length / labels.length;
  if (rows.length >= 5 && numbers > 0.15 && numbers < 0.7) return 'numbers and words are mixed in its lines';
  const marked = separator === ' ' ? labels.filter((label) => /^[^\p{L}\d\p{So}#@_]|[.!?]$/u.test(label)) : [];
  if (10 * marked.length > labels.length) return `${quoted(marked[0])} and others like it do not look like labels`;
  const tagged = rows.filter((row) => /^(#|%|\/\/)/.test(row[0]));
  const remark = tagged.find((row) => labels.indexOf(row[0]) === labels.lastIndexOf(row[0]));
  if (
    remark &&
    tagged.length < rows.length &&
    !rows.some((row) => row.slice(1).some((label) => label.startsWith(remark[0][0])))
  ) {
    return `${quoted(remark[0])} may start a comment or be a label`;
  }
  const shape = sharedShape(labels, 1);
  const numbered = shape !== undefined && shape.indexOf('#') === shape.lastIndexOf('#');
  const listed = separator !== ' ' && rows.length <= 20 && labels.length > rows.length;
  return recurs(rows) || listed || numbered ? undefined : 'its lines share too few labels';
}

/** The readings of rows that have no fixed columns. `records` is the same text, seen as names with lists. */
export function lineReadings(rows: string[][], records: ListRecords, separator: Separator): Reading[] {
  if (rows.length === 0) return plainly('sets');
  const named = namedRowReadings(records);
  if (named?.sure) return named.readings;
  const objection = whyNotSets(rows, records.header, separator);
  if (objection && !named) throw noReading(objection);
  // Coverage tools and transaction lists both write numbers with spaces between, and nothing tells them apart.
  const numeric = separator === ' ' && rows.every((cells) => cells.every(isWhole));
  return [...(named?.readings ?? []), ...plainly('sets'), ...(numeric ? plainly('covers') : [])];
}
