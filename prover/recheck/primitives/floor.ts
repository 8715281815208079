import { Interval } from '../ranges/interval.js';
import { demand } from '../rejection.js';
import { type Primitive, like } from './primitive.js';

export const floor: Primitive = {
  jumps: true,
  range: ({ lo, hi, digits }) => new Interval(lo.floor(), hi.floor(), digits),
  slopes(x, count) {
    demand(x.lo.floor().eq(x.hi.floor()), 'floor may have a jump');
    return new Array<Interval>(count).fill(like(x, 0));
  },
  derivative: (of, u) => of('*', 0, u),
  law(of, u, { value, constant }) {
    const { s, n } = constant.floor();
    if (value) return of('+', s * n, 0);
    return n === 0n ? undefined : of('+', s * n, of('floor', of('-', u, s * n)));
  },
  // floor u = u − θ.
  expansion: { term: (of) => of('+', 1, 0), whole: (of, u, series) => of('-', u, series) },
};
