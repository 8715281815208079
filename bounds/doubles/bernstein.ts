// Lower bounds on the polynomial of a Taylor model, over the cube [−1, 1]^d.
import type { Monomials } from '../algebras/taylor.js';
import type { DoubleModel } from './model.js';

const mostCoefficients = 1000;

/** A term is at least minus its magnitude, and a positive one in even powers is at least 0. */
export function leastByTerms({ terms, spread }: DoubleModel, { powers }: Monomials): number {
  let least = terms[0];
  for (let i = 1; i < terms.length; i++) if (terms[i] < 0 || powers[i].some((n) => n % 2)) least -= Math.abs(terms[i]);
  return least - (terms.length + 1) * Number.EPSILON * (Math.abs(terms[0]) + spread);
}

/**
 * Turns the coefficients of 1, t, …, tⁿ along one line of the grid into Bernstein's, by Horner's rule. Each product by t
 * takes weighted means, so no size grows past the sum of the magnitudes, and nor does an earlier rounding error.
 */
function convert(grid: Float64Array, start: number, stride: number, n: number, line: Float64Array): void {
  line[0] = grid[start + n * stride];
  for (let k = 1; k <= n; k++) {
    const constant = grid[start + (n - k) * stride];
    line[k] = line[k - 1] + constant;
    for (let i = k - 1; i > 0; i--) line[i] = (i * line[i - 1] - (k - i) * line[i]) / k + constant;
    line[0] = constant - line[0];
  }
  for (let i = 0; i <= n; i++) grid[start + i * stride] = line[i];
}

const [grid, line] = [0, 1].map(() => new Float64Array(mostCoefficients));

/**
 * The polynomial is a weighted mean of its Bernstein coefficients, so the least of them bounds it. That is exact when the
 * least value is at a corner. It is −∞ where there would be too many.
 */
export function leastByBernstein({ terms, spread }: DoubleModel, { powers, degrees }: Monomials): number {
  const order = degrees[degrees.length - 1];
  const size = powers[0].reduce((count) => count * (order + 1), 1);
  if (size > mostCoefficients) return -Infinity;
  grid.fill(0, 0, size);
  terms.forEach((x, i) => (grid[powers[i].reduce((place, n) => place * (order + 1) + n, 0)] = x));
  for (let stride = 1; stride < size; stride *= order + 1)
    for (let block = 0; block < size; block += stride * (order + 1))
      for (let start = block; start < block + stride; start++) convert(grid, start, stride, order, line);
  let least = Infinity;
  for (let i = 0; i < size; i++) least = Math.min(least, grid[i]);
  // Each step of Horner's rule rounds four times, by half of ε at most.
  return least - 3 * powers[0].length * (order + 1) * Number.EPSILON * (Math.abs(terms[0]) + spread);
}

/** About where a polynomial in one variable is least on [−1, 1], and its value there. It only steers. */
export function lowestPoint({ terms }: DoubleModel): { at: number; value: number } {
  const valueAt = (t: number): number => {
    let sum = 0;
    for (let i = terms.length - 1; i >= 0; i--) sum = sum * t + terms[i];
    return sum;
  };
  let [at, value] = [0, terms[0]];
  const visit = (t: number): void => {
    const found = Math.abs(t) <= 1 ? valueAt(t) : Infinity;
    if (!(found < value)) return;
    at = t;
    value = found;
  };
  for (let i = -8; i <= 8; i++) visit(i / 8);
  for (let step = 1 / 16; step > 1e-6; step /= 2) {
    const from = at;
    visit(from - step);
    visit(from + step);
  }
  return { at, value };
}
