import { fc, test } from '@fast-check/vitest';
import { describe, expect, it } from 'vitest';
import { Enclosure, claim21, envelope, evaluate, poissonCdf, r, tailBound } from '../../../bounds/index.js';
import { envelopePolygons, envelopeTail, powerMoments } from '../../../bounds/tails/envelope.js';
import { paperTail } from '../../../bounds/tails/paper-tail.js';
import { poissonTail, poissonTailsAbove, tangentRate } from '../../../bounds/tails/poisson-tail.js';
import { expectEncloses, expectMeets } from '../matchers.js';

const hundredths = (min, max) => fc.integer({ min, max }).map((n) => String(n / 100));
const beta = hundredths(105, 600);
const c = fc.oneof(fc.constantFrom('0', '1'), hundredths(0, 2000));

it('encloses the reference values', () => {
  const digits = 60;
  expectEncloses(
    tailBound('1.18', '13.3', { digits }),
    '0.3160055773117808433781025132359009577571701088951292222037804293897645',
    digits,
  );
  expectEncloses(
    r('2.0715', 1, { digits }),
    '2.240887953512757740023503979184890214926431945521657484618625979773967',
    digits,
  );
  expectEncloses(
    r('1.01', 1, { digits }),
    '102.0287861732652380209538772013426944800601567962392532225205322795557',
    digits,
  );
  const { f, g } = claim21(3, '0.25', '2.0715', 1, { digits: 65 });
  expectEncloses(f.div(g), '1.001416264328483171059439895134276995193042604880240148733396333130743', digits);
});

describe('the series and quadrature agree', () => {
  test.prop([beta, c], { numRuns: 20 })('on r(β)', (b, k) => {
    const integral = evaluate(`exp(1/${b})*(1 + integral(tailBound(x, ${k})*exp((x - 1)/${b}), x, 1, inf)/${b})`, 30);
    expect(integral.accuracy).toBe('met');
    expectMeets(integral.value, r(b, k, { digits: 30 }));
  });

  test.prop([hundredths(100, 900), hundredths(0, 100), hundredths(150, 400), c], { numRuns: 12 })(
    'on f of Claim 21',
    (a, s, b, k) => {
      const near = `integral(tailBound(1 + ${s}*${b}*log(x), ${k}), x, 1, ${a})`;
      const far = `integral(tailBound(1 + ${b}*u - ${b}*(1 - ${s})*log(${a}), ${k})*exp(u), u, log(${a}), inf)`;
      expectMeets(evaluate(`1 + ${near} + ${far}`).value, claim21(a, s, b, k).f);
    },
  );

  it('on Claim 21 where an exponent vanishes, at sβ = 1', () => {
    expectEncloses(claim21('2', '0.5', 2, 0).f, evaluate('1 + log(2)/2 + 1/2', 40).value.toText(35).lo, 20);
  });

  test.prop([beta, c, fc.integer({ min: 2, max: 40 })], { numRuns: 40 })(
    'with itself at a low precision',
    (b, k, bits) => {
      const moment = (at) =>
        paperTail((n) => Enclosure.of(k, n)).moment(1, Enclosure.of(Enclosure.of(1, 200).div(b), at));
      fc.pre(bits > 5);
      expectMeets(moment(bits), moment(200));
    },
  );
});

describe('the envelope', () => {
  it.each([
    ['1.3', 1],
    ['1.2', 2],
    ['1.12', 3],
  ])('at γ = %s is led by k = %i', (gamma, k) => {
    expectEncloses(
      envelope(gamma),
      poissonCdf(k - 1, Enclosure.of(gamma, 200).mul(k), { digits: 40 }).toText(35).lo,
      20,
    );
  });

  test.prop([hundredths(101, 200), fc.integer({ min: 1, max: 500 })], { numRuns: 50 })(
    'is above each tail, as the tangent bound is',
    (text, k) => {
      const gamma = Enclosure.of(text, 100);
      const tail = poissonTail(k, gamma);
      expect(envelope(text).isBelow(tail)).toBe(false);
      expect(tangentRate(k, 100).mul(gamma.sub(1)).neg().exp().div(2).isAbove(tail)).toBe(true);
    },
  );

  it('is only bracketed very near γ = 1, where the scan would be too long', () => {
    const found = envelope('1.00001');
    expect(found.isAtMost('0.5') && found.isAbove('0.498')).toBe(true);
    expect(found.isAbove(envelope('1.002'))).toBe(true);
  });

  it('lies between its polygons, which cover the range', () => {
    const { above, below, end } = envelopePolygons(1e-3);
    for (const [lines, isOnWrongSide] of [
      [above, 'isBelow'],
      [below, 'isAbove'],
    ]) {
      expect([lines[0].from.toText(), lines.at(-1).to.toText()]).toEqual([{ lo: '1', hi: '1' }, end.toText()]);
      lines.forEach(({ from, to, value, slope }, i) => {
        expect(from.toText()).toEqual((lines[i - 1]?.to ?? from).toText());
        const step = to.sub(from).div(4);
        expect(value.add(slope.mul(step))[isOnWrongSide](envelope(from.add(step)))).toBe(false);
      });
    }
  });

  it.each(['1', '1.00003', '1.125', '1.3', '1e6'])(
    'screens the tails at γ = %s with bounds just above them',
    (text) => {
      const gamma = Enclosure.of(text, 100);
      const next = poissonTailsAbove(gamma);
      for (let k = 1; k <= 3000; k++) {
        const bound = Enclosure.ofDouble(next());
        if (k > 300 && k % 50 !== 0) continue;
        const tail = poissonTail(k, gamma);
        expect([k, bound.isAtLeast(tail), bound.isBelow(tail.mul('1.0000000001').add('1e-25'))]).toEqual([
          k,
          true,
          true,
        ]);
      }
    },
  );

  it('integrates powers against lines', () => {
    const [from, to, value, slope] = [2, 3, 5, -1].map((n) => Enclosure.of(n));
    const found = powerMoments([{ from, to, value, slope }], 3);
    ['9/2', '20/3', '41/4'].forEach((truth, j) => expectMeets(found[j], Enclosure.of(truth)));
  });

  it('reports its progress, which ends at 1', () => {
    const shares = [];
    envelopeTail(3, (done) => shares.push(done));
    expect([shares[0] > 0 && shares[0] < 0.5, shares.at(-1)]).toEqual([true, 1]);
  });

  it('has moments that meet at different accuracies', () => {
    const rate = Enclosure.of('0.49', 100);
    for (const order of [0, 1]) expectMeets(envelopeTail(2).moment(order, rate), envelopeTail(4).moment(order, rate));
  });
});

it('refuses β ≤ 1, and tells a β just above 1 from it', () => {
  expect(() => r(1)).toThrow('β must be above 1');
  expect(r(`1.${'0'.repeat(60)}1`).isAbove('1e60')).toBe(true);
});
