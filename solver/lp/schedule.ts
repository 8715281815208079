import { InputError } from '../../bounds/errors.js';

/** A fractional schedule: x[v][t − 1] is the part of vertex v in slot t. Its numbers mean their exact binary values. */
export type Schedule = readonly (readonly number[])[];

/** Masses are whole multiples of 1/grain, so that sums of them are exact and a slot holds exactly 1. */
const grain = 2 ** 48;

/** Drops solver noise around short binary fractions, and rounds all else up so that three thirds still cover an edge. */
function inGrains(mass: number): number {
  const short = Math.round(mass * 2 ** 16) / 2 ** 16;
  const grains = Math.abs(mass - short) < 1e-12 ? short * grain : Math.ceil(mass * grain) + 4;
  return Math.min(grain, Math.max(0, grains));
}

/**
 * Turns y[v][t − 1], the part of v placed by slot t, into an exactly feasible schedule of n slots in which every vertex
 * has mass 1. Mass is poured into the slots in the order in which y places it, so it moves earlier where y leaves room
 * and later only by what y overspends. What y never places comes last, the nearly placed vertices first.
 */
export function completeSchedule(y: readonly ArrayLike<number>[]): number[][] {
  const x = y.map(() => new Array<number>(y.length).fill(0));
  const placed = y.map(() => 0);
  let [slot, room] = [0, grain];
  const raise = (v: number, target: number): void => {
    if (Number.isNaN(target)) throw new InputError(`the schedule of vertex ${v} holds something that is not a number`);
    while (placed[v] < target) {
      const part = Math.min(room, target - placed[v]);
      x[v][slot] += part / grain;
      placed[v] += part;
      room -= part;
      if (room === 0) [slot, room] = [slot + 1, grain];
    }
  };
  for (let t = 0; t < (y[0]?.length ?? 0); t++) y.forEach((row, v) => raise(v, inGrains(row[t])));
  const nearestFirst = y.map((_, v) => v).sort((a, b) => placed[b] - placed[a]);
  for (const v of nearestFirst) raise(v, grain);
  return x;
}
