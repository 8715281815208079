// A remainder or an error bound is mostly far below the rounding of its result. These cases bring each one out.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { discs } from '../../bounds/algebras/discs.js';
import { modelAlgebra, taylorModel } from '../../bounds/algebras/taylor-model.js';
import { linearSeries, monomials } from '../../bounds/algebras/taylor.js';
import { gaussIntegral } from '../../bounds/analysis/panel.js';
import { integrate } from '../../bounds/analysis/quadrature.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import * as F from '../../bounds/arithmetic/float.js';
import * as measures from '../../bounds/arithmetic/measures.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { bernoulliSumProbability } from '../../bounds/distributions/bernoulli-sum.js';
import { binomialProbability } from '../../bounds/distributions/binomial.js';
import { productOfRange, stirlingCorrection } from '../../bounds/distributions/factorial.js';
import { poissonMass, poissonProbability } from '../../bounds/distributions/poisson.js';
import { meanOfIntegrand, tailOverMass } from '../../bounds/distributions/poisson-integral.js';
import { fallingSeries } from '../../bounds/distributions/series.js';
import { exp, number, variable } from '../../bounds/expression/expression.js';
import { lower } from '../../bounds/expression/lower.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { enclose, evaluateIn } from '../../bounds/expression/tape.js';
import { relativeExp } from '../../bounds/tails/claim21.js';
import { exponentialMoment } from '../../bounds/tails/envelope.js';
import { idealTail, mixture, paperTail } from '../../bounds/tails/paper-tail.js';
import { bestRatio } from '../../bounds/tails/ratio.js';
import { expectMeets, nonlinear } from './matchers.js';

const fine = (value) => Enclosure.of(value, 400);
const range = (count, from = 0) => Array.from({ length: count }, (_, i) => from + i);

describe('a series that a wrong estimate stops far too soon', () => {
  const { roughMagnitude } = measures;
  const misled = (compute) => {
    vi.spyOn(measures, 'roughMagnitude').mockImplementation((x) => 1000 * roughMagnitude(x));
    return compute();
  };
  afterEach(() => vi.restoreAllMocks());

  test.each([
    [
      'the series of P_c',
      () => mixture(Enclosure.of(1, 100), (m) => m.pow(2)),
      () => mixture(fine(1), (m) => m.pow(2)),
    ],
    ['(e^z − 1)/z', () => relativeExp(Enclosure.of('0.5', 100)), () => fine('0.5').exp().sub(1).mul(2)],
  ])('%s is wide, and still holds its value', (_, rough, exact) => {
    const [truth, found] = [exact(), misled(rough)];
    expectMeets(found, truth);
    expect(measures.certainBits(found)).toBeLessThan(20);
  });
});

test('a Gauss rule with a loose tolerance holds the integral', () => {
  const found = gaussIntegral(exp(variable('#t')), { centre: fine(0), half: fine(1) }, fine(0).hull(6), 0, 100);
  expectMeets(found, fine(1).exp().sub(fine(-1).exp()));
});

test('an integral to infinity holds the part that it leaves out', () => {
  const slow = lower(parseExpression('x^(-65/64)', ['x']));
  expectMeets(integrate(slow, 'x', number(1), 'inf', 8), fine(64));
});

test.each(['1/2', '1/3', '999/1000', '1/1000', '1e-40', `0.98${'7'.repeat(40)}`])(
  'a geometric series of ratio %s holds its sum',
  (text) => {
    const ratio = Rational.of(text);
    const [a, b] = [ratio.numerator, ratio.denominator].map((n) => F.fromScaled(n));
    for (const bits of range(60, 2)) {
      const sum = fallingSeries(a, b, { top: 1n, topStep: 0n, bottom: 1n, bottomStep: 0n }, bits);
      expectMeets(sum, fine(1).div(Rational.one.sub(ratio)));
    }
  },
);

test('a long series whose ratios fall holds the errors of all its terms', () => {
  const top = 5000;
  let term = fine(1);
  const truth = range(top).reduce((sum, j) => sum.add((term = term.mul(top - j).div(top + 1))), fine(1));
  const ratios = { top: BigInt(top), topStep: 1n, bottom: BigInt(top + 1), bottomStep: 0n };
  for (const bits of [30, 60, 200]) expectMeets(fallingSeries(F.one, F.one, ratios, bits), truth);
});

test('Stirling’s series holds its value at every number of places', () => {
  const n = 40;
  const leading = fine(n)
    .log()
    .sub(1)
    .mul(n)
    .add(
      Enclosure.pi(400)
        .mul(2 * n)
        .log()
        .div(2),
    );
  const truth = fine(productOfRange(1, n)).log().sub(leading);
  for (const places of range(158, 2)) expectMeets(stirlingCorrection(BigInt(n), places), truth);
});

describe('a Poisson tail as an integral', () => {
  const k = 3000n;

  test.each([
    [3001, 'atMost', 1],
    [3100, 'atMost', 1],
    [3000, 'above', -1],
    [2900, 'above', -1],
  ])('holds the part past its end, for the mean %d', (mean, side, sign) => {
    const truth = poissonProbability(k, fine(mean), side).div(poissonMass(k, fine(mean)));
    for (const reach of [0.01, 0.05, 0.125]) expectMeets(tailOverMass(k, fine(mean), sign * reach, 100), truth);
  });

  test.each([1n << 21n, -1n << 21n, 123456n])('holds the errors of its recurrence, up to %d/2^24', (end) => {
    for (const mean of ['2900', '3000.0625', '3100'].map((text) => fine(text).lower)) {
      const truth = meanOfIntegrand(k, mean, end, 300);
      for (const places of range(30, 1)) expectMeets(meanOfIntegrand(k, mean, end, 5 * places), truth);
    }
  });
});

test.each(['3', '7.5', '40'])('a Poisson tail over a narrow range of means from %s holds both ends', (start) => {
  const ends = [fine(start), fine(start).add(fine(2).pow(-26))];
  for (const side of ['atMost', 'above']) {
    const found = poissonProbability(7n, Enclosure.of(ends[0].hull(ends[1]), 200), side);
    for (const end of ends) expectMeets(found, poissonProbability(7n, end, side));
    expect(measures.certainBits(found)).toBeGreaterThan(22);
  }
});

test('a few power moments hold the exponential one', () => {
  // f = 1 on [0, 1].
  const moments = range(6).map((j) => fine(1).div(j + 1));
  const truth = fine('0.5').exp().sub(1).mul(2);
  for (const count of range(6, 1)) expectMeets(exponentialMoment(moments.slice(0, count), fine(1), fine('0.5')), truth);
});

test('a distribution holds its value at every precision, and over a whole range of its parameter', () => {
  const thirds = range(5).map(() => fine('1/3'));
  for (const bits of range(40, 2)) expectMeets(bernoulliSumProbability(1n, thirds, bits), fine('112/243'));
  const wide = fine('0.25').hull('0.5');
  for (const end of [fine('0.25'), fine('0.5')]) {
    expectMeets(poissonProbability(1n, Enclosure.of(wide, 60)), poissonProbability(1n, end));
    expectMeets(binomialProbability(1n, 9n, Enclosure.of(wide, 60)), binomialProbability(1n, 9n, end));
  }
});

test('the least ratio is held between the tangent and a value, however coarse the bracket', () => {
  const truth = bestRatio(idealTail, 100);
  for (const bits of range(6, 4)) {
    const { ratio, beta } = bestRatio(idealTail, bits);
    expectMeets(ratio, truth.ratio);
    expectMeets(beta, truth.beta);
  }
});

test('far out, P_c(γ)·e^γ stays within the scale that is given for it', () => {
  const tail = paperTail((bits) => Enclosure.of(1, bits));
  expectMeets(tail.scaleBeyond(fine(2)), tail.at(fine(50)).mul(fine(50).exp()));
});

describe('a value within a hair of a short number is put on its true side', () => {
  const hair = (x, side) => x.add(measures.timesPowerOfTwo(x.abs(), -2000).mul(side));
  const sharp = (value) => Enclosure.of(value, 2400);

  test.each([8, 53, 200, 1400])('at %d bits', (bits) => {
    for (const short of ['1.5', '0.375', '7', '1000', '0.0078125', '1.0078125'].map(sharp)) {
      for (const side of [-1, 1]) {
        const near = hair(short, side);
        const at = (x) => Enclosure.of(measures.midpoint(x), bits);
        const holds = (found) => (side > 0 ? !found.isAtMost(short) : !found.isAtLeast(short));
        expect([at(near.log()).exp(), at(near.exp()).log(), at(near.pow(2)).sqrt()].map(holds)).toEqual([
          true,
          true,
          true,
        ]);
      }
    }
  });

  test('as is a decimal with a long negative exponent', () => {
    for (const n of range(2000, 1)) expectMeets(Enclosure.of(`1e-${n}`, 3), fine(10).pow(-n));
  });

  test('as is the far end of a narrow exponential, which a tangent gives', () => {
    const width = fine(2).pow(-20);
    expectMeets(Enclosure.of(width.hull(0), 30).exp(), width.exp());
  });

  test('and so is π', () => {
    const truth = Enclosure.pi(2400);
    for (const bits of range(400, 2)) expectMeets(Enclosure.pi(bits), truth);
  });
});

describe.each(nonlinear)('%s', (text) => {
  const expression = lower(parseExpression(text, ['x']));
  const valueAt = (t) => enclose(expression, 200, new Map([['x', fine(t).div(2)]]));
  const [centre, radius, none] = [0, '0.5', 0].map((value) => Enclosure.of(value, 60));

  test.each([1, 2, 3])('is within the error of its Taylor model of order %d', (order) => {
    const table = monomials(1, order);
    const x = taylorModel(table, linearSeries(centre, radius, 0), none);
    const { series, error } = evaluateIn(expression, modelAlgebra(table, 60), new Map([['x', x]]), 60);
    for (const t of [-1, 1]) {
      const polynomial = series.reduce((sum, term, n) => sum.add(term?.mul(t ** n) ?? 0), none);
      expectMeets(polynomial.add(measures.plusOrMinus(error)), valueAt(t));
    }
  });

  test('stays within the image of a disc', () => {
    const image = evaluateIn(expression, discs, new Map([['x', { centre, radius }]]), 60);
    for (const t of [-1, 1]) expectMeets(image.centre.add(measures.plusOrMinus(image.radius)), valueAt(t));
  });
});
