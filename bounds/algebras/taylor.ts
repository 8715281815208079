// Truncated Taylor series in several variables. Applying Σ xᵢ·∂/∂xᵢ multiplies a term by its total degree,
// so the usual recurrences of one variable hold with that degree in place of the index.
import { Enclosure } from '../arithmetic/enclosure.js';
import { type Algebra, smooth } from './algebra.js';
import { type Analytic, coefficientsOf } from './analytic.js';

/** Coefficients in the order of `Monomials.powers`. One that is missing is zero; the first never is. */
export type Series = readonly (Enclosure | undefined)[];

export interface Monomials {
  /** By rising total degree, starting with 1, x₁, x₂, … */
  readonly powers: readonly (readonly number[])[];
  readonly degrees: readonly number[];
  /** For each monomial, the pairs of monomials whose product it is. */
  readonly factors: readonly (readonly (readonly [number, number])[])[];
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
  const factors = powers.map((whole) =>
    powers.flatMap((part, i) => {
      const j = places.get(String(whole.map((exponent, v) => exponent - part[v])));
      return j === undefined ? [] : [[i, j] as const];
    }),
  );
  const table = { powers, degrees: powers.map((power) => power.reduce((a, b) => a + b)), factors };
  tables.set(`${variables} ${order}`, table);
  return table;
}

/** value + slope·(variable number `index`) */
export function linearSeries(value: Enclosure, slope: Enclosure, index: number): Series {
  return [value, ...new Array<undefined>(index).fill(undefined), slope];
}

function plus(a: Enclosure | undefined, b: Enclosure | undefined): Enclosure | undefined {
  return a && b ? a.add(b) : (a ?? b);
}

export function taylorAlgebra({ degrees, factors }: Monomials): Algebra<Series> {
  const wholes = degrees.map((degree) => Enclosure.of(degree, 2));
  const first = (a: Series): Enclosure => a[0] as Enclosure;

  /** Coefficient n of a·b, from the coefficients that the two have so far. */
  function convolution(a: Series, b: Series, n: number): Enclosure | undefined {
    let sum: Enclosure | undefined;
    for (const [i, j] of factors[n]) {
      const [x, y] = [a[i], b[j]];
      if (x && y) sum = plus(sum, x.mul(y));
    }
    return sum;
  }

  /** Builds a series whose coefficients depend on its earlier ones. */
  function recurrence(start: Enclosure, next: (soFar: Series, n: number) => Enclosure | undefined): Series {
    const result: (Enclosure | undefined)[] = [start];
    for (let n = 1; n < degrees.length; n++) result.push(next(result, n));
    return result;
  }

  const scaled = (a: Series): Series => a.map((x, n) => (n === 0 ? undefined : x?.mul(wholes[n])));

  function mul(a: Series, b: Series): Series {
    if (a.length === 1 || b.length === 1) return a.length === 1 ? b.map((x) => x?.mul(first(a))) : mul(b, a);
    return recurrence(a === b ? first(a).pow(2) : first(a).mul(first(b)), (_, n) => convolution(a, b, n));
  }

  function div(a: Series, b: Series): Series {
    return recurrence(first(a).div(first(b)), (q, n) => plus(a[n], convolution(b, q, n)?.neg())?.div(first(b)));
  }

  function exp(a: Series): Series {
    const slope = scaled(a);
    return recurrence(first(a).exp(), (e, n) => convolution(slope, e, n)?.div(wholes[n]));
  }

  function log(a: Series): Series {
    const value = first(a).log();
    const slope = div([Enclosure.of(0, value.bits), ...scaled(a).slice(1)], a);
    return slope.map((x, n) => (n === 0 ? value : x?.div(wholes[n])));
  }

  /** Horner's rule in the part of `a` that is not constant. */
  function call(f: Analytic, a: Series): Series {
    const offset = [undefined, ...a.slice(1)];
    return coefficientsOf(f, first(a), degrees[degrees.length - 1]).reduceRight<Series>(
      (sum, coefficient) => recurrence(coefficient, (_, n) => convolution(offset, sum, n)),
      [],
    );
  }

  return smooth<Series>({
    lift: (value) => [value],
    range: first,
    neg: (a) => a.map((x) => x?.neg()),
    add: (a, b) => (a.length >= b.length ? a : b).map((_, n) => plus(a[n], b[n])),
    mul,
    div,
    exp,
    log,
    call,
  });
}
