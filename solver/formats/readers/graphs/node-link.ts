import type { InstanceBuilder } from '../../builder.js';
import type { ReadOptions } from '../../options.js';
import { isObject, type JsonObject, labelOf, mismatch, objectsIn } from '../../syntax/json.js';
import { Network } from './network.js';

/** NetworkX takes any value as an id, and writes a tuple as a list. */
function idOf(value: unknown, place: string): string | undefined {
  if (value === undefined) return undefined;
  if (Array.isArray(value)) return `(${value.map((part) => labelOf(part, () => place)).join(', ')})`;
  return typeof value === 'number' && !Number.isInteger(value) ? String(value) : labelOf(value, () => place);
}

const scalar = (value: unknown): string | undefined =>
  value === undefined || value === null ? undefined : typeof value === 'object' ? 'a list or an object' : String(value);

/** {"nodes": [{"id"}], "edges" or "links": [{"source", "target"}]}, as NetworkX and D3 write it. */
export function readNodeLink(document: JsonObject, build: InstanceBuilder, options: ReadOptions): void {
  const network = new Network();
  network.directed = document.directed === true || (isObject(document.options) && document.options.type === 'directed');
  const field = 'links' in document ? 'links' : 'edges';
  if (!Array.isArray(document[field])) throw mismatch(field, 'a list', document[field]);
  const links = [...objectsIn(document[field], field)].map(([link, place]) => ({
    ends: [idOf(link.source, `${place}.source`), idOf(link.target, `${place}.target`)],
    weight: scalar(link.weight ?? link.value),
    place,
  }));
  const nodes = [...objectsIn(document.nodes, 'nodes')].map(([node, place]) => ({
    id: idOf(node.id ?? node.key ?? node.name, `${place}.id`),
    side: scalar(node.bipartite),
    place,
  }));
  const ends = new Map(links.flatMap(({ ends, place }) => ends.map((id) => [id, place] as const)));
  if (document.nodes === undefined) for (const [id, place] of ends) if (id !== undefined) network.node({ id, place });

  // D3 and NetworkX 1 refer to a node by its position in the list.
  const ids = new Set(nodes.map(({ id }) => id));
  const byPosition =
    field === 'links' &&
    [...ends.keys()].some((id) => !ids.has(id)) &&
    [...ends.keys()].every((id) => /^\d+$/.test(id ?? '') && Number(id) < nodes.length);
  if (byPosition) build.notices.add('the links refer to the nodes by their positions, from 0');
  nodes.forEach((node, i) => network.node(byPosition ? { ...node, id: String(i), label: node.id } : node));
  for (const link of links) network.link(link);
  network.build('node-link', build, options);
}
