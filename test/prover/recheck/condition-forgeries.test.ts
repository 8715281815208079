// Each forgery breaks one side condition of a rule of format 2, for a claim that is false or undefined.
import { expect, it } from 'vitest';
import { recheck } from '../../../prover/recheck/recheck.js';

const variable = 'x';
const range = { rule: 'range' };
const goal = (expression, proof = range, strict = false) => ({ expression, strict, proof });
const positive = (expression, proof = range) => goal(expression, proof, true);
const split = (at, below = range, above = range) => ({ rule: 'split', variable, at, below, above });
const lemma = (proved, rest) => ({ rule: 'lemma', goal: proved, rest });
const relax = (lo, hi, open, rest) => ({ rule: 'relax', variable, lo, hi, open, rest });
const peel = (end, face, rest) => ({ rule: 'peel', variable, end, face, rest });
const forget = (condition, rest) => ({ rule: 'forget', condition, rest });
const empty = (condition, rest = range) => ({ rule: 'empty', condition, rest });
const cases = (expression, below, above) => ({ rule: 'cases', expression, below, above });
const sum = (...terms) => ({ rule: 'sum', terms });
const slope = (end) => ({ rule: 'slope', variable, end, rest: range });
const monotone = (end, derivative) => ({ rule: 'monotone', variable, end, derivative, rest: range });
const minimum = (at, derivative, curvature, value) => ({ rule: 'minimum', variable, at, derivative, curvature, value });
const concave = (derivative, curvature) => ({
  rule: 'concave',
  variable,
  derivative,
  curvature,
  below: range,
  above: range,
});
const induction = (base, rest) => ({ rule: 'induction', variable, base, rest });
const substitute = (to, from, lo, hi, rest, open = []) => ({
  rule: 'substitute',
  variable,
  to,
  from,
  lo,
  hi,
  open,
  rest,
});
const limit = (derivative, regular, vanishing = [], surplus = goal('0'), rest = range) => ({
  rule: 'limit',
  variable,
  end: 'lo',
  derivative,
  regular,
  vanishing,
  surplus,
  rest,
});
/** Turns the condition x > 0 into an open end. */
const opened = (rest) => peel('lo', empty(0), forget(0, rest));

function check(claim, span, given, proof, expand = true) {
  const [lo, hi] = span.replace('whole ', '').split('..');
  const variables = [{ name: 'x', lo, hi, integer: span.startsWith('whole') }];
  return recheck({
    format: 2,
    claim,
    variables,
    given: given ? [given] : [],
    proof: expand ? { rule: 'expand', rest: proof } : proof,
  });
}

// prettier-ignore
const forgeries = [
  ['a weak condition for a strict one', 'x > 0', '0..1', 'x >= 0', range, /range does not show/],
  ['!= as a sign', 'x > 0', '-1..1', 'x != 0', range, /range does not show/],
  ['empty: an edge that is met', 'x >= 1', '0..1', 'x <= 0', empty(0), /range does not show/],
  ['empty: one side of an equation', 'x >= 1', '0..1', 'x == 0', empty(0), /range does not show/],
  ['empty: no such condition', 'x >= 1', '0..1', '', empty(0), /no such condition/],
  ['empty: a lemma for a condition', 'x >= 1', '0..1', '', lemma(goal('x'), empty(0)), /no such condition/],
  ['forget: its lemmas go too', 'x >= 1', '0..2', 'x >= 1', lemma(goal('x - 1'), forget(0, range)), /range does not show/],
  ['slope: a face outside the condition', 'x >= 1', '0..2', 'x*(x-2) < 0', { ...slope('lo'), rest: empty(0) }, /ties the variable/],
  ['monotone: a slope known under the condition', 'x^2 >= 4', '-2..1', 'x >= 0', monotone('lo', goal('2x')), /ties the variable/],
  ['minimum: a curvature known under the condition', 'x^3 <= 0', '-1..1', 'x >= 0', minimum('0', '-3x^2', goal('-6x'), goal('0')), /ties the variable/],
  ['concave: under a case', 'x^2 >= 1', '-1..1', '', cases('x', concave('2x', goal('-2')), range), /ties the variable/],
  ['concave: a convex function', 'x^2 >= 1', '-1..1', '', concave('2x', goal('2')), /curvature is not/],
  ['concave: one end fails', '-x^2 >= -1', '-1..2', '', concave('-2x', goal('2')), /range does not show/],
  ['concave: no end', '-x^2 >= -1', '0..inf', '', concave('-2x', goal('2')), /infinity/],
  ['peel: the face', 'x > 0', '0..1', '', peel('lo', range, range), /range does not show/],
  ['peel: the other end', 'x > 0', '0..1', '', peel('hi', range, range), /range does not show/],
  ['peel: a single point', 'x > 0', '0..0', '', peel('lo', range, range), /more than a point/],
  ['open: a cut at the end', 'log(x) <= 0', '0..1', 'x > 0', opened(split('0')), /not in the range/],
  ['open: a cut is closed', '(x - 0.5)^2 > 0', '0..1', 'x > 0', opened(split('0.5')), /range does not show/],
  ['open: a face at the end', '-1/x >= -9', '0..1', 'x > 0', opened(monotone('lo', goal('1/x^2'))), /end is open/],
  ['open: a minimum at the end', 'x^2 >= 1', '0..1', 'x > 0', opened(minimum('0', '2x', goal('2'), goal('0'))), /leave its range/],
  ['relax: an end is lost', 'x > 0', '0..1', '', relax('0', '1', ['lo'], range), /must hold the old/],
  ['cases: an undefined expression', 'x >= 0', '-1..1', '', cases('log(x)', range, range), /outside its domain/],
  ['cases: both are weak', 'abs(x) > 0', '-1..1', '', cases('x', range, range), /range does not show/],
  ['sum: another expression', 'x >= 1', '0..1', '', sum(goal('x'), goal('1')), /sum is not/],
  ['sum: weak terms', 'x > 0', '0..1', '', sum(goal('x'), goal('0')), /must be strict/],
  ['substitute: no inverse', 'x >= 0', '-1..1', '', substitute('x^2', 'sqrt(x)', '0', '1', range), /inverse is not/],
  ['substitute: too small an image', 'x >= 0', '-1..1', '', substitute('x', 'x', '0', '1', range), /leave its range/],
  ['substitute: an open image', 'x > 0', '0..1', '', substitute('x', 'x', '0', '1', range, ['lo']), /leave its range/],
  ['substitute: an undefined map', 'x > 0', '0..1', '', substitute('1/x', '1/x', '1', 'inf', range), /divisor may be zero/],
  ['substitute: the old condition', 'x <= 0', '-1..1', 'x >= 0', substitute('-x', '-x', '-1', '1', range), /range does not show/],
  ['substitute: an old lemma', 'x <= 0', '0..1', '', lemma(goal('x'), substitute('-x', '-x', '-1', '0', range)), /range does not show/],
  ['induction: reals', 'x*(x-1) >= 0', '0..1', '', induction(range, range), /of integers/],
  ['induction: the base', 'x >= 1', 'whole 0..inf', '', induction(range, range), /range does not show/],
  ['induction: the hypothesis for the step', 'x <= 5', 'whole 0..inf', '', induction(range, range), /range does not show/],
  ['induction: no least integer', 'x >= 0', 'whole -inf..0', '', induction(range, range), /infinity/],
  ['induction: a gap in the condition', 'x <= 5', 'whole 0..inf', 'x != 5', induction(range, range), /ties the variable/],
  ['limit: a closed end', 'x > 0', '0..1', '', limit(positive('1'), 'x'), /must be open/],
  ['limit: a condition that ends the path', 'x > 0.5', '0..1', 'x > 0', peel('lo', empty(0), limit(positive('1'), 'x')), /ties the variable/],
  ['limit: a weak derivative', '0*x > 0', '0..1', 'x > 0', opened(limit(goal('0'), '0')), /range does not show/],
  ['limit: the value', 'x >= 0.5', '0..1', 'x > 0', opened(limit(goal('1'), 'x - 0.5')), /range does not show/],
  ['limit: another sum', 'x >= 0.5', '0..1', 'x > 0', opened(limit(goal('1'), 'x')), /parts is not/],
  ['limit: a pole as regular', '-1/x >= 0', '0..1', 'x > 0', opened(limit(goal('1/x^2'), '-1/x')), /divisor may be zero/],
  ['limit: 0^x as regular', 'x >= 1', '0..1', 'x > 0', opened(limit(goal('1'), 'x - 1 + 0^x')), /outside its domain/],
  ['limit: a jump as regular', 'x >= 1', '0..0.5', 'x > 0', opened(limit(goal('1'), 'x + floor(-x)')), /may have a jump/],
  ['limit: a logarithm as vanishing', 'log(x) >= 0', '0..1', 'x > 0', opened(limit(goal('1/x'), '0', [{ factor: '1', power: '0', logs: 1 }])), /may not vanish/],
  ['limit: a pole in a factor', '-1/x >= 0', '0..1', 'x > 0', opened(limit(goal('1/x^2'), '0', [{ factor: '-1/x^2', power: '1', logs: 0 }])), /divisor may be zero/],
  ['limit: a decay that fades', 'x >= 1/e', '0..1', 'x > 0', opened(limit(goal('1'), 'x', [{ factor: '-1', power: '0', logs: 0, decay: 'x' }])), /may not vanish/],
  ['limit: a negative surplus', 'log(x) >= 0', '0..1', 'x > 0', opened(limit(goal('1/x'), '0', [], goal('log(x)'))), /range does not show/],
  ['chain: inside a proof', 'x >= 1', '0..1', '', { rule: 'chain', links: [] }, /no place here/],
];

it.each(forgeries)('rejects %s', (_, claim, span, given, proof, reason) => {
  expect(check(claim, span, given, proof)).toEqual({ valid: false, reason: expect.stringMatching(reason) });
});

it('lets no condition end an induction over a sum', () => {
  const proof = { rule: 'recurrence', variable, base: empty(0), rest: range };
  expect(check('sum(1, i, 1, x) <= 0', 'whole 0..inf', 'x >= 1', proof, false).reason).toMatch(/ties the variable/);
});

it('spends nothing on a condition that is undefined on the whole box', () => {
  expect(check('0*x > 0', '-1e9..-1e8', 'Gamma(x) > 0', range).reason).toMatch(/range does not show/);
});

it('wants a proof of each link of a chain', () => {
  const link = { rule: 'expand', rest: range };
  const chain = (claim, proof) => check(claim, '0..1', '', proof, false).valid;
  expect(chain('0 <= x <= 1', { rule: 'chain', links: [link, link] })).toBe(true);
  for (const proof of [link, { rule: 'chain', links: [link] }, { rule: 'chain', links: [link, link] }])
    expect(chain('0 <= x <= 0.5', proof)).toBe(false);
});

// prettier-ignore
it.each([
  ['x >= 1', '0..2', 'x >= 1', range],
  ['x >= 5', '0..1', 'x > 1', empty(0)],
  ['1/x > 0', '0..1', 'x > 0', opened(range)],
  ['abs(x) >= x', '-1..1', '', cases('x', sum(goal('-2x')), sum())],
  ['x - x^2 >= 0', '0..1', '', concave('1 - 2x', goal('2'))],
  ['x - 2 >= 0', '0..9', 'x >= 3', substitute('x - 3', 'x + 3', '0', 'inf', range)],
  ['2^x >= x', 'whole 0..inf', '', induction(range, sum(goal('2^x - x'), goal('2^x - 1')))],
  ['-x*log(x) > 0', '0..0.3', 'x > 0', opened(limit(positive('-log(x) - 1'), '0', [{ factor: '-1', power: '1', logs: 1 }]))],
])('accepts an honest proof of %s', (claim, span, given, proof) => {
  expect(check(claim, span, given, proof)).toMatchObject({ valid: true });
});
