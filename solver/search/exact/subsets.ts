import { InputError } from '../../../bounds/errors.js';
import type { Finding } from '../../lower-bounds/certify.js';
import { coveredUnits } from '../../instance/cost.js';
import type { Instance } from '../../instance/instance.js';
import { powerCost, powerCostBelow, slotPowers } from '../../instance/powers.js';
import { distinctEdges, usedPart } from '../../instance/reduce.js';
import { refine, type Tables } from './refine.js';
import { bitCount, uncoveredTable } from './uncovered.js';

/** Vertices in no edge do not count. Time and memory double with each one more. */
export const exactLimit = 24;

export const nearTieNotice = 'some orders cost too nearly the same to be compared, so none is proved optimal';

/** For every set of placed vertices, the least cost of the slots after them. */
function tabulate(instance: Instance, p: number): Tables {
  const vertexCount = instance.labels.length;
  const edges = distinctEdges(instance).map(({ members, requirement, units }) => {
    return { mask: members.reduce((mask, v) => mask | (1 << v), 0), requirement, units };
  });
  const { below, unit } = slotPowers(p);
  const prices = Float64Array.from(instance.labels, (_, t) => Number(below(t + 1) - below(t)) / Number(unit));
  const uncovered = uncoveredTable(vertexCount, edges);
  const costToGo = new Float64Array(uncovered.length);
  const all = uncovered.length - 1;
  for (let set = all; set >= 0; set--) {
    if (uncovered[set] === 0) continue;
    let least = Infinity;
    for (let rest = all & ~set; rest !== 0; rest &= rest - 1) {
      const cost = costToGo[set | (rest & -rest)];
      if (cost < least) least = cost;
    }
    costToGo[set] = prices[bitCount(set)] * uncovered[set] + least;
  }
  // All terms are positive, and each passes through fewer than m + 4n + 8 roundings of 2^−53. This is twice that.
  return { vertexCount, edges, uncovered, costToGo, error: (edges.length + 4 * vertexCount + 8) * 2 ** -52 };
}

function cheapestStart({ vertexCount, uncovered, costToGo }: Tables): number[] {
  const start: number[] = [];
  for (let set = 0; uncovered[set] > 0; set |= 1 << start[start.length - 1]) {
    const costs = Array.from({ length: vertexCount }, (_, v) => (set & (1 << v) ? Infinity : costToGo[set | (1 << v)]));
    start.push(costs.indexOf(Math.min(...costs)));
  }
  return start;
}

/** Whether `start` leaves as little uncovered as any set of its size, at every size. It is then optimal for every p. */
function isBestAtEverySlot({ vertexCount, uncovered }: Tables, start: readonly number[]): boolean {
  if (uncovered[0] > Number.MAX_SAFE_INTEGER) return false;
  const left = new Float64Array(vertexCount + 1);
  let set = 0;
  start.forEach((v, t) => (left[t + 1] = uncovered[(set |= 1 << v)]));
  return uncovered.every((weight, other) => weight >= left[bitCount(other)]);
}

/**
 * An optimal order, by a dynamic programme over the sets of vertices placed so far. It is `proved` unless two costs
 * that agree to about 13 digits could be neither told apart nor shown equal.
 */
export function exactOrder(whole: Instance, p = 1): Finding {
  const { instance, restore } = usedPart(whole);
  if (instance.labels.length > exactLimit) {
    throw new InputError(
      `too large for the exact method: ${instance.labels.length} vertices lie in edges, and its limit is ${exactLimit}`,
    );
  }
  const tables = tabulate(instance, p);
  // Whole numbers are exact below 2^53, and a value that was rounded stays above it and loses to the optimum.
  const floatsAreExact = Number.isInteger(p) && tables.costToGo[0] <= Number.MAX_SAFE_INTEGER;
  const guess = cheapestStart(tables);
  const settled = floatsAreExact || isBestAtEverySlot(tables, guess) ? guess : refine(tables, p);
  const start = settled ?? guess;
  const order = restore([...new Set([...start, ...instance.labels.keys()])]);
  const cost = powerCostBelow(coveredUnits(whole, order), p);
  if (settled !== undefined) return { order, bound: powerCost(whole, p, cost), proved: true };
  // The float optimum is within `error` of both the true optimum and this order's true cost.
  const slack = BigInt(Math.ceil(3 * tables.error * 2 ** 60));
  return { order, bound: powerCost(whole, p, cost * (2n ** 60n - slack), 2n ** 60n), proved: false };
}
