import { setImmediate } from 'node:timers/promises';
import { UndecidedError } from '../../bounds/errors.js';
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
