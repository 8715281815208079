// Holds the checker's closed forms against quadrature in doubles.
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { checkBox, standIns } from '../../../prover/recheck/kernel/boxes.js';
import { Exponentials } from '../../../prover/recheck/kernel/exponentials.js';
import { Majorant } from '../../../prover/recheck/kernel/majorant.js';
import { Rejection } from '../../../prover/recheck/rejection.js';
import { rounding } from '../../../prover/recheck/ranges/rounding.js';
import { height, loadOf, ratioOfAges, shapes, worseWhenLater } from '../../bounds/kernels/helpers.js';

const exact = (x) => (x === undefined ? undefined : new Fraction(String(x)));
const majorantOf = (corners) =>
  new Majorant(
    corners.map(([at, value]) => ({ at: exact(at), value: exact(value) })),
    exact(1),
  );
const usual = majorantOf([
  [1, 0.5],
  [1.25, 0.3],
  [2, 0.1],
]);
const inDoubles = (gamma) =>
  gamma < 1.25 ? 0.5 - 0.8 * (gamma - 1) : gamma < 2 ? 0.3 - (gamma - 1.25) / 3.75 : 0.1 * Math.exp(2 - gamma);

test('a sum of exponentials is bounded on the side that is asked for', () => {
  // e − 3·e^(−1/3) + 1/7, from mpmath.
  const value = '0.7115450395948203412263';
  const sum = new Exponentials().add(exact(1), exact(1)).add(exact(-3), exact('-1/3')).add(exact('1/7'), exact(0));
  const [lo, hi] = [false, true].map((up) => sum.bound(8, up));
  expect([lo.lt(value), hi.gt(value), hi.sub(lo).lt(1e-6)]).toEqual([true, true, true]);
});

test.each([
  ['rising past every corner', 0.5, 3, 0, 2],
  ['falling past every corner', 4, -2, 0.5, 1.75],
  ['level on a line', 1.5, 0, 0, 1],
  ['level on a corner', 1.25, 0, 0, 1],
  ['level past the last corner', 3, 0, 1, 2],
  ['from one corner to another', 1.25, 0.75, 0, 1],
  ['rising as fast as the weight', 1.5, 1, 0, 3],
  ['rising more slowly than the weight', 1.5, 0.5, 0, 3],
  ['rising for ever', 0, 2, 0.25, undefined],
])('the integral along a line that is %s', (_, intercept, slope, start, stop) => {
  const sum = new Exponentials();
  usual.integrate(sum, { start: exact(start), intercept: exact(intercept), slope: exact(slope) }, exact(stop));
  let expected = 0;
  for (let step = 1 / 4096, x = start + step / 2; x < (stop ?? 25); x += step)
    expected += step * inDoubles(intercept + slope * x) * Math.exp(x);
  expect(sum.bound(24, true).toNumber()).toBeCloseTo(expected, 6);
});

const hingesOf = ({ knots, slopes }) =>
  knots.map((knot, i) => ({ knot: exact(knot), bend: exact(slopes[i]).sub(exact(slopes[i - 1] ?? 0)) }));

test('a point of a cell starts where the mixture of its stand-ins does, and has no lower a curve or cost', () => {
  const property = fc.property(shapes, fc.nat(10), (shape, tenths) => {
    const ends = [-2, ...shape.knots];
    ends.forEach((lo, i) => {
      const hi = ends[i + 1];
      const age = lo + ((hi ?? lo + 5) - lo) * (tenths / 10);
      const weights = hi === undefined ? [1, shape.slopes.at(-1) * (age - lo)] : [1 - tenths / 10, tenths / 10];
      const both = standIns(hingesOf(shape), { lo: exact(lo), hi: exact(hi) });
      const mixed = (part) => weights[0] * part(both[0]) + weights[1] * part(both[1]);
      const curveAt = (x) =>
        mixed(({ lines }) =>
          lines.reduce((sum, { start, intercept, slope }) => sum + (x >= start ? intercept + slope * x : 0), 0),
        );
      expect(mixed(({ mass }) => mass)).toBeCloseTo(1, 12);
      expect(curveAt(0)).toBeCloseTo(height(shape, age), 9);
      expect(mixed(({ cost: [c, x] }) => c * Math.exp(x))).toBeLessThan(Math.exp(-age) + 1e-12);
      const places = Array.from({ length: 200 }, (_, n) => n / 37);
      expect(places.filter((x) => curveAt(x) > height(shape, x + age) + 1e-9)).toEqual([]);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

function accepts(shape, rule, a, b, bound, majorant = usual) {
  const hinges = hingesOf(shape);
  const allowance = rounding(24, false).div(bound, loadOf(shape));
  try {
    checkBox(
      { hinges, majorant, allowance },
      rule,
      ...[a, b].map(([lo, hi]) => ({ lo: exact(lo), hi: exact(hi) })),
      24,
    );
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}

test(
  'no box passes under the ratio of one of its cases, and a narrow one passes just over it',
  { tags: 'long' },
  () => {
    const seen = { pairs: 0, delay: 0, endless: 0, tight: 0 };
    const cell = fc.tuple(fc.nat(1000), fc.constantFrom(1, 1, 30, 300, Infinity));
    const property = fc.property(
      shapes,
      cell,
      cell,
      fc.boolean(),
      (shape, [i, earlyWidth], [j, lateWidth], byDelay) => {
        // In thousandths, so that every knot is on the grid.
        const knots = shape.knots.map((knot) => Math.round(1000 * knot));
        let turn = 0;
        while (height(shape, turn / 1000) <= 1 + 1e-9) turn++;
        const [a0, b1] = [turn + i, Math.min(turn - 2 - j, lateWidth === Infinity ? 0 : Infinity)];
        const a = [a0, Math.min(a0 + earlyWidth, ...knots.filter((knot) => knot > a0))];
        const b = [Math.max(b1 - lateWidth, ...knots.filter((knot) => knot < b1)), b1];
        const rule = byDelay && b[0] === -Infinity ? 'delay' : 'pairs';
        const ends = [a, b].map((cell) => cell.map((x) => (Number.isFinite(x) ? x / 1000 : undefined)));
        const [[from, to = from + 8], [last, first]] = ends;
        const ages = [last ?? first - 8, ((last ?? first - 1) + first) / 2, first];
        const highest = Math.max(
          ...[from, (from + to) / 2, to].flatMap((x) => ages.map((y) => ratioOfAges(shape, inDoubles, x, y))),
        );
        expect(accepts(shape, rule, ...ends, highest * (1 - 1e-5))).toBe(false);
        if (!accepts(shape, rule, ...ends, highest * 100)) return;
        seen[rule]++;
        if (a[1] === Infinity) seen.endless++;
        if (accepts(shape, rule, ...ends, highest * 1.001)) seen.tight++;
      },
    );
    fc.assert(property, { seed: 1, numRuns: 50, unbiased: true });
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(2);
  },
);

test('a very late point can be worse when it is later still, so a delay drops the cost of the early one', () => {
  const { shape, corners, age, ratios } = worseWhenLater();
  expect(ratios.later).toBeGreaterThan(1.05 * ratios.atZero);
  const passes = (bound) => accepts(shape, 'delay', [age, age], [undefined, 0], bound, majorantOf(corners));
  expect([passes(ratios.later * 0.999), passes(ratios.later * 1.02)]).toEqual([false, true]);
});
