import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Enclosure, Rational } from '../../../bounds/index.js';
import { boxOf } from '../../../bounds/kernels/box.js';
import { Cell, firstCells } from '../../../bounds/kernels/cells.js';
import { upperBracketOf } from '../../../bounds/kernels/majorant.js';
import { bracketTail } from '../../../bounds/kernels/tail-brackets.js';
import { pointMassRatio, twoPoints } from '../../../bounds/kernels/point-masses.js';
import { exactKernel, heightAt, load } from '../../../bounds/kernels/shape.js';
import { floatHinges, floatRatios } from '../../../bounds/kernels/search/float-ratio.js';
import { supremum } from '../../../bounds/kernels/supremum.js';
import { bracketAt } from '../../../bounds/kernels/waiting.js';
import { envelopeTail } from '../../../bounds/tails/envelope.js';
import { idealTail, paperTail } from '../../../bounds/tails/paper-tail.js';
import { coverFactor } from '../../../bounds/tails/ratio.js';
import { fourPieces, ratioByQuadrature, shapes, theorem5, worseWhenLater } from './helpers.js';

const withC = (c) => paperTail((bits) => Enclosure.of(c, bits));
const tails = { weak: withC(0), theorem5: withC(1), envelope: envelopeTail(4), ideal: idealTail };
const hundredths = (n) => Rational.of(n).div(100);

describe('brackets', () => {
  const unknownBeyond = { ...tails.theorem5, scaleBeyond: undefined };
  test.each(Object.entries({ ...tails, unknownBeyond }))('hold %s between them', (_, tail) => {
    const { above, below } = bracketTail(tail, Rational.of(2), 1e-3);
    for (const point of [1, 1.01, 1.04, 1.13, 1.2, 1.26, 1.3125, 1.7, 2.9, 6.1, 11, 30, 500]) {
      const gamma = Enclosure.ofDouble(point, 64);
      expect(bracketAt(above, gamma).isBelow(tail.at(gamma))).toBe(false);
      expect(bracketAt(below, gamma).isAbove(tail.at(gamma))).toBe(false);
    }
  });
});

test('the ratio of point masses holds the value of its definition, and so does the ratio in doubles', () => {
  const brackets = bracketTail(tails.theorem5, Rational.of('1.2'), 1e-3);
  const property = fc.property(shapes, fc.nat(100), fc.nat(400), (shape, s, d) => {
    const kernel = exactKernel(shape);
    const [lo, hi] = pointMassRatio(kernel, brackets, twoPoints(hundredths(s), hundredths(d))).toDoubles();
    const value = ratioByQuadrature(shape, theorem5, [
      [s / 100, 0],
      [1 - s / 100, d / 100],
    ]);
    expect(lo).toBeLessThan(value * (1 + 1e-5));
    expect(hi).toBeGreaterThan(value * (1 - 1e-5));
    expect(hi / lo).toBeLessThan(1.02);
    expect(floatRatios(brackets.above)(floatHinges(kernel.hinges))(s / 100, d / 100) / hi).toBeCloseTo(1, 6);
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test("every point of a cell is above the combination of the cell's stand-ins, and on it at x = 0", () => {
  const curveAt = (curve, x) => {
    const { intercept, slope } = curve.findLast(({ start }) => start.compare(x) <= 0);
    return intercept.add(slope.mul(x));
  };
  const property = fc.property(shapes, fc.nat(10), fc.nat(1), (shape, tenths, turn) => {
    const kernel = exactKernel(shape);
    const { early, late } = firstCells(kernel);
    const share = Rational.of(tenths).div(10);
    for (const { from, to, standIns } of [...early, ...late].flatMap((cell) => [cell, cell.halves[turn]])) {
      if (!from) continue;
      const age = from.add(to ? to.sub(from).mul(share) : tenths);
      const weights = to ? [Rational.one.sub(share), share] : [Rational.one, kernel.lastSlope.mul(tenths)];
      const mixed = (part) => part(standIns[0]).mul(weights[0]).add(part(standIns[1]).mul(weights[1]));
      const room = (x) =>
        mixed(({ curve }) => curveAt(curve, x))
          .neg()
          .add(heightAt(kernel.hinges, x.add(age)));
      expect(
        mixed(({ mass }) => mass)
          .sub(1)
          .containsZero(),
      ).toBe(true);
      expect(mixed(({ cost }) => cost).isAbove(Enclosure.of(age.neg()).exp())).toBe(false);
      expect(room(Rational.zero).containsZero()).toBe(true);
      expect([1, 3, 10, 22, 45, 70, 110, 160, 300].filter((x) => room(hundredths(x)).isNegative())).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('no case in a box is above its bound, in wide, narrow and unbounded boxes', { tags: 'long' }, () => {
  const brackets = bracketTail(tails.weak, Rational.of(2), 1e-6);
  const path = fc.tuple(fc.nat(9), fc.array(fc.nat(1), { maxLength: 7 }));
  const nestedCell = (cells, [first, turns]) =>
    turns.reduce((cell, turn) => cell.halves[turn], cells[first % cells.length]);
  const ageIn = ({ from, to }, step) => {
    if (from && to) return from.add(to.sub(from).mul(step).div(2));
    return from ? from.add(step ** 5) : to.sub(step ** 5);
  };
  const seen = { finite: 0, unbounded: 0, tight: 0 };
  const property = fc.property(shapes, path, path, (shape, earlyPath, latePath) => {
    const kernel = exactKernel(shape);
    const cells = firstCells(kernel);
    const [early, late] = [nestedCell(cells.early, earlyPath), nestedCell(cells.late, latePath)];
    const { bound } = boxOf(brackets.above, load(kernel, 64), early, late);
    if (bound === Infinity) return;
    let highest = 0;
    for (let i = 0; i < 9; i++) {
      const [a, b] = [ageIn(early, i % 3), ageIn(late, Math.floor(i / 3))];
      const [high, low] = [a, b].map((age) => heightAt(kernel.hinges, age));
      const s = a.equals(b) ? Rational.one : Rational.one.sub(low).div(high.sub(low));
      highest = Math.max(highest, pointMassRatio(kernel, brackets, twoPoints(s, a.sub(b))).toDoubles()[0]);
    }
    expect(highest).toBeLessThanOrEqual(bound);
    seen.finite++;
    if (!early.to || !late.from) seen.unbounded++;
    if (bound < 1.001 * highest) seen.tight++;
  });
  fc.assert(property, { seed: 1, numRuns: 120 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});

test('the bound for very late points holds where a later one is worse', () => {
  const { shape, corners, age, ratios } = worseWhenLater();
  const [kernel, exact] = [exactKernel(shape), (x) => Rational.of(String(x))];
  const above = upperBracketOf({
    corners: corners.map(([at, value]) => ({ at: exact(at), value: exact(value) })),
    rate: Rational.one,
  });
  const [early, late] = [new Cell(kernel, exact(age), exact(age + 1e-6)), firstCells(kernel).late[0]];
  const { bound } = boxOf(above, load(kernel, 64), early, late);
  expect(bound).toBeGreaterThan(ratios.later);
  expect(bound).toBeLessThan(1.02 * ratios.later);
});

describe('the supremum', () => {
  test.each(Object.entries(tails))('of one piece is β·r(β) with the tail %s', (_, tail) => {
    const beta = Enclosure.of('2.2', 96);
    const { ratio } = supremum(exactKernel({ knots: [0], slopes: [2.2] }), tail, { width: 4e-3 });
    expect(ratio.sub(coverFactor(tail, beta).mul(beta)).containsZero()).toBe(true);
    expect(ratio.hi.div(ratio.lo).toNumber()).toBeLessThanOrEqual(1.004);
  });

  test('of four pieces is 4.32967, near s = 0.25 and d = 0.4', () => {
    const { ratio, worstCase } = supremum(exactKernel(fourPieces), tails.envelope, { width: 1e-4 });
    expect(ratio.lo.toNumber()).toBeLessThan(4.32968);
    expect(ratio.hi.toNumber()).toBeGreaterThan(4.32967);
    expect(ratio.hi.toNumber()).toBeLessThan(4.3302);
    expect([worstCase.s.toDouble(), worstCase.d.toDouble()]).toEqual([expect.closeTo(0.25, 1), expect.closeTo(0.4, 1)]);
  });

  test.each([
    { knots: [0, 0.01, 0.02, 3], slopes: [1, 100, 0.01, 1.5] },
    { knots: [0, 20], slopes: [0.001, 3] },
    { knots: [0], slopes: [1.00001] },
  ])('reaches its width on the awkward kernel %j', { tags: 'long' }, (shape) => {
    const { ratio } = supremum(exactKernel(shape), tails.envelope, { width: 1e-3 });
    expect(ratio.hi.div(ratio.lo).toNumber()).toBeLessThanOrEqual(1.001);
  });

  test('is still enclosed when the budget ends', () => {
    const { ratio } = supremum(exactKernel(fourPieces), tails.envelope, { width: 1e-4, budget: 4000 });
    expect(ratio.lo.toNumber()).toBeLessThan(4.32968);
    expect(ratio.hi.toNumber()).toBeGreaterThan(4.331);
    const slowStart = exactKernel({ knots: [0, 20], slopes: [0.001, 3] });
    expect(() => supremum(slowStart, tails.ideal, { width: 1e-3, budget: 1 })).toThrow(/budget ran out/);
  });
});
