// Each forgery breaks one condition of a kernel certificate, starting from the example in the docs.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { UndecidedError } from '../../../bounds/errors.js';
import { recheck } from '../../../prover/recheck/recheck.js';

const example = JSON.parse(
  /```json\n([^]*?)```/.exec(readFileSync('docs/reference/kernel-certificates.md', 'utf8'))[1],
);
const [pairs, delay, range] = ['pairs', 'delay', 'range'].map((rule) => ({ rule }));
const split = (variable, at, below, above) => ({ rule: 'split', variable, at, below, above });
const claimOf = ({ knots = '0', slopes = '2', tail = 'envelope(g)', bound = '9' }) =>
  `kernelRatio(s, d, [${knots}], [${slopes}], ${tail}) <= ${bound}`;
const cornersOf = (text) =>
  text.split(', ').map((corner) => ({ at: corner.split(' ')[0], value: corner.split(' ')[1] }));

function altered({ claim, variables = example.variables, knots, slopes, tail, bound, corners, ...fields }) {
  return {
    ...example,
    claim: claim ?? claimOf({ knots, slopes, tail, bound }),
    variables,
    proof: {
      ...example.proof,
      ...(corners && { corners: corners.length > 2 ? cornersOf(corners) : corners }),
      ...fields,
    },
  };
}

const underExponential = [
  { at: '1', value: '0.5', proof: { rule: 'taylor', order: 6 } },
  {
    at: '1.5',
    value: '0.224',
    proof: {
      rule: 'product',
      factors: ['0.224*exp(1.5) - 1', 'exp(-g)'].map((expression) => ({ expression, strict: false, proof: range })),
    },
  },
];

it('accepts the example, and names what it rests on', () => {
  expect(altered({})).toEqual(example);
  expect(recheck(example)).toMatchObject({
    valid: true,
    steps: 8,
    assumes: [/stand-ins/, /median fact/, /concave/].map((text) => expect.stringMatching(text)),
  });
});

it('assumes nothing about a tail that is an expression', () => {
  const result = recheck(altered({ tail: 'exp(-g)', corners: underExponential }));
  expect(result).toMatchObject({ valid: true, assumes: [expect.stringMatching(/stand-ins/)] });
});

const [s, d] = example.variables;
const { below, above } = example.proof.boxes;

// prettier-ignore
it.each([
  ['claim: a lower bound', { bound: '4.5' }, /ratio may be above/],
  ['claim: a bound with a term added', { bound: '9 - 1000' }, /bound must be positive/],
  ['claim: a bound that is not exact', { bound: 'exp(3)' }, /not a fraction/],
  ['claim: the opposite', { claim: example.claim.replace('<=', '>=') }, /claim must read/],
  ['claim: a factor in front', { claim: `9*${example.claim}` }, /claim must read/],
  ['claim: a factor behind', { tail: 'envelope(g))*(9' }, /closes nothing/],
  ['claim: an inequality', { claim: 's <= d' }, /must be expanded first/],
  ['proof: a box with no majorant', { rule: 'pairs' }, /first step must be/],
  ['claim: a worse kernel', { slopes: '1.1', turn: '10/11', boxes: split('a', '1.2', below, above) }, /ratio may be above/],
  ['claim: a divergent kernel', { slopes: '1', turn: '1', boxes: split('a', '1.2', below, above) }, /diverges/],
  ['claim: a falling kernel', { knots: '0, 1', slopes: '2, -1' }, /one positive slope/],
  ['claim: a slope too many', { slopes: '2, 1' }, /one positive slope/],
  ['claim: a first knot below 0', { knots: '-1' }, /rise from 0/],
  ['claim: knots out of order', { knots: '0, 2, 1', slopes: '2, 2, 2' }, /rise from 0/],
  ['claim: too many pieces', { knots: `${Array(200).fill(0)}`, slopes: `${Array(200).fill(2)}` }, /more than 100/],
  ['ranges: wider', { variables: [{ ...s, hi: '2' }, d] }, /ranges must be/],
  ['ranges: one missing', { variables: [s] }, /ranges must be/],
  ['turn: too late', { turn: '0.6' }, /G is not 1/],
  ['majorant: a late start', { corners: '1.1 0.5, 1.5 0.224' }, /first corner/],
  ['majorant: above 1', { corners: '1 1.1, 1.5 0.224' }, /first corner/],
  ['majorant: out of order', { corners: '1 0.5, 1.5 0.224, 1.4 0.3' }, /in order/],
  ['majorant: a dent', { corners: '1 0.5, 1.2 0.49, 1.5 0.224' }, /not convex/],
  ['majorant: a dent at the last corner', { corners: '1 0.5, 1.5 0.45' }, /not convex/],
  ['majorant: a last value of 0', { corners: '1 0.5, 1.5 0' }, /must be positive/],
  ['majorant: a rising end', { rate: '-1' }, /must be positive/],
  ['majorant: one corner', { corners: underExponential.slice(1) }, /malformed/],
  ['envelope: under ½ at 1', { corners: '1 0.499, 1.5 0.224' }, /at least 1\/2/],
  ['envelope: under k = 1', { corners: '1 0.5, 1.5 0.223' }, /k = 1 may be too high at γ = 1.5/],
  ['envelope: under k = 2', { corners: '1 0.5, 1.2 0.3084, 1.5 0.224' }, /k = 2 may be too high at γ = 1.2/],
  ['envelope: under a late k alone', { corners: '1 0.5, 1.01 0.45411, 1.5 0.224' }, /k = 3\d may be too high at γ = 1.01/],
  ['envelope: exponential too early', { corners: '1 0.5, 1.25 0.3' }, /k = 2 may be too high at γ = 1.25/],
  ['envelope: too steep an end', { rate: '1.01' }, /rate must be at most 1/],
  ['envelope: of something else', { tail: 'envelope(1)' }, /envelope cannot stand/],
  ['envelope: a multiple', { tail: '2*envelope(g)' }, /envelope cannot stand/],
  ['expression: no proofs', { tail: 'exp(-g)' }, /step is missing/],
  ['expression: higher at first', { tail: '2*exp(-g)', corners: underExponential }, /g = 1\.\.1\.5: the Taylor form/],
  ['expression: higher far out', { tail: 'exp(-g) + 1e-9', corners: underExponential }, /g = 1\.5\.\.inf: the product/],
  ['expression: too steep an end', { tail: 'exp(-g)', corners: underExponential, rate: '1.01' }, /g = 1\.5\.\.inf/],
  ["expression: a box's rule", { tail: '1', corners: underExponential.map((one) => ({ ...one, proof: pairs })) }, /no place/],
  ['boxes: a dropped piece', { boxes: split('a', '0.75', below, undefined) }, /a = 0\.75\.\.inf.*missing/],
  ['boxes: half for the whole', { boxes: below }, /ratio may be above|diverges/],
  ['boxes: a cut outside', { boxes: split('a', '0.25', below, above) }, /cut is not in the range/],
  ['boxes: a long cut, shown short', { boxes: split('b', '1/3 + 1e-400', undefined, pairs) }, /b = -inf\.\.0\.3{16}: a step is missing/],
  ['boxes: a cut in s', { boxes: split('s', '0.75', below, above) }, /names no variable/],
  ['boxes: across the knot 0', { boxes: split('a', '0.75', pairs, above) }, /knot lies inside/],
  ['boxes: across a late knot', { knots: '0, 5', slopes: '2, 1.9' }, /a = 0\.75\.\.inf.*knot lies inside/],
  ['boxes: a delay of points that are not very late', { boxes: split('b', '0', split('a', '0.75', pairs, delay), delay) }, /run from -inf/],
  ['boxes: no excess on either side', { bound: '4', boxes: split('a', '0.5', split('b', '0', pairs, pairs), pairs) }, /a = 0\.5\.\.0\.5.*ratio may be above/],
  ["boxes: an inequality's rule", { boxes: range }, /no place/],
  ['boxes: a kernel inside a kernel', { boxes: example.proof }, /no place/],
])('rejects %s', (_, change, reason) => {
  expect(recheck(altered(change))).toEqual({ valid: false, reason: expect.stringMatching(reason) });
});

it.each([pairs, delay, example.proof])('does not take the rule $rule as the proof of an inequality', (rest) => {
  const certificate = { format: 1, claim: '0 >= 1', variables: [], proof: { rule: 'expand', rest } };
  expect(recheck(certificate).reason).toMatch(/no place/);
});

it.each([
  ['envelope', { corners: '1 0.5, 1.0000000001 0.499999, 1.5 0.224' }],
  ['digits', { digits: 25_000 }],
  [
    'fractions',
    { boxes: split('a', '0.75 + 1/7^5000', split('b', '0', pairs, split('b', '1/3^8000', pairs, pairs)), above) },
  ],
])('stops at its budget, when the work is in the %s', (_, change) => {
  expect(() => recheck(altered(change), { budget: 200 })).toThrow(UndecidedError);
});

it('stops reading a list at its first fault', () => {
  let reads = 0;
  const corners = Array(1000).fill({
    get at() {
      return reads++;
    },
  });
  expect(recheck({ ...example, proof: { ...example.proof, corners } }).reason).toMatch(/corners: 0: at/);
  expect(reads).toBeLessThan(10);
});

it('pays for long knots in every box, even those that do not bend the kernel', () => {
  const knots = `0, ${Array.from({ length: 30 }, (_, i) => `${i + 1}/100 + 1/${i + 7}^300`)}`;
  const manyBoxes = Array(30)
    .fill()
    .reduce((rest) => split('a', '0.5', pairs, rest), pairs);
  const withBoxes = (late) =>
    altered({ knots, slopes: `${Array(31).fill(2)}`, boxes: split('a', '0.75', split('b', '0', late, pairs), above) });
  expect(recheck(withBoxes(pairs), { budget: 1000 }).reason).toMatch(/knot lies inside/);
  expect(() => recheck(withBoxes(manyBoxes), { budget: 1000 })).toThrow(UndecidedError);
});
