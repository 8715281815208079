/** An order with its cost and a certified bound. Under an ℓ_p norm, every cost is a p-th root. */
export interface Solution {
  readonly method: 'auto' | 'round' | 'greedy' | 'exact';
  /** The labels, first slot first. */
  readonly order: readonly string[];
  readonly cost: number;
  /** No order costs less than the decimal that this prints as. */
  readonly lowerBound: number;
  /** True only when it is proved that no order costs less. */
  readonly optimal: boolean;
  readonly p: number;
  readonly instance: { readonly vertices: number; readonly edges: number };
  readonly notices: readonly string[];
  /**
   * The ratio that a theorem promises for this method and instance; absent where none applies. A rounding under an ℓ_p
   * norm has no theorem: this is then δ_p, and `rounding.theorem` says whether the order was found to meet it.
   */
  readonly guarantee?: number;
  /** After a rounding: the cost of the fractional schedule that was rounded. */
  readonly lpValue?: number;
  /** After a rounding: the mean cost of the random draw, computed and not sampled. Absent where that is too dear. */
  readonly expectedCost?: number;
  /** After a rounding: the kernel, the theorem behind the guarantee, and how the order was picked. */
  readonly rounding?: {
    readonly kernel: string;
    readonly theorem?: string;
    readonly choice: 'derandomised' | 'random' | 'best-of-draws';
    readonly draws?: number;
    /** Present if the LP was solved approximately: the number of the schedule's times, and why the search ended. */
    readonly grid?: {
      readonly times: number;
      readonly ending: 'gap-small' | 'budget' | 'time-limit' | 'interrupted';
    };
  };
  /** After the automatic method: why it ended, what gave the bound, and the theorem behind the guarantee. */
  readonly search?: {
    readonly ending: 'gap-closed' | 'budget' | 'time-limit' | 'interrupted' | 'worker-died';
    readonly bound: 'greedy' | 'per-time-lp' | 'components' | 'spectral' | 'branch-and-bound' | 'lp' | 'exact';
    readonly theorem?: string;
  };
  /**
   * After the automatic or the greedy method: no t vertices leave less weight uncovered than entry t, or than 0 past the
   * end. For p = 1 the entries add up to `lowerBound`, unless branch and bound, the paper's LP or the exact method proved more.
   */
  readonly uncoveredAtLeast?: readonly number[];
  /** After a rounding, on request. */
  readonly details?: RoundingDetails;
  /** After a rounding, on request: the costs of further random draws. */
  readonly sampledCosts?: readonly number[];
}

/** One edge's costs before its weight. Under an ℓ_p norm they are p-th powers. */
export interface EdgeCosts {
  /** c_x(e) */
  readonly lpCost: number;
  /** c_z(e), as the theorem behind the guarantee defines it; absent where there is none, and in continuous time. */
  readonly kernelCost?: number;
  /** E[Cov_τ(e)] */
  readonly expectedTentative: number;
  /** E[Cov_σ(e)]; absent when `expectedCost` is. */
  readonly expectedFinal?: number;
}

/** The stages of a rounding. Its σ is the solution's order. */
export interface RoundingDetails {
  /** The vertices that lie in some edge. x, z and τ have an entry for each. */
  readonly vertices: readonly string[];
  /** x[v][t − 1] is the mass of vertex v in slot t. */
  readonly x: readonly (readonly number[])[];
  readonly z: readonly (readonly number[])[];
  /** Tentative slots, from 1; with a piecewise linear kernel, the α-points as real times. */
  readonly tau: readonly number[];
  /** In the order of the instance's edges. */
  readonly edges: readonly EdgeCosts[];
}
