import { InputError } from '../../bounds/errors.js';
import { type Field, total } from '../../bounds/algebras/numbers.js';
import { slotPrice } from '../instance/slot-prices.js';
import type { Edge } from '../instance/instance.js';
import type { Schedule } from './schedule.js';

/** The largest w ≤ 1 that (4) allows. The binding sets S are those of the j furthest placed members, for j < k. */
function coverage<T>(math: Field<T>, placed: readonly T[], requirement: number): T {
  // Sorted by min and max alone, which needs no comparison to be decided.
  const largest = new Array<T>(requirement - 1).fill(math.zero);
  let rest = math.zero;
  for (let carried of placed) {
    if (math.isZero(carried)) continue;
    for (let j = 0; j < largest.length; j++) {
      [largest[j], carried] = [math.max(largest[j], carried), math.min(largest[j], carried)];
    }
    rest = math.add(rest, carried);
  }
  let covered = math.min(math.one, rest);
  for (let j = largest.length - 1; j >= 0; j--) {
    rest = math.add(rest, largest[j]);
    covered = math.min(covered, math.div(rest, math.of(requirement - j)));
  }
  return covered;
}

/** Entry t − 1 is x_{e,≤t} = 1 − u_{e,t+1}: how far the LP counts the edge as covered after slot t. */
export function edgeCoverage<T>(math: Field<T>, x: Schedule, { members, requirement }: Edge): T[] {
  let placed = members.map(() => math.zero);
  let covered = math.zero;
  return x[members[0]].map((_, t) => {
    if (math.less(covered, math.one) === false || members.every((v) => x[v][t] === 0)) return covered;
    placed = placed.map((mass, i) => math.add(mass, math.of(x[members[i]][t])));
    return (covered = coverage(math, placed, requirement));
  });
}

/** c_x(e) = Σ_t (t^p − (t − 1)^p) u_{e,t}, for a schedule that covers the edge by its last slot. */
export function lpCost<T>(math: Field<T>, x: Schedule, edge: Edge, p = 1): T {
  const coveredBefore = [math.zero, ...edgeCoverage(math, x, edge)];
  // The margin lets through masses that were summed in floats. What they leave is charged as if in the last slot.
  if (math.less(coveredBefore.pop() as T, math.of(1 - 2 ** -40))) {
    throw new InputError('the schedule never covers the edge, so c_x is infinite');
  }
  const terms = coveredBefore.map((covered, t) => math.mul(slotPrice(math, t + 1, p), math.sub(math.one, covered)));
  return total(math, terms);
}
