import type { Enclosure } from '../arithmetic/enclosure.js';
import { midpoint, roughMagnitude } from '../arithmetic/measures.js';

const bisections = 6;
const mostSteps = 400;

/**
 * A point near where f crosses from negative to positive between two ends, to about `bits` bits. The ends are not
 * evaluated. This only searches, by secants kept inside the bracket: the caller certifies what it finds.
 */
export function locateRoot(f: (x: Enclosure) => Enclosure, from: Enclosure, to: Enclosure, bits: number): Enclosure {
  let [below, above] = [from, to];
  let x = midpoint(from.hull(to));
  let previous: { x: Enclosure; y: Enclosure } | undefined;
  for (let step = 0; step < mostSteps; step++) {
    const value = f(x);
    if (value.containsZero()) return x;
    const y = midpoint(value);
    [below, above] = y.isNegative() ? [x, above] : [below, x];
    let next = midpoint(below.hull(above));
    if (previous && step >= bisections && !y.sub(previous.y).containsZero()) {
      const secant = midpoint(x.sub(y.mul(x.sub(previous.x)).div(y.sub(previous.y))));
      if (secant.isAtLeast(below) && secant.isAtMost(above)) next = secant;
    }
    if (roughMagnitude(next.sub(x)) < roughMagnitude(x) - bits) return next;
    [previous, x] = [{ x, y }, next];
  }
  return x;
}
