// Schedules that are given at a few times only. They take the room of vertices × times, not of vertices × slots.
import type { Incidence } from '../../instance/incidence.js';
import { fractionallyUncovered } from '../first-order/cover-prices.js';
import { completeSchedule, type Schedule } from '../schedule.js';

/**
 * A fractional schedule in which every vertex is placed at a steady rate between one time and the next. Its numbers mean
 * their exact binary values.
 */
export interface GridSchedule {
  /** Whole numbers of slots, rising from 0. */
  readonly times: readonly number[];
  /** placed[j][v] is the part of vertex v in the first times[j] slots. */
  readonly placed: readonly Float64Array[];
}

/** Σ y, which for the placements of a schedule is exact. */
export function massOf(placed: Float64Array): number {
  let sum = 0;
  for (let v = 0; v < placed.length; v++) sum += placed[v];
  return sum;
}

/** Fills the room that a schedule has left at its last time, and goes on until every vertex has mass 1. */
export function completed({ times, placed }: GridSchedule): GridSchedule {
  const now = placed[placed.length - 1].slice();
  const nearestFirst = Int32Array.from(now.keys()).sort((a, b) => now[b] - now[a]);
  const result = { times: times.slice(0, -1), placed: placed.slice(0, -1) };
  for (let [time, next] = [times[times.length - 1], 0]; ; time = Math.min(now.length, Math.ceil(1.25 * time + 0.5))) {
    for (let room = time - massOf(now); room > 0;) {
      const v = nearestFirst[next];
      const part = Math.min(room, 1 - now[v]);
      room -= part;
      if ((now[v] += part) === 1) next++;
    }
    result.times.push(time);
    result.placed.push(now.slice());
    if (time === now.length) return result;
  }
}

/** y after any number of slots. */
export function placedAfter({ times, placed }: GridSchedule, slots: number): Float64Array {
  const j = times.findLastIndex((time) => time <= slots);
  if (j === times.length - 1) return placed[j];
  const share = (slots - times[j]) / (times[j + 1] - times[j]);
  return placed[j].map((mass, v) => mass + share * (placed[j + 1][v] - mass));
}

/** The same schedule as a table of vertices × slots, to within 2^−45. */
export function inSlots(schedule: GridSchedule): Schedule {
  const slots = Array.from(schedule.placed[0], (_, t) => placedAfter(schedule, t + 1));
  return completeSchedule(slots.map((_, v) => slots.map((placed) => placed[v])));
}

/**
 * Σ weight · u after 0, 1, 2, … slots, up to the last of the times. Between two of them it is a straight line, like y.
 * The constraints are linear, so y and u are a feasible point of the LP in every slot.
 */
export function uncoveredBySlot(times: readonly number[], atTimes: readonly number[]): Float64Array {
  const uncovered = new Float64Array(times[times.length - 1] + 1);
  for (let j = 0; j < times.length; j++) {
    uncovered[times[j]] = atTimes[j];
    for (let t = times[j] + 1; t < times[j + 1]; t++) {
      uncovered[t] = (atTimes[j] * (times[j + 1] - t) + atTimes[j + 1] * (t - times[j])) / (times[j + 1] - times[j]);
    }
  }
  return uncovered;
}

/** Σ weight · u at each of the schedule's times, from the one with the index `first`. */
export function uncoveredAtTimes(graph: Incidence, { placed }: GridSchedule, first = 0): number[] {
  let last = Infinity;
  return placed.slice(first).map((now) => (last = last === 0 ? 0 : fractionallyUncovered(graph, now, Infinity)));
}
