import { closest } from 'fastest-levenshtein';
import { InputError } from '../../bounds/errors.js';
import { incidenceOf } from '../instance/incidence.js';
import { type Instance, validateInstance } from '../instance/instance.js';
import { counted, errorAt, Notices, quoted } from './messages.js';
import { isWhole } from './numbers.js';
import { columnRole, skippedHeading } from './table/headings.js';
import { filled, looseComments, type Row, Table } from './table/rows.js';
import { textOf } from './text.js';

export interface OrderFile {
  /** The given instance, with any unknown labels that were kept as vertices in no edge. */
  readonly instance: Instance;
  /** Every label once. */
  readonly order: readonly string[];
  readonly notices: readonly string[];
}

/** A label as written, with its place for messages. */
interface Entry {
  readonly place: string;
  readonly text: string;
}

type Lookup = (text: string) => number | undefined;

function parsedJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** A list of labels, or the answer of `solve --json`. */
function jsonEntries(text: string): Entry[] | undefined {
  const document = /^\s*[[{]/.test(text) ? parsedJson(text) : undefined;
  if (document === undefined) return undefined;
  const list = Array.isArray(document) ? document : (document as { order?: unknown }).order;
  if (!Array.isArray(list))
    throw new InputError('an order in JSON is a list of labels, or an object with one as "order"');
  return list.map((label, i) => {
    if (typeof label === 'string' || Number.isSafeInteger(label)) return { place: `order[${i}]`, text: String(label) };
    throw new InputError(`order[${i}]: a label must be a string or a whole number`);
  });
}

const isSlotName = (cell: string): boolean => /^(slot|position|rank|order|#)$/i.test(cell);
const isLabelName = (cell: string): boolean => columnRole(cell) === 'vertex' || /^(label|name|id)$/i.test(cell);

/** The label column under a header such as "slot,vertex". Labels are as `orderCsv` writes them. */
function columnEntries(header: Row, rows: Row[]): Entry[] {
  const [column, slots] = [isLabelName, isSlotName].map((test) => header.cells.findIndex(test));
  return rows.map(({ line, cells }, i) => {
    if (!cells[column]) throw errorAt(line, 'the row has no label');
    if (slots >= 0 && i > 0 && !(Number(cells[slots]) > Number(rows[i - 1].cells[slots]))) {
      throw errorAt(line, `the column ${quoted(header.cells[slots])} does not rise here; sort the rows by it`);
    }
    return { place: `line ${line}`, text: cells[column].replace(/^'/, '') };
  });
}

function textEntries(text: string, lookup: Lookup, notices: Notices): Entry[] {
  const lines = text
    .split('\n')
    .flatMap((whole, i) => (/\S/.test(whole) ? [{ line: i + 1, cells: [whole.trim()] }] : []));
  const known = ({ cells }: Row): boolean => filled(cells).some((cell) => lookup(cell) !== undefined);
  // Whole lines come first, since a label may hold commas and spaces.
  if (lines[0]?.cells[0] === 'slot,vertex' && !lines.every(known)) {
    const [header, ...rows] = Array.from(new Table(text, looseComments));
    return columnEntries(header, rows);
  }
  const whole = lines.filter(known).length;
  const split = whole * 2 > lines.length ? [] : [...new Table(text, looseComments)];
  const tabular = split.filter(known).length > whole || split.some(({ cells }) => cells.some(isSlotName));
  const rows = tabular ? [...new Table(text, looseComments, notices)] : lines;
  const header = rows.slice(0, 10).findIndex(({ cells }) => filled(cells).length > 1 && cells.some(isLabelName));
  if (header >= 0 && !known(rows[header])) return columnEntries(rows[header], rows.slice(header + 1));

  const titled =
    rows.length > 1 && !known(rows[0]) && rows[0].cells.some((cell) => isLabelName(cell) || isSlotName(cell));
  if (titled) notices.add(skippedHeading(rows[0]));
  const body = rows.slice(Number(titled));
  const ranked = body.length > 1 && body.every(({ cells }, i) => cells.length === 2 && cells[0] === String(i + 1));
  if (ranked) notices.add('the first column was read as the slots');
  return body.flatMap(({ line, cells }) =>
    filled(cells.slice(Number(ranked))).map((cell) => ({ place: `line ${line}`, text: cell })),
  );
}

/**
 * Reads an order of an instance's labels: one a line, several a line, a CSV column, or JSON. It may stop once every edge
 * is covered. A label that the instance lacks is an error, unless `keepUnknown` is set.
 */
export function readOrder(
  content: Uint8Array | string,
  instance: Instance,
  options: { readonly keepUnknown?: boolean } = {},
): OrderFile {
  const labels = [...validateInstance(instance).labels];
  const decoded = textOf(content);
  const index = new Map(labels.map((label, v) => [label, v]));
  const lookup: Lookup = (text) => {
    const unquoted = text.startsWith('"') ? index.get(parsedJson(text) as string) : undefined;
    return unquoted ?? index.get(text) ?? (isWhole(text) ? index.get(text.split('.')[0]) : undefined);
  };

  const notices = new Notices();
  const placeOf = new Map<number, string>();
  const isOneLabel = lookup(decoded.text.trim()) !== undefined;
  const entries = (isOneLabel ? undefined : jsonEntries(decoded.text)) ?? textEntries(decoded.text, lookup, notices);
  for (const { place, text } of entries) {
    if (options.keepUnknown && lookup(text) === undefined) index.set(text, labels.push(text) - 1);
    const v = lookup(text);
    if (v === undefined) {
      const near =
        labels.length > 0 ? `; the nearest is ${quoted(closest(text.slice(0, 100), labels.slice(0, 1e5)))}` : '';
      throw new InputError(
        `${place}: the instance has no vertex ${quoted(text)}${near}. If it lies in no edge, pass --keep-unknown`,
      );
    }
    if (placeOf.has(v)) throw new InputError(`${place}: ${quoted(text)} is in the order already, at ${placeOf.get(v)}`);
    placeOf.set(v, place);
  }

  const missing = [...labels.keys()].filter((v) => !placeOf.has(v));
  const { incidentStart, incident } = incidenceOf(instance);
  const isOpen = instance.edges.map((edge) => edge.members.filter((v) => placeOf.has(v)).length < edge.requirement);
  const needed = missing.find((v) => incident.subarray(incidentStart[v], incidentStart[v + 1]).some((e) => isOpen[e]));
  const leftOut = `the order leaves out ${counted(missing.length, 'vertex', 'vertices')}`;
  if (needed !== undefined) {
    const open = counted(isOpen.filter(Boolean).length, 'edge');
    throw new InputError(`${leftOut}, such as ${quoted(labels[needed])}, and never covers ${open}`);
  }
  if (missing.length > 0) notices.add(`${leftOut}, which no edge waits for; they were put last`);
  const added = labels.length - instance.labels.length;
  if (added > 0)
    notices.add(
      `kept ${counted(added, 'unknown label')} in no edge, starting with ${quoted(labels[labels.length - added])}`,
    );
  return {
    instance: added > 0 ? { ...instance, labels } : instance,
    order: [...placeOf.keys(), ...missing].map((v) => labels[v]),
    notices: [...decoded.notices, ...notices.list()],
  };
}
