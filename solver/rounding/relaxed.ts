// The LP of a rounding: exactly by HiGHS where that takes seconds, and otherwise approximately on a grid of times.
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, UndecidedError } from '../../bounds/errors.js';
import type { Instance } from '../instance/instance.js';
import type { Solution } from '../instance/solution.js';
import type { Clock } from '../lp/clock.js';
import { type ApproximationOptions, relaxOnGrid } from '../lp/grid/relaxation.js';
import { inSlots } from '../lp/grid/schedule.js';
import { exactLpWork, solveRelaxation } from '../lp/relaxation.js';
import type { Draws, Rounder, RoundingProcess } from './process.js';

/** The ways to solve the LP. */
export const lpMethods = ['auto', 'exact', 'approximate'] as const;

/** A solved LP, with one kernel's rounding of it. */
export interface Relaxed {
  readonly value: number;
  readonly bound: Rational;
  readonly draws: Draws;
  /** Absent where tables of vertices × slots would take too long. */
  readonly tables?: () => RoundingProcess;
  /** Absent if the LP was solved exactly. */
  readonly grid?: NonNullable<Solution['rounding']>['grid'];
  readonly notices: readonly string[];
}

/** At these, HiGHS and the exact expectations each take up to about ten seconds. */
const mostWork = { exactLp: 1.3e7, tables: 3e8 };
/** HiGHS leaves the rest of a time limit to the other method, in case it does not finish. */
const exactShare = 0.7;

/** Roughly the operations of z, of the mean and of each edge's expectations, for p = 1. */
function tableWork({ labels: { length }, edges }: Instance): number {
  const perSlot = edges.reduce((sum, edge) => sum + length + 10 * edge.members.length ** 2 * edge.requirement, 0);
  return length * (length * length + perSlot);
}

async function exactly(instance: Instance, p: number, rounder: Rounder, seconds: number): Promise<Relaxed> {
  const timeLimit = seconds === Infinity ? undefined : Math.max(seconds, Number.MIN_VALUE);
  const { x, value, bound } = await solveRelaxation(instance, { p, timeLimit });
  const process = rounder.inSlots(x);
  return { value, bound, draws: process, tables: () => process, notices: [] };
}

/** Which way is taken depends on the instance's size alone, unless HiGHS fails or runs out of time. */
export async function relax(
  instance: Instance,
  p: number,
  rounder: Rounder,
  method: (typeof lpMethods)[number],
  clock: Clock,
  onProgress: ApproximationOptions['onProgress'],
): Promise<Relaxed> {
  if (method === 'exact') return exactly(instance, p, rounder, clock.secondsLeft);
  const lpWork = exactLpWork(instance);
  const notices: string[] = [];
  if (method === 'auto' && lpWork <= mostWork.exactLp && clock.secondsLeft > 0) {
    try {
      return await exactly(instance, p, rounder, exactShare * clock.secondsLeft);
    } catch (error) {
      if (!(error instanceof UndecidedError || error instanceof InputError)) throw error;
      notices.push('HiGHS did not finish the exact LP within its limits of time and size');
    }
  }
  const { schedule, value, bound, ending } = await relaxOnGrid(instance, p, clock, onProgress);
  const work = rounder.meanFactor * tableWork(instance);
  // An instance within the limits of the exact LP always has its tables, however its LP was solved.
  const fits = (lpWork < Infinity || work <= mostWork.tables) && clock.secondsLeft > (10 * work) / mostWork.tables;
  let process: RoundingProcess | undefined;
  return {
    value,
    bound,
    draws: rounder.onGrid(schedule),
    ...(fits && { tables: () => (process ??= rounder.inSlots(inSlots(schedule))) }),
    grid: { times: schedule.times.length - 1, ending },
    notices,
  };
}
