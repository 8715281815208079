import { fc, test } from '@fast-check/vitest';
import { describe, expect } from 'vitest';
import { monomials } from '../../../bounds/algebras/taylor.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { leastByBernstein, leastByTerms } from '../../../bounds/doubles/bernstein.js';
import { inDoubles } from '../../../bounds/doubles/interval.js';
import { doubleModel, doubleModels } from '../../../bounds/doubles/model.js';
import { lower } from '../../../bounds/expression/lower.js';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { enclose, evaluateIn } from '../../../bounds/expression/tape.js';
import { nonlinear } from '../matchers.js';

const fine = (x) => Enclosure.ofDouble(x, 300);
const names = ['x', 'y'];
const valueOf = (terms, { powers }, at) =>
  terms.reduce(
    (sum, c, i) => sum.add(powers[i].reduce((term, n, v) => term.mul(fine(at[v]).pow(n)), fine(c))),
    fine(0),
  );

/** Each variable is a centre and a radius. False if the doubles gave way. */
function expectWithin(text, order, lines, places) {
  const expression = lower(parseExpression(text, names));
  const table = monomials(lines.length, order);
  const models = lines.map(([centre, radius], v) => [names[v], doubleModel([centre, ...Array(v).fill(0), radius], 0)]);
  const model = inDoubles(() => evaluateIn(expression, doubleModels(table), new Map(models), 64));
  for (const at of model ? places : []) {
    const point = new Map(
      lines.map(([centre, radius], v) => [names[v], fine(radius).mul(fine(at[v])).add(fine(centre))]),
    );
    const gap = enclose(expression, 300, point).sub(valueOf(model.terms, table, at));
    expect(gap.abs().isAtMost(fine(model.error)), `${text}: ${gap} against ${model.error}`).toBe(true);
  }
  return model !== undefined;
}

const calls = [
  'sin(3*x)',
  'cos(1 + x*x)',
  'atan(x)',
  'atan(2 + x*x)',
  'asin(x)',
  'erfc(x)',
  'sqrt(1 + x)',
  '(1 + x)^x',
];

describe.each([...nonlinear, ...calls])('%s', (text) => {
  test('is within the error of its model, where truncation decides', () => {
    for (const order of [1, 2, 3]) expect(expectWithin(text, order, [[0, 0.5]], [[-1], [1]])).toBe(true);
  });

  test('and where rounding does', () => {
    for (const centre of [0.1, -0.23, 0.37])
      expect(expectWithin(text, 12, [[centre, 1e-3]], [[-1], [0], [0.7]])).toBe(true);
  });
});

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom('x', 'y', 'x', 'y', '0.1', '3', '1e-90', '1e70'),
    fc
      .tuple(tie('formula'), fc.constantFrom('+', '-', '*', '/'), tie('formula'))
      .map((parts) => `(${parts.join(' ')})`),
    fc.tuple(fc.constantFrom('exp', 'log', 'sin', 'atan', 'sqrt'), tie('formula')).map(([f, u]) => `${f}(${u})`),
    fc.tuple(tie('formula'), fc.constantFrom(2, 3, -1)).map(([u, n]) => `(${u})^${n}`),
  ),
}));
const line = fc.tuple(
  fc.integer({ min: -300, max: 300 }).map((n) => n / 97),
  fc.constantFrom(1, 0.1, 1e-3, 1e-9, 1e-200),
);

test('a model in two variables holds a random formula, through underflow too', () => {
  let made = 0;
  const corners = [
    [1, 1],
    [-1, 1],
    [0.3, -1],
  ];
  fc.assert(
    fc.property(formula, fc.integer({ min: 1, max: 6 }), line, line, (text, order, x, y) => {
      made += Number(expectWithin(`${text} + 0*x*y`, order, [x, y], corners));
    }),
    { numRuns: 400, seed: 1 },
  );
  expect(made).toBeGreaterThan(150);
});

test.prop([
  fc.integer({ min: 1, max: 3 }),
  fc.integer({ min: 1, max: 5 }),
  fc.infiniteStream(fc.integer({ min: -99, max: 99 })),
])('a polynomial stays above both of its bounds', (count, order, stream) => {
  const table = monomials(count, order);
  const model = doubleModel(
    table.powers.map(() => stream.next().value / 7),
    0,
  );
  const least = fine(Math.max(leastByTerms(model, table), leastByBernstein(model, table)));
  for (let i = 0; i < 12; i++) {
    const at = table.powers[0].map((_, v) => (i < 8 ? ((i >> v) & 1) * 2 - 1 : stream.next().value / 99));
    expect(valueOf(model.terms, table, at).isAtLeast(least)).toBe(true);
  }
});

test('Bernstein’s bound is all but exact at a corner', () => {
  // (2 + x)³ − 1
  const least = leastByBernstein(doubleModel([7, 12, 6, 1], 0), monomials(1, 3));
  expect([least < 0, least > -1e-12]).toEqual([true, true]);
});
