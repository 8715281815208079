import { distance } from 'fastest-levenshtein';
import { InputError } from '../../bounds/errors.js';
import { type Edge, type Instance, validateInstance } from '../instance/instance.js';
import { losesDigits, roundedWeightsNotice } from '../instance/weights.js';
import { lookalikes } from './builder.js';
import { describe, isObject, type JsonObject, labelOf, mismatch, type ParsedJson, parseJson } from './syntax/json.js';

/** The version of the JSON instance format that this release writes, and the newest that it reads. */
const instanceFormat = 1;

function hasRoundedWeights(text: string): boolean {
  // Inside a string, quotes are escaped, so a quote and a colon before a number can only end a key.
  for (const [, key, literal] of text.matchAll(/"([\w\\]{6,36})"\s*:\s*(\d[\d.eE+-]{15,})/g)) {
    if ((key === 'weight' || key.includes('\\')) && losesDigits(literal)) return true;
  }
  return false;
}

export function checkFormat(format: unknown, what = 'instance', newest = instanceFormat): void {
  if (format === undefined) return;
  if (!Number.isInteger(format) || (format as number) < 1) throw mismatch('format', 'a version number', format);
  if ((format as number) > newest) {
    throw new InputError(`this ${what} has format ${format}, but this minsum reads up to ${newest}; update it`);
  }
}

/** A field this close to a missing one is refused, since ignoring it would solve another problem than was meant. */
function isMisspelling(key: string, name: string): boolean {
  return distance(key.trim().toLowerCase().slice(0, 20), name) <= (name.length > 5 ? 2 : 0);
}

/** Counts oddities of one kind, and words one notice for them all. */
class Oddities {
  private readonly seen = new Map<string, { first: string; count: number }>();

  note(what: string, place: string): void {
    const entry = this.seen.get(what) ?? { first: place, count: 0 };
    entry.count++;
    // A file may have a different unknown field on every edge.
    if (this.seen.size < 12 || !what.startsWith('ignored')) this.seen.set(what, entry);
  }

  noteUnknownFields(object: JsonObject, known: readonly string[], place: string): void {
    for (const key in object) {
      if (known.includes(key)) continue;
      const meant = known.find((name) => !(name in object) && isMisspelling(key, name));
      if (meant !== undefined)
        throw new InputError(`${place}: unknown field ${describe(key)}; did you mean "${meant}"?`);
      this.note(`ignored the unknown field ${describe(key)}`, place);
    }
  }

  get notices(): string[] {
    return [...this.seen].map(
      ([what, { first, count }]) => `${what} (${first}${count > 1 ? ` and ${count - 1} more` : ''})`,
    );
  }
}

const edgeFields = ['vertices', 'k', 'weight'];

/** Reads {"vertices"?: [label], "edges": [{"vertices": [label], "k"?, "weight"?}]} from decoded text. */
export function readJson(text: string): { instance: Instance; notices: string[] } {
  return instanceFromJson(parseJson(text));
}

export function instanceFromJson({ text, document }: ParsedJson): { instance: Instance; notices: string[] } {
  if (!isObject(document)) throw mismatch('the top level', 'an object with "edges"', document);
  checkFormat(document.format);
  const oddities = new Oddities();
  oddities.noteUnknownFields(document, ['format', 'description', 'vertices', 'edges'], 'the top level');
  const { vertices: declared, edges: entries } = document;
  if (!Array.isArray(entries)) throw mismatch('edges', 'a list', entries);
  if (declared !== undefined && !Array.isArray(declared)) throw mismatch('vertices', 'a list', declared);

  const indices = new Map<string, number>();
  declared?.forEach((value, i) => {
    const label = labelOf(value, () => `vertices[${i}]`);
    if (indices.has(label)) throw new InputError(`vertices[${i}]: ${describe(label)} is listed twice`);
    indices.set(label, i);
  });

  const edges: Edge[] = [];
  const positions: number[] = [];
  const lastEdgeOf: number[] = new Array<number>(indices.size).fill(-1);
  entries.forEach((entry: unknown, position) => {
    const place = `edges[${position}]`;
    if (!isObject(entry)) throw mismatch(place, 'an object such as {"vertices": ["a", "b"]}', entry);
    oddities.noteUnknownFields(entry, edgeFields, place);
    const { vertices, k = 1, weight = 1 } = entry;
    if (!Array.isArray(vertices)) throw mismatch(`${place}.vertices`, 'a list', vertices);
    if (typeof k !== 'number') throw mismatch(`${place}.k`, 'a whole number', k);
    if (typeof weight !== 'number') throw mismatch(`${place}.weight`, 'a number', weight);
    if (vertices.length === 0 && k === 1) return oddities.note('dropped an edge with no vertices', place);

    const members = vertices.map((value, i) => {
      const label = labelOf(value, () => `${place}.vertices[${i}]`);
      const known = indices.get(label);
      if (known !== undefined) return known;
      if (declared === undefined) return indices.set(label, lastEdgeOf.push(-1) - 1).size - 1;
      throw new InputError(
        `${place}.vertices[${i}]: unknown vertex ${describe(label)}, which "vertices" does not list`,
      );
    });
    let repeats = false;
    for (const v of members) {
      repeats ||= lastEdgeOf[v] === position;
      lastEdgeOf[v] = position;
    }
    if (repeats) oddities.note('counted a repeated vertex once', place);
    edges.push({ members: repeats ? [...new Set(members)] : members, requirement: k, weight });
    positions.push(position);
  });

  const rounded = hasRoundedWeights(text);
  const instance = { labels: [...indices.keys()], edges, ...(rounded && { roundedWeights: true }) };
  validateInstance(instance, (e) => `edges[${positions[e]}]`);
  return {
    instance,
    notices: [...oddities.notices, ...lookalikes(indices), ...(rounded ? [roundedWeightsNotice] : [])],
  };
}

/** The instance as JSON, one edge a line. A k or a weight of 1 is left out. */
export function writeJson({ labels, edges }: Instance): string {
  const quoted = labels.map((label) => JSON.stringify(label));
  const lines = edges.map(({ members, requirement, weight }) => {
    const extras = (requirement === 1 ? '' : `, "k": ${requirement}`) + (weight === 1 ? '' : `, "weight": ${weight}`);
    return `    { "vertices": [${members.map((v) => quoted[v]).join(', ')}]${extras} }`;
  });
  const fields = [
    `"format": ${instanceFormat}`,
    `"vertices": [${quoted.join(', ')}]`,
    lines.length === 0 ? '"edges": []' : `"edges": [\n${lines.join(',\n')}\n  ]`,
  ];
  return `{\n  ${fields.join(',\n  ')}\n}`;
}
