import type { EssentialPart } from '../../instance/essential-part.js';
import type { Random } from '../../generate/seeded-random.js';
import { type Cut, type CutFinder, isFractional, noise, type Point } from './cut.js';
import { bitCount } from '../../search/exact/uncovered.js';
import { mostEdges, mostVertices, SubsetHull } from './subset-hull.js';

/** An edge as the cluster sees it. Its members outside are granted as placed, or else `charged` to the cut. */
interface LocalEdge {
  readonly edge: number;
  readonly mask: number;
  readonly missing: number;
  /** How far it is uncovered, plus how far the charged members are placed. */
  readonly value: number;
}

/** Cuts on a few vertices and the edges that they share, of any size and k, found by trying every subset. */
export class Clusters implements CutFinder {
  work = 0;
  /** For each vertex of the cluster its bit, and 0 for the others. */
  private readonly bit: Int32Array;
  private readonly pull: Float64Array;
  private readonly seenIn: Int32Array;
  private search = 0;
  private readonly hull = new SubsetHull();

  constructor(
    private readonly essential: EssentialPart,
    private readonly random: Random,
  ) {
    this.bit = new Int32Array(essential.vertexCount);
    this.pull = new Float64Array(essential.vertexCount);
    this.seenIn = new Int32Array(essential.edgeCount);
  }

  near(seed: number, point: Point): Cut | undefined {
    const cluster = this.grow(seed, point);
    const edges = this.localEdges(cluster, point);
    const cut = edges.length > 1 ? this.cutOf(cluster, edges, point) : undefined;
    for (const v of cluster) this.bit[v] = 0;
    return cut;
  }

  /** Adds, again and again, the fractional vertex that shares the most nearly decided edges with the cluster. */
  private grow(seed: number, point: Point): number[] {
    const { vertexCount, memberStart, members, incidentStart, incident, requirements } = this.essential;
    const { bit, pull } = this;
    const [cluster, pulled]: number[][] = [[], []];
    for (let next = seed; next >= 0;) {
      bit[next] = 1 << cluster.length;
      if (cluster.push(next) === mostVertices) break;
      for (let i = incidentStart[next]; i < incidentStart[next + 1]; i++) {
        const e = incident[i];
        let [placed, loose] = [0, 0];
        for (let j = memberStart[e]; j < memberStart[e + 1]; j++) {
          placed += point[members[j]];
          if (isFractional(point[members[j]])) loose++;
        }
        this.work += 6 * (memberStart[e + 1] - memberStart[e]);
        if (placed > requirements[e] + 0.5 || point[vertexCount + e] > 1 - noise) continue;
        const share = (0.5 + this.random()) / loose;
        for (let j = memberStart[e]; j < memberStart[e + 1]; j++) {
          const v = members[j];
          if (!isFractional(point[v])) continue;
          if (pull[v] === 0) pulled.push(v);
          pull[v] += share * Math.min(point[v], 1 - point[v]);
        }
      }
      next = -1;
      for (const v of pulled) if (bit[v] === 0 && (next < 0 || pull[v] > pull[next])) next = v;
      this.work += 2 * pulled.length;
    }
    for (const v of pulled) pull[v] = 0;
    return cluster;
  }

  private isCharged(v: number, point: Point): boolean {
    return this.bit[v] === 0 && point[v] <= 0.5;
  }

  private localEdges(cluster: number[], point: Point): LocalEdge[] {
    const { vertexCount, memberStart, members, incidentStart, incident, requirements } = this.essential;
    const edges: LocalEdge[] = [];
    this.search++;
    for (const u of cluster) {
      for (let i = incidentStart[u]; i < incidentStart[u + 1]; i++) {
        const edge = incident[i];
        // An edge matters only if it has two members in the cluster, so it is taken up when it is met again.
        const met = this.seenIn[edge];
        this.seenIn[edge] = Math.abs(met) === this.search ? -this.search : this.search;
        this.work += 2;
        if (met !== this.search) continue;
        let [mask, missing, value] = [0, requirements[edge], point[vertexCount + edge]];
        for (let j = memberStart[edge]; j < memberStart[edge + 1]; j++) {
          const v = members[j];
          mask |= this.bit[v];
          if (this.isCharged(v, point)) value += point[v];
          else if (this.bit[v] === 0) missing--;
        }
        this.work += 20 + 3 * (memberStart[edge + 1] - memberStart[edge]);
        if (missing > 0 && missing <= bitCount(mask) && value < 1 - noise) edges.push({ edge, mask, missing, value });
      }
    }
    return edges.sort((a, b) => a.value - b.value).slice(0, mostEdges);
  }

  private cutOf(cluster: number[], edges: LocalEdge[], point: Point): Cut | undefined {
    const { vertexCount, memberStart, members } = this.essential;
    const before = this.hull.work;
    const local = this.hull.separate(
      cluster.map((v) => point[v]),
      edges,
    );
    this.work += this.hull.work - before;
    if (!local) return undefined;
    const factors = new Map<number, number>();
    const add = (term: number, factor: number): void => {
      if (factor > 0) factors.set(term, (factors.get(term) ?? 0) + factor);
    };
    cluster.forEach((v, i) => add(v, local.factors[i]));
    edges.forEach(({ edge }, i) => {
      const factor = local.factors[cluster.length + i];
      add(vertexCount + edge, factor);
      for (const v of members.subarray(memberStart[edge], memberStart[edge + 1])) {
        if (this.isCharged(v, point)) add(v, factor);
      }
    });
    this.work += 60 * factors.size;
    // One whole term at `least` already meets the cut, so a larger factor adds nothing.
    const { least } = local;
    return { terms: [...factors.keys()], factors: Array.from(factors.values(), (f) => Math.min(f, least)), least };
  }
}
