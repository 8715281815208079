// Bounds and exact costs are sums of weight · slot^p. They are kept in whole numbers: the weights in units of
// 10^−weightPlaces, and the powers in the unit of `slotPowers`.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { rationals } from '../../bounds/algebras/numbers.js';
import { weightPlaces } from './cost.js';
import type { Instance } from './instance.js';

/** below(t) ≤ t^p · unit ≤ above(t). For a whole p the unit is 1 and both are exact. */
export interface SlotPowers {
  readonly unit: bigint;
  below(slot: number): bigint;
  above(slot: number): bigint;
}

export function slotPowers(p: number): SlotPowers {
  if (Number.isInteger(p)) {
    const power = (slot: number): bigint => BigInt(slot) ** BigInt(p);
    return { unit: 1n, below: power, above: power };
  }
  const unit = 2n ** 128n;
  const exponent = rationals.decimal(p);
  const known = new Map<number, readonly [bigint, bigint]>();
  const bounds = (slot: number): readonly [bigint, bigint] => {
    let ends = known.get(slot);
    if (ends === undefined) {
      const { lower, upper } = Enclosure.of(slot, 160).pow(exponent).mul(unit);
      known.set(slot, (ends = [Rational.ofFloat(lower).floor(), Rational.ofFloat(upper).ceil()]));
    }
    return ends;
  };
  const below = (slot: number): bigint => {
    // A real power is slow, so late slots use the tangent at a slot with 12 significant bits. t^p is convex.
    const dropped = Math.max(0, 20 - Math.clz32(slot));
    const anchor = (slot >> dropped) << dropped;
    const [power] = bounds(anchor);
    if (anchor === slot) return power;
    return power + (power * exponent.numerator * BigInt(slot - anchor)) / (exponent.denominator * BigInt(anchor));
  };
  return { unit, below, above: (slot) => bounds(slot)[1] };
}

/** Σ covered[slot] · below(slot), for weights that are not negative. */
export function powerCostBelow(covered: readonly bigint[], p: number): bigint {
  const { below } = slotPowers(p);
  return covered.reduce((sum, units, slot) => (units === 0n ? sum : sum + units * below(slot)), 0n);
}

/** Turns a sum in those whole units, over `denominator`, into the Σ weight · slot^p that it stands for. */
export function powerCost(instance: Instance, p: number, sum: bigint, denominator = 1n): Rational {
  return Rational.fraction(sum, denominator * slotPowers(p).unit * 10n ** BigInt(weightPlaces(instance)));
}
