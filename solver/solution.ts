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
  /** The ratio that a theorem promises for this method and instance; absent where none applies. */
  readonly guarantee?: number;
  /** After a rounding: the cost of the fractional schedule that was rounded. */
  readonly lpValue?: number;
  /** After a rounding: the mean cost of the random draw, computed and not sampled. */
  readonly expectedCost?: number;
  /** After a rounding: the kernel, the theorem behind the guarantee, and how the order was picked. */
  readonly rounding?: {
    readonly kernel: string;
    readonly theorem?: string;
    readonly choice: 'derandomised' | 'random' | 'best-of-draws';
    readonly draws?: number;
  };
}
