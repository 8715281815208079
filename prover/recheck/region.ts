// A box, with the facts that are proved on it: ranges, definedness, identities and Taylor forms.
import Fraction from 'fraction.js';
import type { End } from '../certificate.js';
import { Algebra } from './identities/algebra.js';
import { primitive } from './primitives/table.js';
import { type Monomial, bernstein, sumOfRanges } from './ranges/cube.js';
import { Interval } from './ranges/interval.js';
import { Rejection, demand } from './rejection.js';
import { Expansion } from './ranges/series.js';
import type { Sum } from './identities/sums.js';
import type { Term } from './term.js';
import type { Terms } from './terms.js';
import { spend } from './work.js';

/** A missing end is infinite. */
export interface Span {
  readonly lo?: Fraction;
  readonly hi?: Fraction;
  readonly integer?: boolean;
  /** The ends that do not belong to it. */
  readonly open?: readonly End[];
}

export type Spans = ReadonlyMap<string, Span>;

/** term ≥ 0, or > 0 if strict. */
export interface Fact {
  readonly term: Term;
  readonly strict: boolean;
  /** A condition picks out a part of the box. Any other fact is a lemma, proved wherever all the conditions hold. */
  readonly given?: boolean;
}

/** What it takes for a value to lie in a span. */
export function limitsOf(terms: Terms, x: Term, span: Span): Fact[] {
  return (['lo', 'hi'] as const).flatMap((end) => {
    const at = span[end] && terms.number(span[end]);
    if (!at) return [];
    return { term: end === 'lo' ? terms.of('-', x, at) : terms.of('-', at, x), strict: !!span.open?.includes(end) };
  });
}

/** The result, or undefined if it cannot be had. For what would only sharpen a bound. */
function optional<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Rejection) return undefined;
    throw error;
  }
}

export function pointValues(terms: Terms, spans: Spans): Map<string, Term> {
  spend(1 + spans.size / 2);
  return new Map(
    [...spans].flatMap(([name, { lo, hi }]) => (lo && hi?.equals(lo) ? [[name, terms.number(lo)] as const] : [])),
  );
}

/** Ranges of constants that were found without facts, and so hold on any box. */
const constants = new WeakMap<Term, Interval>();

export class Region {
  private made?: Algebra;
  private readonly facts: readonly Fact[];

  constructor(
    private readonly terms: Terms,
    private readonly spans: Spans,
    facts: readonly Fact[],
    private readonly digits: number,
  ) {
    const open = [...spans].flatMap(([name, span]) =>
      span.open?.length ? limitsOf(terms, terms.variable(name), span) : [],
    );
    this.facts = [...open.filter(({ strict }) => strict), ...facts];
  }

  get algebra(): Algebra {
    if (this.made) return this.made;
    const algebra = (this.made = new Algebra((name) => this.span(name), this.digits));
    for (const { term, strict } of this.facts) optional(() => algebra.assume(this.form(term), strict));
    return algebra;
  }

  private span(name: string): Interval {
    const span = this.spans.get(name) as Span;
    const { lo, hi } = Interval.between(span.lo, span.hi, this.digits);
    const leavesOutZero = span.open?.some((end) => span[end]?.n === 0n);
    return new Interval(lo, hi, this.digits, leavesOutZero);
  }

  private settle(term: Term): Term {
    return this.terms.substitute(term, pointValues(this.terms, this.spans));
  }

  /** The exact form of an expression that is defined on the box. */
  form(term: Term): Sum {
    return this.algebra.form(this.settle(term));
  }

  /** The range of an expression. It rejects unless the expression is defined on the whole box, and smooth in `smoothIn`. */
  range(whole: Term, smoothIn?: string): Interval {
    const done = new Map<Term, Interval>();
    const visit = (term: Term): Interval => {
      const known = done.get(term) ?? constants.get(term);
      if (known?.digits === this.digits && (done.has(term) || known.nonZero)) return known;
      const smooth = smoothIn !== undefined && term.variables.includes(smoothIn);
      let range = this.operate(term, term.args.map(visit), smooth, visit);
      if (this.facts.length === 0 && term.variables.length === 0) constants.set(term, range);
      if (this.facts.length > 0 && !range.nonZero)
        range = optional(() => this.algebra.narrow(this.form(term), range)) ?? range;
      done.set(term, range);
      return range;
    };
    return visit(this.settle(whole));
  }

  private operate(
    { op, args, value, variables }: Term,
    [a, b]: Interval[],
    smooth: boolean,
    visit: (term: Term) => Interval,
  ): Interval {
    if (value) return Interval.of(value, this.digits);
    if (op === 'variable') return this.span(variables[0]);
    if (op === 'pi') return Interval.pi(this.digits);
    if (op === '+') return a.add(b);
    if (op === '-') return a.sub(b);
    if (op === '*') return a.mul(b);
    if (op === 'neg' || op === 'exp') return a[op]();
    if (op === 'abs' || op === 'min' || op === 'max') {
      if (smooth) {
        const distanceToKink = op === 'abs' ? a : visit(this.terms.of('-', ...args));
        demand(distanceToKink.nonZero, `${op} may have a kink`);
      }
      return a[op](b);
    }
    if (op === '/') {
      demand(b.nonZero, 'a divisor may be zero');
      return a.div(b);
    }
    const outside = `the argument of ${op === 'guard' ? 'a function' : op} may be outside its domain`;
    if (op === 'guard') {
      demand(a.isAbove(false), outside);
      return b;
    }
    if (op === 'log') {
      demand(a.isAbove(true), outside);
      return a.log();
    }
    const f = primitive(op);
    if (f) {
      const { lo, hi, isClosed } = f.domain ?? {};
      const strictly = smooth || !isClosed;
      demand(lo === undefined || visit(this.terms.of('-', args[0], lo)).isAbove(strictly), outside);
      demand(hi === undefined || visit(this.terms.of('-', hi, args[0])).isAbove(strictly), outside);
      const range = f.range(a);
      demand(!(smooth && f.jumps) || range.lo.eq(range.hi), `${op} may have a jump`);
      return range;
    }
    // What is left is sqrt and ^.
    const exponent = op === 'sqrt' ? new Fraction(1, 2) : (args[1].value ?? b.wholeValue());
    if (exponent?.d === 1n) {
      demand(exponent.s >= 0n || a.nonZero, 'a divisor may be zero');
      return a.power(exponent);
    }
    const zeroIsAllowed = !smooth && (op === 'sqrt' || b.isAbove(true));
    demand(a.isAbove(!zeroIsAllowed), outside);
    return exponent ? a.power(exponent) : a.pow(b);
  }

  /** The range of the derivative in a variable, of an expression that is defined on the box. */
  slope(whole: Term, name: string): Interval {
    const term = this.settle(whole);
    const expansion = new Expansion(term.variables, 1, (part) => this.range(part), false);
    const { series } = expansion.of(
      term,
      term.variables.map((variable) => [this.span(variable), Interval.of(1, this.digits)]),
    );
    return series[expansion.placeOf(name)] ?? Interval.of(0, this.digits);
  }

  /** Whether a Taylor model shows an expression that is defined on the box to be positive. */
  isPositiveByTaylor(whole: Term, order: number, byBranches: boolean): boolean {
    const term = this.settle(whole);
    const expansion = new Expansion(term.variables, order, (part) => this.range(part), true);
    const lines = term.variables.map((name) => {
      const { lo, hi } = this.spans.get(name) as Span;
      demand(lo && hi, 'the box is unbounded');
      return [hi.add(lo), hi.sub(lo)].map((x) => Interval.of(x.div(2), this.digits));
    });
    const models = byBranches ? expansion.ofBranches(term, lines) : [expansion.of(term, lines)];
    return models.every(({ series, error }) => {
      const terms = expansion.indices.flatMap((index, n): Monomial[] => (series[n] ? [[index, series[n]]] : []));
      return sumOfRanges(terms, error.neg()).lo.gt(0) || bernstein(terms, order).every((x) => x.sub(error).lo.gt(0));
    });
  }
}
