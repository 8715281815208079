import { InputError } from '../../bounds/errors.js';

/** Why a run ended before its work was done. */
export type Stop = 'time-limit' | 'interrupted';

/** Milliseconds between turns of the event loop. */
const turn = 50;

/** The time limit and the abort signal of one run. It uses nothing that a browser lacks. */
export class Clock {
  private readonly deadline: number;
  private lastTurn = performance.now();

  /** The limit is in seconds from now. */
  constructor(
    timeLimit = Infinity,
    private readonly signal?: AbortSignal,
  ) {
    if (!(timeLimit > 0)) throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
    this.deadline = performance.now() + 1000 * timeLimit;
  }

  /** 0 once the run is to stop. */
  get secondsLeft(): number {
    return this.signal?.aborted ? 0 : Math.max(0, (this.deadline - performance.now()) / 1000);
  }

  /** Whether the run is to stop, and why. Now and then it first lets timers and signals through. */
  async stop(): Promise<Stop | undefined> {
    if (performance.now() - this.lastTurn > turn) {
      await new Promise((resolve) => setTimeout(resolve));
      this.lastTurn = performance.now();
    }
    if (this.signal?.aborted) return 'interrupted';
    return this.secondsLeft > 0 ? undefined : 'time-limit';
  }
}
