// Both arithmetics, the prover's and the checker's, against MPFR.
import { fc, test } from '@fast-check/vitest';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { discs } from '../../../bounds/algebras/discs.js';
import { certainBits } from '../../../bounds/arithmetic/measures.js';
import { add, call, number } from '../../../bounds/expression/expression.js';
import { enclose } from '../../../bounds/expression/tape.js';
import { Enclosure, Rational, evaluate } from '../../../bounds/index.js';
import { asin } from '../../../bounds/primitives/asin.js';
import { atan } from '../../../bounds/primitives/atan.js';
import { erfc } from '../../../bounds/primitives/erfc.js';
import { floor } from '../../../bounds/primitives/floor.js';
import { logGamma, polygamma } from '../../../bounds/primitives/gamma.js';
import { sumSeries } from '../../../bounds/primitives/series.js';
import { cos, sin } from '../../../bounds/primitives/sine.js';
import { sumSeries as checkerSum } from '../../../prover/recheck/primitives/primitive.js';
import { primitive } from '../../../prover/recheck/primitives/table.js';
import { Interval } from '../../../prover/recheck/ranges/interval.js';
import { Terms } from '../../../prover/recheck/terms.js';
import { Region } from '../../../prover/recheck/region.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';

const dyadic = (min, max) =>
  fc
    .tuple(fc.bigInt(-(2n ** 40n), 2n ** 40n), fc.integer({ min, max }))
    .map(([n, e]) => Rational.of(n).mul(Rational.of(2).pow(e - 40)));
const moderate = fc.oneof(
  dyadic(-2, 4),
  dyadic(-90, 4),
  dyadic(-60, -5).map((x) => x.add(1)),
);
const any = fc.oneof(moderate, dyadic(0, 90));
const positive = any.map((x) => x.abs()).filter((x) => x.sign > 0);
const cases = [
  ['sin', sin, 'sin', any],
  ['cos', cos, 'cos', any],
  ['atan', atan, 'atan', any],
  ['asin', asin, 'asin', moderate.filter((x) => x.abs().compare(1) <= 0)],
  ['erfc', erfc, 'erfc', fc.oneof(moderate, dyadic(3, 10))],
  ['floor', floor, 'rint_floor', any],
  ['logGamma', logGamma, 'lngamma', positive],
  ['polygamma 0', polygamma(0), 'digamma', positive],
];
const precision = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 250 }));
const exactly = (x, bits) => Enclosure.of(Enclosure.of(x, 400), bits);
const interval = (x, digits = 24) => Interval.of(new Fraction(x.numerator, x.denominator), 200).withDigits(digits);
const asEnclosure = ({ lo, hi }) => Enclosure.of(lo, 900).hull(Enclosure.of(hi, 900));
const overlap = (a, b) => a.sub(b).containsZero();

describe.each(cases)('%s', (name, f, oracle, points) => {
  const truth = (x) => mpfr.apply(oracle, mpfr.end(exactly(x, 2).lower));

  test.prop([points, precision], { numRuns: 30 })('holds the MPFR value, to all but four bits', (x, bits) => {
    const value = f.range(exactly(x, bits));
    withMpfr(bits + 200, () => expectHolds(value, truth(x)));
    if (bits > 20) expect(certainBits(value)).toBeGreaterThanOrEqual(bits - 4);
  });

  test.prop([points, points], { numRuns: 12 })('holds the values inside a range, in the checker too', (a, b) => {
    const ranges = [
      f.range(exactly(a, 64).hull(exactly(b, 64))),
      asEnclosure(primitive(name).range(interval(a).hull(interval(b)))),
    ];
    const inside = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => a.add(b.sub(a).mul(i).div(8)));
    withMpfr(200, () => inside.forEach((x) => ranges.forEach((range) => expectHolds(range, truth(x)))));
  });

  test.prop([points], { numRuns: 12 })('is tight in the checker', (x) => {
    const value = asEnclosure(primitive(name).range(interval(x)));
    withMpfr(400, () => expectHolds(value, truth(x)));
    expect(certainBits(value)).toBeGreaterThan(name === 'logGamma' ? 10 : 60);
  });
});

describe.each([...cases.filter(([name]) => name !== 'floor'), ['polygamma 2', polygamma(2)]])('%s', (name, f) => {
  const [x, h] = [Rational.of('3/8'), Rational.of(2).pow(-12)];

  it('has Taylor coefficients that give a nearby value, and the checker has the same', () => {
    const [here, there] = [x, x.add(h)].map((at) => f.range(Enclosure.of(at)));
    const slopes = f.slopes(Enclosure.of(x), 7);
    const sum = slopes.reduce((total, slope, k) => total.add(slope.mul(h.pow(k + 1).div(k + 1))), here);
    expect(sum.div(there).sub(1).abs().isBelow('1e-22')).toBe(true);
    const twins = primitive(name).slopes(interval(x), 7);
    expect(twins.map((twin, k) => overlap(asEnclosure(twin), slopes[k]))).not.toContain(false);
    expect(overlap(enclose(f.derivative(number(x)), 128), slopes[0])).toBe(true);
  });

  it('moves on a disc by no more than its bound', () => {
    // The largest move on a circle is at least each Taylor term, by Cauchy's estimate, and at least the real moves.
    const [centre, radius] = [Enclosure.of(x), Enclosure.of('0.25')];
    const image = discs.call(f, { centre, radius });
    for (const end of [centre.sub(radius), centre.add(radius)])
      expect(f.range(end).sub(image.centre).abs().isAtMost(image.radius)).toBe(true);
  });

  it.each(f.expansion ? ['0.5', '3', '40'] : [])('lies between two partial sums of its expansion at %s', (at) => {
    const terms = new Terms();
    const [of, u] = [terms.of.bind(terms), terms.number(new Fraction(at))];
    const twin = primitive(name).expansion;
    const value = enclose(call(f, number(at)), 200);
    let [series, twinSeries] = [number(0), of('+', 0, 0)];
    const gaps = [0, 1, 2, 3, 4].map((j) => {
      const sum = enclose(f.expansion.whole(number(at), series), 200);
      expect(overlap(sum, asEnclosure(new Region(terms, new Map(), [], 40).range(twin.whole(of, u, twinSeries))))).toBe(
        true,
      );
      [series, twinSeries] = [add(series, f.expansion.term(number(at), j)), of('+', twinSeries, twin.term(of, u, j))];
      return sum.sub(value);
    });
    expect(gaps.slice(1).map((gap, j) => gap.mul(gaps[j]).isNegative())).not.toContain(false);
  });
});

it('bounds what a series leaves out', () => {
  // The sums 1 + 2^−99 + 2^−100 + ⋯ are exact up to where they stop, so only the remainder can hold the rest.
  const tiny = Rational.of(2).pow(-99);
  const sum = sumSeries(Enclosure.of(1, 64), (term, j) => (j === 1 ? term.mul(tiny) : term.div(2)));
  expect(sum.isAtMost(1)).toBe(false);
  const one = Interval.of(1, 20);
  expect(checkerSum(one, (term, j) => term.mul(Interval.of(j === 1 ? 1e-30 : 0.5, 20))).hi.gt(1)).toBe(true);
});

it('finds the least value of ln Γ inside a range', () => {
  const least = logGamma.range(Enclosure.of('1.4616321449683623'));
  for (const [lo, hi] of [
    ['1.461', '1.462'],
    ['0', '3'],
  ]) {
    expect(logGamma.range(Enclosure.of(lo).hull(hi)).isAbove(least)).toBe(false);
    expect(
      primitive('logGamma')
        .range(Interval.between(new Fraction(lo), new Fraction(hi), 24))
        .lo.lt('-0.1214862905'),
    ).toBe(true);
  }
});

it.each([
  ...['sinh', 'tanh', 'asinh', 'atanh', 'erf', 'tan', 'acos', 'cosh', 'cot', 'sec', 'csc'].flatMap((name) =>
    ['-1e-9000', '1e-25', '-0.75'].map((x) => [name, x, name]),
  ),
  ['asinh', '-1e400', 'asinh'],
  ['acosh', '1.00000000000000000000000000000001', 'acosh'],
  ['acos', '0.99999999999999999999999999999999', 'acos'],
  ['log2', '0.3', 'log2'],
  ['log10', '7e300', 'log10'],
  ['ceil', '-7/2', 'rint_ceil'],
  ...['1/3', '-2.5', '1e-40', '12345.6', '30'].map((x) => ['Gamma', x, 'gamma']),
])('eval gives %s(%s) to 40 digits', (name, x, oracle) => {
  const { value, accuracy } = evaluate(`${name}(${x})`, 40);
  expect(accuracy).toBe('met');
  withMpfr(1000, () => expectHolds(value, mpfr.apply(oracle, mpfr.number(x))));
});

it.each([
  ['binomial(52, 5)', '2598960'],
  ['binomial(-1/2, 2) + binomial(3, 5000) + binomial(3, -1)', '0.375'],
  ['floor(log(1000, 10)) + ceil(log2(1/8)) + acos(1) + 0!', '1'],
])('%s is exactly %s', (text, value) => {
  expect(String(evaluate(text).exact)).toBe(value);
});

it.each(['asin(1.1)', 'acosh(0.9)', 'atanh(1)', 'Gamma(0)', '(-2)!', 'log(2, 1)', 'polygamma(1/2, 1)'])(
  '%s is bad input',
  (text) => {
    expect(() => evaluate(text)).toThrow(/must|logarithm|zero|negative/);
  },
);
