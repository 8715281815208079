import { UndecidedError } from '../../bounds/errors.js';
import { type Outputs, perform, type Task } from './tasks.js';

/** Errors are returned, so that a rejected task can only mean a dead thread. */
export type Reply = { output: Outputs[Task['kind']] } | { error: unknown } | { undecided: string };

export default async function work(task: Task): Promise<Reply> {
  try {
    return { output: await perform(task) };
  } catch (error) {
    return error instanceof UndecidedError ? { undecided: error.message } : { error };
  }
}
