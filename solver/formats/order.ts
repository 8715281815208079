import { isUtf8 } from 'node:buffer';
import { closest } from 'fastest-levenshtein';
import { InputError } from '../../bounds/errors.js';
import { incidenceOf } from '../instance/incidence.js';
import { type Instance, validateInstance } from '../instance/instance.js';
import { counted, Notices, quoted } from './messages.js';
import { isWhole } from './numbers.js';
import type { Entry, OrderContext, OrderOptions } from './order/entries.js';
import { jsonEntries, parsedJson, pythonEntries } from './order/literals.js';
import { markedEntries } from './order/marked-list.js';
import { tableEntries } from './order/table.js';
import { trecEntries } from './order/trec-run.js';
import { textOf } from './text.js';

export interface OrderFile {
  /** The given instance, with any unknown labels that were kept as vertices in no edge. */
  readonly instance: Instance;
  /** Every label once. */
  readonly order: readonly string[];
  readonly notices: readonly string[];
}

function entriesOf(text: string, context: OrderContext): { entries: Entry[]; hasUnjudged?: boolean } {
  const lines = text
    .split('\n')
    .flatMap((whole, i) => (/\S/.test(whole) ? [{ line: i + 1, cells: [whole.trim()] }] : []));
  // A label may look like anything, so a file of nothing but labels is taken at its word.
  if (lines.every(({ cells }) => context.isLabel(cells[0]))) return { entries: tableEntries(text, lines, context) };
  const literal = jsonEntries(text) ?? pythonEntries(text);
  if (literal && (context.sort ?? 'none') !== 'none') throw new InputError('--sort needs a table, and this is a list');
  const run = literal ? undefined : trecEntries(lines, context);
  // A run ranks documents that nobody judged, and these count as not relevant.
  if (run) return { entries: run, hasUnjudged: run.some((entry) => context.isLabel(entry.text)) };
  return { entries: literal ?? markedEntries(lines, context) ?? tableEntries(text, lines, context) };
}

/**
 * Reads an order of an instance's labels: a list in text, JSON or Python, a table, or a TREC run. It may stop once every
 * edge is covered. A label that the instance lacks is an error, unless `keepUnknown` is set.
 */
export function readOrder(content: Uint8Array | string, instance: Instance, options: OrderOptions = {}): OrderFile {
  const labels = [...validateInstance(instance).labels];
  // `solve` writes an order in UTF-8, whatever the encoding of its instance.
  const decoded = textOf(content, typeof content !== 'string' && isUtf8(content) ? undefined : options.encoding);
  const index = new Map(labels.map((label, v) => [label, v]));
  const lookup = (text: string): number | undefined => {
    const unquoted = text.startsWith('"') ? index.get(parsedJson(text) as string) : undefined;
    return unquoted ?? index.get(text) ?? (isWhole(text) ? index.get(text.split('.')[0]) : undefined);
  };

  const notices = new Notices();
  const placeOf = new Map<number, string>();
  const isLabel = (text: string): boolean => lookup(text) !== undefined;
  const { entries, hasUnjudged } = entriesOf(decoded.text, { ...options, isLabel, notices });
  for (const { place, text } of entries) {
    if ((options.keepUnknown || hasUnjudged) && lookup(text) === undefined) index.set(text, labels.push(text) - 1);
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
