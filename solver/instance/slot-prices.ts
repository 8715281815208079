import type { Field } from '../../bounds/algebras/numbers.js';
import type { EssentialPart } from './essential-part.js';

/** t^p − (t − 1)^p: what an edge pays for being uncovered at the start of slot t. */
export function slotPrice<T>(math: Field<T>, slot: number, p: number): T {
  return p === 1 ? math.one : math.sub(math.power(slot, p), math.power(slot - 1, p));
}

/** base^p to about seven digits, from products and square roots, which unlike Math.pow agree on all machines. */
function power(base: number, p: number): number {
  let result = 1;
  for (let i = 1; i <= p; i++) result *= base;
  for (let [rest, root, bit] = [p % 1, base, 0]; rest > 0 && bit < 30; bit++) {
    [rest, root] = [2 * rest, Math.sqrt(root)];
    if (rest >= 1) [rest, result] = [rest - 1, result * root];
  }
  return result;
}

/**
 * An order's cost is Σ_t price[t] · (weight uncovered after t slots), with price[t] = (t + 1)^p − t^p. For p > 1 the
 * slots are measured in units of `scale`, which keeps the powers in range. These floats only guide the search.
 */
export function slotPrices(slots: number, p: number, scale: number): Float64Array {
  if (p === 1) return new Float64Array(slots + 1).fill(1);
  const reached = Float64Array.from({ length: slots + 2 }, (_, t) => Math.min(1e250, power(t / scale, p)));
  return Float64Array.from({ length: slots + 1 }, (_, t) =>
    reached[t + 1] < 1e250 ? reached[t + 1] - reached[t] : 1e250,
  );
}

/** The weight left uncovered after 0, 1, 2, … slots, for as long as there is any. */
export function uncoveredOver(essential: EssentialPart, order: ArrayLike<number>): Float64Array {
  const { incidentStart, incident, weights } = essential;
  const missing = essential.requirements.slice();
  const uncovered = new Float64Array(order.length);
  let [left, t] = [weights.reduce((sum, weight) => sum + weight, 0), 0];
  for (; left > 0; t++) {
    uncovered[t] = left;
    for (let i = incidentStart[order[t]]; i < incidentStart[order[t] + 1]; i++) {
      if (--missing[incident[i]] === 0) left -= weights[incident[i]];
    }
  }
  return uncovered.subarray(0, t);
}

export function priced(uncovered: Float64Array, prices: Float64Array): number {
  return uncovered.reduce((sum, weight, t) => sum + weight * prices[t], 0);
}
