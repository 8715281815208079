// Each subset of a small cluster is a corner: a 0 or 1 for each vertex (placed) and then for each edge (uncovered).
import { bitCount } from '../../search/exact/uncovered.js';
import { noise } from './cut.js';

/** A corner must fit in 24 bits. */
export const mostVertices = 7;
/** A cluster with more edges keeps those that are most nearly covered. */
export const mostEdges = 16;
const mostSteps = 20;
const largestFactors = [1, 2, 3, 5];

/** An edge that is covered by `missing` of the vertices in `mask`, and how far the point leaves it uncovered. */
export interface HullEdge {
  readonly mask: number;
  readonly missing: number;
  readonly value: number;
}

/** Whole factors, for the vertices and then the edges, and the least sum that any subset gives them. */
export interface HullCut {
  readonly factors: Float64Array;
  readonly least: number;
}

/** Finds inequalities that all corners obey and a point does not. */
export class SubsetHull {
  work = 0;
  private readonly corners = new Int32Array(2 ** mostVertices);
  private cornerCount = 0;
  /** For each byte of a corner and each value of it, the sum of the factors that it picks. */
  private readonly sums = new Float64Array(3 * 256);

  /** Lists the corners, but none that has a vertex which it could do without. Factors are never negative. */
  private list(vertexCount: number, edges: readonly HullEdge[]): void {
    const { corners } = this;
    const size = 1 << vertexCount;
    for (let set = 0; set < size; set++) corners[set] = set;
    edges.forEach(({ mask, missing }, i) => {
      for (let set = 0; set < size; set++) if (bitCount(set & mask) < missing) corners[set] |= size << i;
    });
    const all = corners.slice(0, size);
    this.cornerCount = 0;
    for (let set = 0; set < size; set++) {
      let rest = set;
      while (rest !== 0 && (all[set] ^ all[set ^ (rest & -rest)]) >= size) rest &= rest - 1;
      if (rest === 0) corners[this.cornerCount++] = all[set];
    }
    this.work += 200 + size * (edges.length + 3);
  }

  /** The corner at which the factors have their least sum, and that sum. It is exact for whole factors. */
  private lowest(factors: Float64Array): { corner: number; least: number } {
    const { corners, cornerCount, sums } = this;
    for (let i = 0; i < factors.length; i++) {
      const [start, half] = [(i >> 3) << 8, 1 << (i & 7)];
      for (let j = start; j < start + half; j++) sums[j + half] = sums[j] + factors[i];
    }
    let [corner, least] = [0, Infinity];
    for (let i = 0; i < cornerCount; i++) {
      const sum = sums[corners[i] & 255] + sums[256 + ((corners[i] >> 8) & 255)] + sums[512 + (corners[i] >> 16)];
      if (sum < least) [corner, least] = [corners[i], sum];
    }
    this.work += 2 * cornerCount + 20 * factors.length;
    return { corner, least };
  }

  /** The way from the point to the nearest mixture of corners, roughly, by Frank and Wolfe's method. */
  private direction(point: number[]): Float64Array | undefined {
    // The mixture minus the point. Only what the mixture has more of counts.
    const excess = Float64Array.from(point, (value) => 1 - value);
    const direction = excess.slice();
    for (let step = 0; step < mostSteps; step++) {
      const { corner } = this.lowest(direction);
      let [slope, curve, norm] = [0, 0, 0];
      for (let i = 0; i < point.length; i++) {
        const move = ((corner >> i) & 1) - point[i] - excess[i];
        slope += direction[i] * move;
        if (excess[i] > -0.1) curve += move * move;
      }
      if (!(slope < 0)) break;
      const length = step === 0 ? 1 : Math.min(1, -slope / curve);
      for (let i = 0; i < point.length; i++) {
        excess[i] += length * (((corner >> i) & 1) - point[i] - excess[i]);
        direction[i] = Math.max(0, excess[i]);
        norm += direction[i] * direction[i];
      }
      if (norm < 4 * noise * noise) return undefined;
    }
    return direction;
  }

  /** The deepest cut among a few roundings of that direction. */
  separate(placed: number[], edges: readonly HullEdge[]): HullCut | undefined {
    const point = [...placed, ...edges.map((edge) => edge.value)];
    this.list(placed.length, edges);
    const direction = this.direction(point);
    if (!direction) return undefined;
    const top = Math.max(...direction);
    let best: HullCut | undefined;
    let deepest = noise;
    for (const largest of largestFactors) {
      const factors = direction.map((value) => Math.round((largest * value) / top));
      const { least } = this.lowest(factors);
      let [short, norm] = [least, 0];
      for (let i = 0; i < point.length; i++) {
        short -= factors[i] * point[i];
        norm += factors[i] * factors[i];
      }
      if (short / Math.sqrt(norm) > deepest) [best, deepest] = [{ factors, least }, short / Math.sqrt(norm)];
    }
    return best;
  }
}
