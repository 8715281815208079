import { setImmediate } from 'node:timers/promises';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { threadPool } from '../thread-pool.js';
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
  const pool = await threadPool(script, jobs.length, jobs.length);
  try {
    await new Promise<unknown>((resolve, reject) => {
      if (stop.aborted) return resolve(undefined);
      stop.addEventListener('abort', resolve);
      const lanes = jobs.map(async (job, lane) => {
        const { port1: reports, port2: port } = new MessageChannel();
        const hear = (report: Report): void => {
          try {
            if (!stop.aborted) listener.report(lane, report);
          } catch (error) {
            reject(error);
          }
        };
        reports.on('message', hear);
        const failure = await pool.run({ job, port }, { transferList: [port] }).catch(({ message }: Error) => message);
        // The news that a lane has ended can overtake its last reports.
        for (let late; (late = receiveMessageOnPort(reports));) hear(late.message);
        reports.close();
        if (!stop.aborted) listener.end(lane, failure);
      });
      Promise.all(lanes).then(resolve, reject);
    });
  } finally {
    await pool.destroy();
  }
}
