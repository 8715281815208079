import { Rational } from '../../bounds/arithmetic/rational.js';
import { printedBelow } from '../../bounds/arithmetic/digits.js';
import { type Finding, roundedWeightFactor } from './certify.js';
import { coverTimes, weightPlaces } from '../instance/cost.js';
import { incidenceOf } from '../instance/incidence.js';
import type { Instance, Order } from '../instance/instance.js';
import { powerCost, powerCostBelow } from '../instance/powers.js';
import { inUnits } from '../instance/weights.js';

/** At the start of a slot: the uncovered weight, and the most of it that one vertex meets. In units of the weights. */
export interface SlotPrices {
  readonly uncovered: bigint;
  readonly bestVertex: bigint;
}

export interface GreedyFinding extends Finding {
  /** Entry t is the least weight that any t vertices leave uncovered, in units of the weights. */
  readonly uncovered: readonly bigint[];
}

/** Entry i − 1 is for slot i, up to the last that covers an edge. Going backwards, a vertex's weight only grows. */
export function slotPrices(instance: Instance, order: Order): SlotPrices[] {
  const { vertexCount, memberStart, members, incidentStart, incident, weights } = incidenceOf(instance);
  const places = weightPlaces(instance);
  const times = coverTimes(instance, order);
  const met = new Array<bigint>(vertexCount).fill(0n);
  const prices: SlotPrices[] = [];
  let [uncovered, bestVertex] = [0n, 0n];
  for (let slot = vertexCount; slot > 0; slot--) {
    const v = order[slot - 1];
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      const e = incident[i];
      if (times[e] !== slot) continue;
      const units = inUnits(weights[e], places);
      uncovered += units;
      for (let j = memberStart[e]; j < memberStart[e + 1]; j++) {
        if ((met[members[j]] += units) > bestVertex) bestVertex = met[members[j]];
      }
    }
    if (uncovered > 0n) prices.push({ uncovered, bestVertex });
  }
  return prices.reverse();
}

/** The lines t ↦ uncovered − t · bestVertex that are highest somewhere, steepest first. */
function upperEnvelope(prices: readonly SlotPrices[]): SlotPrices[] {
  const hull: SlotPrices[] = [];
  for (const line of prices) {
    if (line.bestVertex === hull.at(-1)?.bestVertex) continue;
    while (hull.length >= 2) {
      const [a, b] = hull.slice(-2);
      const [drop, turn] = [a.uncovered - b.uncovered, a.bestVertex - b.bestVertex];
      if ((a.uncovered - line.uncovered) * turn > drop * (a.bestVertex - line.bestVertex)) break;
      hull.pop();
    }
    hull.push(line);
  }
  return hull;
}

/** Entry t bounds the weight that t vertices leave uncovered, if each member counts as 1/k of its edge. */
function uncoveredByShares(instance: Instance): bigint[] {
  const places = weightPlaces(instance);
  const fine = 2n ** 32n;
  const shares = instance.labels.map(() => 0n);
  let left = 0n;
  for (const { members, requirement, weight } of instance.edges) {
    const share = (inUnits(weight, places) * fine) / BigInt(requirement);
    left += share * BigInt(requirement);
    for (const v of members) shares[v] += share;
  }
  shares.sort((a, b) => (a > b ? -1 : a < b ? 1 : 0));
  return [0n, ...shares].map((share) => ((left -= share) + fine - 1n) / fine);
}

/**
 * A lower bound from the prices of Lemma 34. Of the weight uncovered at slot i, any t vertices leave at least
 * uncovered − t · bestVertex. The lemma takes i near (p + 1)t; this takes the best i for each t, so it is never weaker.
 * `proved` says that the order leaves the least possible weight after every slot, which makes it optimal for every p.
 */
export function greedyBound(instance: Instance, order: Order, p: number): GreedyFinding {
  const prices = slotPrices(instance, order);
  const hull = upperEnvelope(prices);
  const byShares = instance.edges.some((edge) => edge.requirement > 1) ? uncoveredByShares(instance) : [];
  // No edge is covered before slot k.
  const tooEarly = prices.map(() => 0n);
  const places = weightPlaces(instance);
  for (const { requirement, weight } of instance.edges) tooEarly[requirement - 1] += inUnits(weight, places);
  for (let t = prices.length - 2; t >= 0; t--) tooEarly[t] += tooEarly[t + 1];

  let at = 0;
  const least = prices.map((_, t) => {
    const height = (line: SlotPrices): bigint => line.uncovered - BigInt(t) * line.bestVertex;
    while (at + 1 < hull.length && height(hull[at + 1]) >= height(hull[at])) at++;
    return [height(hull[at]), byShares[t] ?? 0n].reduce((a, b) => (a > b ? a : b), tooEarly[t]);
  });
  const covered = [0n, ...least.map((units, t) => units - (least[t + 1] ?? 0n))];
  const proved = least.every((units, t) => units === prices[t].uncovered);
  return { order, bound: powerCost(instance, p, powerCostBelow(covered, p)), proved, uncovered: least };
}

/** Bounds in units of the weights, as numbers that print at or below them. */
export function printedUncovered(instance: Instance, uncovered: readonly bigint[]): number[] {
  const factor = instance.roundedWeights ? roundedWeightFactor : Rational.one;
  const unit = factor.div(10n ** BigInt(weightPlaces(instance)));
  const whole = unit.equals(1);
  return uncovered
    .filter((units) => units > 0n)
    .map((units) => (whole && units < 2n ** 53n ? Number(units) : printedBelow(unit.mul(units))));
}
