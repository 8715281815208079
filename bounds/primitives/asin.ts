import type { Enclosure } from '../arithmetic/enclosure.js';
import { type Primitive, apply, call, div, neg, number, pi, pow, sub } from '../expression/expression.js';
import { arcTangent } from './atan.js';
import { atEnds, recurrence } from './series.js';

function arcSine(x: Enclosure): Enclosure {
  const cosine = x.add(1).mul(x.neg().add(1)).sqrt();
  return arcTangent(x.div(cosine.add(1))).mul(2);
}

/** 1/(1 − x²), for an x that is certainly inside (−1, 1). */
const secantSquared = (x: Enclosure): Enclosure => x.pow(2).neg().add(1).max(0).pow(-1);

export const asin: Primitive = {
  name: 'asin',
  sign: 'same',
  domain: { lo: -1, hi: 1, isClosed: true, requirement: 'the argument of asin or acos must lie between -1 and 1' },
  range: (x) => atEnds(arcSine, x),
  slopes(x, count) {
    // (1 − x²)·f″ = x·f′
    const scale = secantSquared(x);
    return recurrence(scale.sqrt(), count, (last, before, k) =>
      last
        .mul(x.mul(2 * k - 1))
        .add(before.mul(k - 1))
        .mul(scale.div(k)),
    );
  },
  steepest: (centre, radius) => secantSquared(centre.abs().add(radius)).sqrt(),
  derivative: (u) => div(1, apply('sqrt', sub(1, pow(u, 2)))),
  law(u, { value, leansNegative }) {
    if (leansNegative) return neg(call(asin, neg(u)));
    if (value?.sign === 0) return number(0);
    return value?.equals(1) ? div(pi, 2) : value?.equals('1/2') ? div(pi, 6) : undefined;
  },
};
