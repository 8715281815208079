import { fc, test } from '@fast-check/vitest';
import { describe, expect } from 'vitest';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { intervals } from '../../../bounds/doubles/algebra.js';
import { atan, wave } from '../../../bounds/doubles/elementary.js';
import { fromRational, inDoubles, point, toEnclosure, wholePower } from '../../../bounds/doubles/interval.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';

const finite = { noNaN: true, noDefaultInfinity: true };
/** Doubles of every size, moderate ones, and those next to the places where a reduction changes its course. */
const doubles = fc.oneof(
  fc.double(finite),
  fc.integer({ min: -8e8, max: 8e8 }).map((n) => n / 1e6),
  fc.integer({ min: -3e6, max: 3e6 }).map((n) => n / 1e6),
  fc
    .tuple(
      fc.constantFrom(Math.PI / 4, Math.LN2 / 2, Math.SQRT1_2, 0.199, 1, 1e-300, 1e9 / 7),
      fc.integer({ min: -8, max: 8 }),
      fc.integer({ min: -3, max: 3 }),
    )
    .map(([unit, times, ulps]) => unit * times * (1 + ulps * Number.EPSILON)),
);
/** An interval with one of its members, which is often an end. */
const members = fc.tuple(doubles, doubles, doubles, fc.nat(5)).map(([a, b, c, shape]) => {
  const [lo, x, hi] = [a, b, c].sort((p, q) => p - q);
  const ends = [
    [x, x],
    [x, hi],
    [lo, x],
    [lo, hi],
    [-Infinity, x],
    [x, Infinity],
  ][shape];
  return { x, range: { lo: ends[0], hi: ends[1] } };
});
const exactly = (x) => mpfr.end(toEnclosure(point(x)).lower);
const unary = {
  ...Object.fromEntries(['neg', 'abs', 'sqrt', 'exp', 'log'].map((name) => [name, intervals[name]])),
  sin: (x) => wave(x, 0),
  cos: (x) => wave(x, 1),
  atan,
};
const runs = { numRuns: 1500 };

describe('an interval of doubles holds what MPFR finds', () => {
  for (const [name, operation] of Object.entries(unary)) {
    test.prop([members], runs)(name, ({ x, range }) => {
      const found = inDoubles(() => operation(range));
      if (!found) return void expect(name === 'log' ? range.lo <= 0 : name === 'sqrt' && range.lo < 0).toBe(true);
      if (name === 'exp' && Math.abs(x) > 1e6) return void expect(x > 0 ? found.hi : 1 / found.lo).toBe(Infinity);
      withMpfr(200, () => expectHolds(toEnclosure(found), mpfr.apply(name, exactly(x))));
    });
  }

  for (const name of ['add', 'sub', 'mul', 'div', 'min', 'max', 'pow']) {
    test.prop([members, members], runs)(name, (a, b) => {
      const found = inDoubles(() => intervals[name](a.range, b.range));
      if (!found)
        return void expect(
          name === 'div' ? b.range.lo <= 0 && b.range.hi >= 0 : name === 'pow' && a.range.lo <= 0,
        ).toBe(true);
      if (name === 'pow' && Math.abs(b.x) > 1e4) return;
      // A sum of two doubles is exact at this precision.
      withMpfr(name === 'pow' ? 200 : 2200, () =>
        expectHolds(toEnclosure(found), mpfr.apply(name, exactly(a.x), exactly(b.x))),
      );
    });
  }

  test.prop([members, fc.integer({ min: 1, max: 40 })], runs)('a whole power', ({ x, range }, n) => {
    withMpfr(2200, () => expectHolds(toEnclosure(wholePower(range, n)), mpfr.apply('pow', exactly(x), exactly(n))));
  });
});

test.prop([fc.bigInt(-(2n ** 70n), 2n ** 70n), fc.bigInt(1n, 2n ** 70n), fc.nat(70), fc.nat(70)], runs)(
  'a fraction lies in its interval',
  (top, bottom, i, j) => {
    const x = Rational.fraction(top >> BigInt(i), bottom >> BigInt(j) || 1n);
    const { lo, hi } = fromRational(x);
    expect([Rational.ofDouble(lo).compare(x) <= 0, Rational.ofDouble(hi).compare(x) >= 0]).toEqual([true, true]);
  },
);

test.each(Object.keys(unary))('%s loses only a few bits', (name) => {
  for (const x of [1e-9, 0.01, 0.3, 0.7, 1.1, 2.5, 4]) {
    const { lo, hi } = unary[name](point(x));
    expect((hi - lo) / Math.abs(lo), String(x)).toBeLessThan(2e-14);
  }
});
