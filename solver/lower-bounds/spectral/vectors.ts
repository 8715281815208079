// The semidefinite relaxation of one budget t, by Burer and Monteiro's method: each z_v of ±1 becomes a short unit vector.
// Nothing here is trusted. It only suggests parabolas to the certificate.
import type { Random } from '../../generate/seeded-random.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import { leastExcess, type Parabolas } from './certificate.js';

/** The length of a vector. 16 did no better. */
const rank = 10;
/** Step sizes, for the edges' prices, for the vectors and for the budget's price. They were found by trial. */
const steps = { pace: 0.25, damping: 0.07, stiffness: 0.1 };

/**
 * Vertex v has x_v = (z_v + e₀)/2. For an edge with X = Σ x_v, the first coordinate of X stands for the mean of its count
 * c of placed members, and |X|² for the mean of c². A law of c has to match both, and `linear` and `square` price that.
 */
export class Vectors implements Parabolas {
  work = 0;
  readonly linear: Float64Array;
  readonly square: Float64Array;
  readonly diagonal: Float64Array;
  private readonly x: Float64Array;
  /** X for each edge, and last for all the vertices. */
  private readonly sums: Float64Array;
  /** Edge e has its law of c from memberStart[e] + e on. */
  private readonly laws: Float64Array;
  /** The prices before extrapolation, two for each edge. */
  private readonly settled: Float64Array;
  private readonly damping: Float64Array;
  private readonly pull = new Float64Array(rank);
  /** The budget's price is slope · (count − t) + stiffness · (count − t)². */
  private slope = 0;
  private stiffness: number;
  private readonly leastStiffness: number;

  constructor(
    private readonly essential: EssentialPart,
    random: Random,
  ) {
    const { vertexCount, edgeCount, memberStart, members, requirements, weights } = essential;
    [this.linear, this.square] = [0, 0].map(() => new Float64Array(edgeCount + 1));
    this.diagonal = new Float64Array(vertexCount + 1);
    this.x = new Float64Array(vertexCount * rank);
    this.sums = new Float64Array((edgeCount + 1) * rank);
    this.laws = new Float64Array(members.length + edgeCount);
    this.settled = new Float64Array(2 * edgeCount);
    this.damping = new Float64Array(vertexCount);
    for (let e = 0; e < edgeCount; e++) {
      this.laws[memberStart[e] + e] = 1;
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++)
        this.damping[members[i]] += weights[e] / requirements[e];
    }
    this.stiffness = this.leastStiffness =
      (steps.stiffness * this.damping.reduce((sum, value) => sum + value)) / vertexCount ** 2;
    for (let v = 0; v < vertexCount; v++) {
      this.pull.forEach((_, i) => (this.pull[i] = i === 0 ? -1 : 0.3 * (random() - 0.5)));
      this.turn(v);
    }
  }

  /** Points z_v along `pull`. */
  private turn(v: number): void {
    const { edgeCount, incidentStart, incident } = this.essential;
    const { x, sums, pull } = this;
    let norm = 0;
    for (let i = 0; i < rank; i++) norm += pull[i] * pull[i];
    if (!(norm > 0)) return;
    norm = 0.5 / Math.sqrt(norm);
    for (let i = 0; i < rank; i++) {
      pull[i] = pull[i] * norm + (i === 0 ? 0.5 : 0) - x[v * rank + i];
      x[v * rank + i] += pull[i];
      sums[edgeCount * rank + i] += pull[i];
    }
    for (let j = incidentStart[v]; j < incidentStart[v + 1]; j++) {
      const at = incident[j] * rank;
      for (let i = 0; i < rank; i++) sums[at + i] += pull[i];
    }
  }

  /** Turns each vector in turn towards its best direction. Undamped it gets there, and its pull suits `diagonal`. */
  private sweep(damped: boolean): void {
    const { vertexCount, edgeCount, incidentStart, incident } = this.essential;
    const { x, sums, pull, linear, square, diagonal } = this;
    for (let v = 0; v < vertexCount; v++) {
      let [a, b] = [linear[edgeCount], square[edgeCount]];
      for (let i = 0; i < rank; i++) pull[i] = -b * sums[edgeCount * rank + i];
      for (let j = incidentStart[v]; j < incidentStart[v + 1]; j++) {
        const e = incident[j];
        const own = square[e];
        a += linear[e];
        b += own;
        for (let i = 0; i < rank; i++) pull[i] -= own * sums[e * rank + i];
      }
      const hold = damped ? steps.damping * this.damping[v] : 0;
      let norm = 0;
      pull[0] -= (a + b + hold) / 2;
      for (let i = 0; i < rank; i++) {
        pull[i] += (b + hold) * x[v * rank + i];
        norm += pull[i] * pull[i];
      }
      diagonal[v] = Math.sqrt(norm) / 2;
      this.turn(v);
    }
    this.work += rank * (2 * incident.length + 8 * vertexCount);
  }

  /** One step of the prices and one of the vectors. The count of all vertices may stray from `budget` by `spread`. */
  step(budget: number, spread: number): void {
    this.reprice(budget, spread, 1);
    this.sweep(true);
  }

  /** Fixes the prices, and lets the vectors come to rest. Returns about what the certificate will prove for `budget`. */
  settle(budget: number, spread: number, sweeps: number): number {
    const { vertexCount, edgeCount, memberStart, requirements, weights } = this.essential;
    const { linear, square, sums, diagonal } = this;
    this.reprice(budget, spread, 0);
    for (let i = 0; i < sweeps; i++) this.sweep(false);
    let value = -linear[edgeCount] * budget - square[edgeCount] * budget * budget;
    diagonal[vertexCount] = 0;
    for (let e = 0; e <= edgeCount; e++) {
      const size = e < edgeCount ? memberStart[e + 1] - memberStart[e] : vertexCount;
      diagonal[vertexCount] -= ((linear[e] + square[e] * size) * (2 * sums[e * rank] - size)) / 4;
      value += linear[e] * sums[e * rank] + square[e] * this.normOf(e);
      if (e < edgeCount) value += leastExcess(weights[e], requirements[e], size, linear[e], square[e]);
    }
    return value;
  }

  /** With `ahead` = 1 the prices are extrapolated. */
  private reprice(budget: number, spread: number, ahead: number): void {
    const { edgeCount, members } = this.essential;
    for (let e = 0; e < edgeCount; e++) this.repriceEdge(e, ahead);
    const mean = this.sums[edgeCount * rank];
    const stray = this.normOf(edgeCount) - 2 * mean * budget + budget * budget;
    this.stiffness = Math.max(this.leastStiffness, this.stiffness * (stray > spread * spread ? 1.05 : 0.98));
    this.slope += this.stiffness * (mean - budget);
    this.linear[edgeCount] = this.slope - 2 * this.stiffness * budget;
    this.square[edgeCount] = this.stiffness;
    this.work += (40 + rank) * edgeCount + 12 * members.length;
  }

  private normOf(e: number): number {
    let norm = 0;
    for (let i = e * rank; i < (e + 1) * rank; i++) norm += this.sums[i] * this.sums[i];
    return norm;
  }

  /** Moves mass of the edge's law from its dearest count to its cheapest, and the prices by what is still unmatched. */
  private repriceEdge(e: number, ahead: number): void {
    const { memberStart, requirements, weights } = this.essential;
    const { laws, settled } = this;
    const [start, size, k] = [memberStart[e] + e, memberStart[e + 1] - memberStart[e], requirements[e]];
    // The moments are taken about a centre, and the second is scaled down, so that the two steps suit each other.
    const centre = Math.min(k, size / 2);
    const flat = 1 / Math.max(1, Math.sqrt(size * k) / 2);
    const pace = (steps.pace * weights[e]) / (k * size);
    let first = this.sums[e * rank] - centre;
    let second = flat * (this.normOf(e) - 2 * centre * first - centre * centre);
    for (let c = 0; c <= size; c++) {
      first -= laws[start + c] * (c - centre);
      second -= laws[start + c] * flat * (c - centre) * (c - centre);
    }
    for (let step = 0; step < 2; step++) {
      const a = settled[2 * e] + pace * first;
      const b = flat * (settled[2 * e + 1] + pace * second);
      let [from, to, most, least] = [0, 0, -Infinity, Infinity];
      for (let c = 0; c <= size; c++) {
        const cost = (c < k ? weights[e] : 0) - (c - centre) * (a + b * (c - centre));
        if (cost < least) {
          to = c;
          least = cost;
        }
        if (cost > most && laws[start + c] > 0) {
          from = c;
          most = cost;
        }
      }
      if (!(most > least)) break;
      const along = to - from;
      const across = flat * along * (to + from - 2 * centre);
      const mass = Math.min(laws[start + from], (most - least) / (pace * (along * along + across * across)));
      laws[start + from] -= mass;
      laws[start + to] += mass;
      first -= mass * along;
      second -= mass * across;
    }
    const a = (settled[2 * e] += pace * first) + ahead * pace * first;
    this.square[e] = flat * ((settled[2 * e + 1] += pace * second) + ahead * pace * second);
    this.linear[e] = a - 2 * centre * this.square[e];
  }
}
