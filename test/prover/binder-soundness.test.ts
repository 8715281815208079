/** @module-tag long */
// Random claims with sums, products, integrals and induction, near equality, against MPFR.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DomainError } from '../../bounds/errors.js';
import { parseExpression } from '../../bounds/expression/parse.js';
import { prove } from '../../prover/prove.js';
import { recheck } from '../../prover/recheck/recheck.js';
import { judge } from './judge.js';

/** The oracle's tree of a formula in t and x, with sums and products written out. */
function treeOf(syntax, values) {
  if (syntax.kind !== 'call') return syntax.kind === 'number' ? syntax.text : values[syntax.name];
  const { name, args } = syntax;
  if (name !== 'sum' && name !== 'product') {
    const parts = args.map((arg) => treeOf(arg, values));
    return name === 'neg' ? ['-', '0', ...parts] : [name, ...parts];
  }
  let whole: unknown = name === 'sum' ? '0' : '1';
  for (let t = Number(args[2].text); t <= Number(values.x); t++)
    whole = [name === 'sum' ? '+' : '*', whole, treeOf(args[0], { ...values, t: String(t) })];
  return whole;
}

const judged = (gap, strict, x) => judge({ tree: treeOf(parseExpression(gap, ['x']), { x }), strict }, {});

/**
 * Each row has a formula, another that it is compared with, and if the oracle cannot read the first, its exact value.
 * A proof must hold at the samples, and must not serve the same claim with the other bumps unless that holds too.
 */
function checkFamily(rows, range, samples, bumps, numRuns) {
  const seen = { proved: 0, refuted: 0, undecided: 0 };
  const steps = new Set();
  const choices = [
    fc.constantFrom(...rows),
    fc.constantFrom(...bumps),
    fc.constantFrom('>=', '>=', '<=', '<=', '>', '<'),
  ];
  const property = fc.property(fc.tuple(...choices), ([[left, right, exact = left], bump, relation]) => {
    const textOf = (shift) => `${left} ${relation} ${right} + (${shift})`;
    const at = (shift, x) =>
      judged(`${relation[0] === '>' ? '' : '-'}(${exact} - (${right} + (${shift})))`, relation.length === 1, x);
    const failure = (shift) => samples.find((x) => ['fails', 'undefined'].includes(at(shift, x)));
    const isWhole = range.startsWith('whole ');
    let result;
    try {
      result = prove(textOf(bump), isWhole ? [] : [range], { integers: isWhole ? [range.slice(6)] : [], budget: 150 });
    } catch (error) {
      if (error instanceof DomainError) expect.fail(`${textOf(bump)}: ${error.message}`);
      throw error;
    }
    seen[result.verdict]++;
    if (result.verdict === 'refuted' && Number(result.witness.x) < 500)
      expect(['fails', 'unknown'], textOf(bump)).toContain(at(bump, result.witness.x));
    if (result.verdict !== 'proved') return;
    for (const [, step] of JSON.stringify(result.certificate).matchAll(/"(?:rule|by)":"(\w+)"/g)) steps.add(step);
    expect(failure(bump), textOf(bump)).toBeUndefined();
    expect(recheck(result.certificate), textOf(bump)).toMatchObject({ valid: true });
    for (const other of bumps.filter(failure))
      expect(recheck({ ...result.certificate, claim: textOf(other) }).valid, textOf(other)).toBe(false);
  });
  fc.assert(property, { seed: 2, numRuns: Number(process.env.RUNS ?? numRuns), unbiased: true, endOnFailure: true });
  expect(Math.min(seen.proved, seen.refuted)).toBeGreaterThan(4);
  return [...steps];
}

it('agrees with MPFR on sums, products and powers for every integer', () => {
  const rows = [
    ['sum(t^2, t, 1, x)', 'x*(x + 1)*(2*x + 1)/6'],
    ['sum(1/t, t, 1, x)', 'log(x + 1)'],
    ['sum(1/t^2, t, 1, x)', '2 - 1/x'],
    ['sum(1/(t*(t + 1)), t, 2, x)', '1/2 - 1/(x + 1)'],
    ['sum(t/2^t, t, 0, x)', '2'],
    ['sum(1/sqrt(t), t, 1, x)', '2*sqrt(x) - 1'],
    ['sum(sqrt(t), t, 1, x)', '2*x^1.5/3'],
    ['product(1 + 1/t^2, t, 1, x)', '5 - 3/x'],
    ['product(1 - 1/t^2, t, 2, x)', '(x + 1)/(2*x)'],
    ['product((2*t - 1)/(2*t), t, 1, x)', '1/sqrt(3*x + 1)'],
    ['2^x', '2*x'],
    ['3^x', 'x^3'],
  ];
  const samples = ['1', '2', '3', '4', '5', '9', '17', '40'];
  const steps = checkFamily(rows, 'whole x=1..inf', samples, ['0', '0', '1e-9', '-1e-9', '0.3', '-0.3'], 36);
  expect(steps).toEqual(expect.arrayContaining(['closed', 'recurrence']));
});

it('agrees with MPFR on integrals and infinite sums', () => {
  const pi = 'acos(-1)';
  const rows = [
    ['integral(t*exp(-t), t, x, inf)', '(1 + x)*exp(-x)'],
    ['integral(1/t, t, 1, x)', 'log(x)'],
    ['integral(1/(1 + t^2), t, -inf, x)', `${pi}/2 + atan(x)`],
    ['integral(exp(-t^2), t, 0, x)', `sqrt(${pi})*erf(x)/2`],
    ['integral(cos(x*t), t, 2, 0)', '-sin(2*x)/x'],
    ['integral(1/(x + exp(t)), t, 0, 1)', '(1 - log((x + exp(1))/(x + 1)))/x'],
    ['integral(abs(3*t - 1), t, 0, 1)', '5/6'],
    ['integral(log(1 + t)/t, t, 0, 1)', `${pi}^2/12`],
    ['integral(t/sqrt(1 - t), t, 0, 1)', '4/3'],
    ['integral(log(t)^2, t, 0, 1)', '2'],
    ['integral(1/(1 + t^4), t, 0, inf)', `${pi}/sqrt(8)`],
    ['sum(1/(t^2 + 1), t, 0, inf)', `(1 + ${pi}/tanh(${pi}))/2`],
    ['sum(log(1 - 1/t^2), t, 2, inf)', '-log(2)'],
    ['sum(3^-t, t, 1, inf)', '1/2'],
  ].map(([left, value]) => [left, value, value]);
  const steps = checkFamily(rows, 'x=0.5..2', ['0.5', '1', '1.3', '2'], ['0.01', '-0.01', '0.3', '-0.3'], 28);
  expect(steps).toEqual(expect.arrayContaining(['closed', 'panels', 'rule', 'end', 'tail']));
});
