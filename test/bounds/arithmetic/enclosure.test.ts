import { fc, test } from '@fast-check/vitest';
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';
import { certainBits } from '../../../bounds/arithmetic/measures.js';
import { DomainError, Enclosure, InputError, Rational, UndecidedError } from '../../../bounds/index.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';
import { expectEncloses } from '../matchers.js';

const precision = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 1200 }));
const dyadic = (range) =>
  fc
    .tuple(fc.oneof(fc.bigInt(-40n, 40n), fc.bigInt(-(2n ** 150n), 2n ** 150n)), fc.integer(range))
    .map(([n, shift]) => Rational.of(n).div(Rational.of(2).pow(n.toString(2).length - shift)));
const nearOne = dyadic({ min: -300, max: -1 }).map((x) => x.add(1));
const moderate = fc.oneof(dyadic({ min: -8, max: 8 }), dyadic({ min: -200, max: 8 }), nearOne);
const any = fc.oneof(moderate, dyadic({ min: -400, max: 400 }));
const positive = (numbers) => numbers.filter((x) => x.sign !== 0).map((x) => x.abs());

const operations = {
  add: [any, any],
  sub: [any, any],
  mul: [any, any],
  div: [any, any.filter((x) => x.sign !== 0)],
  sqrt: [positive(any)],
  exp: [fc.oneof(moderate, dyadic({ min: 0, max: 24 }))],
  log: [positive(any)],
  pow: [positive(moderate), moderate],
};

const exactly = (x, bits) => Enclosure.of(Enclosure.of(x, 2000), bits);
const oracle = (name, points) => mpfr.apply(name, ...points.map((x) => mpfr.end(exactly(x, 2).lower)));

describe.each(Object.entries(operations))('%s', (name, domains) => {
  const operands = fc.tuple(...domains);
  const apply = ([first, ...rest]) => first[name](...rest);

  test.prop([operands, precision], { numRuns: 600 })('contains the MPFR value at a point', (points, bits) => {
    withMpfr(bits + 2100, () => expectHolds(apply(points.map((x) => exactly(x, bits))), oracle(name, points)));
  });

  const widths = fc.tuple(...domains.map(() => dyadic({ min: -150, max: -1 })));
  test.prop([operands, widths, precision], { numRuns: 300 })('contains every corner of a box', (points, by, bits) => {
    const others = points.map((x, i) => x.mul(by[i].add(1)));
    const result = apply(points.map((x, i) => exactly(x, bits).hull(exactly(others[i], bits))));
    const corners = [points, others, [points[0], ...others.slice(1)], [others[0], ...points.slice(1)]];
    withMpfr(bits + 2100, () => corners.forEach((corner) => expectHolds(result, oracle(name, corner))));
  });

  test.prop([operands, fc.integer({ min: 20, max: 1200 })])('loses at most four bits', (points, bits) => {
    expect(certainBits(apply(points.map((x) => exactly(x, bits))))).toBeGreaterThanOrEqual(bits - 4);
  });
});

test.prop([any, any, any, any, precision], { numRuns: 500 })('products hold across zero', (a, b, c, d, bits) => {
  const product = Enclosure.of(a, bits).hull(b).mul(Enclosure.of(c, bits).hull(d));
  withMpfr(3000, () => [a, b].forEach((x) => [c, d].forEach((y) => expectHolds(product, oracle('mul', [x, y])))));
});

test.prop([moderate, moderate, fc.integer({ min: 1, max: 40 }), precision])('whole powers hold', (a, b, n, bits) => {
  const power = Enclosure.of(a, bits).hull(b).pow(n);
  const points = a.sign === b.sign ? [a, b] : [a, b, 0];
  withMpfr(3000, () => points.forEach((x) => expectHolds(power, oracle('pow', [x, n]))));
});

test.prop([precision])('π holds', (bits) => {
  withMpfr(bits + 100, () => expectHolds(Enclosure.pi(bits), mpfr.apply('const_pi')));
});

describe('conversions', () => {
  const decimal = fc.tuple(fc.bigInt(), fc.integer({ min: -900, max: 900 })).map(([n, e]) => `${n}e${e}`);

  test.prop([decimal, precision, fc.integer({ min: 1, max: 90 })])('text goes in and out outward', (text, bits, n) => {
    const { lo, hi } = Enclosure.of(text, bits).toText(n);
    expect([Rational.of(lo).compare(text) <= 0, Rational.of(hi).compare(text) >= 0]).toEqual([true, true]);
  });

  test.prop([fc.double({ noNaN: true, noDefaultInfinity: true })])('a double survives the round trip', (x) => {
    expect(Enclosure.ofDouble(x).toDoubles()).toEqual([x + 0, x + 0]);
  });

  it('rounds to doubles outward at both ends of their range', () => {
    expect(Enclosure.of('1e-400').toDoubles()).toEqual([0, Number.MIN_VALUE]);
    expect(Enclosure.of('-1e400').toDoubles()).toEqual([-Infinity, -Number.MAX_VALUE]);
    expect(Enclosure.of('0.1').toDoubles()).toEqual([0.09999999999999999, 0.1]);
  });

  it('takes integers, strings and decimal.js values, and gives decimal.js values', () => {
    const sum = Enclosure.of(1).add('0.1').add(new Decimal('0.2')).add(2n).add('1/2');
    expect(Decimal.isDecimal(sum.lo)).toBe(true);
    expectEncloses(sum, '3.8', 35);
  });

  it('refuses a float that poses as a decimal', () => {
    expect(() => Enclosure.of(0.1)).toThrow(InputError);
    expect(() => Enclosure.of('0x10')).toThrow('not a decimal number');
  });

  it('has exponents past those of decimal.js, and rounds outward into them', () => {
    const vast = Enclosure.of(100, 400).exp().exp();
    expect(vast.toText(5).lo).toMatch(/^2\.7663e11674344414002886632798167381008836736851880$/);
    expectEncloses(vast.log().log(), '100', 60);
    expect([vast.lo.isFinite(), vast.hi.isFinite()]).toEqual([true, false]);
    const tiny = Enclosure.of(1).div(vast);
    expect([tiny.lo.isZero(), tiny.hi.isZero()]).toEqual([true, false]);
    expect(vast.exp().isBounded()).toBe(false);
  });
});

describe('domains', () => {
  const straddling = Enclosure.of(-1).hull(1);

  it.each([
    () => Enclosure.of(1).div(0),
    () => Enclosure.of(0).log(),
    () => Enclosure.of(-1).sqrt(),
    () => Enclosure.of(-8).pow('1/3'),
    () => Enclosure.of(0).pow(-1),
  ])('certainly undefined: %s', (operation) => expect(operation).toThrow(DomainError));

  it.each([
    () => Enclosure.of(1).div(straddling),
    () => straddling.log(),
    () => straddling.sqrt(),
    () => Enclosure.of(-8).pow(Enclosure.of('0.1').mul(10)),
  ])('possibly undefined: %s', (operation) => expect(operation).toThrow(UndecidedError));

  it('never guesses a comparison', () => {
    const tenth = Enclosure.of('0.1');
    expect([tenth.isAtMost('0.1'), tenth.isAtLeast('0.1'), tenth.isBelow('0.2')]).toEqual([false, false, true]);
  });
});
