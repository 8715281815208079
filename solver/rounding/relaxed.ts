// The LP of a rounding: exactly by HiGHS where that takes seconds, and otherwise approximately on a grid of times.
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError, UndecidedError } from '../../bounds/errors.js';
import type { Instance } from '../instance/instance.js';
import type { Solution } from '../instance/solution.js';
import type { Clock } from '../lp/clock.js';
import { type ApproximationOptions, relaxOnGrid } from '../lp/grid/relaxation.js';
import { inSlots } from '../lp/grid/schedule.js';
import { exactLpSize, solveRelaxation } from '../lp/relaxation.js';
import type { Draws, Rounder, RoundingProcess } from './process.js';

/** The ways to solve the LP. */
export type LpMethod = 'auto' | 'exact' | 'approximate';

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

/** HiGHS mostly takes under ten seconds within these sizes. Where it does not, it is given up after a minute. */
const quickLp = { coefficients: 250_000, coefficientsBySlots: 1.3e7, seconds: 60 };
/** The tables get about three seconds, or ten times that on an instance within the limits of the exact LP. */
const mostWork = { tables: 3e8, tablesWithinLimits: 3e9 };
/** On a slow machine. It only decides whether the tables fit in a time limit. */
const tableWorkPerSecond = 3e7;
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
  method: LpMethod,
  clock: Clock,
  onProgress: ApproximationOptions['onProgress'],
): Promise<Relaxed> {
  if (method === 'exact') return exactly(instance, p, rounder, clock.secondsLeft);
  const size = exactLpSize(instance);
  const isQuick = size && size.coefficients <= Math.min(quickLp.coefficients, quickLp.coefficientsBySlots / size.slots);
  const notices: string[] = [];
  if (method === 'auto' && isQuick && clock.secondsLeft > 0) {
    try {
      return await exactly(instance, p, rounder, Math.min(quickLp.seconds, exactShare * clock.secondsLeft));
    } catch (error) {
      if (!(error instanceof UndecidedError || error instanceof InputError)) throw error;
      notices.push('HiGHS did not finish the exact LP within its limits of time and size');
    }
  }
  const { schedule, value, bound, ending } = await relaxOnGrid(instance, p, clock, onProgress);
  const work = rounder.meanFactor * tableWork(instance);
  const allowed = size ? mostWork.tablesWithinLimits : mostWork.tables;
  const fits = work <= allowed && work < tableWorkPerSecond * clock.secondsLeft;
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
