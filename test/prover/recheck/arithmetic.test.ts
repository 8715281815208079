import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, it } from 'vitest';
import { Interval } from '../../../prover/recheck/ranges/interval.js';
import { mpfr, withMpfr } from '../../mpfr.js';

const Wide = Decimal.clone({ precision: 300 });
const scaled = (least, most) =>
  fc
    .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.integer({ min: least, max: most }))
    .map(([n, e]) => new Wide(`${n}e${e}`));
/** Near 1 and near a square, a result is a hair from a short decimal, where rounding goes wrong. */
const nearRound = fc
  .tuple(fc.constantFrom(1, 4, -1, 2.25, 10), fc.integer({ min: -9, max: 9 }), fc.integer({ min: 1, max: 90 }))
  .map(([round, n, e]) => new Wide(`${n}e-${e}`).add(round));
const decimals = fc.oneof(
  scaled(-34, -26),
  scaled(-400, 300),
  nearRound,
  fc.constantFrom(0, 1, -1, 2).map((n) => new Wide(n)),
);
const operands = fc.oneof(
  decimals.map((x) => [x, x]),
  fc.tuple(decimals, decimals).map((pair) => pair.sort((a, b) => a.cmp(b))),
);

const positive = ([lo]) => lo.gt(0);
const clearOfZero = ([lo, hi]) => lo.gt(0) || hi.lt(0);
const moderate = (ends) => ends.every((x) => x.abs().lt(1e5));
const direct = (name, allowed = () => true) => [
  name,
  allowed,
  (a, b) => a[name](b),
  (...xs) => mpfr.apply(name, ...xs),
];
const unary = (name, allowed) => [name, allowed, (a) => a[name](), (x) => mpfr.apply(name, x)];
const power = (exponent, allowed) => [
  `power ${exponent}`,
  allowed,
  (a) => a.power(new Fraction(exponent)),
  (x) => mpfr.apply('pow', x, mpfr.number(exponent)),
];

const operations = [
  ...['add', 'sub', 'mul', 'min', 'max'].map((name) => direct(name)),
  direct('div', (_, b) => clearOfZero(b)),
  direct('pow', (a, b) => positive(a) && moderate(b)),
  unary('exp', moderate),
  unary('log', positive),
  unary('abs', () => true),
  ...['2', '7'].map((n) => power(n, () => true)),
  ...['-2', '-3'].map((n) => power(n, clearOfZero)),
  ...['1/2', '-1/2', '5/3'].map((q) => power(q, positive)),
];

/** The oracle rounds its decimal inputs, so it is allowed an error far below any of the checker's. */
function expectHolds({ lo, hi }, value) {
  const slack = mpfr.apply('mul', mpfr.apply('abs', value), mpfr.number('1e-900'));
  const isAtMost = (a, b) => mpfr.compare(a, mpfr.apply('add', b, slack)) <= 0;
  expect(isAtMost(mpfr.number(lo), value) && isAtMost(value, mpfr.number(hi)), `[${lo}, ${hi}]`).toBe(true);
}

describe('the intervals of the checker hold the values of MPFR', () => {
  it.each(operations)('%s', (_, allowed, ours, theirs) => {
    fc.assert(
      fc.property(operands, operands, fc.integer({ min: 20, max: 60 }), (a, b, digits) => {
        fc.pre(allowed(a, b));
        const result = ours(new Interval(...a, digits), new Interval(...b, digits));
        withMpfr(3600, () => {
          for (const [x, y] of [
            [0, 0],
            [0, 1],
            [1, 0],
            [1, 1],
          ])
            expectHolds(result, theirs(mpfr.number(a[x]), mpfr.number(b[y])));
        });
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  it.each([20, 24, 300])('π at %i digits, tightly', (digits) => {
    const pi = Interval.pi(digits);
    withMpfr(3600, () => expectHolds(pi, mpfr.apply('const_pi')));
    expect(pi.hi.sub(pi.lo).e).toBeLessThan(5 - digits);
  });
});

it('rounds outward past the exponents of decimal.js', () => {
  const at = (text) => new Interval(new Decimal(text), new Decimal(text), 24);
  expect(at('-1e17').exp().hi.gt(0)).toBe(true);
  expect(at('1e17').exp().lo.isFinite()).toBe(true);
  expect(at('1e-999999999999999').power(new Fraction(100)).hi.gt(0)).toBe(true);
  expect(at('-1e-999999999999999').power(new Fraction(101)).lo.lt(0)).toBe(true);
});
