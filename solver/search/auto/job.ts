import type { Instance } from '../../instance/instance.js';
import type { Solution } from '../../instance/solution.js';
import type { EssentialPart } from '../../instance/essential-part.js';

/** All that a lane needs. It is plain data, so that it can be sent to a worker. */
export interface Job {
  readonly lane: 'search' | 'bound';
  readonly method: 'auto' | 'exact';
  readonly essential: EssentialPart;
  readonly p: number;
  readonly seed: number;
  /** Greedy's order of the essential part's vertices. */
  readonly start: Int32Array;
  readonly work: number;
  /** Branch and bound may take this much besides, if it looks like closing the gap. */
  readonly branchingWork: number;
  /** What a small instance can afford on top, with the instance on the essential part's vertices and its exact weights. */
  readonly extra?: { readonly method: 'exact' | 'lp'; readonly instance: Instance };
  /** In seconds, for the LP solver, which cannot be interrupted within its thread. */
  readonly timeLimit: number;
}

export type BoundSource = NonNullable<Solution['search']>['bound'];

/** What a lane has found since its last report. */
export interface Report {
  /** The lane's work so far. */
  readonly work: number;
  /** Some of the essential part's vertices, which cover every edge. */
  readonly order?: Int32Array;
  /** For each t, the least weight that t vertices leave uncovered, in the essential part's weights. */
  readonly uncovered?: { readonly weights: Float64Array; readonly source: BoundSource };
  /** From branch and bound: a bound on Σ weight · slot^p, in the essential part's weights. */
  readonly costAtLeast?: number;
  /** A bound on Σ weight · slot^p, in the instance's weights. */
  readonly bound?: { readonly numerator: bigint; readonly denominator: bigint; readonly source: BoundSource };
  /** `order` is optimal. */
  readonly proved?: boolean;
  /** The lane has been through all orders. If none is `proved`, rounding hid which is best. */
  readonly exhaustive?: boolean;
  /** `order` is within this ratio of the optimum, by this theorem. */
  readonly guarantee?: { readonly ratio: number; readonly theorem: string };
  readonly notice?: string;
}
