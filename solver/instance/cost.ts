import { InputError } from '../../bounds/errors.js';
import { incidenceOf } from './incidence.js';
import { afresh, type Instance, type Order, perInstance } from './instance.js';
import { decimalPlaces, inUnits } from './weights.js';

const largestNorm = 50;

/** Returns the p of an ℓ_p norm, or throws an InputError. */
export function validateNorm(p: number): number {
  if (p >= 1 && p <= largestNorm) return p;
  throw new InputError(`p must be a number from 1 to ${largestNorm}, not ${p}`);
}

/** Every weight is a whole multiple of 10^−places. */
export const weightPlaces = perInstance((instance) => decimalPlaces(incidenceOf(instance).weights));

/** For each edge, the slot (from 1) at which it is covered. */
export function coverTimes(instance: Instance, order: ArrayLike<number>): Int32Array {
  const { vertexCount, edgeCount, incidentStart, incident, requirements } = incidenceOf(instance);
  if (order.length !== vertexCount) {
    throw new InputError(`the order has ${order.length} vertices, but the instance has ${vertexCount}`);
  }
  const placed = new Uint8Array(vertexCount);
  const missing = requirements.slice();
  const times = new Int32Array(edgeCount);
  for (let slot = 1; slot <= vertexCount; slot++) {
    const v = order[slot - 1];
    if (placed[v] !== 0) throw new InputError(`slot ${slot} of the order holds a repeated or unknown vertex, ${v}`);
    placed[v] = 1;
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      if (--missing[incident[i]] === 0) times[incident[i]] = slot;
    }
  }
  return times;
}

/** The exact weight that the order covers at each slot, in units of 10^−weightPlaces. Index 0 is unused. */
export function coveredUnits(instance: Instance, order: Order): bigint[] {
  const places = weightPlaces(instance);
  const covered = new Array<bigint>(order.length + 1).fill(0n);
  coverTimes(instance, order).forEach((slot, e) => (covered[slot] += inUnits(instance.edges[e].weight, places)));
  return covered;
}

/** (Σ weight · cover time^p)^(1/p). For p = 1 it is the number nearest to the exact decimal. */
export function orderCost(given: Instance, order: Order, p = 1): number {
  const instance = afresh(given);
  return coveredCost(instance, coveredUnits(instance, order), p);
}

/** The same, from an order's `coveredUnits`. */
export function coveredCost(instance: Instance, covered: readonly bigint[], p: number): number {
  const decimal = (units: bigint): number => Number(`${units}e-${weightPlaces(instance)}`);
  if (validateNorm(p) === 1) return decimal(covered.reduce((sum, units, slot) => sum + units * BigInt(slot), 0n));
  // Dividing by a power of two near the last cover time is exact, and keeps the powers in range.
  const last = covered.findLastIndex((units) => units > 0n);
  const scale = 2 ** Math.ceil(Math.log2(Math.max(last, 1)));
  return scale * covered.reduce((sum, units, slot) => sum + decimal(units) * (slot / scale) ** p, 0) ** (1 / p);
}
