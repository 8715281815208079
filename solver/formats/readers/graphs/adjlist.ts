import type { InstanceBuilder } from '../../builder.js';
import { errorAt, quoted } from '../../messages.js';
import type { ReadOptions } from '../../options.js';
import { listRecords } from '../../table/named-lists.js';

/** NetworkX opens its adjacency lists with the command and the time. */
export const networkxHeader = /^#.*(?=\n# GMT )/;

/** Each line names a vertex of a graph, and lists its neighbours. */
export function readAdjacencyList(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const named = new Set<string>();
  const unnamed = new Map<string, number>();
  for (const { line, name, items } of listRecords(text.replace(networkxHeader, ''), options, build.notices).lists) {
    const vertex = build.vertex(name, line);
    named.add(name);
    unnamed.delete(name);
    for (const item of items) {
      build.graphEdge(vertex, build.vertex(item, line), line);
      if (!named.has(item)) unnamed.set(item, line);
    }
  }
  // NetworkX gives every vertex a line, so a label with none is a piece of a longer one.
  for (const [label, line] of networkxHeader.test(text) ? unnamed : []) {
    throw errorAt(line, `${quoted(label)} has no line of its own; if labels hold spaces, export the graph as GraphML`);
  }
}
