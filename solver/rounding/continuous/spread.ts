// z in continuous time, in doubles. Each slot's mass is spread evenly over the slot, which makes y_v piecewise linear.
// Then z_v(t) = Σ bend · H_v(t·e^−knot), where H_v(u) = ∫₀^u y_v(w)/w dw.
import type { ExactKernel } from '../../../bounds/kernels/shape.js';
import { floatHinges } from '../../../bounds/kernels/search/float-ratio.js';
import type { Schedule } from '../../lp/schedule.js';

/** Where the times t·e^−knot fall, which is the same for every vertex. */
interface Lookback {
  readonly bend: number;
  /** Whole slots before that time, the part of the next one, and the logarithm of the time over `slots`. */
  readonly slots: number;
  readonly part: number;
  readonly log: number;
}

/** Each vertex's chance of having come by some time, and the derivative of that. */
export interface Chances {
  readonly chance: Float64Array;
  readonly density: Float64Array;
}

/** The α-points of a schedule in which every vertex has mass 1. */
export class Spread {
  /** Each vertex's α-point lies between these two times. */
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly slots: number;
  private readonly hinges: readonly { bend: number; shrink: number }[];
  /** y_v and H_v at the whole times. */
  private readonly placed: Float64Array[] = [];
  private readonly integrals: Float64Array[] = [];

  constructor(
    kernel: ExactKernel,
    private readonly x: Schedule,
  ) {
    this.slots = x[0]?.length ?? 0;
    this.hinges = floatHinges(kernel.hinges).map(({ knot, bend }) => ({ bend, shrink: Math.exp(-knot) }));
    const logs = Array.from({ length: this.slots }, (_, t) => (t === 0 ? 0 : Math.log1p(1 / t)));
    for (const row of x) {
      const [y, h] = [new Float64Array(this.slots + 1), new Float64Array(this.slots + 1)];
      row.forEach((mass, t) => {
        y[t + 1] = y[t] + mass;
        h[t + 1] = h[t] + (y[t] - mass * t) * logs[t] + mass;
      });
      this.placed.push(y);
      this.integrals.push(h);
    }
    this.starts = x.map((row) => row.findIndex((mass) => mass > 0));
    // By then all of a vertex's mass has reached the age at which G is 1.
    const latest = this.slots * Math.exp(kernel.turn.toDouble('up'));
    this.ends = x.map((_, v) => this.reaching(v, 1, latest));
  }

  /** The times between which every z_v is smooth. */
  get kinks(): number[] {
    return this.hinges.flatMap(({ shrink }) => Array.from({ length: this.slots }, (_, t) => (t + 1) / shrink));
  }

  /** z_v(t) for every v. */
  massesAt(t: number): number[] {
    const back = this.lookback(t);
    return this.x.map((_, v) => this.mass(v, back));
  }

  chancesAt(t: number): Chances {
    const back = this.lookback(t);
    const [chance, density] = [new Float64Array(this.x.length), new Float64Array(this.x.length)];
    for (let v = 0; v < chance.length; v++) {
      if (t >= this.ends[v]) chance[v] = 1;
      else if (t > this.starts[v]) {
        chance[v] = Math.min(1, Math.max(0, this.mass(v, back)));
        density[v] = this.logRate(v, back) / t;
      }
    }
    return { chance, density };
  }

  /** The time at which z_v reaches α, by Newton's method inside a bracket. */
  reaching(v: number, alpha: number, latest = this.ends[v]): number {
    let [low, high, t] = [this.starts[v], latest, latest];
    for (let step = 0; step < 300; step++) {
      const back = this.lookback(t);
      const excess = this.mass(v, back) - alpha;
      if (excess < 0) low = t;
      else high = t;
      const guess = t * Math.exp(-excess / this.logRate(v, back));
      if (Math.abs(guess - t) <= 1e-13 * t) return guess;
      t = guess > low && guess < high && step < 40 ? guess : (low + high) / 2;
      if (high - low <= 1e-14 * high) break;
    }
    return t;
  }

  private lookback(t: number): Lookback[] {
    return this.hinges.map(({ bend, shrink }) => {
      const slots = Math.min(this.slots, Math.floor(t * shrink));
      const part = t * shrink - slots;
      return { bend, slots, part, log: slots === 0 ? 0 : Math.log1p(part / slots) };
    });
  }

  private mass(v: number, back: readonly Lookback[]): number {
    let sum = 0;
    for (const { bend, slots, part, log } of back) {
      const mass = slots < this.slots ? this.x[v][slots] : 0;
      sum += bend * (this.integrals[v][slots] + (this.placed[v][slots] - mass * slots) * log + mass * part);
    }
    return sum;
  }

  /** t · z_v′(t) */
  private logRate(v: number, back: readonly Lookback[]): number {
    let sum = 0;
    for (const { bend, slots, part } of back) {
      sum += bend * (this.placed[v][slots] + (slots < this.slots ? this.x[v][slots] * part : 0));
    }
    return sum;
  }
}
