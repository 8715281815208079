// Taylor coefficients in several variables: with n the total degree, n·fₙ obeys the rules of a derivative.
// With errors they are Taylor models on the cube [−1, 1]^d. docs/reference/certificates.md derives the error bounds.
import Fraction from 'fraction.js';
import { Interval } from './interval.js';
import type { Primitive } from '../primitives/primitive.js';
import { primitive } from '../primitives/table.js';
import { Rejection, demand } from '../rejection.js';
import { one, rounding } from './rounding.js';
import type { Term } from '../term.js';
import { spend } from '../work.js';

/** Coefficients in the order of `Expansion.indices`. One that is missing is zero. */
type Series = (Interval | undefined)[] & { 0: Interval };

export interface Model {
  readonly series: Series;
  /** Its upper end bounds the distance from the function to a polynomial with those coefficients. */
  readonly error: Interval;
}

const degreeOf = (index: readonly number[]): number => index.reduce((a, b) => a + b, 0);
const plus = (a?: Interval, b?: Interval): Interval | undefined => (a && b ? a.add(b) : (a ?? b));
const exact = (value: Interval): Model => ({ series: [value], error: Interval.of(0, value.digits) });

/** An error bound needs only a few digits of its own. */
const roughDigits = 7;

/** Holds e^x for an x ≥ 0. Only the upper end is close. */
function expOfSize({ hi, digits }: Interval, needed: number): Interval {
  return new Interval(one, rounding(Math.min(digits, needed), true).exp(hi), digits);
}

/** At each point the term equals one of two branches, and its model does not tell which. */
class Kink extends Rejection {
  constructor(
    readonly term: Term,
    readonly branches: readonly Model[],
  ) {
    super('there may be a kink');
  }
}

export class Expansion {
  /** The exponents of each monomial, by rising degree. */
  readonly indices: number[][] = [[]];
  private readonly splits: [number, number][][];

  /** Without errors, the first coefficient is the whole range of the function, and the others are its derivatives. */
  constructor(
    private readonly names: readonly string[],
    private readonly order: number,
    private readonly constant: (term: Term) => Interval,
    private readonly withErrors: boolean,
  ) {
    for (let v = 0; v < names.length; v++) {
      this.indices = this.indices.flatMap((index) =>
        Array.from({ length: order + 1 - degreeOf(index) }, (_, n) => [...index, n]),
      );
      demand(this.indices.length <= 1000, 'the order is too high');
    }
    spend(this.indices.length ** 2 * (0.2 + names.length / 20));
    this.indices.sort((a, b) => degreeOf(a) - degreeOf(b));
    const places = new Map(this.indices.map((index, i) => [index.join(), i]));
    this.splits = this.indices.map((whole) =>
      this.indices.flatMap((part, i): [number, number][] => {
        const j = places.get(whole.map((n, v) => n - part[v]).join());
        return j === undefined ? [] : [[i, j]];
      }),
    );
  }

  /** The place of the first derivative in a variable. */
  placeOf(name: string): number {
    return this.indices.findIndex((index) => degreeOf(index) === 1 && index[this.names.indexOf(name)] === 1);
  }

  private build(first: Interval, next: (n: number, degree: Interval, soFar: Series) => Interval | undefined): Series {
    const series: Series = [first];
    for (let n = 1; n < this.indices.length; n++)
      series.push(next(n, Interval.of(degreeOf(this.indices[n]), first.digits), series));
    return series;
  }

  private dot(a: readonly (Interval | undefined)[], b: Series, n: number): Interval | undefined {
    spend(this.splits[n].length / 50);
    return this.splits[n].reduce<Interval | undefined>(
      (sum, [i, j]) => (a[i] && b[j] ? plus(sum, a[i].mul(b[j])) : sum),
      undefined,
    );
  }

  private quotient(a: Series, b: Series): Series {
    return this.build(a[0].div(b[0]), (n, _, q) => plus(a[n], this.dot(b, q, n)?.neg())?.div(b[0]));
  }

  private weighted(a: Series): Series {
    return this.build(Interval.of(0, a[0].digits), (n, degree) => a[n]?.mul(degree));
  }

  /** Entry n is the sum of the magnitudes of the coefficients of degree n and more; all zero without errors. */
  private tails(a: Series): Interval[] {
    const sums = new Array<Interval>(this.order + 2).fill(Interval.of(0, a[0].digits));
    if (!this.withErrors) return sums;
    for (const [i, x] of a.entries()) {
      const degree = degreeOf(this.indices[i]);
      if (x) sums[degree] = sums[degree].add(x.abs());
    }
    for (let n = this.order; n >= 0; n--) sums[n] = sums[n].add(sums[n + 1]);
    return sums;
  }

  /** A bound on the terms of a·b that lie past the order, given the tails of b. */
  private dropped(a: Series, tails: Interval[]): Interval {
    return a.reduce<Interval>(
      (sum, x, i) => (x && i > 0 ? sum.add(x.abs().mul(tails[this.order + 1 - degreeOf(this.indices[i])])) : sum),
      tails[this.order + 1],
    );
  }

  private range({ series, error }: Model): Interval {
    const reach = this.tails(series)[1].add(error);
    return new Interval(series[0].sub(reach).lo, series[0].add(reach).hi, reach.digits);
  }

  /** The range of a model, which must be clear of zero. */
  private clear(a: Model, failure: string): Interval {
    const range = this.range(a);
    demand(range.nonZero, failure);
    return range;
  }

  private mul(a: Model, b: Model): Model {
    const [p, q] = [a.series, b.series];
    const [ofP, ofQ] = [this.tails(p), this.tails(q)];
    const series = this.build(a === b ? p[0].power(new Fraction(2)) : p[0].mul(q[0]), (n) => this.dot(p, q, n));
    return { series, error: this.dropped(p, ofQ).add(ofP[0].add(a.error).mul(b.error)).add(ofQ[0].mul(a.error)) };
  }

  private div(a: Model, b: Model): Model {
    const size = this.clear(b, 'a divisor may be zero').abs();
    const series = this.quotient(a.series, b.series);
    const tails = this.tails(series);
    return { series, error: this.dropped(b.series, tails).add(a.error).add(tails[0].mul(b.error)).div(size) };
  }

  private exp({ series: p, error }: Model): Model {
    const slope = [undefined, ...this.weighted(p).slice(1)];
    const series = this.build(p[0].exp(), (n, degree, e) => this.dot(slope, e, n)?.div(degree));
    const tails = this.tails(series);
    const own = this.dropped(p, tails).mul(expOfSize(this.tails(p)[1], roughDigits));
    const spread = expOfSize(error, roughDigits - Math.min(0, error.hi.e || 0)).sub(Interval.of(1, error.digits));
    return { series, error: own.add(spread.mul(tails[0].add(own))) };
  }

  private log(a: Model): Model {
    const size = this.clear(a, 'the argument of a logarithm or a root may be zero');
    demand(size.isAbove(true), 'the argument of a logarithm or a root is negative');
    const slope = this.quotient(this.weighted(a.series), a.series);
    const series = this.build(a.series[0].log(), (n, degree) => slope[n]?.div(degree));
    return { series, error: this.dropped(a.series, this.tails(series)).add(a.error).div(size) };
  }

  private power(a: Model, n: bigint): Model {
    const unit = exact(Interval.of(1, a.error.digits));
    if (n < 0n) return this.power(this.div(unit, a), -n);
    if (n === 0n) return unit;
    if (n === 1n) return a;
    const root = this.power(a, n / 2n);
    return n % 2n ? this.mul(this.mul(root, root), a) : this.mul(root, root);
  }

  /** Taylor's formula about the constant term, by Horner's rule, with Lagrange's remainder over the whole range. */
  private call(f: Primitive, { series, error }: Model): Model {
    const [centre, nothing] = [series[0], Interval.of(0, error.digits)];
    const offset = { series: this.build(nothing, (n) => series[n]), error };
    const integrated = (slope: Interval, k: number): Interval => slope.div(Interval.of(k + 1, error.digits));
    const coefficients = [f.range(centre), ...f.slopes(centre, this.order).map(integrated)];
    const sum = coefficients.reduceRight((inner, coefficient) => {
      const product = this.mul(inner, offset);
      return { ...product, series: this.build(coefficient, (n) => product.series[n]) };
    }, exact(nothing));
    if (!this.withErrors) return sum;
    const reach = this.tails(series)[1].add(error);
    const last = f.slopes(centre.sub(reach).hull(centre.add(reach)), this.order + 1).map(integrated)[this.order];
    return { ...sum, error: sum.error.add(last.abs().mul(reach.power(new Fraction(this.order + 1)))) };
  }

  private apply(term: Term, a: Model, b: Model): Model {
    const { op, args } = term;
    const neg = ({ series, error }: Model): Model => ({
      series: this.build(series[0].neg(), (n) => series[n]?.neg()),
      error,
    });
    const add = ({ series: p, error }: Model, y: Model): Model => ({
      series: this.build(p[0].add(y.series[0]), (n) => plus(p[n], y.series[n])),
      error: error.add(y.error),
    });
    const isPositive = (x: Model): boolean => {
      const range = this.range(x);
      if (!range.nonZero) throw new Kink(term, [a, op === 'abs' ? neg(a) : b]);
      return range.isAbove(true);
    };
    const exponent = args[1]?.value;
    const f = primitive(op);
    if (f) return this.call(f, a);
    if (op === '+') return add(a, b);
    if (op === '-') return add(a, neg(b));
    if (op === '*') return this.mul(a, b);
    if (op === '/') return this.div(a, b);
    if (op === 'exp' || op === 'log') return this[op](a);
    if (op === '^' && exponent?.d === 1n) return this.power(a, exponent.s * exponent.n);
    if (op === '^' || op === 'sqrt')
      return this.exp(this.mul(b ?? exact(Interval.of(0.5, a.error.digits)), this.log(a)));
    if (op === 'neg') return neg(a);
    if (op === 'abs') return isPositive(a) ? a : neg(a);
    const [larger, smaller] = isPositive(add(a, neg(b))) ? [a, b] : [b, a];
    return op === 'max' ? larger : smaller;
  }

  /** The model of an expression that is defined on the box. Each variable is given as a value and a slope. */
  of(term: Term, lines: readonly Interval[][], done = new Map<Term, Model>()): Model {
    if (!term.variables.some((name) => this.names.includes(name))) return exact(this.constant(term));
    if (term.op === 'guard') return this.of(term.args[1], lines, done);
    if (!done.has(term) && term.op === 'variable') {
      const [name] = term.variables;
      const [value, slope] = lines[this.names.indexOf(name)];
      const place = this.placeOf(name);
      done.set(term, { ...exact(value), series: this.build(value, (n) => (n === place ? slope : undefined)) });
    } else if (!done.has(term)) {
      const [a, b] = term.args.map((arg) => this.of(arg, lines, done));
      done.set(term, this.apply(term, a, b));
    }
    return done.get(term) as Model;
  }

  /** A model for each way to take the branches at the kinks. At each point of the box, one of them holds the value. */
  ofBranches(term: Term, lines: readonly Interval[][], done = new Map<Term, Model>()): Model[] {
    try {
      return [this.of(term, lines, done)];
    } catch (kink) {
      if (!(kink instanceof Kink)) throw kink;
      spend(20 + done.size);
      return kink.branches.flatMap((branch) => this.ofBranches(term, lines, new Map(done).set(kink.term, branch)));
    }
  }
}
