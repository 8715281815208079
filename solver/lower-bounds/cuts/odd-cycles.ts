import type { EssentialPart } from '../../instance/essential-part.js';
import { type Cut, type CutFinder, isFractional, noise, type Point } from './cut.js';

/** A search looks at this many members of edges at most. */
const reach = 1500;

/**
 * Odd cycles of edges with k = 1 and any size. Each edge is uncovered or has a placed member. Add that up over an odd
 * number of edges, halve the sum, and round every number in it up.
 */
export class OddCycles implements CutFinder {
  work = 0;
  /** The tree of a breadth-first search: the search that last reached a vertex, and by which way. */
  private readonly reachedIn: Int32Array;
  private readonly parent: Int32Array;
  private readonly via: Int32Array;
  private readonly depth: Int32Array;
  private readonly distance: Float64Array;
  private search = 0;

  constructor(private readonly essential: EssentialPart) {
    const { vertexCount } = essential;
    [this.reachedIn, this.parent, this.via, this.depth] = [0, 0, 0, 0].map(() => new Int32Array(vertexCount));
    this.distance = new Float64Array(vertexCount);
  }

  /** With the lengths used here, the point breaks the cut of just those odd cycles that are shorter than 1. */
  near(seed: number, point: Point): Cut | undefined {
    const { vertexCount, memberStart, members, incidentStart, incident, requirements } = this.essential;
    const { reachedIn, parent, via, depth, distance } = this;
    reachedIn[seed] = ++this.search;
    [via[seed], depth[seed], distance[seed]] = [-1, 0, 0];
    const queue = [seed];
    const until = this.work + 3 * reach;
    for (const u of queue) {
      for (let i = incidentStart[u]; i < incidentStart[u + 1] && this.work < until; i++) {
        const e = incident[i];
        this.work += 3 * (memberStart[e + 1] - memberStart[e]);
        if (requirements[e] > 1 || e === via[u]) continue;
        let slack = point[vertexCount + e] - 1;
        for (let j = memberStart[e]; j < memberStart[e + 1]; j++) slack += point[members[j]];
        for (let j = memberStart[e]; j < memberStart[e + 1]; j++) {
          const v = members[j];
          if (v === u || !isFractional(point[v])) continue;
          const length = distance[u] + Math.max(0, 2 * slack + 1 - point[u] - point[v]);
          if (reachedIn[v] === this.search) {
            if (depth[v] === depth[u] && e !== via[v] && length + distance[v] < 1 - 4 * noise)
              return this.cutOf(u, v, e);
          } else if (length < 0.5) {
            reachedIn[v] = this.search;
            [parent[v], via[v], depth[v], distance[v]] = [u, e, depth[u] + 1, length];
            queue.push(v);
          }
        }
      }
    }
    return undefined;
  }

  /** The cut of the cycle that `closing` makes of two equally deep branches of the tree. */
  private cutOf(u: number, v: number, closing: number): Cut {
    const { vertexCount, memberStart, members } = this.essential;
    const cycle = [closing];
    for (; u !== v; [u, v] = [this.parent[u], this.parent[v]]) cycle.push(this.via[u], this.via[v]);
    const counts = new Map<number, number>();
    for (const e of cycle) {
      for (const term of [vertexCount + e, ...members.subarray(memberStart[e], memberStart[e + 1])]) {
        counts.set(term, (counts.get(term) ?? 0) + 1);
      }
    }
    this.work += 60 * counts.size;
    const factors = Array.from(counts.values(), (count) => Math.ceil(count / 2));
    return { terms: [...counts.keys()], factors, least: Math.ceil(cycle.length / 2) };
  }
}
