import { setImmediate } from 'node:timers/promises';
import { UndecidedError } from '../../bounds/errors.js';
import { threadPool } from '../../solver/search/thread-pool.js';
import type { Statement } from './statement.js';
import { type Perform, perform } from './tasks.js';
import type { Reply } from './worker.js';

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

export async function workerThreads(count: number, script = new URL('./worker.js', import.meta.url)): Promise<Pool> {
  const pool = await threadPool(script, 1, count);
  return {
    async perform(task) {
      const reply: Reply = await pool.run(task).catch(({ message }: Error) => ({
        undecided: `a worker thread died while checking ${task.id} (${message}); try --workers 1`,
      }));
      if ('output' in reply) return reply.output;
      throw 'error' in reply ? reply.error : new UndecidedError(reply.undecided);
    },
    close: () => pool.destroy(),
  };
}
