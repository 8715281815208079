import type { Random } from '../generate/seeded-random.js';
import type { EdgeCosts } from '../instance/solution.js';

/** Tentative times, and an order that follows them. */
export interface Rounded {
  readonly tau: number[];
  readonly sigma: number[];
}

/** One kernel's random rounding of one fractional schedule. */
export interface RoundingProcess {
  readonly kernel: string;
  readonly guarantee?: { readonly theorem: string; readonly ratio: number; readonly caveat?: string };
  /** Roughly the operations of one draw. */
  readonly drawWork: number;
  draw(random: Random): Rounded;
  /** Σ weight · E[Cov_σ(e)^p] */
  meanPowerCost(): number;
  /** A possible outcome that costs no more than the mean, if one is found. */
  derandomise(): Rounded | undefined;
  /** z, laid out like x. */
  spread(): number[][];
  edgeCosts(withFinal: boolean): Omit<EdgeCosts, 'lpCost'>[];
}
