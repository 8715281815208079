import { fc, test } from '@fast-check/vitest';
import { fraction } from 'mathjs';
import { expect, it } from 'vitest';
import { Rational } from '../../../bounds/index.js';

const pair = fc.oneof(
  ...[12n, 2n ** 200n].map((most) => fc.tuple(fc.bigInt(-most, most), fc.bigInt(-most, most).filter(Boolean))),
);

test.prop([pair, pair, fc.constantFrom('add', 'sub', 'mul', 'div')], { numRuns: 1000 })(
  'agrees with the fractions of mathjs',
  (a, b, name) => {
    fc.pre(name !== 'div' || b[0] !== 0n);
    const { s, n, d } = fraction(...a)[name](fraction(...b));
    expect(Rational.fraction(...a)[name](Rational.fraction(...b))).toMatchObject({ numerator: s * n, denominator: d });
  },
);

test.prop([pair])('survives its own text, and lies between its floor and ceiling', (a) => {
  const x = Rational.fraction(...a);
  expect(Rational.of(x.toString())).toEqual(x);
  expect([x.compare(x.floor()) >= 0, x.compare(x.ceil()) <= 0]).toEqual([true, true]);
  expect(x.ceil() - x.floor()).toBe(x.isInteger() ? 0n : 1n);
});

it('reads a decimal as that exact decimal', () => {
  expect(Rational.of('0.1').add('0.2').toString()).toBe('0.3');
  expect(Rational.of('-1.5e-30').toString()).toBe('-1.5e-30');
  expect(Rational.of('4/6').toString()).toBe('2/3');
  expect(Rational.ofDouble(0.1).compare('0.1')).toBe(1);
  expect(() => Rational.of('1e-99999999')).toThrow('limit');
});
