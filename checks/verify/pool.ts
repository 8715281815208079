import { setImmediate } from 'node:timers/promises';
import { UndecidedError } from '../../bounds/errors.js';
import type { Statement } from './statement.js';
import { type Perform, perform } from './tasks.js';

export interface Pool {
  readonly perform: Perform;
  /** Drops the tasks that are left. No thread outlives it. */
  close(): Promise<void>;
}

/** Takes the tasks one after another, with a turn of the event loop between them. */
export function thisThread(among: readonly Statement[]): Pool {
  let queue: Promise<unknown> = Promise.resolve();
  return {
    // A task that throws rejects the queue, and with it every later task.
    perform: (task) =>
      (queue = queue.then(() => setImmediate()).then(() => perform(task, among))) as ReturnType<Perform>,
    close: async () => {},
  };
}

/** What Node and piscina say when a thread ends of itself. */
const died = (error: Error): boolean => /worker (exited|terminated)/i.test(error.message);

export async function workerThreads(count: number, script = new URL('./worker.js', import.meta.url)): Promise<Pool> {
  const { Piscina } = await import('piscina');
  // A worker refuses some of the flags that it would inherit, such as --input-type.
  const pool = new Piscina({
    filename: script.href,
    minThreads: 1,
    maxThreads: count,
    idleTimeout: 60_000,
    execArgv: [],
  });
  // A thread that dies while idle is replaced, and no work is lost.
  pool.on('error', () => {});
  return {
    perform: (task) =>
      pool.run(task).catch((error: Error) => {
        if (!died(error)) throw error;
        throw new UndecidedError(
          `a worker thread died while checking ${task.id} (${error.message}); try fewer workers`,
        );
      }),
    close: () => pool.destroy(),
  };
}
