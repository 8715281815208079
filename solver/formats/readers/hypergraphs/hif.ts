import type { InstanceBuilder } from '../../builder.js';
import type { ReadOptions } from '../../options.js';
import { isObject, type JsonObject, labelOf, mismatch, objectsIn } from '../../syntax/json.js';

/** The Hypergraph Interchange Format: a list of incidences, and perhaps lists of the nodes and the edges. */
export function readHif(document: JsonObject, build: InstanceBuilder, options: ReadOptions): void {
  if (!Array.isArray(document.incidences)) throw mismatch('incidences', 'a list', document.incidences);
  const nameOf = (record: JsonObject, field: string, place: string): string =>
    labelOf(record[field], () => `${place}.${field}`);
  build.wording = { vertex: 'node' };
  if (document['network-type'] === 'directed') build.notices.add('the directions of the edges were not used');
  if (document['network-type'] === 'asc') build.notices.add('only the faces that the complex lists were read as edges');
  for (const [node, place] of objectsIn(document.nodes, 'nodes')) build.vertex(nameOf(node, 'node', place), place);

  const weighed = new Set<string>();
  for (const [edge, place] of objectsIn(document.edges, 'edges')) {
    const [name, weight] = [
      nameOf(edge, 'edge', place),
      edge.weight ?? (isObject(edge.attrs) ? edge.attrs.weight : undefined),
    ];
    if (weight !== undefined && !options.weighted)
      build.notices.tally("an edge's weight counts only with --weighted", place);
    if (weight !== undefined && options.weighted && typeof weight !== 'number')
      throw mismatch(`${place}.weight`, 'a number', weight);
    if (weight !== undefined) weighed.add(name);
    build.join(
      name,
      undefined,
      place,
      options.weighted && weight !== undefined ? build.weight(String(weight), place) : 1,
    );
  }
  for (const [incidence, place] of objectsIn(document.incidences, 'incidences')) {
    const edge = nameOf(incidence, 'edge', place);
    if (incidence.weight !== undefined) build.notices.tally('the weight of an incidence was not used', place);
    if (options.weighted && !weighed.has(edge)) {
      build.notices.tally('an edge with no weight was given the weight 1', place);
      weighed.add(edge);
    }
    build.join(edge, build.vertex(nameOf(incidence, 'node', place), place), place);
  }
}
