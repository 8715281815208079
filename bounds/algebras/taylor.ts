// Truncated Taylor series in several variables. Applying Σ xᵢ·∂/∂xᵢ multiplies a term by its total degree,
// so the usual recurrences of one variable hold with that degree in place of the index.
import { Enclosure } from '../arithmetic/enclosure.js';
import { type Algebra, enclosureAlgebra, smooth } from './algebra.js';
import { type Analytic, coefficientsOf } from './analytic.js';

/** Coefficients in the order of `Monomials.powers`. One that is missing is zero; the first never is. */
export type Series<T = Enclosure> = readonly (T | undefined)[];

/** A kind of interval that can be the coefficients of a series. */
export interface Scalars<T> extends Algebra<T> {
  whole(n: number): T;
  square(a: T): T;
  enclosure(a: T): Enclosure;
  /** The Taylor coefficients of f over x, up to an order of 1 or more. */
  coefficients(f: Analytic, x: T, order: number): T[];
}

const enclosureScalars: Scalars<Enclosure> = {
  ...enclosureAlgebra,
  whole: (n) => Enclosure.of(n, 2),
  square: (a) => a.pow(2),
  enclosure: (a) => a,
  coefficients: coefficientsOf,
};

export interface Monomials {
  /** By rising total degree, starting with 1, x₁, x₂, … */
  readonly powers: readonly (readonly number[])[];
  readonly degrees: readonly number[];
  /** For each monomial, the pairs of monomials whose product it is. */
  readonly factors: readonly (readonly (readonly [number, number])[])[];
  /** For each monomial, the places of its products with the first, the second, …, for as long as they are in the table. */
  readonly products: readonly (readonly number[])[];
}

function ofDegree(variables: number, degree: number): number[][] {
  if (variables === 1) return [[degree]];
  const firsts = Array.from({ length: degree + 1 }, (_, i) => degree - i);
  return firsts.flatMap((first) => ofDegree(variables - 1, degree - first).map((rest) => [first, ...rest]));
}

const tables = new Map<string, Monomials>();

export function monomials(variables: number, order: number): Monomials {
  const known = tables.get(`${variables} ${order}`);
  if (known) return known;
  const powers = Array.from({ length: order + 1 }, (_, degree) => ofDegree(variables, degree)).flat();
  const places = new Map(powers.map((power, i) => [String(power), i]));
  const degrees = powers.map((power) => power.reduce((a, b) => a + b));
  const products = powers.map((a, i) =>
    powers
      .filter((_, j) => degrees[i] + degrees[j] <= order)
      .map((b) => places.get(String(a.map((exponent, v) => exponent + b[v]))) as number),
  );
  const factors = powers.map((): [number, number][] => []);
  products.forEach((row, i) => row.forEach((place, j) => factors[place].push([i, j])));
  const table = { powers, degrees, factors, products };
  tables.set(`${variables} ${order}`, table);
  return table;
}

/** value + slope·(variable number `index`) */
export function linearSeries<T>(value: T, slope: T, index: number): Series<T> {
  return [value, ...new Array<undefined>(index).fill(undefined), slope];
}

/** The algebra of series with these monomials, and with enclosures for coefficients. */
export const taylorAlgebra = (table: Monomials): Algebra<Series> => seriesAlgebra(table, enclosureScalars);

/** The algebra of series with these monomials, and with coefficients of the given kind. */
export function seriesAlgebra<T>({ degrees, factors }: Monomials, math: Scalars<T>): Algebra<Series<T>> {
  const wholes = degrees.map(math.whole);
  const first = (a: Series<T>): T => a[0] as T;
  const plus = (a: T | undefined, b: T | undefined): T | undefined => (a && b ? math.add(a, b) : (a ?? b));
  const times = (a: T | undefined, b: T): T | undefined => a && math.mul(a, b);
  const over = (a: T | undefined, b: T): T | undefined => a && math.div(a, b);
  const minus = (a: T | undefined): T | undefined => a && math.neg(a);

  /** Coefficient n of a·b, from the coefficients that the two have so far. */
  function convolution(a: Series<T>, b: Series<T>, n: number): T | undefined {
    let sum: T | undefined;
    for (const pair of factors[n]) {
      const x = a[pair[0]];
      const y = b[pair[1]];
      if (x && y) sum = plus(sum, math.mul(x, y));
    }
    return sum;
  }

  /** Builds a series whose coefficients depend on its earlier ones. */
  function recurrence(start: T, next: (soFar: Series<T>, n: number) => T | undefined): Series<T> {
    const result: (T | undefined)[] = [start];
    for (let n = 1; n < degrees.length; n++) result.push(next(result, n));
    return result;
  }

  const scaled = (a: Series<T>): Series<T> => a.map((x, n) => (n === 0 ? undefined : times(x, wholes[n])));

  function mul(a: Series<T>, b: Series<T>): Series<T> {
    if (a.length === 1 || b.length === 1) return a.length === 1 ? b.map((x) => times(x, first(a))) : mul(b, a);
    return recurrence(a === b ? math.square(first(a)) : math.mul(first(a), first(b)), (_, n) => convolution(a, b, n));
  }

  function div(a: Series<T>, b: Series<T>): Series<T> {
    return recurrence(math.div(first(a), first(b)), (q, n) => over(plus(a[n], minus(convolution(b, q, n))), first(b)));
  }

  function exp(a: Series<T>): Series<T> {
    const slope = scaled(a);
    return recurrence(math.exp(first(a)), (e, n) => over(convolution(slope, e, n), wholes[n]));
  }

  function log(a: Series<T>): Series<T> {
    const value = math.log(first(a));
    const slope = div([wholes[0], ...scaled(a).slice(1)], a);
    return slope.map((x, n) => (n === 0 ? value : over(x, wholes[n])));
  }

  /** Horner's rule in the part of `a` that is not constant. */
  function call(f: Analytic, a: Series<T>): Series<T> {
    const offset = [undefined, ...a.slice(1)];
    return math
      .coefficients(f, first(a), degrees[degrees.length - 1])
      .reduceRight<Series<T>>((sum, coefficient) => recurrence(coefficient, (_, n) => convolution(offset, sum, n)), []);
  }

  return smooth<Series<T>>({
    lift: (value) => [math.lift(value)],
    range: (a) => math.enclosure(first(a)),
    neg: (a) => a.map(minus),
    add: (a, b) => (a.length >= b.length ? a : b).map((_, n) => plus(a[n], b[n])),
    mul,
    div,
    exp,
    log,
    call,
  });
}
