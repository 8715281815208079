// Each forgery breaks one side condition of one rule, for a claim that is false or undefined.
import { expect, it } from 'vitest';
import { recheck } from '../../../prover/recheck/recheck.js';

const range = { rule: 'range' };
const taylor = { rule: 'taylor', order: 4 };
const branches = { ...taylor, branches: true };
const goal = (expression, proof = range, strict = false) => ({ expression, strict, proof });
const product = (...factors) => ({ rule: 'product', factors });
const zero = product(goal('0'));
const split = (at, below = range, above = range) => ({ rule: 'split', variable: 'x', at, below, above });
const lemma = (proved, rest) => ({ rule: 'lemma', goal: proved, rest });
const relax = (lo, hi, rest) => ({ rule: 'relax', variable: 'x', lo, hi, rest });
const slope = (end, rest = range) => ({ rule: 'slope', variable: 'x', end, rest });
const monotone = (end, derivative, rest = range) => ({ rule: 'monotone', variable: 'x', end, derivative, rest });
const minimum = (at, derivative, curvature, value) => ({
  rule: 'minimum',
  variable: 'x',
  at,
  derivative,
  curvature,
  value,
});
const compare = (by, larger, smaller, proved) => ({ rule: 'compare', by, larger, smaller, goal: proved });
const change = (to, lo, hi, proved) => ({ rule: 'change', variable: 'x', to, lo, hi, goal: proved });
/** x² − x ≥ 0, for whole x from 0 to 1. */
const wholeFact = goal('x^2 - x', split('0'));

/** A range is "lo..hi", with "whole " before it for integers. */
function check(claim, span, rest, name = 'x') {
  const [lo, hi] = span.replace('whole ', '').split('..');
  const variables = [{ name, lo, hi, integer: span.startsWith('whole') }];
  return recheck({ format: 1, claim, variables, proof: { rule: 'expand', rest } });
}

// prettier-ignore
const forgeries = [
  ['range: the sign', 'x >= 1', '0..2', range, /range does not show/],
  ['range: strictness', 'x > 0', '0..1', range, /range does not show/],
  ['range: a rounded root', 'sqrt(1 + 2e-23) >= 1 + 1e-23', '0..1', range, /range does not show/],
  ['branches: the first', 'abs(x) <= 1.5', '-1..2', branches, /Taylor form does not show/],
  ['branches: the second', 'abs(x) <= 1.5', '-2..1', branches, /Taylor form does not show/],
  ['branches: the first of two', 'max(x, -x/2) <= 1.5', '-2..2', branches, /Taylor form does not show/],
  ['branches: the second of two', 'min(x/2, -x) >= -1.5', '-2..2', branches, /Taylor form does not show/],
  ['branches: a mixed choice', 'abs(x - 1) + abs(x + 1) >= 3*x^2 - 1.5', '-1.1..1.1', branches, /Taylor form does not show/],
  ['defined: a divisor', '1/x^2 >= 0', '-1..1', range, /divisor may be zero/],
  ['defined: a negative power', 'x^-2 >= 0', '0..1', range, /divisor may be zero/],
  ['defined: a logarithm', '0*log(x) >= 0', '0..1', zero, /outside its domain/],
  ['defined: a root', 'sqrt(x) >= 0', '-1..1', range, /outside its domain/],
  ['defined: a power of zero', '0^x >= 0', '-1..1', range, /outside its domain/],
  ['defined: a negative base', 'abs((-1)^x) >= 0', '1..2', range, /outside its domain/],
  ['defined: a mean', 'poissonCdf(-1, x) >= 0', '-1..1', range, /outside its domain/],
  ['defined: a probability', 'binomialCdf(3, 3, x) >= 0', '0..2', range, /outside its domain/],
  ['defined: β', 'abs(r(x, 0)) >= 0', '0.5..0.6', range, /outside its domain/],
  ['defined: k', 'poissonCdf(x, 1) >= 0', '0..1', range, /whole number/],
  ['split: a cut outside', 'x >= 0', '-1..1', split('2'), /not in the range/],
  ['split: between integers', 'x*(x - 1) > 0', 'whole -1..2', split('-0.5'), /not in the range/],
  ['split: reals are not integers', 'x^2 >= x', '0..1', split('0'), /range does not show/],
  ['split: an irrational cut', 'x >= 1', '0..2', split('log(2)'), /not a fraction/],
  ['lemma: used in its own proof', 'x >= 1', '0..2', lemma(goal('x - 1'), range), /range does not show/],
  ['lemma: weak for strict', 'x > 0', '0..1', lemma(goal('x'), range), /range does not show/],
  ['lemma: used on the sibling', 'x <= 1', '0..2', split('1', lemma(goal('1 - x'), range)), /x = 1..2/],
  ['lemma: kept by relax', 'x >= 0', '0..1', lemma(goal('x'), relax('-1', '1', range)), /range does not show/],
  ['lemma: kept by change', 'x <= 0', '-1..0', lemma(goal('-x'), change('x', '-1', '1', goal('-x'))), /range does not show/],
  ['relax: a narrower range', 'x >= 0', '-1..1', relax('0', '1', range), /must hold the old/],
  ['relax: an infinite end', 'x <= 9', '0..inf', relax('0', '9', range), /must hold the old/],
  ['taylor: the remainder', 'exp(x) <= 1.01 + x + x^2/2 + x^3/6 + x^4/24', '-2..2', taylor, /Taylor form/],
  ['taylor: a kink', 'abs(x) <= x + 0.1', '-0.1..1', taylor, /kink/],
  ['taylor: no end', 'x <= 9', '0..inf', taylor, /unbounded/],
  ['slope: the wrong end', 'x >= 1', '0..2', slope('hi'), /other sign/],
  ['slope: a face at infinity', 'x <= 9', '0..inf', slope('hi'), /infinity/],
  ['slope: a kink', 'abs(x) >= 0.5', '-1..1', slope('hi'), /kink/],
  ['slope: a pole between integers', '1/(0.5 - x) >= 0', 'whole 0..1', lemma(goal('abs(0.5 - x)', split('0'), true), slope('lo')), /divisor may be zero/],
  ['product: another expression', 'x >= 1', '0..2', product(goal('x')), /product is not/],
  ['product: a weak factor', 'x > 0', '0..1', product(goal('x')), /must be strict/],
  ['product: an undefined factor', 'x^2 > 0', '0..1', product(goal('x^3/x', range, true)), /divisor may be zero/],
  ['product: √x² as x', 'x >= sqrt(x^2)', '-1..1', zero, /product is not/],
  ['product: (x²)^1.5 as x³', 'x^3 >= (x^2)^1.5', '-1..0', zero, /product is not/],
  ['product: a power that is defined case by case', '-1 >= 0', 'whole 0..1', product(goal('abs((-1)^x) + abs(-(-1)^x) - 1', split('0'))), /product is not/],
  ['monotone: another derivative', 'x <= 0', '0..1', monotone('lo', goal('1')), /derivative is not/],
  ['monotone: the wrong end', 'x >= 1', '0..2', monotone('hi', goal('1')), /derivative is not/],
  ['monotone: the face', 'x > 0', '0..1', monotone('lo', goal('1')), /range does not show/],
  ['monotone: a face at infinity', 'x >= 0', '-inf..1', monotone('lo', goal('1')), /infinity/],
  ['monotone: a pole', '-1/x >= 0', '-1..1', monotone('lo', goal('1/x^2')), /divisor may be zero/],
  ['monotone: a kink', 'abs(x) <= 0', '0..1', monotone('lo', goal('0')), /kink/],
  ['monotone: a root at zero', 'sqrt(x) <= 0', '0..1', monotone('lo', goal('0')), /outside its domain/],
  ['monotone: a slope known at integers', 'x^3/3 >= x^2/2', 'whole 0..1', monotone('lo', wholeFact), /must be real/],
  ['minimum: a place outside', 'x^3 >= 3x - 2', '-9..-3', minimum('1', '3x^2 - 3', goal('6x'), goal('0')), /leave its range/],
  ['minimum: a maximum', '-x^2 >= 0', '-1..1', minimum('0', '-2x', goal('2'), goal('0')), /curvature is not/],
  ['minimum: another derivative', '-x^2 >= 0', '-1..1', minimum('0', '2x', goal('2'), goal('0')), /derivative is not/],
  ['minimum: not stationary', 'x^2 >= 1', '-1..1', minimum('1', '2x', goal('2'), goal('0')), /derivative at the minimum/],
  ['minimum: another value', 'x^2 >= 1', '-1..1', minimum('0', '2x', goal('2'), goal('1')), /value at the minimum/],
  ['minimum: a weak value', 'x^2 > 0', '-1..1', minimum('0', '2x', goal('2'), goal('0')), /must be strict/],
  ['minimum: integers', 'x^2 >= 1', 'whole -1..1', minimum('0', '2x', goal('2'), goal('0')), /must be real/],
  ['minimum: an undefined place', 'x^2 > 0', '-1..1', minimum('0/x', '2x', goal('2'), goal('0')), /divisor may be zero/],
  ['compare: a negative side', '-2 >= 1', '0..1', compare('squares', '-2', '1', goal('3')), /wrong sign/],
  ['compare: the logarithm of a negative side', '-2 >= 1', '0..1', compare('logs', '-2', '1', goal('log(2)')), /wrong sign/],
  ['compare: exponentials in the wrong order', 'x >= 2', '0..1', compare('exponentials', 'x', '2', goal('exp(2) - exp(x)')), /goal is not/],
  ['compare: the exponential of an undefined side', '0 >= 0', '-1..1', compare('exponentials', 'log(x)', 'log(x)', goal('0')), /outside its domain/],
  ['compare: other sides', '1 >= 2', '0..1', compare('squares', '2', '1', goal('3')), /difference is not/],
  ['compare: another goal', '1 >= 2', '0..1', compare('squares', '1', '2', goal('3')), /goal is not/],
  ['compare: a weak goal', '1 > 1', '0..1', compare('squares', '1', '1', goal('0')), /must be strict/],
  ['change: too small an image', 'x >= 0', '-1..1', change('x', '0', '1', goal('x')), /leave its range/],
  ['change: an empty image', 'x >= 5', '0..1', change('x', '5', '0', goal('x - 5')), /leave its range/],
  ['change: another goal', 'x <= 0', '0..1', change('x', '0', '1', goal('x')), /goal is not/],
  ['change: a weak goal', 'x > 0', '0..1', change('x', '0', '1', goal('x')), /must be strict/],
  ['change: the image is real', 'x^2/4 >= x/2', 'whole 0..2', change('x/2', '0', '1', wholeFact), /range does not show/],
  ['expand: twice', 'x >= 1', '0..2', { rule: 'expand', rest: range }, /no place here/],
  ['domain: reversed', 'x >= 1', '1..0', range, /is empty/],
  ['domain: an irrational end', 'x <= 3', '0..pi', range, /range does not show/],
  ['domain: the rest of a series', 'r(2) >= r(2) + 1e-60', '0..1', zero, /product is not/],
];

it.each(forgeries)('rejects %s', (_, claim, span, proof, reason) => {
  expect(check(claim, span, proof)).toEqual({ valid: false, reason: expect.stringMatching(reason) });
});

it.each(['e', 'pi', 'π', '_1'])('rejects a variable called %s, which the claim would not mean', (name) => {
  expect(check(`${name} >= 2`, '0..1', range, name)).toEqual({
    valid: false,
    reason: expect.stringMatching(/cannot name/),
  });
});

// prettier-ignore
it.each([
  ['x^2 >= x', 'whole 0..1', lemma(wholeFact, range)],
  ['x >= 0', '0..1', relax('0', 'inf', slope('lo'))],
  ['exp(x) >= 0.9 + x', '-0.5..0.5', taylor],
  ['x^2 >= 0', '0..1', monotone('lo', goal('2x'))],
  ['x^2 >= 0', '-1..1', minimum('0', '2x', goal('2'), goal('0'))],
  ['2 > 1', '0..1', compare('logs', '2', '1', goal('log(2)', range, true))],
  ['x/2 >= 0', '0..2', change('x/2', '0', '1', goal('x'))],
  ['(-1)^sqrt(4) > 0', '0..1', range],
])('accepts an honest proof of %s', (claim, span, proof) => {
  expect(check(claim, span, proof).valid).toBe(true);
});
