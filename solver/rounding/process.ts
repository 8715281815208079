import type { Random } from '../generate/seeded-random.js';
import type { EdgeCosts } from '../instance/solution.js';
import type { Schedule } from '../lp/schedule.js';
import type { Placements } from './grid/rates.js';

/** Tentative times, and an order that follows them. */
export interface Rounded {
  readonly tau: number[];
  readonly sigma: number[];
}

/** One kernel's random rounding of one fractional schedule. */
export interface Draws {
  /** Roughly the operations of one draw. */
  readonly drawWork: number;
  draw(random: Random): Rounded;
}

/** The same with its expectations, which need tables of vertices × slots. */
export interface RoundingProcess extends Draws {
  readonly x: Schedule;
  /** Σ weight · E[Cov_σ(e)^p] */
  meanPowerCost(): number;
  /** A possible outcome that costs no more than the mean, if one is found. */
  derandomise(): Rounded | undefined;
  /** z, laid out like x. */
  spread(): number[][];
  edgeCosts(withFinal: boolean): Omit<EdgeCosts, 'lpCost'>[];
}

/** One kernel on one instance: what it promises, and how it rounds either form of schedule. */
export interface Rounder {
  readonly kernel: string;
  readonly guarantee?: { readonly theorem: string; readonly ratio: number; readonly caveat?: string };
  /** What its expectations cost, as a multiple of those of a kernel on slots. */
  readonly meanFactor: number;
  inSlots(x: Schedule): RoundingProcess;
  onGrid(schedule: Placements): Draws;
}
