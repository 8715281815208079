import { perInstance } from './instance.js';

/** An instance in flat arrays, for inner loops. They are shared, so copy one before changing it. */
export interface Incidence {
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** Edge e has the vertices members[memberStart[e]], …, members[memberStart[e + 1] − 1]. */
  readonly memberStart: Int32Array;
  readonly members: Int32Array;
  /** Vertex v lies in the edges incident[incidentStart[v]], …, incident[incidentStart[v + 1] − 1]. */
  readonly incidentStart: Int32Array;
  readonly incident: Int32Array;
  readonly requirements: Int32Array;
  readonly weights: Float64Array;
}

/** Completes the lists of each edge's vertices with the lists of each vertex's edges. */
export function withIncidentEdges(edges: Omit<Incidence, 'incidentStart' | 'incident'>): Incidence {
  const { vertexCount, edgeCount, memberStart, members } = edges;
  const incidentStart = new Int32Array(vertexCount + 1);
  for (const v of members) incidentStart[v + 1]++;
  for (let v = 0; v < vertexCount; v++) incidentStart[v + 1] += incidentStart[v];

  const incident = new Int32Array(members.length);
  const next = incidentStart.slice(0, vertexCount);
  for (let e = 0; e < edgeCount; e++) {
    for (let i = memberStart[e]; i < memberStart[e + 1]; i++) incident[next[members[i]]++] = e;
  }
  return { ...edges, incidentStart, incident };
}

export const incidenceOf = perInstance(({ labels, edges }): Incidence => {
  const [vertexCount, edgeCount] = [labels.length, edges.length];
  const memberStart = new Int32Array(edgeCount + 1);
  const requirements = new Int32Array(edgeCount);
  const weights = new Float64Array(edgeCount);
  edges.forEach((edge, e) => {
    memberStart[e + 1] = memberStart[e] + edge.members.length;
    requirements[e] = edge.requirement;
    weights[e] = edge.weight;
  });

  const members = new Int32Array(memberStart[edgeCount]);
  edges.forEach((edge, e) => members.set(edge.members, memberStart[e]));
  return withIncidentEdges({ vertexCount, edgeCount, memberStart, members, requirements, weights });
});
