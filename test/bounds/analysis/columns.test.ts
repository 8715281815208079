import { fc, test } from '@fast-check/vitest';
import { describe, expect, it } from 'vitest';
import { whereDefined } from '../../../bounds/algebras/algebra.js';
import { columnOf, columns, numbersOf, totalOf } from '../../../bounds/analysis/columns.js';
import * as F from '../../../bounds/arithmetic/float.js';
import { certainBits } from '../../../bounds/arithmetic/measures.js';
import { Enclosure, UndecidedError } from '../../../bounds/index.js';
import { cos, sin } from '../../../bounds/primitives/sine.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';

const precision = fc.oneof(fc.integer({ min: 2, max: 50 }), fc.integer({ min: 2, max: 400 }));
const mantissa = fc.oneof(fc.bigInt(-9n, 9n), fc.noBias(fc.bigInt(-(2n ** 500n), 2n ** 500n)));

/** Numbers below 2^top: short or long, and exact or wider than any rounding. */
const number = (tops) =>
  fc.tuple(mantissa, tops, fc.option(fc.integer({ min: 3, max: 120 }), { freq: 2 })).map(([n, top, certain]) => {
    const lower = F.fromScaled(n, BigInt(top - n.toString(2).length));
    const upper = certain === null ? lower : F.add(lower, F.scale(F.one, BigInt(top - certain)), 900, true);
    return new Enclosure(lower, upper, 900);
  });
const numbers = (tops) => fc.oneof(fc.tuple(number(tops)), fc.tuple(number(tops), number(tops), number(tops)));
const small = fc.integer({ min: -4, max: 8 });
const any = numbers(fc.oneof(small, small, fc.integer({ min: -700, max: 700 })));
const endsOf = (all, i) => [all[i % all.length].lower, all[i % all.length].upper].map(mpfr.end);

function operations(bits) {
  const math = columns(bits);
  return { ...math, sin: (a) => math.call(sin, a), cos: (a) => math.call(cos, a) };
}

describe.each([
  ['add', [any, any]],
  ['sub', [any, any]],
  ['mul', [any, any]],
  ['div', [any, any]],
  ['neg', [any]],
  ['exp', [numbers(fc.oneof(small, fc.integer({ min: -300, max: 29 })))]],
  ['sin', [any]],
  ['cos', [any]],
  ['log', [any.map((all) => all.map((x) => x.abs()))]],
])('%s', (name, domains) => {
  test.prop([fc.tuple(...domains), precision], { numRuns: 400 })(
    'holds every corner at every node',
    (operands, bits) => {
      // The operands have more bits than the result, so that its own rounding shows.
      const result = whereDefined(() => operations(bits)[name](...operands.map((all) => columnOf(all, 2 * bits + 99))));
      fc.pre(result !== undefined);
      withMpfr(3000, () =>
        numbersOf(result, 2000).forEach((found, i) => {
          const [first, second] = operands.map((all) => endsOf(all, i));
          for (const a of first)
            for (const others of second?.map((b) => [b]) ?? [[]]) expectHolds(found, mpfr.apply(name, a, ...others));
        }),
      );
    },
  );
});

test.prop([any, precision])('a total holds the sums of the lower and of the upper ends', (all, bits) => {
  const total = totalOf(columnOf(all, bits), 2000);
  withMpfr(3000, () => {
    for (const side of [0, 1])
      expectHolds(
        total,
        all.map((_, i) => endsOf(all, i)[side]).reduce((a, b) => mpfr.apply('add', a, b)),
      );
  });
});

it('keeps the bits of the largest number, at any scale', () => {
  const math = columns(200);
  for (const scale of ['1e-4000', '1', '1e4000']) {
    const x = columnOf(
      ['1/3', '1/7'].map((text) => Enclosure.of(text, 300).mul(scale)),
      200,
    );
    const [value] = numbersOf(math.div(math.add(math.mul(x, x), math.lift(Enclosure.of(0))), x), 200);
    expect(certainBits(value)).toBeGreaterThan(190);
  }
});

it('refuses a divisor that may be zero, and a value without bounds', () => {
  const x = columnOf([Enclosure.of(1), Enclosure.of(0).hull(1)], 60);
  expect(() => columns(60).div(x, x)).toThrow(UndecidedError);
  expect(() => columnOf([Enclosure.ofDouble([0, Infinity])], 60)).toThrow(UndecidedError);
});
