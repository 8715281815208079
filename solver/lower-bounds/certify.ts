import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { gcd } from '../../bounds/arithmetic/integers.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { printedBelow } from '../../bounds/arithmetic/digits.js';
import { rationals } from '../../bounds/algebras/numbers.js';
import { coveredCost, coveredUnits, weightPlaces } from '../instance/cost.js';
import type { Instance, Order } from '../instance/instance.js';
import { powerCost, powerCostBelow } from '../instance/powers.js';
import type { Solution } from '../instance/solution.js';
import { inUnits } from '../instance/weights.js';

/** What a method found. */
export interface Finding {
  readonly order: Order;
  /** No order has a smaller Σ weight · slot^p. */
  readonly bound: Rational;
  /** The method has its own proof that the order is optimal. For a whole p, a bound that meets the cost is enough. */
  readonly proved?: boolean;
}

/** The weight by requirement, which is the earliest slot that can cover it, and the weights' common divisor. */
function surveyWeights(instance: Instance): { earliest: bigint[]; divisor: bigint } {
  const places = weightPlaces(instance);
  const earliest = new Array<bigint>(instance.labels.length + 1).fill(0n);
  let divisor = 0n;
  for (const { requirement, weight } of instance.edges) {
    const units = inUnits(weight, places);
    earliest[requirement] += units;
    if (divisor !== 1n) divisor = gcd(divisor, units);
  }
  return { earliest, divisor };
}

/** A number that prints as a decimal at or below the p-th root. */
export function rootBelow(power: Rational, p: number): number {
  if (p === 1 || power.sign === 0) return printedBelow(power);
  const { lower } = Enclosure.of(power, 96).pow(Rational.one.div(rationals.decimal(p)));
  return printedBelow(Rational.ofFloat(lower));
}

/** A typed weight and the decimal that stands for it round to the same double, so their ratio is above this. */
export const roundedWeightFactor = Rational.fraction(2n ** 51n - 1n, 2n ** 51n);

/** Prices an order, sharpens its bound, and decides in exact arithmetic whether it is optimal. */
export function certifiedSolution(instance: Instance, method: Solution['method'], p: number, found: Finding): Solution {
  const covered = coveredUnits(instance, found.order);
  const { earliest, divisor } = surveyWeights(instance);
  const floor = powerCost(instance, p, powerCostBelow(earliest, p));
  let bound = rationals.max(found.bound, floor);
  let optimal = found.proved === true || covered.every((units, slot) => units === earliest[slot]);
  if (Number.isInteger(p) && divisor > 0n) {
    // Every cost is a whole multiple of the weights' common divisor.
    const step = powerCost(instance, p, divisor);
    bound = step.mul(bound.div(step).ceil());
    const excess = bound.compare(powerCost(instance, p, powerCostBelow(covered, p)));
    if (excess > 0) throw new Error(`the ${method} method's lower bound is above the cost of its own order`);
    optimal ||= excess === 0;
  }
  if (instance.roundedWeights) [bound, optimal] = [bound.mul(roundedWeightFactor), false];

  const cost = coveredCost(instance, covered, p);
  return {
    method,
    order: found.order.map((v) => instance.labels[v]),
    cost,
    lowerBound: Math.min(cost, rootBelow(bound, p)),
    optimal,
    p,
    instance: { vertices: instance.labels.length, edges: instance.edges.length },
    notices: [],
  };
}
