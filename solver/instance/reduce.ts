import { weightPlaces } from './cost.js';
import { incidenceOf } from './incidence.js';
import { type Instance, type Order, perInstance } from './instance.js';
import { inUnits } from './weights.js';

export interface UsedPart {
  /** The same edges, on the vertices that lie in some edge. */
  readonly instance: Instance;
  /** Turns an order of that instance into one of the whole, with the unused vertices last. */
  restore(order: Order): number[];
}

/** A vertex in no edge can only delay the others, so it goes last. */
export const usedPart = perInstance((instance): UsedPart => {
  const { incidentStart } = incidenceOf(instance);
  const [used, unused]: number[][] = [[], []];
  const index = instance.labels.map((_, v) => (incidentStart[v + 1] > incidentStart[v] ? used : unused).push(v) - 1);
  const restore = (order: Order): number[] => order.map((v) => used[v]).concat(unused);
  if (unused.length === 0) return { instance, restore };
  const edges = instance.edges.map((edge) => ({ ...edge, members: edge.members.map((v) => index[v]) }));
  return { instance: { ...instance, labels: used.map((v) => instance.labels[v]), edges }, restore };
});

export interface DistinctEdge {
  readonly members: readonly number[];
  readonly requirement: number;
  /** The exact total weight of its copies, in units of 10^−weightPlaces. */
  readonly units: bigint;
}

/** The edges, with equal ones merged. */
export const distinctEdges = perInstance((instance): readonly DistinctEdge[] => {
  const places = weightPlaces(instance);
  const merged = new Map<string, DistinctEdge>();
  for (const { members, requirement, weight } of instance.edges) {
    const key = `${requirement} of ${members.toSorted((a, b) => a - b).join()}`;
    merged.set(key, { members, requirement, units: (merged.get(key)?.units ?? 0n) + inUnits(weight, places) });
  }
  return [...merged.values()];
});
