import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Job, Report } from './job.js';
import { runLane } from './lanes.js';

export interface Listener {
  report(lane: number, report: Report): void;
  /** `failure` says why the lane ended before its work was done. */
  end(lane: number, failure?: string): void;
}

/** Runs the lanes by turns, the one with the least work first, until they end or `stop` is aborted. */
export async function runInThisThread(jobs: readonly Job[], listener: Listener, stop: AbortSignal): Promise<void> {
  const lanes = jobs.map((job, index) => ({ index, reports: runLane(job), work: 0 }));
  while (lanes.length > 0 && !stop.aborted) {
    const [lane] = lanes.sort((a, b) => a.work - b.work);
    const next = await lane.reports.next();
    if (next.done) {
      listener.end(lane.index);
      lanes.shift();
    } else {
      lane.work = next.value.work;
      listener.report(lane.index, next.value);
    }
    // Timers and signals need a turn of the event loop.
    await setImmediate();
  }
}

/** Runs each lane in a worker of its own. All the workers are gone when this returns. */
export async function runInWorkers(
  jobs: readonly Job[],
  listener: Listener,
  stop: AbortSignal,
  script = new URL('./worker.js', import.meta.url),
): Promise<void> {
  if (stop.aborted) return;
  // A worker refuses some of the flags that it would inherit, such as --input-type.
  const workers = jobs.map((workerData) => new Worker(script, { workerData, execArgv: [] }));
  try {
    await new Promise<void>((resolve, reject) => {
      let running = workers.length;
      stop.addEventListener('abort', () => resolve());
      workers.forEach((worker, lane) => {
        let failure: string | undefined;
        worker.on('message', (report: Report) => {
          try {
            if (!stop.aborted) listener.report(lane, report);
          } catch (error) {
            reject(error);
          }
        });
        worker.on('error', (error) => (failure = error.message));
        worker.on('exit', (code) => {
          if (!stop.aborted) listener.end(lane, failure ?? (code === 0 ? undefined : `exit code ${code}`));
          if (--running === 0) resolve();
        });
      });
    });
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
