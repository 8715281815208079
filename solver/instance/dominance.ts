import type { Incidence } from './incidence.js';

/** Comparisons allowed for each member of an edge, and at least. Past them the remaining vertices are simply kept. */
const effort = { perMember: 40, least: 5e7 };

/**
 * Drops each vertex u whose edges all hold d other kept vertices, where d is the largest requirement among them.
 * If u comes before one of these, swapping the two uncovers nothing at any time; and after them all, u covers nothing.
 * So the best order, and the best set of each size, can do without u. The members of each edge must be sorted.
 */
export function neededVertices(graph: Incidence): Int32Array {
  const { vertexCount, memberStart, members, incidentStart, incident, requirements } = graph;
  const degree = (v: number): number => incidentStart[v + 1] - incidentStart[v];
  const size = (e: number): number => memberStart[e + 1] - memberStart[e];
  let budget = Math.max(effort.least, effort.perMember * members.length);

  const holds = (e: number, v: number): boolean => {
    let [low, high] = [memberStart[e], memberStart[e + 1] - 1];
    for (; low < high; budget--) {
      const middle = (low + high) >> 1;
      if (members[middle] < v) low = middle + 1;
      else high = middle;
    }
    return members[low] === v;
  };
  const dominates = (v: number, u: number): boolean => {
    for (let i = incidentStart[u]; i < incidentStart[u + 1]; i++) if (!holds(incident[i], v)) return false;
    return true;
  };

  const dropped = new Uint8Array(vertexCount);
  // From the last vertex, so that the first of two twins stays.
  for (let u = vertexCount - 1; u >= 0; u--) {
    let [smallest, wanted] = [-1, 0];
    for (let i = incidentStart[u]; i < incidentStart[u + 1]; i++) {
      if (smallest < 0 || size(incident[i]) < size(smallest)) smallest = incident[i];
      wanted = Math.max(wanted, requirements[incident[i]]);
    }
    for (let i = memberStart[smallest]; wanted > 0 && i < memberStart[smallest + 1] && budget-- > 0; i++) {
      const v = members[i];
      if (v !== u && !dropped[v] && degree(v) >= degree(u) && dominates(v, u)) wanted--;
    }
    dropped[u] = Number(wanted === 0);
  }
  return Int32Array.from(dropped.keys()).filter((v) => !dropped[v]);
}
