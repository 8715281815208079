import { instanceOf, range, sum } from '../helpers.js';

export function asInstance({ vertexCount, edgeCount, memberStart, members, requirements, weights }) {
  const row = (e) => [[...members.subarray(memberStart[e], memberStart[e + 1])], requirements[e], weights[e]];
  return instanceOf(vertexCount, range(edgeCount).map(row));
}

/** For each t, the least weight that any t vertices leave uncovered. */
export function leastUncovered({ labels, edges }) {
  const least = range(labels.length + 1).fill(Infinity);
  for (const set of range(2 ** labels.length)) {
    const count = (vertices) => vertices.filter((v) => set & (1 << v)).length;
    const open = edges.filter(({ members, requirement }) => count(members) < requirement);
    const size = count(range(labels.length));
    least[size] = Math.min(least[size], sum(open.map((edge) => edge.weight)));
  }
  return least;
}

export function finish(generator) {
  for (;;) {
    const next = generator.next();
    if (next.done) return next.value;
  }
}
