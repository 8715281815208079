import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError, UndecidedError } from '../../../bounds/errors.js';
import { prove } from '../../../prover/prove.js';
import { recheck } from '../../../prover/recheck/recheck.js';
import { counterexample } from '../judge.js';
import { claims } from '../random-claims.js';

const { certificate } = prove('poissonCdf(1, 2g) <= tailBound(g, 12)', ['g=1..3']);
const range = { rule: 'range' };
const withProof = (rest, claim = 'x >= 0', variables = [{ name: 'x', lo: '0', hi: '1', integer: false }]) => ({
  format: 1,
  claim,
  variables,
  proof: { rule: 'expand', rest },
});

/** Every tree that `alter` makes of one split. */
function* variants(step, alter) {
  if (step.rule === 'split') yield alter(step);
  for (const key of ['rest', 'below', 'above'].filter((key) => step[key]))
    for (const inner of variants(step[key], alter)) yield { ...step, [key]: inner };
}

it('accepts the certificate as it was made', () => {
  expect(recheck(certificate)).toMatchObject({ valid: true, claim: certificate.claim });
});

it('rejects it with any one piece dropped', () => {
  const dropped = ['below', 'above'].flatMap((key) => [
    ...variants(certificate.proof, (step) => ({ ...step, [key]: undefined })),
  ]);
  expect(dropped.length).toBeGreaterThan(5);
  for (const proof of dropped) expect(recheck({ ...certificate, proof }).valid).toBe(false);
});

it.each([
  ['half of the proof for the whole', { proof: { rule: 'expand', rest: certificate.proof.rest.above } }],
  ['a wider domain', { variables: [{ ...certificate.variables[0], lo: '-1' }] }],
  ['no domain', { variables: [] }],
  ['another claim', { claim: 'poissonCdf(1, 2g) <= tailBound(g, 12.57)' }],
  ['the opposite claim', { claim: certificate.claim.replace('<=', '>=') }],
  ['no proof', { proof: null }],
  ['an unknown rule', { proof: { rule: 'expand', rest: { rule: 'trust' } } }],
])('rejects %s', (_, change) => {
  expect(recheck({ ...certificate, ...change }).valid).toBe(false);
});

it('refuses an unknown version, and what is no certificate', () => {
  expect(() => recheck({ ...certificate, format: 3 })).toThrow(
    /has format 3, and this version of minsum reads formats 1 and 2/,
  );
  const deep = JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`);
  for (const other of [null, 7, {}, { format: '1' }, { format: deep }])
    expect(() => recheck(other)).toThrow(InputError);
});

it('gives a syntax error in one line', () => {
  expect(recheck({ ...certificate, claim: 'g >= ?' }).reason).toBe('unexpected "?" (column 6)');
});

it('rejects a proof that is deeper than the stack', () => {
  let proof = range;
  for (let i = 0; i < 30_000; i++) proof = { rule: 'product', factors: [{ expression: 'x', strict: false, proof }] };
  expect(recheck(withProof(proof)).valid).toBe(false);
});

it.each([
  ['digits', withProof({ rule: 'range', digits: 25_000 }, 'exp(x) + log(3) >= pi - 3')],
  ['order', withProof({ rule: 'taylor', order: 100 }, `${'exp(-x*'.repeat(40)}x${')'.repeat(40)} > 0`)],
  ['algebra', withProof({ rule: 'product', factors: [] }, '(1/3 + x/7 + exp(x))^150 >= 0')],
  ['long fractions', withProof({ rule: 'product', factors: [] }, '(x/(10^3000 + 1) + 1/(7^3000 + 1))^15 >= 0')],
  ['terms', withProof(range, `bernoulliSumCdf(200, [${Array(3000).fill('x')}]) >= 0`)],
])('stops at its budget, when the work is in the %s', (_, costly) => {
  expect(() => recheck(costly, { budget: 200 })).toThrow(UndecidedError);
});

it('accepts no short proof of a random claim that fails under MPFR', () => {
  const zero = { rule: 'product', factors: [{ expression: '0', strict: false, proof: range }] };
  const slopes = ['lo', 'hi'].map((end) => ({ rule: 'slope', variable: 'x', end, rest: range }));
  let accepted = 0;
  fc.assert(
    fc.property(claims, (claim) => {
      const proofs = [range, zero, { rule: 'taylor', order: 3 }, ...slopes];
      if (!proofs.some((proof) => recheck(withProof(proof, claim.text, claim.variables)).valid)) return;
      accepted++;
      expect(counterexample(claim)).toBeUndefined();
    }),
    { seed: 6, numRuns: 150, unbiased: true },
  );
  expect(accepted).toBeGreaterThan(15);
});
