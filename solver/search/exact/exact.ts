import { UndecidedError } from '../../../bounds/errors.js';
import type { Instance } from '../../instance/instance.js';
import { usedPart } from '../../instance/reduce.js';
import type { Solution } from '../../instance/solution.js';
import { certifiedSolution } from '../../lower-bounds/certify.js';
import { type AutoOptions, checkBudget, solveAutomatically } from '../auto/auto.js';
import { exactLimit, exactOrder, nearTieNotice } from './subsets.js';

/** The exact method stopped before it had a proof. */
export class UnfinishedProofError extends UndecidedError {
  /** The best order and bound that it had. */
  readonly best: Solution;

  constructor(message: string, best: Solution) {
    super(message);
    this.best = best;
  }
}

const stoppedBy: Partial<Record<string, string>> = {
  budget: 'the budget ran out; raise the effort',
  'time-limit': 'the time limit was reached',
  interrupted: 'it was interrupted',
  'worker-died': 'a worker died',
};

/** The dynamic programme while it fits, and past that the automatic method with a long branch and bound. */
export async function solveExactly(instance: Instance, p: number, options: AutoOptions): Promise<Solution> {
  checkBudget(options);
  if (usedPart(instance).instance.labels.length <= exactLimit) {
    const found = exactOrder(instance, p);
    const solution = certifiedSolution(instance, 'exact', p, found);
    return found.proved || solution.optimal ? solution : { ...solution, notices: [nearTieNotice] };
  }
  const solution = await solveAutomatically(instance, p, options, 'exact');
  const { optimal, cost, lowerBound, search, notices } = solution;
  const reason = search && stoppedBy[search.ending];
  if (optimal || !reason || notices.includes(nearTieNotice)) return solution;
  const range = `the optimum is between ${lowerBound} and ${cost}`;
  throw new UnfinishedProofError(`${range}, and no order is proved optimal: ${reason}`, solution);
}
