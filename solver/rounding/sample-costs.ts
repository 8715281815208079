import { coverTimes } from '../instance/cost.js';
import { incidenceOf } from '../instance/incidence.js';
import type { Instance, Order } from '../instance/instance.js';

/** The costs of random orders, in floats: 2000 of them, or as few as 100 on a large instance. */
export function sampleCosts(instance: Instance, p: number, draw: () => Order): number[] {
  const { vertexCount, members, weights } = incidenceOf(instance);
  const draws = Math.min(2000, Math.max(100, Math.ceil(5e7 / (members.length + vertexCount ** 2))));
  // Slots are taken as shares of the last, which keeps the powers in range.
  const powers = Array.from({ length: vertexCount + 1 }, (_, slot) => (p === 1 ? slot : (slot / vertexCount) ** p));
  return Array.from({ length: draws }, () => {
    const sum = coverTimes(instance, draw()).reduce((total, slot, e) => total + weights[e] * powers[slot], 0);
    return p === 1 ? sum : vertexCount * sum ** (1 / p);
  });
}
