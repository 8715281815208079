// Taylor models with doubles for coefficients, the fast twin of algebras/taylor-model.ts (bench/twins.ts compares them).
// The truncation errors are the same. The coefficients are computed in plain floats, and their rounding joins the error:
// a sum of n rounded products is off by at most about n·u times the sum of their magnitudes, with u = 2^−53.
import { type Algebra, smooth } from '../algebras/algebra.js';
import type { Monomials } from '../algebras/taylor.js';
import type { Enclosure } from '../arithmetic/enclosure.js';
import { intervals } from './algebra.js';
import { exp, log } from './elementary.js';
import { type Interval, add, fromEnclosure, giveWay, magnitude, point, toEnclosure, wholePower } from './interval.js';

/** On the cube [−1, 1]^d, a function is within `error` of the polynomial with exactly these coefficients. */
export interface DoubleModel {
  /** In the order of `Monomials.powers`. Those past the end are zero. */
  readonly terms: readonly number[];
  readonly error: number;
  /** At least the sum of the magnitudes of the terms after the first, and at least `tiny`. */
  readonly spread: number;
}

const u = Number.EPSILON / 2;
/** Every error and spread is at least this, so a rounding term, u times a product of two, dwarfs all underflow. */
const tiny = 1e-140;
/** No product of two sizes below this overflows. */
const huge = 1e140;

/** Covers the rounding of a bound that took up to a million sums and products of numbers that are not negative. */
const above = (bound: number): number => bound * (1 + 1e-9) + tiny;

/** A model with these terms, and an error bound that may have been rounded down. It gives way on overflow. */
export function doubleModel(terms: readonly number[], error: number): DoubleModel {
  let spread = 0;
  for (let i = 1; i < terms.length; i++) spread += Math.abs(terms[i]);
  // NaN fails this test too.
  if (!(Math.abs(terms[0]) + spread + error < huge)) giveWay();
  return { terms, error: above(error), spread: above(spread) };
}

/** The model whose coefficients lie in these intervals. */
export function modelWithin(coefficients: readonly Interval[], error = 0): DoubleModel {
  const terms: number[] = [];
  for (const { lo, hi } of coefficients) {
    const middle = (lo + hi) / 2;
    terms.push(middle);
    error += Math.max(hi - middle, middle - lo);
  }
  return doubleModel(terms, error);
}

const norm = ({ terms, spread }: DoubleModel): number => Math.abs(terms[0]) + spread;

/** The values that a model takes. */
export function valuesOfModel({ terms, spread, error }: DoubleModel): Interval {
  const reach = above(spread + error);
  return add(point(terms[0]), { lo: -reach, hi: reach });
}

function leastMagnitude(a: DoubleModel): number {
  const { lo, hi } = valuesOfModel(a);
  return lo > 0 || hi < 0 ? Math.max(lo, -hi) : giveWay();
}

const constant = (value: Interval): DoubleModel => modelWithin([value]);

/** A tape keeps the enclosures of its constants, so each becomes a model once. */
const lifted = new WeakMap<Enclosure, DoubleModel>();

function lift(value: Enclosure): DoubleModel {
  let found = lifted.get(value);
  if (!found) lifted.set(value, (found = constant(fromEnclosure(value))));
  return found;
}

function sum(a: DoubleModel, b: DoubleModel): DoubleModel {
  if (a.terms.length < b.terms.length) return sum(b, a);
  const terms = a.terms.slice();
  let rounded = 0;
  for (let i = 0; i < b.terms.length; i++) rounded += Math.abs((terms[i] += b.terms[i]));
  return doubleModel(terms, a.error + b.error + u * rounded);
}

function negated({ terms: given, error, spread }: DoubleModel): DoubleModel {
  const terms = given.slice();
  for (let i = 0; i < terms.length; i++) terms[i] = -terms[i];
  return { terms, error, spread };
}

const algebras = new WeakMap<Monomials, Algebra<DoubleModel>>();

/** The algebra of the models with these monomials. */
export function doubleModels(table: Monomials): Algebra<DoubleModel> {
  if (!algebras.has(table)) algebras.set(table, algebraOf(table));
  return algebras.get(table) as Algebra<DoubleModel>;
}

function algebraOf({ degrees, factors, products }: Monomials): Algebra<DoubleModel> {
  const size = degrees.length;
  const order = degrees[size - 1];
  /** For a coefficient of a product or of a recurrence, with its few further roundings. */
  const rounding = u * (Math.max(...factors.map((pairs) => pairs.length)) + 3);
  // Plain arrays that hold only doubles are as fast as typed ones, and far cheaper to make.
  const zeros = degrees.map(() => -0);
  const tails = new Float64Array(size + 1);

  /** The terms of a·b that lie past the order. */
  function dropped(a: readonly number[], b: readonly number[]): number {
    tails[b.length] = 0;
    for (let j = b.length - 1; j > 0; j--) tails[j] = tails[j + 1] + Math.abs(b[j]);
    let total = 0;
    for (let i = 1; i < a.length; i++)
      if (products[i].length < b.length) total += Math.abs(a[i]) * tails[products[i].length];
    return total;
  }

  /** Adds x·(monomial i)·b to the terms, leaving out the terms of b before `from`. */
  function accumulate(terms: number[], x: number, i: number, b: readonly number[], from: number): void {
    if (x === 0) return;
    const places = products[i];
    const count = Math.min(places.length, b.length);
    for (let j = from; j < count; j++) terms[places[j]] += x * b[j];
  }

  function mul(a: DoubleModel, b: DoubleModel): DoubleModel {
    if (a.terms.length > b.terms.length) return mul(b, a);
    const [p, q] = [a.terms, b.terms];
    const terms = zeros.slice(0, p.length === 1 ? q.length : size);
    for (let i = 0; i < p.length; i++) accumulate(terms, p[i], i, q, 0);
    const own = Math.min(rounding, u * p.length) * norm(a) * norm(b);
    return doubleModel(terms, dropped(p, q) + own + (norm(a) + a.error) * b.error + norm(b) * a.error);
  }

  /** Up to the order, q·b differs from a by at most `rounding`·‖q‖·‖b‖, as in any triangular system. */
  function quotient(a: readonly number[], b: readonly number[]): number[] {
    const terms = zeros.slice(0, b.length === 1 ? a.length : size);
    for (let n = 0; n < a.length; n++) terms[n] = a[n];
    for (let n = 0; n < terms.length; n++) accumulate(terms, -(terms[n] /= b[0]), n, b, 1);
    return terms;
  }

  const weighted = (terms: readonly number[]): number[] => terms.map((x, n) => x * degrees[n]);

  return smooth<DoubleModel>({
    lift,
    range: (a) => toEnclosure(valuesOfModel(a)),
    neg: negated,
    add: sum,
    mul,
    div(a, b) {
      const least = leastMagnitude(b);
      const q = doubleModel(quotient(a.terms, b.terms), 0);
      const rest = dropped(q.terms, b.terms) + a.error + norm(q) * (b.error + rounding * norm(b));
      return doubleModel(q.terms, rest / least);
    },
    exp(a) {
      // The series of e^(p − p₀). What rounding leaves of E′ − p′E counts with the dropped terms.
      const [slope, terms] = [weighted(a.terms), zeros.slice()];
      terms[0] = 1;
      for (let n = 0; n < size; n++) accumulate(terms, (terms[n] /= degrees[n] || 1), n, slope, 1);
      const e = doubleModel(terms, 0);
      const own = (dropped(a.terms, terms) + rounding * a.spread * norm(e)) * expAbove(a.spread);
      // e^δ − 1 ≤ δ·e^δ.
      const error = own + a.error * expAbove(a.error) * (norm(e) + own);
      return mul(constant(exp(point(a.terms[0]))), doubleModel(terms, error));
    },
    log(a) {
      // The series of ln(p/p₀). What rounding leaves of p·L′ − p′ counts with the dropped terms.
      const least = leastMagnitude(a);
      const terms = quotient(weighted(a.terms), a.terms).map((x, n) => x / (degrees[n] || 1));
      const rest = dropped(terms, a.terms) + a.error + rounding * (doubleModel(terms, 0).spread * norm(a) + a.spread);
      return sum(doubleModel(terms, rest / least), constant(log(point(a.terms[0]))));
    },
    call(f, a) {
      // Taylor's formula about the constant term, by Horner's rule, with Lagrange's remainder over the whole range.
      const offset = { ...a, terms: a.terms.with(0, 0) };
      const last = intervals.coefficients(f, valuesOfModel(a), order + 1)[order + 1];
      const { terms, error } = intervals
        .coefficients(f, point(a.terms[0]), order)
        .map(constant)
        .reduceRight((inner, coefficient) => sum(mul(inner, offset), coefficient));
      return doubleModel(terms, error + magnitude(last) * wholePower(point(above(a.spread + a.error)), order + 1).hi);
    },
  });
}

/** At least eˣ, for x ≥ 0. */
const expAbove = (x: number): number => (x < 1e-6 ? 1 + 2 * x : exp(point(x)).hi);
