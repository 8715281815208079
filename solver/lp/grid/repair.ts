// From the first-order method's placements, which break their constraints a little, to an exactly feasible schedule.
import type { Incidence } from '../../instance/incidence.js';
import { priced } from '../../instance/slot-prices.js';
import { type GridSchedule, massOf, uncoveredAtTimes, uncoveredBySlot } from './schedule.js';

/** A schedule that covers every edge by its last time, with the weight that it leaves after each slot and its cost. */
export interface PricedSchedule {
  readonly schedule: GridSchedule;
  readonly uncovered: Float64Array;
  readonly cost: number;
}

/** Masses are whole multiples of 1/grain, so that floats add those of up to 2^25 vertices exactly. */
const grain = 2 ** 28;
const inGrains = (mass: number): number => Math.ceil(mass * grain) / grain;

/** Raises every vertex by the same share of its way to the target, within `room`. Returns the room that is left. */
function raiseTowards(placed: Float64Array, target: Float64Array, room: number): number {
  let wanted = 0;
  for (let v = 0; v < placed.length; v++) if (target[v] > placed[v]) wanted += inGrains(target[v]) - placed[v];
  const share = Math.min(1, (room / wanted) * (1 + 2 ** -40));
  for (let v = 0; v < placed.length && room > 0; v++) {
    if (!(target[v] > placed[v])) continue;
    const part = Math.min(room, inGrains(share * (inGrains(target[v]) - placed[v])));
    placed[v] += part;
    room -= part;
  }
  return room;
}

/**
 * Continues a schedule to further times, by moving towards each target in turn with exactly one unit of mass a slot.
 * No vertex ever falls back, so the result is feasible whatever the targets in [0, 1] are. It ends when they are used up.
 */
function pour(start: GridSchedule, targets: readonly Float64Array[], later: readonly number[]): GridSchedule {
  const [times, placed] = [[...start.times], [...start.placed]];
  let next = 0;
  for (const time of later) {
    if (time <= times[times.length - 1] || next === targets.length) continue;
    const now = placed[placed.length - 1].slice();
    let room = time - times[times.length - 1];
    while (next < targets.length && (room = raiseTowards(now, targets[next], room)) > 0) next++;
    times.push(time);
    placed.push(now);
  }
  return { times, placed };
}

/** y raised until every edge is wholly covered, which by (4) means Σ y ≥ k. The furthest placed members go first. */
function covering({ edgeCount, memberStart, members, requirements }: Incidence, from: Float64Array): Float64Array {
  const placed = from.slice();
  const raise = (v: number, most: number): number => {
    const part = Math.min(most, 1 - placed[v]);
    placed[v] += part;
    return part;
  };
  for (let e = 0; e < edgeCount; e++) {
    let missing = requirements[e];
    for (let i = memberStart[e]; i < memberStart[e + 1]; i++) missing -= placed[members[i]];
    // One search for each member would take quadratic time on a large edge.
    if (missing > 4) {
      for (const v of members.slice(memberStart[e], memberStart[e + 1]).sort((a, b) => placed[b] - placed[a])) {
        missing -= raise(v, missing);
      }
    }
    while (missing > 0) {
      let [best, most] = [0, -1];
      for (let i = memberStart[e]; i < memberStart[e + 1]; i++) {
        if (placed[members[i]] < 1 && placed[members[i]] > most) most = placed[(best = members[i])];
      }
      missing -= raise(best, missing);
    }
  }
  return placed;
}

/**
 * A feasible schedule near the placements, which are meant for the given times. It follows them up to one of the times,
 * and then takes a short way to covering every edge: under a large p, the least remainder would outweigh all else.
 * Every slot but the last is full.
 */
export function repaired(
  graph: Incidence,
  prices: Float64Array,
  placements: readonly Float64Array[],
  times: readonly number[],
): PricedSchedule {
  const [none, all]: Float64Array[] = [0, 1].map((mass) => new Float64Array(graph.vertexCount).fill(mass));
  const poured = pour({ times: [0], placed: [none] }, [...placements, all], times);
  const atTimes = uncoveredAtTimes(graph, poured);
  let best = { last: 0, cover: all, cost: Infinity };
  for (let last = poured.times.length - 1; last >= 0; last--) {
    const cover = covering(graph, poured.placed[last]);
    const knots = [...poured.times.slice(0, last + 1), Math.ceil(massOf(cover))];
    const cost = priced(uncoveredBySlot(knots, [...atTimes.slice(0, last + 1), 0]), prices);
    if (cost <= best.cost) best = { last, cover, cost };
  }
  const head = { times: poured.times.slice(0, best.last + 1), placed: poured.placed.slice(0, best.last + 1) };
  const mass = massOf(best.cover);
  const schedule = pour(head, [best.cover], [Math.floor(mass), Math.ceil(mass)]);
  const ending = uncoveredAtTimes(graph, schedule, best.last + 1);
  const uncovered = uncoveredBySlot(schedule.times, [...atTimes.slice(0, best.last + 1), ...ending]);
  return { schedule, uncovered, cost: priced(uncovered, prices) };
}
