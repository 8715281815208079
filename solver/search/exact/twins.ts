import type { EssentialPart } from '../../instance/essential-part.js';
import { scrambled as mark } from '../../instance/scrambled.js';

/** A vertex is compared with this many others at most. A twin that is missed only slows the search. */
const mostTries = 20;

/** For each vertex, an earlier one with which it can trade places without changing the instance, or else −1. */
export function earlierTwins(essential: EssentialPart): Int32Array {
  const { vertexCount, memberStart, members, incidentStart, incident, requirements, weights } = essential;
  const membersOf = (e: number): Int32Array => members.subarray(memberStart[e], memberStart[e + 1]);
  const edgesOf = (v: number): Int32Array => incident.subarray(incidentStart[v], incidentStart[v + 1]);
  /** The edges of v that do not hold u, each without v. */
  const ownEdges = (v: number, u: number): string =>
    Array.from(edgesOf(v).filter((e) => !membersOf(e).includes(u)))
      .map((e) => `${requirements[e]} ${weights[e]} ${membersOf(e).filter((member) => member !== v)}`)
      .sort()
      .join(';');

  // Twins agree in this sum, once their own marks in each other's edges are swapped.
  const edgeMarks = requirements.map((_, e) => membersOf(e).reduce((sum, v) => (sum + mark(v)) | 0, 0));
  const signature = (v: number): number => edgesOf(v).reduce((sum, e) => (sum + edgeMarks[e] - mark(v)) | 0, 0);
  const signatures = Int32Array.from({ length: vertexCount }, (_, v) => signature(v));

  const twins = new Int32Array(vertexCount).fill(-1);
  const together = new Int32Array(vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    together.fill(0, 0, v);
    for (const e of edgesOf(v)) for (const u of membersOf(e)) together[u]++;
    for (let [u, tries] = [v - 1, 0]; u >= 0 && twins[v] < 0 && tries < mostTries; u--) {
      if (((signatures[v] - signatures[u]) | 0) !== Math.imul(together[u], mark(u) - mark(v))) continue;
      tries++;
      if (ownEdges(u, v) === ownEdges(v, u)) twins[v] = u;
    }
  }
  return twins;
}
