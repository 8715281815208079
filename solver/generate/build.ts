import { InputError } from '../../bounds/errors.js';
import type { Edge, Instance } from '../instance/instance.js';

/** Within these, the JSON of an instance can be read back. */
const limits = { vertices: 2_000_000, edges: 2_000_000, members: 10_000_000 } as const;

export function requireWhole(name: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a whole number, ${range}, not ${value}`);
}

/** Refuses an instance before any of it is built. */
export function requireSize(vertices: number, edges: number, members = 2 * edges): void {
  for (const [what, count] of Object.entries({ vertices, edges, members })) {
    const limit = limits[what as keyof typeof limits];
    if (count > limit) throw new InputError(`that instance would have more than the limit of ${limit} ${what}`);
  }
}

/** The vertices are labelled 1, …, n. */
export function numbered(vertices: number, edges: readonly Edge[]): Instance {
  return { labels: Array.from({ length: vertices }, (_, v) => String(v + 1)), edges };
}

export function plainEdge(members: readonly number[]): Edge {
  return { members, requirement: 1, weight: 1 };
}

/** Instances side by side. A label gets its part's number before it, as in "2.a". */
export function disjointUnion(parts: readonly Instance[]): Instance {
  const labels: string[] = [];
  const edges = parts.flatMap((part, i) => {
    const offset = labels.length;
    for (const label of part.labels) labels.push(`${i + 1}.${label}`);
    return part.edges.map((edge) => ({ ...edge, members: edge.members.map((v) => v + offset) }));
  });
  return { labels, edges };
}
