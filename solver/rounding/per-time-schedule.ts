// Rounding from the per-time LP. The kernel β/t needs only y, since z_{v,t} = β y_{v,t} / t.
import type { Random } from '../generate/seeded-random.js';
import type { Placement } from '../lower-bounds/per-time.js';
import { SlotDraws } from './grid/slot-draws.js';
import { harmonicKernel } from './kernels/harmonic.js';

/** y at every slot: 0 at the start, then the placements, then 1 at slot n, and straight lines between. */
export class PerTimeSchedule {
  private readonly knots: Placement[];
  private readonly draws = new Map<number, SlotDraws>();

  constructor(
    private readonly vertexCount: number,
    placements: readonly Placement[],
  ) {
    const [none, all] = [0, 1].map((value) => new Float32Array(vertexCount).fill(value));
    this.knots = [{ budget: 0, placed: none }, ...placements, { budget: vertexCount, placed: all }];
  }

  private drawsFor(beta: number): SlotDraws {
    const placements = {
      times: this.knots.map(({ budget }) => budget),
      placed: this.knots.map(({ placed }) => placed),
    };
    const draws = this.draws.get(beta) ?? new SlotDraws(harmonicKernel(beta), placements);
    this.draws.set(beta, draws);
    return draws;
  }

  /** The first slot by which z_v passes α. */
  alphaPoint(v: number, alpha: number, beta: number): number {
    return this.drawsFor(beta).alphaPoint(v, alpha);
  }

  /** One draw of Algorithm 1. */
  draw(beta: number, random: Random): Int32Array {
    return Int32Array.from(this.drawsFor(beta).draw(random).sigma);
  }

  /** The vertices by Σ_t y_{v,t}. No theorem covers this order, but when k is large it tends to beat the draws. */
  earliestFirst(): Int32Array {
    const area = new Float64Array(this.vertexCount);
    this.knots.slice(1, -1).forEach(({ placed }, i) => {
      const width = this.knots[i + 2].budget - this.knots[i].budget;
      placed.forEach((y, v) => (area[v] += y * width));
    });
    return Int32Array.from(area.keys()).sort((a, b) => area[b] - area[a]);
  }
}
