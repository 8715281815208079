/** y at whole times that rise from 0 to the number of vertices, where it is 1. Between them it is linear. */
export interface Placements {
  readonly times: readonly number[];
  readonly placed: readonly ArrayLike<number>[];
}

/** What a kernel has made by `time` of one unit a slot in the stretch j, which runs from times[j] to times[j + 1]. */
export type Response = (stretch: number, time: number) => number;

/** The rate at which each vertex is placed in each stretch. Most are 0, and those are left out. */
export class Rates {
  readonly vertexCount: number;
  /** The entries from start[v] to start[v + 1] − 1 are those of vertex v. */
  private readonly start: Int32Array;
  private readonly stretches: number[] = [];
  private readonly rates: number[] = [];

  constructor(readonly placements: Placements) {
    const { times, placed } = placements;
    this.vertexCount = placed[0].length;
    this.start = new Int32Array(this.vertexCount + 1);
    for (let v = 0; v < this.vertexCount; v++) {
      for (let j = 0; j + 1 < times.length; j++) {
        if (placed[j + 1][v] === placed[j][v]) continue;
        this.stretches.push(j);
        this.rates.push((placed[j + 1][v] - placed[j][v]) / (times[j + 1] - times[j]));
      }
      this.start[v + 1] = this.rates.length;
    }
  }

  /** How many rates there are. */
  get size(): number {
    return this.rates.length;
  }

  /** The time after which v begins to be placed. */
  firstTime(v: number): number {
    return this.placements.times[this.stretches[this.start[v]]];
  }

  /** z_{v,≤time}. A kernel is linear, so this is the sum of its responses to the stretches. */
  massBy(v: number, time: number, response: Response): number {
    const { start, stretches, rates } = this;
    let mass = 0;
    for (let i = start[v]; i < start[v + 1]; i++) mass += rates[i] * response(stretches[i], time);
    return mass;
  }
}
