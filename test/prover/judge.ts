// Judges a random claim at a point with MPFR, and looks for a point at which it fails.
import { mpfr, withMpfr } from '../mpfr.js';
import { valueOf } from './random-claims.js';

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
