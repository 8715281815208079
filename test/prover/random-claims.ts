// Random claims that are near equality or near the edge of a domain, and an MPFR judge for them.
import fc from 'fast-check';
import { mpfr, withMpfr } from '../mpfr.js';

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
const valueOf = (end) => (end === '1/3' ? 1 / 3 : Number(end.replace('inf', 'Infinity')));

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

class Undefined extends Error {}
/** The oracle has overflowed or underflowed, and has no opinion. */
class Lost extends Error {}

const bits = 700;
const sign = (x) => mpfr.compare(x, mpfr.number(0));
const magnitude = (x) => mpfr.apply('abs', x);

/** What is left of a cancellation this deep is rounding, so it is taken for zero. */
function snapped(x, size) {
  return mpfr.compare(magnitude(x), mpfr.apply('mul', magnitude(size), mpfr.number('1e-190'))) < 0 ? mpfr.number(0) : x;
}

const within = (name, isInside) => (a) => {
  const [aboveMinusOne, aboveOne] = ['+', '-'].map((op) => sign(operate(op, a, mpfr.number(1))));
  if (!isInside(aboveMinusOne, aboveOne, sign(a))) throw new Undefined();
  // A rounded ±1 is taken for the number itself.
  const value = mpfr.apply(name, aboveMinusOne * aboveOne === 0 ? mpfr.apply('rint', a) : a);
  if (/erf|gamma|tanh/.test(name) && Math.abs(mpfr.toDouble(a)) > 11) throw new Lost();
  return snapped(value, mpfr.number(1));
};
const step = (name) => (a) => {
  const whole = mpfr.apply('rint', a);
  return sign(operate('-', a, whole)) === 0 ? whole : mpfr.apply(name, a);
};
const analytic = {
  ...Object.fromEntries(
    'sin cos tan atan sinh cosh tanh asinh erf erfc'.split(' ').map((name) => [name, within(name, () => true)]),
  ),
  asin: within('asin', (low, high) => low >= 0 && high <= 0),
  acos: within('acos', (low, high) => low >= 0 && high <= 0),
  atanh: within('atanh', (low, high) => low > 0 && high < 0),
  acosh: within('acosh', (_, high) => high >= 0),
  log2: within('log2', (_, __, own) => own > 0),
  Gamma: within('gamma', (_, __, own) => own > 0),
  floor: step('rint_floor'),
  ceil: step('rint_ceil'),
};
export const analyticNames = Object.keys(analytic);

function operate(name, a, b) {
  if (name === '+' || name === '-') return snapped(mpfr.apply(name === '+' ? 'add' : 'sub', a, b), a);
  if (name === '^') {
    const whole = mpfr.apply('rint', b);
    const isWhole = sign(operate('-', b, whole)) === 0;
    if ((sign(a) < 0 && !isWhole) || (sign(a) === 0 && sign(b) < 0)) throw new Undefined();
    const value = mpfr.apply('pow', a, isWhole ? whole : b);
    if (sign(value) === 0 && sign(a) !== 0) throw new Lost();
    return value;
  }
  if ((name === '/' && sign(b) === 0) || (name === 'log' && sign(a) <= 0) || (name === 'sqrt' && sign(a) < 0))
    throw new Undefined();
  if (name in analytic) return analytic[name](a);
  const value = mpfr.apply({ '*': 'mul', '/': 'div' }[name] ?? name, ...(b === undefined ? [a] : [a, b]));
  if (name === 'exp' && sign(value) === 0) throw new Lost();
  return name === 'log' ? snapped(value, mpfr.number(1)) : value;
}

/** The value at a point, within withMpfr. Sizes stay within 10^±60, so that a true difference is never snapped. */
function valueAt(tree, point) {
  const value = Array.isArray(tree)
    ? operate(tree[0], ...tree.slice(1).map((part) => valueAt(part, point)))
    : mpfr.number(point[tree] ?? tree);
  const size = Math.abs(mpfr.toDouble(value));
  if (!(size < 1e60 && (size > 1e-60 || sign(value) === 0))) throw new Lost();
  return value;
}

export function judge({ tree, strict }, point): 'holds' | 'fails' | 'undefined' | 'unknown' {
  return withMpfr(bits, () => {
    try {
      return sign(valueAt(tree, point)) >= Number(strict) ? 'holds' : 'fails';
    } catch (error) {
      if (error instanceof Undefined || error instanceof Lost) return error instanceof Lost ? 'unknown' : 'undefined';
      throw error;
    }
  });
}

const samples = [
  '-40',
  '-3',
  '-2',
  '-1',
  '-0.7',
  '-0.5',
  '-0.01',
  '0',
  '0.01',
  '0.3',
  '1/3',
  '0.4',
  '0.5',
  '0.7',
  '1',
  '1.3',
  '2',
  '3',
  '5',
  '40',
];

export function isInside({ lo, hi, integer }, value: string): boolean {
  return withMpfr(bits, () => {
    const x = mpfr.number(value);
    const inOrder = (a, b) => mpfr.compare(a, b) <= 0;
    return (
      (lo === '-inf' || inOrder(mpfr.number(lo), x)) &&
      (hi === 'inf' || inOrder(x, mpfr.number(hi))) &&
      (!integer || mpfr.compare(x, mpfr.apply('rint', x)) === 0)
    );
  });
}

/** Whether a point satisfies the conditions, or undefined where the oracle has no opinion. */
export function isAllowed({ conditions = [] }, point): boolean | undefined {
  const verdicts = conditions.flatMap(({ parts }) => parts.map((part) => judge(part, point)));
  return verdicts.includes('unknown') ? undefined : verdicts.every((verdict) => verdict === 'holds');
}

/** A sampled point of the domain, the ends among them, at which the claim fails or is undefined. */
export function counterexample(claim) {
  const [xs, ys] = claim.variables.map(({ name, lo, hi, integer }) =>
    samples
      .filter(
        (x) => valueOf(lo) <= valueOf(x) && valueOf(x) <= valueOf(hi) && (!integer || Number.isInteger(valueOf(x))),
      )
      .slice(0, claim.conditions || new RegExp(`\\b${name}\\b`).test(claim.text) ? undefined : 1),
  );
  return xs
    .flatMap((x) => ys.map((y) => ({ x, y })))
    .find((point) => isAllowed(claim, point) === true && ['fails', 'undefined'].includes(judge(claim, point)));
}

export function rangeTexts(variables, integer: boolean): string[] {
  return variables.filter((range) => range.integer === integer).map(({ name, lo, hi }) => `${name}=${lo}..${hi}`);
}
