// Rounding from the per-time LP. The kernel β/t needs only y, since z_{v,t} = β y_{v,t} / t.
import { type Random, shuffle } from '../generate/seeded-random.js';
import type { Placement } from '../lower-bounds/per-time.js';

/** y at every slot: 0 at the start, then the placements, then 1 from slot n on, and straight lines between. */
export class PerTimeSchedule {
  private readonly knots: Placement[];
  /** harmonic[t] = 1 + 1/2 + … + 1/t. Since ln 4 > 1, every vertex has mass 1 by slot 4n + 4 if β ≥ 1. */
  private readonly harmonic: Float64Array;

  constructor(
    private readonly vertexCount: number,
    placements: readonly Placement[],
  ) {
    const [none, all] = [0, 1].map((value) => new Float32Array(vertexCount).fill(value));
    const ends = [vertexCount, 4 * vertexCount + 4].map((budget) => ({ budget, placed: all }));
    this.knots = [{ budget: 0, placed: none }, ...placements, ...ends];
    this.harmonic = new Float64Array(4 * vertexCount + 5);
    for (let t = 1; t < this.harmonic.length; t++) this.harmonic[t] = this.harmonic[t - 1] + 1 / t;
  }

  /** Σ y_{v,s} / s over the slots s from just after knot i to t. */
  private massAfter(v: number, i: number, t: number): number {
    const { budget, placed } = this.knots[i];
    const next = this.knots[i + 1];
    const slope = (next.placed[v] - placed[v]) / (next.budget - budget);
    return (placed[v] - slope * budget) * (this.harmonic[t] - this.harmonic[budget]) + slope * (t - budget);
  }

  /** The first slot by which z_v passes α. */
  alphaPoint(v: number, alpha: number, beta: number): number {
    const { knots } = this;
    let [i, wanted] = [0, alpha / beta];
    for (let mass; i + 2 < knots.length && (mass = this.massAfter(v, i, knots[i + 1].budget)) <= wanted; i++) {
      wanted -= mass;
    }
    let [low, high] = [knots[i].budget + 1, knots[i + 1].budget];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.massAfter(v, i, middle) > wanted) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** One draw of Algorithm 1. */
  draw(beta: number, random: Random): Int32Array {
    const slots = Array.from({ length: this.vertexCount }, (_, v) => this.alphaPoint(v, random(), beta));
    return shuffle(Int32Array.from(slots.keys()), random).sort((a, b) => slots[a] - slots[b]);
  }

  /** The vertices by Σ_t y_{v,t}. No theorem covers this order, but when k is large it tends to beat the draws. */
  earliestFirst(): Int32Array {
    const area = new Float64Array(this.vertexCount);
    this.knots.slice(1, -2).forEach(({ placed }, i) => {
      const width = this.knots[i + 2].budget - this.knots[i].budget;
      placed.forEach((y, v) => (area[v] += y * width));
    });
    return Int32Array.from(area.keys()).sort((a, b) => area[b] - area[a]);
  }
}
