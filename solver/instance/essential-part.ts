// The part of an instance that decides its optimum: equal edges merged, and useless vertices set aside.
import { gcd } from '../../bounds/arithmetic/integers.js';
import { weightPlaces } from './cost.js';
import { type Incidence, incidenceOf, withIncidentEdges } from './incidence.js';
import type { Instance } from './instance.js';
import { inUnits } from './weights.js';
import { neededVertices } from './dominance.js';

/** Its weights are whole numbers, and so small that any sum of them over members of edges is exact. */
export interface EssentialPart extends Incidence {
  /** 0 if the weights are exact. 1 if they were scaled down and rounded up, so that weight − 1 is a lower bound. */
  readonly weightError: 0 | 1;
}

export interface Reduction {
  readonly essential: EssentialPart;
  /** The instance's vertex behind each of the essential part's. */
  readonly vertices: Int32Array;
  /** One of the essential part's weights is this many times 10^−weightPlaces. */
  readonly unit: bigint;
}

/** Σ weight · size stays below this, which leaves prices some binary places within 2^53. */
const weightRoom = 2n ** 46n;

interface Merged {
  readonly graph: Incidence;
  readonly units: bigint[];
}

/** Keeps the given vertices, numbered afresh, and merges the edges that are then equal. */
function restrict({ graph, units }: Merged, kept: Int32Array): Merged {
  const index = new Int32Array(graph.vertexCount).fill(-1);
  kept.forEach((v, i) => (index[v] = i));
  const members = new Int32Array(graph.members.length);
  const memberStart = new Int32Array(graph.edgeCount + 1);
  const requirements = new Int32Array(graph.edgeCount);
  const merged: bigint[] = [];
  const table = new Int32Array(2 ** (33 - Math.clz32(graph.edgeCount))).fill(-1);
  for (let e = 0; e < graph.edgeCount; e++) {
    const start = memberStart[merged.length];
    let end = start;
    for (let i = graph.memberStart[e]; i < graph.memberStart[e + 1]; i++) {
      if (index[graph.members[i]] >= 0) members[end++] = index[graph.members[i]];
    }
    const own = members.subarray(start, end).sort();
    const hash = own.reduce((h, v) => Math.imul(h ^ (h >>> 15) ^ v, 0x9e3779b1), graph.requirements[e] << 24);
    const equals = (other: number): boolean =>
      requirements[other] === graph.requirements[e] &&
      memberStart[other + 1] - memberStart[other] === own.length &&
      own.every((v, i) => v === members[memberStart[other] + i]);
    let at = (hash ^ (hash >>> 16)) & (table.length - 1);
    while (table[at] >= 0 && !equals(table[at])) at = (at + 1) & (table.length - 1);
    if (table[at] >= 0) merged[table[at]] += units[e];
    else {
      requirements[(table[at] = merged.length)] = graph.requirements[e];
      memberStart[merged.push(units[e])] = end;
    }
  }
  const edgeCount = merged.length;
  return {
    graph: withIncidentEdges({
      vertexCount: kept.length,
      edgeCount,
      memberStart: memberStart.slice(0, edgeCount + 1),
      members: members.slice(0, memberStart[edgeCount]),
      requirements: requirements.slice(0, edgeCount),
      weights: new Float64Array(edgeCount),
    }),
    units: merged,
  };
}

/** Dropping vertices makes more edges equal, which seldom frees more vertices after a few rounds. */
const rounds = 3;

export function reduceToEssentials(instance: Instance): Reduction {
  const places = weightPlaces(instance);
  let vertices: Int32Array = Int32Array.from(instance.labels.keys());
  const whole = { graph: incidenceOf(instance), units: instance.edges.map((edge) => inUnits(edge.weight, places)) };
  let merged = restrict(whole, vertices);
  for (let round = 0; round < rounds; round++) {
    const kept = neededVertices(merged.graph);
    if (kept.length === vertices.length) break;
    merged = restrict(merged, kept);
    const before = vertices;
    vertices = kept.map((v) => before[v]);
  }

  const { graph, units } = merged;
  const spread = units.reduce((sum, u, e) => sum + u * BigInt(graph.memberStart[e + 1] - graph.memberStart[e]), 0n);
  const divisor = units.reduce(gcd, 0n) || 1n;
  const exact = spread / divisor <= weightRoom;
  const unit = exact ? divisor : spread / weightRoom + 1n;
  const weightError = exact ? 0 : 1;
  const weights = Float64Array.from(units, (u) => Number(u / unit) + weightError);
  return { essential: { ...graph, weights, weightError }, vertices, unit };
}
