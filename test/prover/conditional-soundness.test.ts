import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DomainError, InputError } from '../../bounds/errors.js';
import { prove } from '../../prover/prove.js';
import { recheck } from '../../prover/recheck/recheck.js';
import { counterexample, isAllowed, isInside, judge } from './judge.js';
import { conditionOf, conditionalClaims, rangeTexts } from './random-claims.js';

const textsOf = (conditions) => conditions.map(({ text }) => text);

function decide({ text, variables, conditions }) {
  try {
    const options = { integers: rangeTexts(variables, true), given: textsOf(conditions), budget: 400 };
    return prove(text, rangeTexts(variables, false), options);
  } catch (error) {
    if (error instanceof DomainError) return { verdict: 'undefined' as const, message: error.message };
    if (error instanceof InputError && error.message.startsWith('no point')) return { verdict: 'empty' as const };
    throw error;
  }
}

/** The same claim made stronger: strict, or with one condition weakened or turned round. */
function stronger(claim) {
  const others = claim.conditions.flatMap(({ a, relation, b }, i) =>
    [conditionOf(a, '>=', b), conditionOf(b, relation, a)].map((other) => ({
      ...claim,
      conditions: claim.conditions.with(i, other),
    })),
  );
  return [...others, { ...claim, strict: true, text: claim.text.replace('>=', '>') }];
}

const isNumber = (text) => /^-?[\d.]+(e-?\d+|\/\d+)?$/.test(text);

it(
  'agrees with MPFR on random claims with conditions, and no proof serves a stronger claim that fails',
  { tags: 'long' },
  () => {
    const seen = { proved: 0, refuted: 0, undefined: 0, undecided: 0, empty: 0 };
    const rules = new Set();
    fc.assert(
      fc.property(conditionalClaims, (claim) => {
        const result = decide(claim);
        seen[result.verdict]++;
        if (result.verdict === 'proved') {
          const stored = JSON.stringify(result.certificate);
          for (const [, rule] of stored.matchAll(/"rule":"(\w+)"/g)) rules.add(rule);
          expect(counterexample(claim)).toBeUndefined();
          expect(recheck(JSON.parse(stored))).toMatchObject({ valid: true });
          for (const other of stronger(claim)) {
            const { valid } = recheck({ ...result.certificate, claim: other.text, given: textsOf(other.conditions) });
            if (valid) expect(counterexample(other)).toBeUndefined();
          }
        } else if (result.verdict === 'refuted' && Object.values(result.witness).every(isNumber)) {
          expect(['fails', 'unknown']).toContain(judge(claim, result.witness));
          expect(isAllowed(claim, result.witness)).not.toBe(false);
          for (const range of claim.variables) expect(isInside(range, result.witness[range.name])).toBe(true);
        } else if (result.verdict === 'undefined') {
          const [, x, y] = / at x = (\S+), y = (\S+):/.exec(result.message) ?? [];
          if (x) expect(['undefined', 'unknown']).toContain(judge(claim, { x, y }));
          if (x) expect(isAllowed(claim, { x, y })).not.toBe(false);
        } else if (result.verdict === 'empty') {
          expect(counterexample({ ...claim, tree: '-1' })).toBeUndefined();
        }
      }),
      { seed: 5, numRuns: 150, unbiased: true },
    );
    expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(20);
    expect([...rules]).toEqual(expect.arrayContaining(['peel', 'empty', 'forget', 'limit', 'substitute']));
  },
);
