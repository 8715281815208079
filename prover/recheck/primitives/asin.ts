import type { Interval } from '../ranges/interval.js';
import { demand } from '../rejection.js';
import { arcTangent } from './atan.js';
import { type Primitive, atEnds, like, recurrence } from './primitive.js';

function arcSine(x: Interval): Interval {
  const one = like(x, 1);
  const cosine = one.add(x).mul(one.sub(x)).sqrt();
  return arcTangent(x.div(cosine.add(one))).mul(like(x, 2));
}

export const asin: Primitive = {
  domain: { lo: -1, hi: 1, isClosed: true },
  range: (x) => atEnds(arcSine, x.clamped(-1, 1)).notZeroIf(x.nonZero),
  slopes(x, count) {
    const gap = like(x, 1).sub(x.square());
    demand(gap.lo.gt(0), 'asin may have no derivative');
    // (1 − x²)·f″ = x·f′
    return recurrence(like(x, 1).div(gap.sqrt()), count, (last, before, k) =>
      last
        .mul(x.mul(like(x, 2 * k - 1)))
        .add(before.mul(like(x, k - 1)))
        .div(gap.mul(like(x, k))),
    );
  },
  derivative: (of, u) => of('/', 1, of('sqrt', of('-', 1, of('^', u, 2)))),
  law(of, u, { value, leansNegative }) {
    if (leansNegative) return of('neg', of('asin', of('neg', u)));
    if (value?.equals(0) || value?.equals(1)) return of('*', u, of('/', of('pi'), 2));
    return value?.equals('1/2') ? of('/', of('pi'), 6) : undefined;
  },
};
