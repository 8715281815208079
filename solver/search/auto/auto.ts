import { InputError } from '../../../bounds/errors.js';
import { certifiedSolution, rootBelow } from '../../lower-bounds/certify.js';
import { type GreedyFinding, greedyBound, printedUncovered } from '../../lower-bounds/greedy-prices.js';
import { nearTieNotice } from '../exact/subsets.js';
import { greedyOrder } from '../greedy/order.js';
import { type Instance, isSetCover } from '../../instance/instance.js';
import { normRatio } from '../../rounding/kernels/ratios.js';
import type { Solution } from '../../instance/solution.js';
import { branchingWork, extraFor, workFor } from './budget.js';
import { type Reduction, reduceToEssentials } from '../../instance/essential-part.js';
import type { Job } from './job.js';
import { uncoveredOver } from '../../instance/slot-prices.js';
import { BestSoFar } from './best-so-far.js';
import { type Listener, runInThisThread, runInWorkers } from './threads.js';

/** How far the automatic method has come, with its best cost and bound so far. */
export interface Progress {
  /** The share of the budget that is spent, from 0 to 1. */
  readonly done: number;
  readonly cost: number;
  readonly lowerBound: number;
}

export interface AutoOptions {
  readonly seed?: number;
  /** In seconds. The automatic method then returns what it has. */
  readonly timeLimit?: number;
  /** Multiplies the automatic and the exact method's budget of work. */
  readonly effort?: number;
  /** Runs the bound and the search in a worker thread each. The answer is the same either way. */
  readonly parallel?: boolean;
  /** Makes the automatic method return what it has. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const mostEffort = 10_000;
/** Below this, starting workers takes longer than the run. */
const parallelFrom = { work: 5e7, vertices: 20 };

function jobsFor(
  instance: Instance,
  p: number,
  greedy: GreedyFinding,
  reduction: Reduction,
  options: AutoOptions,
  method: Job['method'],
): Job[] {
  const { seed = 1, effort = 1, timeLimit = Infinity } = options;
  const { essential, vertices } = reduction;
  const slotOf = new Int32Array(instance.labels.length);
  greedy.order.forEach((v, slot) => (slotOf[v] = slot));
  const start = Int32Array.from(vertices.keys()).sort((a, b) => slotOf[vertices[a]] - slotOf[vertices[b]]);
  const extra = extraFor(instance, reduction, uncoveredOver(essential, start).length, effort);
  const job = {
    method,
    essential,
    p,
    seed,
    start,
    work: workFor(essential, effort),
    branchingWork: effort * branchingWork[method],
    timeLimit,
  };
  const bound: Job = { ...job, lane: 'bound', extra };
  return extra?.method === 'exact' ? [bound] : [{ ...job, lane: 'search' }, bound];
}

type Ending = NonNullable<Solution['search']>['ending'];

/** Runs the jobs into `best`, and says why they ended. */
async function race(jobs: Job[], best: BestSoFar, p: number, options: AutoOptions, deadline: number): Promise<Ending> {
  const { parallel, signal, onProgress } = options;
  const stop = new AbortController();
  const spent = jobs.map(() => 0);
  let failed = false;
  const expected = jobs[0].work + (jobs[0].method === 'exact' ? jobs[0].branchingWork : 0);
  const advance = (lane: number, work: number): void => {
    spent[lane] = work;
    const done = Math.min(1, ...spent.map((steps) => steps / expected));
    onProgress?.({ done, cost: rootBelow(best.cost, p), lowerBound: rootBelow(best.bound, p) });
    // Of two optimal orders the one found with less work wins, so a slower lane must first get that far.
    if (best.closed && spent.every((steps) => steps >= best.foundAt)) stop.abort('gap-closed');
  };
  const listener: Listener = {
    report(lane, report) {
      best.take(lane, report);
      advance(lane, report.work);
    },
    end(lane, failure) {
      if (failure) best.notices.push(`the ${jobs[lane].lane} worker died (${failure}); its earlier results stand`);
      failed ||= failure !== undefined;
      advance(lane, Infinity);
    },
  };

  const interrupt = (): void => stop.abort('interrupted');
  const left = deadline - performance.now();
  if (signal?.aborted) interrupt();
  if (left <= 0) stop.abort('time-limit');
  signal?.addEventListener('abort', interrupt);
  const timer = left < 2 ** 31 ? setTimeout(() => stop.abort('time-limit'), Math.max(0, left)) : undefined;
  try {
    const long = jobs[0].work >= parallelFrom.work && jobs[0].essential.vertexCount >= parallelFrom.vertices;
    await (parallel && long ? runInWorkers : runInThisThread)(jobs, listener, stop.signal);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', interrupt);
  }
  if (best.closed) return 'gap-closed';
  return stop.signal.aborted ? stop.signal.reason : failed ? 'worker-died' : 'budget';
}

const stoppedBy: Partial<Record<Ending, string>> = { 'time-limit': 'the time limit', interrupted: 'an interrupt' };

/** Throws an InputError if the effort or the time limit is out of range. */
export function checkBudget(options: AutoOptions): void {
  const { effort = 1, timeLimit = Infinity } = options;
  if (!(effort > 0 && effort <= mostEffort)) {
    throw new InputError(`the effort must be above 0 and at most ${mostEffort}, not ${effort}`);
  }
  if (!(timeLimit > 0)) throw new InputError(`the time limit must be a positive number of seconds, not ${timeLimit}`);
}

/** The best order that the budget finds, with the best bound that it proves. For `exact`, the budget is larger. */
export async function solveAutomatically(
  instance: Instance,
  p: number,
  options: AutoOptions,
  method: Job['method'] = 'auto',
): Promise<Solution> {
  checkBudget(options);
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);

  const greedy = greedyBound(instance, greedyOrder(instance), p);
  const reduction = reduceToEssentials(instance);
  const best = new BestSoFar(instance, p, greedy, reduction);
  const ending = best.closed
    ? 'gap-closed'
    : await race(jobsFor(instance, p, greedy, reduction, options, method), best, p, options, deadline);

  const solution = certifiedSolution(instance, method, p, best.finding);
  const stopped = stoppedBy[ending];
  const notices = stopped ? [`stopped by ${stopped}, with the best order and bound so far`] : [];
  if (best.exhausted && !best.closed && !solution.optimal) notices.push(nearTieNotice);
  // The answer costs no more than any of its starts, so it keeps their guarantees.
  const ofGreedy = isSetCover(instance) ? { ratio: normRatio(p), theorem: 'Theorem 32' } : undefined;
  const promises = ending === 'gap-closed' ? [] : [best.guarantee, ofGreedy].filter((promise) => !!promise);
  const [promise] = promises.sort((a, b) => a.ratio - b.ratio);
  return {
    ...solution,
    notices: [...best.notices, ...notices],
    ...(promise && { guarantee: promise.ratio }),
    search: { ending, bound: best.source, ...(promise && { theorem: promise.theorem }) },
    uncoveredAtLeast: printedUncovered(instance, best.uncovered),
  };
}
