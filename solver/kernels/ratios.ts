// The approximation ratios of the paper's theorems, rounded up.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { printedAbove } from '../arithmetic.js';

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
  // The integral in (11) is e^−1 Σ_j θ^j / (j! (1 − 1/β + j)), with θ = 1 − ln 2. Each term is under half the last.
  const inverse = exactly(beta).pow(-1);
  const theta = exactly(2).log().neg().add(1);
  let [sum, power] = [exactly(0), exactly(1)];
  for (let j = 0; j < 24; j++) {
    sum = sum.add(power.div(inverse.neg().add(j + 1)));
    power = power.mul(theta).div(j + 1);
  }
  const integral = sum.add(power.hull(0)).div(exactly(1).exp());
  return printedAbove(inverse.exp().mul(integral.add(exactly(beta))));
}

/** Theorems 31 and 32: δ_p = (p + 1)^{1 + 1/p}. */
export function normRatio(p: number): number {
  return printedAbove(exactly(p).add(1).pow(exactly(p).pow(-1).add(1)));
}
