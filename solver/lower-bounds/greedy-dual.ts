import type { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { InputError } from '../../bounds/errors.js';
import { enclosures, total } from '../../bounds/algebras/numbers.js';
import { coverTimes, validateNorm, weightPlaces } from '../instance/cost.js';
import { afresh, type Instance, isSetCover, type Order } from '../instance/instance.js';
import { slotPrices } from './greedy-prices.js';
import { greedyOrder } from '../search/greedy/order.js';

/** A feasible solution of the dual program DLPS_p of §7.2, in continuous time t > 0. */
export interface GreedyDual {
  /** β_{e,t} = p t^{p−1} · weight up to t = coverTimes[e], and 0 after. */
  readonly coverTimes: readonly number[];
  /** α_t = p t^{p−1} · slotPrices[⌈t⌉ − 1], and 0 past the end. */
  readonly slotPrices: readonly Rational[];
  /** The dual objective. For greedy's order it is at least cost^p / (p + 1). */
  readonly value: Enclosure;
}

/** The dual solution of Lemma 34. A slot's price is the most that any vertex covers there, so any order is feasible. */
export function greedyDual(given: Instance, p = 1, order?: Order): GreedyDual {
  validateNorm(p);
  const instance = afresh(given);
  if (!isSetCover(instance)) throw new InputError("greedy's dual solution needs k = 1 on every edge");
  order ??= greedyOrder(instance);
  const math = enclosures();
  const unit = 10n ** BigInt(weightPlaces(instance));
  const prices = slotPrices(instance, order);
  // (1/(p + 1)) ∫ t · p t^{p−1} dt over slot i is this factor times i^{p+1} − (i − 1)^{p+1}.
  const factor = math.decimal(p).div(math.decimal(p).add(1).pow(2));
  const powers = Array.from({ length: prices.length + 1 }, (_, slot) => math.power(slot, p));
  const terms = prices.map(({ uncovered, bestVertex }, i) => {
    const [start, end] = [powers[i], powers[i + 1]];
    const charge = end
      .mul(i + 1)
      .sub(start.mul(i))
      .mul(factor)
      .mul(bestVertex);
    return end.sub(start).mul(uncovered).sub(charge);
  });
  return {
    coverTimes: [...coverTimes(instance, order)],
    slotPrices: prices.map(({ bestVertex }) => Rational.fraction(bestVertex, unit)),
    value: total(math, terms).div(unit),
  };
}
