import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, it } from 'vitest';
import { parseExpression } from '../../../bounds/expression/parse.js';
import { Approach } from '../../../prover/recheck/binders/approach.js';
import { Interval } from '../../../prover/recheck/ranges/interval.js';
import { Region } from '../../../prover/recheck/region.js';
import { Rejection } from '../../../prover/recheck/rejection.js';
import { Terms } from '../../../prover/recheck/terms.js';
import { analyticNames, judge } from '../judge.js';
import { textOf, trees } from '../random-claims.js';

it('bounds a random expression near 0 by a power, as MPFR finds it', () => {
  let bounded = 0;
  const property = fc.property(trees(3, analyticNames), fc.constantFrom('1', '1/2', '1/64'), (tree, reach) => {
    const terms = new Terms();
    const region = new Region(terms, new Map(), [], 24);
    const approach = new Approach(terms, (constant) => region.range(constant), Interval.of(new Fraction(reach), 24));
    let order;
    try {
      order = approach.orderOf(terms.read(parseExpression(textOf(tree).replaceAll('y', 'x'), ['x'])));
    } catch (error) {
      if (error instanceof Rejection) return;
      throw error;
    }
    bounded++;
    const scale = ['/', tree, ['^', 'x', order.power.toFraction()]];
    const { lo, hi } = order.scale;
    const gaps = [lo.isFinite() && ['-', scale, String(lo)], hi.isFinite() && ['-', String(hi), scale]].filter(Boolean);
    for (const x of [reach, '0.01', '1e-7'])
      for (const gap of gaps)
        expect(['holds', 'unknown'], textOf(tree)).toContain(judge({ tree: gap, strict: false }, { x, y: x }));
  });
  fc.assert(property, { seed: 4, numRuns: Number(process.env.RUNS ?? 300), unbiased: true, endOnFailure: true });
  expect(bounded).toBeGreaterThan(100);
});
