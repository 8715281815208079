// Taylor coefficients in several variables. With n the total degree, n·fₙ obeys the rules of a derivative.
import Fraction from 'fraction.js';
import { Interval } from './interval.js';
import { demand } from './rejection.js';
import type { Term } from './terms.js';

/** Coefficients in the order of `Expansion.indices`. One that is missing is zero. */
export type Series = (Interval | undefined)[] & { 0: Interval };

export const degreeOf = (index: readonly number[]): number => index.reduce((a, b) => a + b, 0);

const plus = (a?: Interval, b?: Interval): Interval | undefined => (a && b ? a.add(b) : (a ?? b));
/** An operation on a series needs its argument to stay clear of zero, and not only to miss it. */
const isClear = (x: Interval): boolean => x.lo.gt(0) || x.hi.lt(0);

export class Expansion {
  /** The exponents of each monomial, by rising degree. */
  readonly indices: number[][] = [[]];
  private readonly splits: [number, number][][];

  constructor(
    private readonly names: readonly string[],
    order: number,
    private readonly constant: (term: Term) => Interval,
  ) {
    for (let v = 0; v < names.length; v++) {
      this.indices = this.indices.flatMap((index) => Array.from({ length: order + 1 - degreeOf(index) }, (_, n) => [...index, n]));
      demand(this.indices.length <= 1000, 'the order is too high');
    }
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
    for (let n = 1; n < this.indices.length; n++) series.push(next(n, Interval.of(degreeOf(this.indices[n]), first.digits), series));
    return series;
  }

  private dot(a: readonly (Interval | undefined)[], b: Series, n: number): Interval | undefined {
    return this.splits[n].reduce<Interval | undefined>((sum, [i, j]) => (a[i] && b[j] ? plus(sum, a[i].mul(b[j])) : sum), undefined);
  }

  private mul(a: Series, b: Series): Series {
    return this.build(a === b ? a[0].power(new Fraction(2)) : a[0].mul(b[0]), (n) => this.dot(a, b, n));
  }

  private div(a: Series, b: Series): Series {
    demand(isClear(b[0]), 'a divisor may be zero');
    return this.build(a[0].div(b[0]), (n, _, q) => plus(a[n], this.dot(b, q, n)?.neg())?.div(b[0]));
  }

  private weighted(a: Series): Series {
    return this.build(Interval.of(0, a[0].digits), (n, degree) => a[n]?.mul(degree));
  }

  private exp(a: Series): Series {
    const slope = [undefined, ...this.weighted(a).slice(1)];
    return this.build(a[0].exp(), (n, degree, e) => this.dot(slope, e, n)?.div(degree));
  }

  private log(a: Series): Series {
    demand(a[0].lo.gt(0), 'the argument of a logarithm or a root may not be positive');
    const slope = this.div(this.weighted(a), a);
    return this.build(a[0].log(), (n, degree) => slope[n]?.div(degree));
  }

  private power(a: Series, n: bigint): Series {
    const one: Series = [Interval.of(1, a[0].digits)];
    if (n <= 1n) return n === 1n ? a : n === 0n ? one : this.power(this.div(one, a), -n);
    const root = this.power(a, n / 2n);
    return n % 2n ? this.mul(this.mul(root, root), a) : this.mul(root, root);
  }

  private apply({ op, args }: Term, a: Series, b: Series): Series {
    const neg = (x: Series): Series => this.build(x[0].neg(), (n) => x[n]?.neg());
    const add = (x: Series, y: Series): Series => this.build(x[0].add(y[0]), (n) => plus(x[n], y[n]));
    const isPositive = (x: Interval): boolean => (demand(isClear(x), 'there may be a kink'), x.lo.gt(0));
    const exponent = args[1]?.value;
    if (op === '+' || op === '-') return add(a, op === '+' ? b : neg(b));
    if (op === '*' || op === '/') return op === '*' ? this.mul(a, b) : this.div(a, b);
    if (op === 'exp' || op === 'log') return this[op](a);
    if (op === '^' && exponent?.d === 1n) return this.power(a, exponent.s * exponent.n);
    if (op === '^' || op === 'sqrt') return this.exp(this.mul(b ?? [Interval.of(0.5, a[0].digits)], this.log(a)));
    if (op === 'neg' || op === 'abs') return op === 'abs' && isPositive(a[0]) ? a : neg(a);
    return isPositive(a[0].sub(b[0])) === (op === 'max') ? a : b;
  }

  /** The series of an expression that is defined on the box, about any point within `about`. */
  of(term: Term, about: readonly Interval[], done = new Map<Term, Series>()): Series {
    if (term.variables.length === 0) return [this.constant(term)];
    if (term.op === 'guard') return this.of(term.args[1], about, done);
    if (term.op === 'variable') {
      const [value, place] = [about[this.names.indexOf(term.variables[0])], this.placeOf(term.variables[0])];
      return done.set(term, done.get(term) ?? this.build(value, (n) => (n === place ? Interval.of(1, value.digits) : undefined))).get(term) as Series;
    }
    if (!done.has(term)) {
      const [a, b] = term.args.map((arg) => this.of(arg, about, done));
      done.set(term, this.apply(term, a, b));
    }
    return done.get(term) as Series;
  }
}
