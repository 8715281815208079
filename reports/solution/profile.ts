import { coverTimes } from '../../solver/instance/cost.js';
import { greedyBound, printedUncovered } from '../../solver/lower-bounds/greedy-prices.js';
import { greedyOrder } from '../../solver/search/greedy/order.js';
import { afresh, type Instance } from '../../solver/instance/instance.js';
import { indicesOf } from '../../solver/score.js';
import type { Solution } from '../../solver/instance/solution.js';

/** An order slot by slot. Entry t of each list is for slot t, from 0 to the last that covers an edge. */
export interface Profile {
  /** The weight that the slot covers. */
  readonly covered: readonly number[];
  /** The weight that is left after it. */
  readonly uncovered: readonly number[];
  /** No order leaves less. */
  readonly least: readonly number[];
}

export function profileOf(given: Instance, solution: Solution): Profile {
  const instance = afresh(given);
  const times = coverTimes(instance, indicesOf(instance, solution.order));
  const covered = new Array<number>(1 + times.reduce((a, b) => Math.max(a, b), 0)).fill(0);
  times.forEach((slot, e) => (covered[slot] += instance.edges[e].weight));
  const uncovered = covered.map(() => 0);
  for (let t = covered.length - 2; t >= 0; t--) uncovered[t] = uncovered[t + 1] + covered[t + 1];
  // The other methods bound only the total.
  const bounds =
    solution.uncoveredAtLeast ?? printedUncovered(instance, greedyBound(instance, greedyOrder(instance), 1).uncovered);
  return { covered, uncovered, least: covered.map((_, t) => bounds[t] ?? 0) };
}
