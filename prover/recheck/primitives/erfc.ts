import { Interval } from '../ranges/interval.js';
import type { Build, Term } from '../term.js';
import { type Primitive, atEnds, like, recurrence, sumSeries } from './primitive.js';

/** 2/√π·e^(−x²) */
function density(x: Interval): Interval {
  return x.square().neg().exp().mul(like(x, 2)).div(Interval.pi(x.digits).sqrt());
}

function atPoint(x: Interval): Interval {
  if (x.lo.lt(0)) return like(x, 2).sub(atPoint(x.neg()));
  if (!x.lo.isFinite()) return like(x, 0);
  const square = x.square().hi.toNumber();
  if (square > 2.4 * x.digits + 10) {
    // The asymptotic series errs by less than its first omitted term (DLMF 7.12(i)). Its terms fall to about e^(−x²).
    const ratio = x.square().mul(like(x, -2));
    return sumSeries(like(x, 0.5).div(x), (term, j) => term.mul(like(x, 2 * j - 1)).div(ratio)).mul(density(x));
  }
  // erf x = density·Σ x·(2x²)^j/(1·3⋯(2j + 1)). From j = 2x² on, the terms fall by half.
  const y = x.withDigits(x.digits + Math.ceil(square / 2.3));
  const ratio = y.square().mul(like(y, 2));
  const sum = sumSeries(y, (term, j) => term.mul(ratio).div(like(y, 2 * j + 1)), 2 * square + 1);
  return like(y, 1).sub(sum.mul(density(y)));
}

/** e^(−u²)/√π */
const bell = (of: Build, u: Term): Term => of('/', of('exp', of('neg', of('^', u, 2))), of('sqrt', of('pi')));
const oddProduct = (j: number): bigint => (j === 0 ? 1n : BigInt(2 * j - 1) * oddProduct(j - 1));

export const erfc: Primitive = {
  range: (x) => atEnds(atPoint, x).clamped(0, 2).notZeroIf(true),
  // f″ = −2x·f′
  slopes: (x, count) =>
    recurrence(density(x).neg(), count, (last, before, k) => x.mul(last).add(before).mul(like(x, -2)).div(like(x, k))),
  derivative: (of, u) => of('*', -2, bell(of, u)),
  law(of, u, { value, leansNegative }) {
    if (leansNegative) return of('-', 2, of('erfc', of('neg', u)));
    return value?.equals(0) ? of('+', 1, u) : undefined;
  },
  expansion: {
    term: (of, u, j) => of('/', oddProduct(j), of('*', (-2n) ** BigInt(j), of('^', u, 2 * j + 1))),
    whole: (of, u, series) => of('*', bell(of, u), series),
  },
};
