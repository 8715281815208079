import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { expect } from 'vitest';
import { enclosures, rationals, total } from '../../../bounds/algebras/numbers.js';
import { addTrial, chanceOfFewer } from '../../../bounds/distributions/successes.js';

const chances = fc.array(
  fc.nat(16).map((n) => n / 16),
  { maxLength: 7 },
);

function overAllOutcomes(k, ps) {
  let outcomes = [{ successes: 0, chance: rationals.one }];
  for (const p of ps) {
    outcomes = outcomes.flatMap(({ successes, chance }) => [
      { successes, chance: chance.mul(rationals.of(1 - p)) },
      { successes: successes + 1, chance: chance.mul(rationals.of(p)) },
    ]);
  }
  return total(
    rationals,
    outcomes.filter(({ successes }) => successes < k).map(({ chance }) => chance),
  );
}

test.prop([fc.integer({ min: -1, max: 9 }), chances])('Pr[S < k] is the sum over all outcomes', (k, ps) => {
  const truth = overAllOutcomes(k, ps);
  expect(chanceOfFewer(rationals, k, ps.map(rationals.of)).compare(truth)).toBe(0);
  const math = enclosures(8);
  expect(chanceOfFewer(math, k, ps.map(math.of)).sub(truth).containsZero()).toBe(true);
});

test.prop([fc.integer({ min: 1, max: 9 }), chances])('the twin for doubles agrees', (k, ps) => {
  const law = new Float64Array(k);
  law[0] = 1;
  for (const p of ps) addTrial(law, k - 1, p);
  expect(law.reduce((sum, mass) => sum + mass)).toBe(overAllOutcomes(k, ps).toDouble());
});
