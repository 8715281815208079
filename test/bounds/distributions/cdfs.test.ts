import { fc, test } from '@fast-check/vitest';
import { describe, expect, it } from 'vitest';
import { binomialProbability } from '../../../bounds/distributions/binomial.js';
import { bernoulliSumProbability } from '../../../bounds/distributions/bernoulli-sum.js';
import { factorial } from '../../../bounds/distributions/factorial.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import {
  DomainError,
  Enclosure,
  InputError,
  Rational,
  bernoulliSumCdf,
  binomialCdf,
  poissonCdf,
  tailBound,
} from '../../../bounds/index.js';
import { expectHolds, mpfr, withMpfr } from '../../mpfr.js';
import { expectEncloses, expectMeets } from '../matchers.js';

const precision = fc.oneof(fc.integer({ min: 2, max: 12 }), fc.integer({ min: 2, max: 300 }));
const probability = fc.oneof(
  fc.constantFrom('0', '1', '0.5', '1e-40', `0.${'9'.repeat(30)}`),
  fc.integer({ min: 0, max: 1000 }).map((n) => `${n}/1000`),
);
const side = fc.constantFrom('atMost', 'above');

/** The distribution by the plain recurrence, in whole numbers over one denominator. */
function exactTail(k, probabilities, wanted) {
  let [masses, total] = [[1n], 1n];
  for (const { numerator, denominator } of probabilities.map((p) => Rational.of(p))) {
    masses = [...masses, 0n].map((stay, j) => stay * (denominator - numerator) + (masses[j - 1] ?? 0n) * numerator);
    total *= denominator;
  }
  return Rational.fraction(
    masses.filter((_, j) => j <= k === (wanted === 'atMost')).reduce((a, b) => a + b, 0n),
    total,
  );
}

function expectHoldsExactly(found, value) {
  expect([
    Rational.ofFloat(found.lower).compare(value) <= 0,
    Rational.ofFloat(found.upper).compare(value) >= 0,
  ]).toEqual([true, true]);
}

describe('containment', () => {
  test.prop([fc.integer({ min: 0, max: 5000 }), precision])('factorial', (n, bits) => {
    withMpfr(2000, () => expectHolds(factorial(BigInt(n), bits), mpfr.apply('gamma', mpfr.number(n + 1))));
  });

  test.prop([fc.integer({ min: 0, max: 400 }), fc.integer({ min: 1, max: 3000 }), precision, side])(
    'Poisson',
    (k, share, bits, wanted) => {
      const mean = `${(k + 1) * share}/1000`;
      withMpfr(6000, () => {
        const lambda = mpfr.number(mean);
        let term = mpfr.apply('exp', mpfr.apply('neg', lambda));
        let sum = term;
        for (let i = 1; i <= k; i++) {
          term = mpfr.apply('div', mpfr.apply('mul', term, lambda), mpfr.number(i));
          sum = mpfr.apply('add', sum, term);
        }
        const truth = wanted === 'atMost' ? sum : mpfr.apply('sub', mpfr.number(1), sum);
        expectHolds(poissonProbability(BigInt(k), Enclosure.of(mean, bits), wanted), truth);
      });
    },
  );

  const deviations = fc.oneof(fc.integer({ min: -300, max: 300 }), fc.integer({ min: -9000, max: 9000 }));
  test.prop([fc.integer({ min: 100, max: 40_000 }), deviations, fc.integer({ min: 2, max: 130 }), side], {
    numRuns: 25,
  })('Poisson with a large k', (k, hundredths, bits, wanted) => {
    const mean = `${Math.max(1, 100 * k + hundredths * Math.floor(Math.sqrt(k)))}/100`;
    const found = poissonProbability(BigInt(k), Enclosure.of(mean, bits + 24), wanted);
    withMpfr(400, () => {
      const [lambda, one] = [mpfr.number(mean), mpfr.number(1)];
      // The tail away from the mean is summed, until its terms are far below the last bit.
      const isLow = mpfr.toDouble(lambda) > k;
      let i = isLow ? k : k + 1;
      const power = mpfr.apply('sub', mpfr.apply('mul', mpfr.apply('log', lambda), mpfr.number(i)), lambda);
      const mass = mpfr.apply('exp', mpfr.apply('sub', power, mpfr.apply('lngamma', mpfr.number(i + 1))));
      let [sum, term] = [one, one];
      while (mpfr.toDouble(term) > 1e-70) {
        const [above, below] = isLow ? [mpfr.number(i--), lambda] : [lambda, mpfr.number(++i)];
        term = mpfr.apply('div', mpfr.apply('mul', term, above), below);
        sum = mpfr.apply('add', sum, term);
      }
      const far = mpfr.apply('mul', mass, sum);
      expectHolds(found, isLow === (wanted === 'atMost') ? far : mpfr.apply('sub', one, far));
    });
  });

  test.prop([fc.integer({ min: -1, max: 16 }), fc.nat(15), probability, precision, side])(
    'binomial',
    (k, n, p, bits, wanted) => {
      const found = binomialProbability(BigInt(k), BigInt(n), Enclosure.of(p, bits), wanted);
      expectHoldsExactly(found, exactTail(k, Array(n).fill(p), wanted));
    },
  );

  test.prop([fc.integer({ min: -1, max: 12 }), fc.array(probability, { maxLength: 12 }), precision, side])(
    'Bernoulli sum',
    (k, ps, bits, wanted) => {
      const found = bernoulliSumProbability(
        BigInt(k),
        ps.map((p) => Enclosure.of(p, bits)),
        bits,
        wanted,
      );
      expectHoldsExactly(found, exactTail(k, ps, wanted));
    },
  );
});

describe('relative accuracy', () => {
  it.each([
    [9, '10', '0.4579297144718522083141648570593345817526353599675775138358983002145632'],
    [99999, '100000', '0.4995794778896348233066874209561737138528167580312559897350932838053161'],
    [1000000, '1000000', '0.5002659614862836527853817264836093335438539752409804053066655401385655'],
    [3000, '4000', '9.65682951886109569517589894503660440323710760821830075350388307828054e-62'],
    [5, '1000', '4.251200430318677561662184189431017516489331583646587470683434830301199e-422'],
  ])('Pr[Poisson ≤ %i] at mean %s', (k, mean, value) => expectEncloses(poissonCdf(k, mean, { digits: 60 }), value, 60));

  it('keeps the upper tail', () => {
    expectEncloses(
      poissonCdf(100, 5, { digits: 40, upper: true }),
      '2.9647648771642057578815051535129412668819215835e-92',
      40,
    );
    expectEncloses(poissonCdf(0, '1e-500', { upper: true }), '1.0000000000000000000000000e-500', 20);
    expectEncloses(binomialCdf(999, 1000, '0.1', { upper: true }), '1e-1000', 20);
  });

  it('reaches k = 10^7, where a fair binomial is symmetric and a rare one is Poisson', () => {
    expectEncloses(binomialCdf(10 ** 7, 2 * 10 ** 7 + 1, '0.5', { digits: 40 }), '0.5', 40);
    const limit = poissonCdf(10 ** 7, 10 ** 7, { digits: 30 });
    expectEncloses(binomialCdf(10 ** 7, 10n ** 30n, '1e-23', { digits: 30 }), limit.toText(20).lo, 30);
  });

  it.each([0, 40, 3000, 9990])('sums 10^4 equal probabilities to the binomial at k = %i', (k) => {
    for (const upper of [false, true]) {
      const found = bernoulliSumCdf(k, Array(10_000).fill('0.3'), { upper, digits: 12 });
      expectEncloses(found, binomialCdf(k, 10_000, '0.3', { upper, digits: 40 }).toText(35).lo, 12);
    }
  });

  test.prop([fc.nat(3000), fc.integer({ min: 1, max: 4000 })], { numRuns: 40 })(
    'has two sides that sum to 1',
    (k, mean) => {
      expectMeets(poissonCdf(k, mean).add(poissonCdf(k, mean, { upper: true })), 1);
    },
  );
});

describe('Pr[S < k] ≤ binomial ≤ Poisson ≤ P(γ)', () => {
  const sums = fc
    .tuple(fc.array(probability, { minLength: 1, maxLength: 40, size: 'max' }), fc.boolean(), fc.nat())
    .map(([ps, atOne, pick]) => {
      let mean = ps.reduce((sum, p) => sum.add(p), Rational.zero);
      // One more trial makes the mean whole, so that γ = 1 is among the cases.
      const all = atOne || mean.compare(1) < 0 ? [...ps, Rational.of(mean.floor() + 1n).sub(mean)] : ps;
      mean = all.reduce((sum, p) => sum.add(p), Rational.zero);
      return { all, mean, k: atOne ? Number(mean.floor()) : 1 + (pick % Number(mean.floor())) };
    });

  test.prop([sums], { numRuns: 200 })('holds on sampled vectors', ({ all, mean, k }) => {
    const exact = exactTail(k - 1, all, 'atMost');
    const binomial = exactTail(
      k - 1,
      all.map(() => mean.div(all.length)),
      'atMost',
    );
    const poisson = poissonCdf(k - 1, mean, { digits: 60 });
    expect(exact.compare(binomial)).toBeLessThanOrEqual(0);
    expect(poisson.isAbove(binomial)).toBe(true);
    expect(poisson.isBelow(tailBound(mean.div(k), 1, { digits: 60 }))).toBe(true);
  });

  test.prop([fc.integer({ min: 1, max: 10 ** 6 })], { numRuns: 40 })('has the median fact at γ = 1', (k) => {
    expect(poissonCdf(k - 1, k).isBelow('0.5')).toBe(true);
  });
});

it('refuses what is outside its domain or past its limit', () => {
  expect(() => poissonCdf(3, -1)).toThrow(DomainError);
  expect(() => binomialCdf(3, 10, '1.0000000000000000000000000000000000000001')).toThrow(DomainError);
  expect(() => bernoulliSumCdf(1, ['0.5', '1.5'])).toThrow('probability number 2');
  expect(() => poissonCdf('2.5', 1)).toThrow('whole number');
  expect(() => poissonCdf(10n ** 12n, 1)).toThrow(InputError);
});
