import { workDone } from '../algebra/effort.js';

export const algebraPerStep = 400;

/** The steps that one interval operation takes. Past a few thousand bits, its cost is no longer linear. */
export const costOfOperation = (bits: number): number => (bits / 100_000) * (1 + bits / 8192);

/** Counts work in steps, each about the cost of one small box, so that a result does not depend on the machine. */
export class Meter {
  private steps = 0;
  private readonly start = workDone();

  constructor(readonly mostBits: number) {}

  get spent(): number {
    return this.steps + (workDone() - this.start) / algebraPerStep;
  }

  spend(steps: number): void {
    this.steps += steps;
  }
}
