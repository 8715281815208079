import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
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

type Job = (thread: Promise<Piscina>) => Promise<void>;

interface Thread {
  /** It takes from the second queue only when the first is empty. */
  readonly queues: readonly [Job[], Job[]];
  isBusy?: boolean;
  started?: Promise<Piscina>;
}

/**
 * Each thread compiles for itself the code that it runs. So half of the threads prefer the statements' own checks, and
 * the others the sampled cases.
 */
export function workerThreads(count: number, script = new URL('./worker.js', import.meta.url)): Pool {
  const [checks, cases]: Job[][] = [[], []];
  const threads = Array.from({ length: count }, (_, i): Thread => ({
    queues: i % 2 ? [cases, checks] : [checks, cases],
  }));
  let isClosed = false;
  const handOut = (): void => {
    for (const thread of threads) {
      const job = !isClosed && !thread.isBusy && (thread.queues[0].shift() ?? thread.queues[1].shift());
      if (!job) continue;
      thread.isBusy = true;
      void job((thread.started ??= threadPool(script, 1, 1))).then(() => {
        thread.isBusy = false;
        handOut();
      });
    }
  };
  return {
    async perform(task) {
      const reply = await new Promise<Reply>((resolve) => {
        const died = ({ message }: Error): Reply => ({
          undecided: `a worker thread died while checking ${task.id} (${message}); try --workers 1`,
        });
        const job: Job = (thread) =>
          thread
            .then((pool) => pool.run(task))
            .catch(died)
            .then(resolve);
        (task.kind === 'check' ? checks : cases).push(job);
        queueMicrotask(handOut);
      });
      if ('output' in reply) return reply.output;
      throw 'error' in reply ? reply.error : new UndecidedError(reply.undecided);
    },
    async close() {
      isClosed = true;
      await Promise.all(threads.map(async ({ started }) => (await started)?.destroy()));
    },
  };
}
