// The checker's remainders and error bounds, each on a case where the rounding does not hide it.
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { evaluate } from '../../../bounds/evaluate.js';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { define } from '../../../prover/recheck/definitions.js';
import { Interval } from '../../../prover/recheck/ranges/interval.js';
import { rounding } from '../../../prover/recheck/ranges/rounding.js';
import { Expansion } from '../../../prover/recheck/ranges/series.js';
import { Terms } from '../../../prover/recheck/terms.js';
import { nonlinear } from '../../bounds/matchers.js';

const Wide = Decimal.clone({ precision: 120 });
const valueOf = (text) => new Wide(evaluate(text, 100).value.toText(100).lo);

test('a series of one term keeps the rest on its upper side', () => {
  expect([false, true].map((up) => rounding(20, up).exp(new Decimal('1e-60')).cmp(1))).toEqual([0, 1]);
});

test('exp and log put a value within a hair of a short number on its true side', () => {
  for (const short of ['1.5', '0.375', '7', '0.001', '1.001', '20']) {
    for (const up of [false, true]) {
      const near = new Wide(short).mul(new Wide(up ? '1e-80' : '-1e-80').add(1));
      const sides = [rounding(20, up).exp(near.ln()), rounding(20, up).log(near.exp())].map((end) => end.cmp(short));
      expect(sides).toEqual(up ? [1, 1] : [-1, -1]);
    }
  }
});

test('the series of r holds its value between the two ends of its share', () => {
  const methods = { '+': 'add', '-': 'sub', '*': 'mul', '/': 'div', exp: 'exp', log: 'ln' };
  const of = (op, a, b) => (op === 'guard' ? b : new Wide(a)[methods[op]](b));
  const [least, most] = [0, 1].map((share) => define(of, 'r', [2, 1], () => share));
  expect([least.lt(valueOf('r(2, 1)')), most.gt(valueOf('r(2, 1)'))]).toEqual([true, true]);
});

test.each(nonlinear)('%s is within the error of the checker’s Taylor models', (text) => {
  const term = new Terms().read(parseExpression(text, ['x']));
  const line = [0, 0.5].map((value) => Interval.of(value, 24));
  for (const order of [1, 2, 3]) {
    const { series, error } = new Expansion(['x'], order, ({ value }) => Interval.of(value, 24), true).of(term, [line]);
    for (const t of [-1, 1]) {
      const polynomial = series.reduce((sum, x, n) => (x ? sum.add(x.mul(Interval.of(t ** n, 24))) : sum), line[0]);
      const truth = valueOf(text.replace(/\bx\b/g, `(${t / 2})`));
      expect([truth.add(error.hi).gte(polynomial.lo), truth.sub(error.hi).lte(polynomial.hi)]).toEqual([true, true]);
    }
  }
});
