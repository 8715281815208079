import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { enclosures } from '../../../bounds/algebras/numbers.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { certainBits } from '../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { quick, quickEnclosures } from '../../../bounds/doubles/enclosure.js';
import { DomainError, InputError, UndecidedError } from '../../../bounds/errors.js';

const doubles = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -9e8, max: 9e8 }).map((n) => n / 1e6),
  fc.integer({ min: -3, max: 3 }),
  fc.tuple(fc.constantFrom(1e-150, 1e150, 1e-75, 1e75), fc.integer({ min: -9, max: 9 })).map(([x, n]) => x * n),
);
/** The same interval, held in doubles and at a precision at which a sum or a product of doubles is exact. */
const twins = fc.tuple(doubles, fc.option(doubles, { freq: 2 })).map(([a, b]) => ({
  fast: quick(a).hull(quick(b ?? a)),
  fine: Enclosure.ofDouble(a, 2200).hull(Enclosure.ofDouble(b ?? a)),
}));
const runs = { numRuns: 500 };

const outcome = (compute) => {
  try {
    return compute();
  } catch (error) {
    return error.constructor;
  }
};
const holds = (outer, inner) => {
  const whole = outer.hull(inner);
  return Enclosure.of(outer, 2200).toString() === Enclosure.of(whole, 2200).toString();
};

/** Both throw the same error, or the fast one holds the fine one and keeps 30 of its bits, if it has as many. */
function expectAlike(fast, fine) {
  const [found, wanted] = [outcome(fast), outcome(fine)];
  if (!(wanted instanceof Enclosure)) return void expect(found).toBe(wanted);
  expect(holds(found, wanted), `${found} holds ${Enclosure.of(wanted, 64)}`).toBe(true);
  expect(certainBits(found)).toBeGreaterThanOrEqual(Math.min(30, certainBits(wanted) - 2));
}

for (const name of ['add', 'sub', 'mul', 'div', 'min', 'max', 'hull', 'isBelow', 'isAtMost', 'isAbove', 'isAtLeast']) {
  test.prop([twins, twins, fc.integer({ min: -3, max: 3 })], runs)(`${name} agrees with enclosures`, (a, b, n) => {
    const wanted = () => a.fine[name](b.fine);
    expectAlike(() => a.fast[name](b.fast), wanted);
    expectAlike(() => a.fast[name](b.fine), wanted);
    expectAlike(() => a.fine[name](b.fast), wanted);
    expectAlike(
      () => a.fast[name](n),
      () => a.fine[name](n),
    );
  });
}

for (const name of ['neg', 'abs', 'exp', 'log', 'sqrt', 'isZero', 'isNegative', 'isPositive', 'containsZero']) {
  test.prop([twins], runs)(`${name} agrees with enclosures`, ({ fast, fine }) => {
    fc.pre(name !== 'exp' || fine.abs().isBelow(1e4));
    expectAlike(
      () => fast[name](),
      () => fine[name](),
    );
  });
}

test.prop([twins, fc.integer({ min: -3, max: 60 })], runs)('a whole power agrees with enclosures', (x, n) => {
  expectAlike(
    () => x.fast.pow(n),
    () => Enclosure.of(x.fine, 4000).pow(n),
  );
});

test('a value keeps its digits beyond the range of doubles, and on the way back', () => {
  const tiny = quick(Rational.of('0.999')).pow(1e7);
  const vast = Array.from({ length: 300 }, () => quick(1e15)).reduce((a, b) => a.mul(b));
  const found = tiny.mul(vast);
  expect(holds(found, Enclosure.of('0.999').pow(1e7).mul('1e4500'))).toBe(true);
  expect(certainBits(found)).toBeGreaterThan(24);
});

test.each([
  ['of', [0.1]],
  ['decimal', [Infinity]],
  ['power', [0.1, 2]],
  ['decimal', [0.1]],
  ['decimal', [2.0715]],
  ['decimal', [1e-200]],
  ['decimal', [1e23]],
  ['power', [7, 3]],
  ['power', [7, 1.1]],
  ['power', [1e9, 49.9]],
  ['power', [0, 1.5]],
  ['power', [0, 0]],
  ['power', [0, 2]],
])('%s(%j) is that of enclosures', (name, args) => {
  expectAlike(
    () => quickEnclosures[name](...args),
    () => enclosures(300)[name](...args),
  );
});

test.prop([twins], runs)('an enclosure keeps both its ends on the way into doubles, and out', ({ fine }) => {
  expect(
    quick(fine)
      .toDoubles()
      .map((x) => x + 0),
  ).toEqual(fine.toDoubles());
});

test('a third is rounded outward, and the constants are exact', () => {
  for (const third of [Rational.of('1/3'), Enclosure.of('1/3')])
    expect(holds(quick(third), Enclosure.of('1/3'))).toBe(true);
  expect([quickEnclosures.zero.toDoubles(), quickEnclosures.one.toDoubles()].flat()).toEqual([0, 0, 1, 1]);
});

test('what is undefined, or may be, is refused', () => {
  expect(() => quick(1).div(0)).toThrow(DomainError);
  expect(() => quick(1).div(quick(-1).hull(1))).toThrow(UndecidedError);
  expect(() => quick(NaN)).toThrow(InputError);
  expect(() => quick(1).add(0.1)).toThrow(InputError);
});
