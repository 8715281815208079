import fc from 'fast-check';
import { generate, seededRandom } from '../../../solver/index.js';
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

/** Graphs and hypergraphs, sparse and dense, with every rule for k, and with weights that are equal, whole or wild. */
export function mixedInstances(mostVertices, weights = [[1], [1], [1, 2, 7], [0.1, 0.25], [1e-9, 1 / 3, 1e9]]) {
  const shape = fc.record({
    vertices: fc.integer({ min: 3, max: mostVertices }),
    density: fc.constantFrom(1, 2, 3),
    size: fc.constantFrom([2, 2], [2, 2], [1, 3], [2, 3], [2, 5]),
    k: fc.constantFrom(1, 1, 1, 2, 'half', 'all', 'random'),
    choice: fc.constantFrom(...weights),
    seed: fc.nat(),
  });
  return fc.noBias(shape).map(({ vertices, density, size, k, choice, seed }) => {
    const sizes = size.map((members) => Math.min(members, vertices));
    const { labels, edges } = generate.random({ vertices, edges: density * vertices, size: sizes, k, seed });
    const random = seededRandom(seed);
    return { labels, edges: edges.map((edge) => ({ ...edge, weight: choice[Math.floor(random() * choice.length)] })) };
  });
}

export function disjointUnion(parts) {
  const starts = parts.map((_, i) => sum(parts.slice(0, i).map((part) => part.labels.length)));
  const rows = parts.flatMap(({ edges }, i) =>
    edges.map(({ members, requirement, weight }) => [members.map((v) => v + starts[i]), requirement, weight]),
  );
  return instanceOf(sum(parts.map((part) => part.labels.length)), rows);
}

export function finish(generator) {
  for (;;) {
    const next = generator.next();
    if (next.done) return next.value;
  }
}
