// How far a step is from failing. No tolerance enters: an inequality holds, fails, or is open at this precision.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';

export type Value = Enclosure | Rational;

/** Two sides that are claimed to be equal. Enclosures can tell them apart, but can never show them equal. */
export interface Identity {
  readonly difference: Value;
}

/** A number that must not be negative, an identity, a fact that was decided exactly, or several of these. */
export type Slack = Value | Identity | boolean | readonly Slack[];

const enclosed = (a: Value, b: Value): Enclosure =>
  Enclosure.of(a, (a instanceof Enclosure ? a : (b as Enclosure)).bits);

/** Exact if both are. */
export function times(a: Value, b: Value): Value {
  return a instanceof Rational && b instanceof Rational ? a.mul(b) : enclosed(a, b).mul(b);
}

/** The claim value ≤ bound, for a bound that is not zero. The slack is the part of the bound that is left unused. */
export function atMost(value: Value, bound: Value): Value {
  if (value instanceof Rational && bound instanceof Rational) return bound.sub(value).div(bound.abs());
  const unused = enclosed(value, bound).div(bound).neg().add(1);
  return enclosed(bound, value).isNegative() ? unused.neg() : unused;
}

export function agree(a: Value, b: Value): Identity {
  return { difference: a instanceof Rational && b instanceof Rational ? a.sub(b) : enclosed(a, b).sub(b) };
}

/** Rounding outward keeps the sign of an exact number, so the result decides whenever the slack does. */
export function leastOf(slack: Slack): Enclosure {
  if (typeof slack === 'boolean') return Enclosure.of(slack ? 0 : -1);
  if (slack instanceof Enclosure || slack instanceof Rational) return Enclosure.of(slack);
  if ('difference' in slack) {
    const difference = Enclosure.of(slack.difference);
    return difference.containsZero() ? Enclosure.of(0) : difference.abs().neg();
  }
  return slack.map(leastOf).reduce((a, b) => a.min(b));
}
