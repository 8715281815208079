import { Interval } from '../ranges/interval.js';
import { type Primitive, atEnds, like, recurrence, sumSeries } from './primitive.js';

/** Halves the angle until its tangent is below 1/4, where the terms of the series fall by more than half. */
export function arcTangent(x: Interval): Interval {
  const one = like(x, 1);
  if (x.lo.isNeg() && !x.lo.isZero() && x.hi.isNeg()) return arcTangent(x.neg()).neg();
  if (x.lo.gt(2)) {
    const rightAngle = Interval.pi(x.digits).div(like(x, 2));
    return x.lo.isFinite() ? rightAngle.sub(arcTangent(one.div(x))) : rightAngle;
  }
  if (x.abs().hi.gt(0.25)) return arcTangent(x.div(x.square().add(one).sqrt().add(one))).mul(like(x, 2));
  const square = x.square().neg();
  return sumSeries(x, (term, j) => term.mul(square.mul(like(x, 2 * j - 1))).div(like(x, 2 * j + 1)));
}

export const atan: Primitive = {
  range: (x) => atEnds(arcTangent, x).notZeroIf(x.nonZero),
  slopes(x, count) {
    // (1 + x²)·f′ = 1
    const first = like(x, 1).div(x.square().add(like(x, 1)));
    return recurrence(first, count, (last, before) => x.add(x).mul(last).add(before).mul(first).neg());
  },
  derivative: (of, u) => of('/', 1, of('+', 1, of('^', u, 2))),
  law(of, u, { value, leansNegative }) {
    if (leansNegative) return of('neg', of('atan', of('neg', u)));
    return value?.equals(0) || value?.equals(1) ? of('*', u, of('/', of('pi'), 4)) : undefined;
  },
  expansion: {
    // π/2 − atan u = atan(1/u), and the partial sums of its series lie on either side of it in turn.
    term: (of, u, j) => of('/', j % 2 ? -1 : 1, of('*', 2 * j + 1, of('^', u, 2 * j + 1))),
    whole: (of, _, series) => of('-', of('/', of('pi'), 2), series),
  },
};
