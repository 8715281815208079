import { fc, test } from '@fast-check/vitest';
import { describe, expect, it } from 'vitest';
import { logOfRatio } from '../../../bounds/arithmetic/fixed-point/constants.js';
import { formatFor } from '../../../bounds/arithmetic/fixed-point/format.js';
import { sinesIn } from '../../../bounds/arithmetic/fixed-point/sines.js';
import * as F from '../../../bounds/arithmetic/float.js';
import { bitLength } from '../../../bounds/arithmetic/integers.js';
import { certainBits } from '../../../bounds/arithmetic/measures.js';
import { Enclosure } from '../../../bounds/index.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';

// Tables serve up to about 2,000 bits, and squaring beyond.
const precision = fc.oneof(fc.integer({ min: 2, max: 300 }), fc.integer({ min: 2, max: 2600 }));
const fixed = (n, places) => F.fromScaled(n, BigInt(-places));
const around = (n, error, places) =>
  new Enclosure(fixed(n - BigInt(error), places), fixed(n + BigInt(error), places), places);

/** A number from `from` to `to` thousandths: any at all, an end, or one near a step of the tables. */
const within = (from, to) =>
  fc
    .tuple(
      fc.oneof(fc.constantFrom(from, to), fc.integer({ min: from, max: to })),
      fc.noBias(fc.bigInt(0n, 2n ** 2800n - 1n)),
      fc.oneof(fc.constant(4000), fc.integer({ min: 9, max: 160 })),
      fc.constantFrom(-1n, 0n, 1n),
    )
    .map(([start, noise, kept, nudge]) => (places) => {
      const x = (((BigInt(start) << 2800n) + noise) / 1000n) >> BigInt(2800 - places);
      const dropped = BigInt(Math.max(0, places - kept));
      return ((x >> dropped) << dropped) + nudge;
    });

describe.each([
  ['exp', within(-348, 349)],
  ['log', within(707, 1418)],
])('the reduced %s', (name, argument) => {
  test.prop([argument, precision], { numRuns: 400 })('is within its stated error', (at, bits) => {
    const { places, reduced } = formatFor(bits);
    withMpfr(places + 200, () => {
      const truth = mpfr.apply(name, mpfr.end(fixed(at(places), places)));
      expectHolds(around(reduced[name](at(places)), reduced.error, places), truth);
    });
  });
});

const angle = fc.oneof(within(-7000, 7000), within(-5e11, 5e11));

test.prop([angle, fc.integer({ min: 2, max: 1990 }), fc.boolean()], { numRuns: 400 })(
  'a sine or a cosine is within its stated error',
  (at, bits, isSine) => {
    const format = formatFor(bits);
    const [{ places }, sines] = [format, sinesIn(format)];
    withMpfr(places + 200, () => {
      const truth = mpfr.apply(isSine ? 'sin' : 'cos', mpfr.end(fixed(at(places), places)));
      expectHolds(around(sines.at(at(places), isSine ? 0 : 1), sines.error, places), truth);
    });
  },
);

it('refuses an argument that the tables do not reach', () => {
  const { one, reduced } = formatFor(100);
  expect(() => reduced.exp(3n * one)).toThrow(RangeError);
  expect(() => reduced.log(one / 3n)).toThrow(RangeError);
});

test.prop([fc.integer({ min: 128, max: 512 }), precision])('an entry is within 2 units', (above, places) => {
  withMpfr(places + 100, () =>
    expectHolds(
      around(logOfRatio(BigInt(above), 256n)(places), 2, places),
      mpfr.apply('log', mpfr.number(`${above}/256`)),
    ),
  );
});

test.prop([fc.oneof(fc.integer({ min: -600, max: 600 }), fc.integer(), fc.bigInt()), precision])(
  'a multiple of ln 2 is within 2 units, and is the one that is taken out',
  (n, bits) => {
    const format = formatFor(bits);
    const multiple = format.timesLn2(n);
    withMpfr(format.places + 400, () =>
      expectHolds(around(multiple, 2, format.places), mpfr.apply('mul', mpfr.number(n), mpfr.apply('const_log2'))),
    );
    const third = format.one / 3n;
    expect([multiple - third, multiple + third].map((x) => format.doublingsIn(x))).toEqual([BigInt(n), BigInt(n)]);
  },
);

describe.each([
  ['exp', fc.oneof(fc.integer({ min: -12, max: 29 }), fc.integer({ min: -3000, max: 29 })), [1n, -1n]],
  ['log', fc.oneof(fc.integer({ min: -2, max: 2 }), fc.integer({ min: -1e9, max: 1e9 })), [1n]],
])('%s of a narrow interval', (name, top, signs) => {
  const ends = fc.tuple(within(500, 999), top, fc.constantFrom(...signs), fc.integer({ min: 30, max: 130 }));

  test.prop([ends, precision], { numRuns: 400 })('holds the values at both ends', ([at, top, sign, percent], bits) => {
    const start = sign * at(2700);
    const width = 1n << BigInt(Math.max(0, 2700 - Math.ceil(((bits + 30) * percent) / 100)));
    const [lower, upper] = [start, start + width].map((n) => fixed(n, 2700 - top));
    const found = new Enclosure(lower, upper, bits)[name]();
    withMpfr(6000, () => [lower, upper].forEach((end) => expectHolds(found, mpfr.apply(name, mpfr.end(end)))));
  });
});

test.prop([fc.bigInt(-(2n ** 200n), 2n ** 200n), within(-999, 999), precision])(
  'log undoes exp, far past the exponents of MPFR',
  (whole, at, bits) => {
    const x = fixed((whole << 64n) + at(64), 64);
    const power = new Enclosure(x, x, bits + 8).exp();
    const back = power.log();
    expect([F.compare(back.lower, x) <= 0, F.compare(back.upper, x) >= 0]).toEqual([true, true]);
    expect(certainBits(power)).toBeGreaterThan(bits + 4);
  },
);

it('counts the bits on both sides of every power of two', () => {
  for (let n = 1n; n < 4300n; n++) expect([(1n << n) - 1n, 1n << n].map(bitLength)).toEqual([Number(n), Number(n) + 1]);
});
