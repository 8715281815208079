// Random claims that are near equality or near the edge of a domain.
import fc from 'fast-check';

/** A tree is a number, a variable, or [operation, ...trees]. */
const infix = ['+', '-', '*', '/', '^'];

export function textOf(tree): string {
  if (!Array.isArray(tree)) return /^[\w.]+$/.test(tree) ? tree : `(${tree})`;
  const [op, ...args] = tree;
  return infix.includes(op) ? `(${args.map(textOf).join(op)})` : `${op}(${args.map(textOf).join(', ')})`;
}

const constant = fc.constantFrom('0', '1', '1', '2', '3', '-1', '-2', '0.5', '1/3', '0.3', '6');
const exponent = fc.constantFrom('2', '2', '3', '-1', '-2', '0.5', '1.5', '1/3', '-0.5', '0', '4');
const leaf = fc.oneof({ weight: 3, arbitrary: fc.constantFrom('x', 'x', 'y') }, { weight: 2, arbitrary: constant });

export function trees(depth: number, functions: string[] = []): fc.Arbitrary<unknown> {
  if (depth === 0) return leaf;
  const part = trees(depth - 1, functions);
  return fc.oneof(
    { weight: 3, arbitrary: leaf },
    {
      weight: 6,
      arbitrary: fc.tuple(fc.constantFrom('+', '+', '-', '-', '*', '*', '*', '/', '/', 'min', 'max', '^'), part, part),
    },
    { weight: 3, arbitrary: fc.tuple(fc.constantFrom('exp', 'log', 'sqrt', 'abs'), part) },
    ...(functions.length > 0 ? [{ weight: 6, arbitrary: fc.tuple(fc.constantFrom(...functions), part) }] : []),
    { weight: 2, arbitrary: fc.tuple(fc.constant('^'), part, exponent) },
  );
}

const op =
  (name) =>
  (...args) => [name, ...args];
const [add, sub, mul, div, pow, exp, log, sqrt, abs, min, max] = [
  ...infix,
  'exp',
  'log',
  'sqrt',
  'abs',
  'min',
  'max',
].map(op);

/** Pairs that are equal or ordered only for some signs of a and b, if at all. */
const laws = (a, b, p, q) => [
  [sqrt(pow(a, '2')), a],
  [sqrt(pow(a, '2')), abs(a)],
  [pow(pow(a, p), q), pow(a, mul(p, q))],
  [pow(pow(a, p), q), pow(abs(a), mul(p, q))],
  [pow(mul(a, b), p), mul(pow(a, p), pow(b, p))],
  [pow(div(a, b), p), div(pow(abs(a), p), pow(abs(b), p))],
  [mul(pow(a, p), pow(a, q)), pow(a, add(p, q))],
  [log(mul(a, b)), add(log(a), log(b))],
  [log(div(a, b)), sub(log(abs(a)), log(abs(b)))],
  [log(pow(a, p)), mul(p, log(a))],
  [exp(mul(b, log(abs(a)))), pow(a, b)],
  [exp(div(a, add(a, b))), div(exp('1'), exp(div(b, add(a, b))))],
  [abs(mul(a, b)), mul(a, abs(b))],
  [abs(mul(a, b)), mul(abs(a), abs(b))],
  [abs(pow(a, b)), pow(a, b)],
  [div(mul(a, b), abs(b)), a],
  [div(sub(pow(a, '2'), pow(b, '2')), sub(a, b)), add(a, b)],
  [add(min(a, b), max(a, b)), add(a, b)],
  [max(a, b), a],
  [exp(a), add('1', a)],
  [sub(a, '1'), log(a)],
  [add(a, b), mul('2', sqrt(mul(a, b)))],
  [add(pow(a, '2'), pow(b, '2')), mul(mul('2', a), b)],
  [pow(a, p), add('1', mul(p, sub(a, '1')))],
  [mul(a, b), '0'],
  [a, b],
];

const ends = ['-inf', '-3', '-1', '-0.5', '0', '0.3', '1/3', '0.5', '1', '2', '5', 'inf'];
const wholeEnds = ['-inf', '-3', '-1', '0', '1', '2', '5', 'inf'];
export const valueOf = (end) => (end === '1/3' ? 1 / 3 : Number(end.replace('inf', 'Infinity')));

function rangeOf(name) {
  const between = (list, integer) =>
    fc
      .tuple(fc.constantFrom(...list.slice(0, -1)), fc.constantFrom(...list.slice(1)))
      .map((pair) => pair.sort((a, b) => valueOf(a) - valueOf(b)))
      .map(([lo, hi]) => ({ name, lo, hi, integer }));
  return fc.oneof(
    between(ends, false),
    between(ends.slice(4, -1), false),
    between(ends.slice(1, -1), false),
    between(wholeEnds, true),
  );
}

export const domains = fc.tuple(rangeOf('x'), rangeOf('y'));

const put = (tree, name, value) =>
  Array.isArray(tree) ? tree.map((part) => put(part, name, value)) : tree === name ? value : tree;

export const sides = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(trees(2), trees(1), exponent, exponent).chain((parts) => fc.constantFrom(...laws(...parts))),
  },
  // These touch where x has the given value.
  {
    weight: 1,
    arbitrary: fc.tuple(trees(3), fc.constantFrom('0', '1', '0.5', 'y')).map(([f, at]) => [f, put(f, 'x', at)]),
  },
);

const spike = div('1e-9', add('1', mul('1e24', pow(sub('x', '0.7'), '2'))));
const bumps = fc.constantFrom('0', '0', '0', '0', '1e-25', '-1e-25', '-0.1', mul('1e-25', 'x'), spike);

export const claims = fc
  .record({
    pair: sides,
    swap: fc.boolean(),
    bump: bumps,
    strict: fc.constantFrom(false, false, false, true),
    variables: domains,
  })
  .map(({ pair, swap, bump, strict, variables }) => {
    const [larger, smaller] = swap ? pair.toReversed() : pair;
    return claimOf(larger, bump === '0' ? smaller : add(smaller, bump), strict, variables);
  });

export function claimOf(larger, smaller, strict, variables) {
  return {
    tree: sub(larger, smaller),
    strict,
    variables,
    text: `${textOf(larger)} ${strict ? '>' : '>='} ${textOf(smaller)}`,
  };
}

export function conditionOf(a, relation, b) {
  const parts = {
    '>': [{ tree: sub(a, b), strict: true }],
    '>=': [{ tree: sub(a, b), strict: false }],
    '==': [sub(a, b), sub(b, a)].map((tree) => ({ tree, strict: false })),
    '!=': [{ tree: abs(sub(a, b)), strict: true }],
  }[relation];
  return { a, relation, b, parts, text: `${textOf(a)} ${relation} ${textOf(b)}` };
}

const edges = [
  ['x', '0'],
  ['x', '0'],
  ['y', '0'],
  ['1', 'x'],
  ['x', '1'],
  ['x', 'y'],
  ['y', 'x'],
  ['1', add('x', 'y')],
  [mul('x', 'y'), '1'],
  ['1', add(pow('x', '2'), pow('y', '2'))],
  [pow('x', '2'), 'x'],
];

const condition = fc
  .tuple(fc.constantFrom(...edges), fc.constantFrom('>', '>', '>', '>=', '>=', '==', '!='))
  .map(([[a, b], relation]) => conditionOf(a, relation, b));

/** Pairs that touch at an open end, at infinity, along a condition's edge or on a diagonal, or just fail to. */
const endLaws = (p) => [
  [mul('x', log('x')), sub('x', '1')],
  ['0', mul(pow('x', p), log('x'))],
  [mul('x', log(div('x', 'y'))), sub('x', 'y')],
  [div(sub(exp('x'), '1'), 'x'), '1'],
  [div(log('x'), sub('x', '1')), '0'],
  [pow('x', 'x'), pow('x', p)],
  ['x', exp(div('-1', 'x'))],
  [pow(add('1', 'x'), 'y'), add('1', mul('x', 'y'))],
  [pow('x', p), pow('y', p)],
  [log('x'), log('y')],
  ['1/4', mul('x', 'y')],
  [add('x', 'y'), '2'],
  ['1.5', add('x', 'y')],
  [pow('2', 'x'), mul('x', p)],
  [add(pow('x', '3'), pow('y', '3')), mul(mul('x', 'y'), add('x', 'y'))],
  [add(mul('x', 'y'), '1'), add('x', 'y')],
  [max('x', 'y'), abs(sub('x', 'y'))],
];

const wideRange = (name) =>
  fc
    .constantFrom(['0', '1'], ['0', '1'], ['0', 'inf'], ['0', '2'], ['-1', '1'], ['1', 'inf'], ['0', 'inf', true])
    .map(([lo, hi, integer = false]) => ({ name, lo, hi, integer }));

export const conditionalClaims = fc
  .record({
    pair: fc.oneof(
      { weight: 3, arbitrary: exponent.chain((p) => fc.constantFrom(...endLaws(p))) },
      { weight: 1, arbitrary: sides },
    ),
    bump: bumps,
    strict: fc.constantFrom(false, false, true),
    variables: fc.tuple(wideRange('x'), wideRange('y')),
    conditions: fc.array(condition, { minLength: 1, maxLength: 2 }),
  })
  .map(({ pair: [larger, smaller], bump, strict, variables, conditions }) => ({
    ...claimOf(larger, bump === '0' ? smaller : add(smaller, bump), strict, variables),
    conditions,
  }));

export function rangeTexts(variables, integer: boolean): string[] {
  return variables.filter((range) => range.integer === integer).map(({ name, lo, hi }) => `${name}=${lo}..${hi}`);
}
