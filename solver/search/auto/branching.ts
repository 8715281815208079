import type { Placement } from '../../lower-bounds/per-time.js';
import { BestFirst, mostVertices } from '../exact/best-first.js';
import { stepCosts } from './budget.js';
import type { Job, Report } from './job.js';
import type { Lane } from './lane.js';

/** A search that cannot afford this many nodes proves next to nothing. */
const leastNodes = 4000;
/** The prices that are kept for the search have about this many numbers at most. */
const mostPrices = 2e7;
/** The work doubles this many times from the first look at the bound. The first two only set the trend. */
const doublings = 5;

export function canBranch({ essential, branchingWork }: Job, horizon: number): boolean {
  const size = horizon * essential.members.length;
  return essential.vertexCount <= mostVertices && size <= Math.min(mostPrices, branchingWork / leastNodes);
}

/** The bound gains about as much each time the work doubles. Could it reach the cost, at twice that rate? */
function mayClose(bounds: readonly number[], cost: number): boolean {
  if (bounds.length < 3) return true;
  const [earlier, , now] = bounds.slice(-3);
  return now + 1 + (now - earlier) * (doublings + 1 - bounds.length) >= cost;
}

/** Branch and bound, which for `auto` goes on only while it may yet close the gap. Returns whether it finished. */
export function* branchAndBound(
  lane: Lane,
  uncovered: Float64Array,
  placements: Placement[],
): Generator<Report, boolean> {
  const { method, essential, p, branchingWork } = lane.job;
  // Weights that were rounded up give a bound once they are rounded down, but no proof.
  const lower = {
    ...essential,
    weights: essential.weights.map((w) => w - essential.weightError),
    weightError: 0 as const,
  };
  const prices = placements.flatMap(({ budget, prices }, i) =>
    new Array(budget - (placements[i - 1]?.budget ?? -1)).fill(prices),
  );
  const search = new BestFirst({ essential: lower, p, order: lane.best, uncovered, prices });

  const before = lane.work;
  let shown = lane.best;
  const report = (): Report => {
    const proved = search.proved && essential.weightError === 0;
    // Under the true weights, the search's last vertex may leave an edge uncovered.
    const order = search.order === shown ? undefined : Int32Array.from(new Set([...search.order, ...lane.job.start]));
    shown = search.order;
    if (order) lane.consider(order);
    return { work: lane.work, order: proved ? shown : order, costAtLeast: search.bound, proved };
  };
  const trend: number[] = [];
  while (!search.finished && trend.length <= doublings && (method === 'exact' || mayClose(trend, search.cost))) {
    const until = branchingWork / stepCosts.branching / 2 ** (doublings - trend.length);
    while (!search.finished && search.work < until) {
      search.step();
      if (lane.advance(before + stepCosts.branching * search.work)) yield report();
    }
    trend.push(search.bound);
  }
  yield { ...report(), exhaustive: search.finished };
  return search.finished;
}
