// Each forgery breaks one side condition of a function, an unfolding or a series, for a claim that is false or undefined.
import { expect, it } from 'vitest';
import { recheck } from '../../../prover/recheck/recheck.js';

const range = { rule: 'range' };
const goal = (expression, proof = range) => ({ expression, strict: false, proof });
const zero = { rule: 'product', factors: [goal('0')] };
const expand = (rest, ...unfoldings) => ({ rule: 'expand', unfoldings, rest });
const monotone = (derivative) =>
  expand({ rule: 'monotone', variable: 'x', end: 'lo', derivative: goal(derivative), rest: range });
const series = (expression, call, terms, share = '_1') =>
  expand({ rule: 'series', expression, calls: [{ call, share }], terms, rest: range });
const closed = (expression, lo, hi, rest = range) => expand(rest, { by: 'closed', expression, lo, hi });
const panels = (lo, hi, ...parts) =>
  expand(range, {
    by: 'panels',
    lo,
    hi,
    panels: parts.map((part) => ({ by: part.split(' ')[0], to: part.split(' ')[1] })),
  });
const tail = (last, lo, hi) => expand(range, { by: 'tail', last, lo, hi });
const recurrence = (rest = range) => ({ rule: 'recurrence', variable: 'x', base: expand(range), rest });

/** The step of a claim that each new term 1 only helps. */
const passed = { rule: 'sum', terms: [goal('_1 - 2'), goal('1')] };

/** A range is "lo..hi", with "whole " before it for integers. */
function check(claim, span, proof) {
  const [lo, hi] = span.replace('whole ', '').split('..');
  return recheck({ format: 2, claim, variables: [{ name: 'x', lo, hi, integer: span.startsWith('whole') }], proof });
}

// prettier-ignore
const forgeries = [
  ['sin: a turning point', 'sin(x) <= 0.99', '1..2', expand(range), /range does not show/],
  ['asin: its domain', 'asin(x) >= 0', '0..2', expand(range), /outside its domain/],
  ['asin: its slope at the end', 'asin(x) >= 0', '0..1', expand({ rule: 'slope', variable: 'x', end: 'lo', rest: range }), /no derivative/],
  ['acosh: its domain', '0*acosh(x) >= 0', '-3..-2', expand(zero), /outside its domain/],
  ['Gamma: its domain', 'Gamma(x) >= 0', '0..1', expand(range), /outside its domain/],
  ['floor: a derivative across a jump', '-floor(x) >= 0', '0..1', monotone('0'), /jump/],
  ['floor: a slope across a jump', '-floor(x) >= 0', '0..1', expand({ rule: 'slope', variable: 'x', end: 'lo', rest: range }), /jump/],
  ['floor: a Taylor form across a jump', 'floor(x) < 0.5', '0..1', expand({ rule: 'taylor', order: 2 }), /jump/],
  ['taylor: the remainder of a function', 'cos(x) < 1.001 - x^2/2', '-1..1', expand({ rule: 'taylor', order: 2 }), /Taylor form/],
  ['laws: cos is not odd', 'cos(-x) + cos(x) <= 0', '0..1', expand(zero), /not what the rule needs/],
  ['laws: a half turn', 'sin(x + pi) >= sin(x)', '0..1', expand(zero), /not what the rule needs/],
  ['series: the remainder', 'atan(x) >= pi/2', '1..2', series('atan(x) - pi/2', 'atan(x)', 0), /range does not show/],
  ['series: a negative argument', 'atan(x) >= 0', '-2..-1', series('atan(x)', 'atan(x)', 0), /may not be positive/],
  ['series: another expression', 'atan(x) >= 2', '1..2', series('atan(x)', 'atan(x)', 0), /not what the rule needs/],
  ['series: an old variable', 'floor(x) <= 1', '2..3', series('1 - floor(x)', 'floor(x)', 0, 'x'), /must be new/],
  ['series: more terms of floor', 'floor(x) <= 1.5', '2..2.1', series('1.5 - floor(x)', 'floor(x)', 1), /range does not show/],
  ['series: a function without one', 'sin(x) >= 1', '1..2', series('sin(x) - 1', 'sin(x)', 0), /no expansion/],
  ['sum: ends out of order', 'sum(1, i, 5, 2) >= 0', '0..1', expand(range), /in order/],
  ['integral: not unfolded', 'integral(1, t, 0, 1) >= 2', '0..1', expand(range), /not unfolded/],
  ['closed: a wrong derivative', 'integral(t, t, 0, 1) >= 1', '0..1', closed('_t^2', '0', '1'), /derivative is not/],
  ['closed: across a pole', 'integral(1/t^2, t, -1, 1) <= 0', '0..1', closed('-1/_t', '-1', '1'), /divisor may be zero/],
  ['closed: a range that misses the pole', 'integral(1/t^2, t, -1, 1) <= 0', '0..1', closed('-1/_t', '1', '2'), /leave its range/],
  ['closed: across a jump', 'integral(0, t, 0, 1) >= 1', '0..1', closed('floor(_t)', '0', '1'), /jump/],
  ['closed: a range short of infinity', 'integral(1/(t - 2)^2, t, 0, inf) <= 0', '0..1', closed('1/(2 - _t)', '0', '1'), /infinite end/],
  ['closed: an undefined limit', 'integral(0, t, 1, inf) >= 1', '0..1', closed('log(exp(-_t))/_t', '1', 'inf'), /outside its domain/],
  ['closed: no limit', 'integral(1, t, 0, inf) >= 0', '0..1', closed('_t', '0', 'inf'), /limit is infinite/],
  ['closed: a wrong difference', 'sum(i, i, 1, x) >= 0', 'whole 1..2', closed('_t^2/2', '1', '2'), /difference is not/],
  ['closed: a real end', 'sum(1, i, 1, x) >= 0', '1..2', closed('_t', '1', '2'), /whole numbers/],
  ['closed: ends out of order', 'sum(1, i, 5, x) <= 9', 'whole 1..9', closed('_t', '5', '9'), /wrong way round/],
  ['closed: a product', 'product(1, i, 1, x) >= 2', 'whole 2..9', closed('_t', '1', '9'), /whole numbers/],
  // The rule alone gives 0.1111368…, and the integral is 1/9.
  ['panels: the remainder', 'integral(t^8, t, 0, 1) >= 0.11113', '0..1', panels('0.11113', '1', 'rule 1'), /leave its range/],
  ['panels: a short cover', 'integral(1, t, 0, 1) <= 0.5', '0..1', panels('0', '0.5', 'range 1/2'), /end at 1/],
  ['panels: going back', 'integral(1, t, 0, 1) <= 1', '0..1', panels('0', '1', 'range 2', 'range 1'), /in order/],
  ['panels: a kink', 'integral(abs(t - 1/12), t, 0, 1) >= 0', '0..1', panels('0', '1', 'rule 1'), /kink/],
  ['panels: divergence', 'integral(1/t, t, 0, 1) <= 9', '0..1', panels('-9', '9', 'end 1/2', 'range 1'), /not converge/],
  ['panels: the part at an end', 'integral(1/sqrt(t), t, 0, 1) <= 1.5', '0..1', panels('0', '1.5', 'end 1/4', 'range 1'), /leave its range/],
  ['panels: a logarithm at an end', 'integral(-log(t), t, 0, 1) <= 0.5', '0..1', panels('0', '0.5', 'end 1/2', 'range 1'), /leave its range/],
  ['panels: an end in the middle', 'integral(t, t, 0, 1) <= 9', '0..1', panels('0', '9', 'range 1/4', 'end 1/2', 'range 1'), /at one end/],
  ['tail: the terms left out', 'sum(1/i^2, i, 1, inf) <= 1.6', '0..1', tail(8, '1', '1.6'), /leave its range/],
  ['tail: divergence', 'sum(1/i, i, 1, inf) <= 9', '0..1', tail(8, '-9', '9'), /not converge/],
  ['tail: a parameter', 'sum(x/i^2, i, 1, inf) <= 1', '0..1', tail(8, '0', '1'), /cannot have parameters/],
  ['tail: a pole among the later terms', 'sum(1/(i - 20)^2, i, 1, inf) <= 9', '0..1', tail(8, '0', '9'), /no bound is known/],
  ['tail: a product', 'product(1/i^2, i, 1, inf) >= 1', '0..1', tail(8, '1', '2'), /must run from/],
  ['panels: a sum', 'sum(1, i, 1, x) <= x - 1', 'whole 2..9', panels('1', '1', 'range 1'), /only an integral/],
  ['panels: a pole inside the end panel', 'integral(1/(t - 1/4)^2, t, 0, 1) <= 99', '0..1', panels('0', '99', 'end 1/2', 'range 1'), /no bound is known/],
  ['closed: an integral that swings', 'integral(cos(t), t, 0, inf) <= 9', '0..1', closed('sin(_t)', '0', 'inf'), /limit is not known/],
  ['recurrence: the base', 'sum(1, i, 1, x) >= 2', 'whole 1..inf', recurrence(passed), /range does not show/],
  ['recurrence: ends that start out of order', 'sum(1, i, 5, x) >= 2', 'whole 1..inf', recurrence(passed), /in order/],
  ['recurrence: half a step', 'sum(1, i, 1, x/2) >= 0', 'whole 2..inf', recurrence(), /must rise/],
  ['recurrence: an integral', 'integral(1, t, 0, x) >= 0', 'whole 0..inf', recurrence(), /only a finite sum/],
  ['recurrence: a real variable', 'sum(1, i, 1, x) >= 0', '1..2', recurrence(), /of integers/],
  ['recurrence: a term that moves', 'sum(2 - x, i, 1, x) >= 0', 'whole 1..inf', recurrence(), /only the last end/],
  ['recurrence: a falling end', 'sum(1, i, 1, 3 - x) >= 0', 'whole 1..inf', recurrence(), /must rise/],
  ['recurrence: the next term', 'sum(2 - i, i, 1, x) >= 0', 'whole 1..inf', recurrence(), /range does not show/],
];

it.each(forgeries)('rejects %s', (_, claim, span, proof, reason) => {
  expect(check(claim, span, proof)).toEqual({ valid: false, reason: expect.stringMatching(reason) });
});

it('accepts the exact remainder of the rule', () => {
  const proof = panels('0.11111111111', '0.11111111112', 'rule 1');
  expect(check('integral(t^8, t, 0, 1) >= 0.1111', '0..1', proof).valid).toBe(true);
});
