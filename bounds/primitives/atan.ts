import { Enclosure } from '../arithmetic/enclosure.js';
import { roughMagnitude, timesPowerOfTwo } from '../arithmetic/measures.js';
import { type Primitive, add, call, div, mul, neg, pi, pow, sub } from '../expression/expression.js';
import { atEnds, recurrence, sumSeries } from './series.js';

/** Halves the angle until its tangent is below 1/8, where the terms of the series fall by more than half. */
export function arcTangent(x: Enclosure): Enclosure {
  if (!x.isBounded()) return Enclosure.pi(x.bits).div(2 * x.lower.sign);
  let [small, halvings] = [x, 0];
  for (; roughMagnitude(small) > -3 - Math.sqrt(x.bits) / 4; halvings++)
    small = small.div(small.pow(2).add(1).sqrt().add(1));
  const square = small.pow(2).neg();
  const sum = sumSeries(small, (term, j) => term.mul(square.mul(2 * j - 1)).div(2 * j + 1));
  return timesPowerOfTwo(sum, halvings);
}

export const atan: Primitive = {
  name: 'atan',
  sign: 'same',
  range: (x) => atEnds(arcTangent, x),
  slopes(x, count) {
    // (1 + x²)·f′ = 1
    const first = x.pow(2).add(1).pow(-1);
    return recurrence(first, count, (last, before) => x.mul(2).mul(last).add(before).mul(first).neg());
  },
  steepest(centre, radius) {
    // |1 + z²| is the product of the distances to i and −i.
    return centre.pow(2).add(1).sqrt().sub(radius).max(0).pow(-2);
  },
  derivative: (u) => div(1, add(1, pow(u, 2))),
  law(u, { value, leansNegative }) {
    if (leansNegative) return neg(call(atan, neg(u)));
    return value?.sign === 0 || value?.equals(1) ? mul(value, div(pi, 4)) : undefined;
  },
  expansion: {
    // π/2 − atan u = atan(1/u), and the partial sums of its series lie on either side of it in turn.
    term: (u, j) => div(j % 2 ? -1 : 1, mul(2 * j + 1, pow(u, 2 * j + 1))),
    whole: (_, series) => sub(div(pi, 2), series),
  },
};
