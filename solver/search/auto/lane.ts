import { seededRandom } from '../../generate/seeded-random.js';
import { priced, slotPrices, uncoveredOver } from '../../instance/slot-prices.js';
import { anneal } from '../local/anneal.js';
import type { Job, Report } from './job.js';

const mostReports = 200;

/** What the stages of one lane share: its count of work, and its best order. */
export class Lane {
  work = 0;
  best: Int32Array;
  /** The last slot at which greedy covers anything. */
  readonly horizon: number;
  private readonly prices: Float64Array;
  private least = Infinity;
  private reported = -Infinity;

  constructor(readonly job: Job) {
    const { essential, p, start } = job;
    this.best = start;
    this.horizon = uncoveredOver(essential, start).length;
    this.prices = slotPrices(essential.vertexCount, p, this.horizon);
  }

  consider(order: Int32Array): void {
    const cost = priced(uncoveredOver(this.job.essential, order), this.prices);
    if (cost < this.least) [this.best, this.least] = [order, cost];
  }

  /** Moves the count of work on, and says whether it is time for a report. */
  advance(work: number): boolean {
    this.work = work;
    if (work - this.reported < this.job.work / mostReports) return false;
    this.reported = work;
    return true;
  }

  /** Anneals from the best order, for about `work` more. */
  *anneal(work: number, seed: number): Generator<Report> {
    const before = this.work;
    let order: Int32Array | undefined = this.best;
    for (const step of anneal(this.job.essential, this.prices, this.best, work, seededRandom(seed))) {
      if (step.order) order = this.best = step.order;
      if (!this.advance(before + step.work)) continue;
      yield { work: this.work, order };
      order = undefined;
    }
    this.consider(this.best);
    yield { work: this.work, order };
  }
}
