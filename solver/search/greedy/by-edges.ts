import { VertexQueue } from './queue.js';
import type { EssentialPart } from '../../instance/essential-part.js';

/**
 * Completes one edge at a time, the one with the most weight for each missing member, by its members in the order of
 * `preference`. When edges need many members, moving one vertex seldom covers anything sooner, so the start matters.
 */
export function edgeGreedyOrder(essential: EssentialPart, preference: Int32Array): Int32Array {
  const { vertexCount, edgeCount, memberStart, members, incidentStart, incident, weights } = essential;
  const rank = new Int32Array(vertexCount);
  preference.forEach((v, i) => (rank[v] = i));
  const missing = essential.requirements.slice();
  const scores = weights.map((weight, e) => weight / missing[e]);
  const queue = new VertexQueue(scores);
  const order = new Set<number>();
  for (let left = edgeCount; left > 0; left--) {
    const next = queue.pop();
    if (missing[next] <= 0) continue;
    const waiting = members.subarray(memberStart[next], memberStart[next + 1]).filter((v) => !order.has(v));
    for (const v of waiting.sort((a, b) => rank[a] - rank[b]).subarray(0, missing[next])) {
      order.add(v);
      for (const e of incident.subarray(incidentStart[v], incidentStart[v + 1])) {
        if (--missing[e] <= 0 || !queue.has(e)) continue;
        scores[e] = weights[e] / missing[e];
        queue.update(e);
      }
    }
  }
  return Int32Array.from(order);
}
