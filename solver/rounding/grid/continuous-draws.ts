// A piecewise linear kernel on a schedule that is given at a few times. As in `Spread`, z_v(t) = Σ bend · H_v(t·e^−knot),
// where H_v(u) = ∫₀^u y_v(w)/w dw.
import { floatHinges } from '../../../bounds/kernels/search/float-ratio.js';
import type { ExactKernel } from '../../../bounds/kernels/shape.js';
import type { Random } from '../../generate/seeded-random.js';
import type { Draws, Rounded } from '../process.js';
import { type Placements, Rates, type Response } from './rates.js';

/** The logarithm of an α-point lies in a range of about 100 at most, which is halved this often. */
const halvings = 42;
const earliest = 1e-15;

/** It takes the logarithm of the time. */
function responseOf(kernel: ExactKernel, times: readonly number[]): Response {
  const hinges = floatHinges(kernel.hinges).map(({ knot, bend }) => ({ knot, bend, shrink: Math.exp(-knot) }));
  const logs = times.map((time) => (time === 0 ? 0 : Math.log(time)));
  let [known, time] = [NaN, NaN];
  return (j, logTime) => {
    if (logTime !== known) time = Math.exp((known = logTime));
    const from = times[j];
    const to = times[j + 1];
    let sum = 0;
    for (const { knot, bend, shrink } of hinges) {
      const u = time * shrink;
      if (u <= from) break;
      const log = logTime - knot;
      if (u <= to) sum += bend * (u - from - from * (log - logs[j]));
      else sum += bend * ((to - from) * (1 + log - logs[j + 1]) - from * (logs[j + 1] - logs[j]));
    }
    return sum;
  };
}

/** Random roundings in continuous time. */
export class ContinuousDraws implements Draws {
  readonly drawWork: number;
  private readonly rates: Rates;
  private readonly response: Response;
  /** The logarithm of a time by which all mass has reached the age at which G is 1. */
  private readonly latest: number;

  constructor(kernel: ExactKernel, placements: Placements) {
    this.rates = new Rates(placements);
    this.response = responseOf(kernel, placements.times);
    this.latest = Math.log(this.rates.vertexCount) + kernel.turn.toDouble('up');
    this.drawWork = halvings * (this.rates.size * kernel.hinges.length + 10 * this.rates.vertexCount);
  }

  /** The time at which z_v reaches α. */
  alphaPoint(v: number, alpha: number): number {
    let [low, high] = [Math.log(Math.max(earliest, this.rates.firstTime(v))), this.latest];
    for (let i = 0; i < halvings; i++) {
      const middle = (low + high) / 2;
      if (this.rates.massBy(v, middle, this.response) < alpha) low = middle;
      else high = middle;
    }
    return Math.exp(high);
  }

  draw(random: Random): Rounded {
    const tau = Array.from({ length: this.rates.vertexCount }, (_, v) => this.alphaPoint(v, 1 - random()));
    return { tau, sigma: [...tau.keys()].sort((a, b) => tau[a] - tau[b]) };
  }
}
