// A cut is an inequality that every set of placed vertices obeys, and that the per-time LP may not.
// docs/proofs/lower-bounds.md shows that each kind holds.

/** Entry v is how far vertex v is placed, and entry vertexCount + e how far edge e is uncovered. */
export type Point = Float64Array;

/** Σ factors[i] · point[terms[i]] ≥ least. The numbers are whole and positive, and `least` is at most Σ factors. */
export interface Cut {
  readonly terms: readonly number[];
  readonly factors: readonly number[];
  readonly least: number;
}

/** A cut with its multiplier. Any number will do, even NaN. */
export interface PricedCut extends Cut {
  price: number;
}

/** Looks for cuts of one kind. The point only guides the search: whatever it is, the cuts hold. */
export interface CutFinder {
  /** Its elementary steps so far. */
  readonly work: number;
  /** A cut near this vertex that the point may break. */
  near(seed: number, point: Point): Cut | undefined;
}

/** By how much the point breaks the cut. */
export function shortfall({ terms, factors, least }: Cut, point: Point): number {
  for (let i = 0; i < terms.length; i++) least -= factors[i] * point[terms[i]];
  return least;
}

/** Values within this of 0 or 1 are taken for whole, and a smaller shortfall for none. */
export const noise = 0.02;

export function isFractional(value: number): boolean {
  return value > noise && value < 1 - noise;
}
