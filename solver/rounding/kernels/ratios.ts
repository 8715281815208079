// The approximation ratios of the paper's theorems, rounded up.
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { r } from '../../../bounds/functions.js';
import { printedAbove } from '../../../bounds/arithmetic/digits.js';

const exactly = (value: number): Enclosure => Enclosure.of(String(value), 96);

/** Theorem 9: β²/(β − 1), for β > 1. */
export function setCoverRatio(beta: number): number {
  return printedAbove(exactly(beta).pow(2).div(exactly(beta).sub(1)));
}

/** Theorem 13: β e^{1/β}. */
export function latencyRatio(beta: number): number {
  return printedAbove(exactly(beta).pow(-1).exp().mul(exactly(beta)));
}

/** Theorem 17 with the tail bound of Theorem 5: β r(β), for β > 1. */
export function generalRatio(beta: number): number {
  return printedAbove(r(String(beta), 1, { digits: 25 }).mul(exactly(beta)));
}

/** Theorem 32: δ_p = (p + 1)^{1 + 1/p}. */
export function normRatio(p: number): number {
  return printedAbove(exactly(p).add(1).pow(exactly(p).pow(-1).add(1)));
}
