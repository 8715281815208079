// Expression trees. Equal trees are one object, and operations on fractions are done at once.
import Fraction from 'fraction.js';
import type { Syntax } from '../../bounds/expression/syntax.js';
import { Rejection, demand } from './rejection.js';
import { bitsOf, paid, spend } from './work.js';

export interface Term {
  readonly id: number;
  /** "number", "variable", "pi", "guard" (args[1], where args[0] ≥ 0), or an operation of the syntax. */
  readonly op: string;
  readonly args: readonly Term[];
  readonly value?: Fraction;
  /** For a variable, its own name. */
  readonly variables: readonly string[];
}

type Part = Term | bigint | number;

const mostBits = 2 ** 15 + 64;
const mostTerms = 200;
const seriesTerms = 30;

function calculate(op: string, [a, b]: Fraction[]): Fraction | undefined {
  if (op === 'neg' || op === 'abs') return a[op]();
  if (!b || bitsOf(a) + bitsOf(b) > mostBits) return undefined;
  if (op === '+' || op === '-' || op === '*') return op === '+' ? a.add(b) : op === '-' ? a.sub(b) : a.mul(b);
  if (op === '/') return b.n === 0n ? undefined : a.div(b);
  if (op === 'min' || op === 'max') return a.lt(b) === (op === 'min') ? a : b;
  if (op === '^' && b.d === 1n && a.n === a.d) return b.n % 2n === 0n ? a.abs() : a;
  if (op !== '^' || b.d !== 1n || Number(b.n) * bitsOf(a) > mostBits || (a.n === 0n && b.s < 0n)) return undefined;
  const power = new Fraction((a.s * a.n) ** b.n, a.d ** b.n);
  return b.s < 0n ? power.inverse() : power;
}

export class Terms {
  private readonly made = new Map<string, Term>();

  private make(key: string, fields: Omit<Term, 'id'>): Term {
    // A new term is kept to the end, so its price also bounds the memory.
    spend((this.made.has(key) ? 2 : 50) + fields.variables.length);
    if (!this.made.has(key)) this.made.set(key, { id: this.made.size, ...fields });
    return this.made.get(key) as Term;
  }

  number(value: Fraction): Term {
    return this.make(`number ${paid(value).toFraction()}`, { op: 'number', args: [], value, variables: [] });
  }

  variable(name: string): Term {
    return this.make(`variable ${name}`, { op: 'variable', args: [], variables: [name] });
  }

  of(op: string, ...parts: Part[]): Term {
    const args = parts.map((part) => (typeof part === 'object' ? part : this.number(new Fraction(BigInt(part)))));
    if (op === 'guard' && args[0].value?.gte(0)) return args[1];
    const values = args.flatMap(({ value }) => (value ? paid(value) : []));
    const value = args.length > 0 && values.length === args.length ? calculate(op, values) : undefined;
    if (value) return this.number(value);
    return this.make(`${op} ${args.map(({ id }) => id).join()}`, {
      op,
      args,
      variables: [...new Set(args.flatMap((arg) => arg.variables))],
    });
  }

  substitute(term: Term, values: ReadonlyMap<string, Term>, done = new Map<Term, Term>()): Term {
    if (!term.variables.some((name) => values.has(name))) return term;
    if (term.op === 'variable') return values.get(term.variables[0]) as Term;
    if (!done.has(term))
      done.set(term, this.of(term.op, ...term.args.map((arg) => this.substitute(arg, values, done))));
    return done.get(term) as Term;
  }

  /** `fresh` gives a new variable from 0 to 1, for the rest of the series of r. */
  read(syntax: Syntax, values: ReadonlyMap<string, Term> = new Map(), fresh?: () => Term): Term {
    if (syntax.kind === 'variable') return values.get(syntax.name) ?? this.variable(syntax.name);
    if (syntax.kind === 'number') {
      const [, whole, fraction = '', exponent = '0'] = /^(\d*)\.?(\d*)(?:e(.+))?$/i.exec(syntax.text) ?? [];
      const [digits, place] = [BigInt(whole + fraction), BigInt(exponent) - BigInt(fraction.length)];
      if (place > 10_000n || place < -10_000n) return this.of('*', digits, this.of('^', 10, place));
      return this.number(place < 0n ? new Fraction(digits, 10n ** -place) : new Fraction(digits * 10n ** place));
    }
    const flat = syntax.args.flatMap((arg) => (arg.kind === 'call' && arg.name === 'list' ? arg.args : [arg]));
    const args = flat.map((arg) => this.read(arg, values, fresh));
    if (syntax.name === '^' && flat[0].kind === 'call' && flat[0].name === 'e') return this.of('exp', args[1]);
    if (syntax.name === 'min' || syntax.name === 'max') return args.reduce((a, b) => this.of(syntax.name, a, b));
    return /^([-+*/^]|neg|exp|log|sqrt|abs|pi)$/.test(syntax.name)
      ? this.of(syntax.name, ...args)
      : this.define(syntax.name, args, fresh);
  }

  private define(name: string, args: Term[], fresh?: () => Term): Term {
    const of = this.of.bind(this);
    const theta = of('-', 1, of('log', 2));
    const whole = ({ value }: Term): bigint => (
      demand(value?.d === 1n, `${name} needs a whole number`),
      value.s * value.n
    );
    const upTo = (k: bigint): number[] => (
      demand(k <= mostTerms, `${name} has too many terms`),
      Array.from({ length: Math.max(0, Number(k) + 1) }, (_, i) => i)
    );
    const probability = (value: Part, p: Term): Term => of('guard', p, of('guard', of('-', 1, p), value));
    const [first, second, third] = args;
    if (name === 'e') return of('exp', 1);
    if (name === 'tailBound')
      return of('exp', of('-', of('*', theta, of('exp', of('*', second ?? 1, of('-', 1, first)))), first));
    if (name === 'poissonCdf') {
      const sum = upTo(whole(first))
        .slice(1)
        .reduceRight<Part>((rest, i) => of('+', 1, of('*', of('/', second, i), rest)), 1);
      return of('guard', second, whole(first) < 0n ? 0 : of('*', of('exp', of('neg', second)), sum));
    }
    if (name === 'binomialCdf') {
      const [k, n] = [whole(first), whole(second)];
      demand(n >= 0n, 'n is negative');
      const ways = (i: number): Part => (i === 0 ? 1 : of('/', of('*', ways(i - 1), n - BigInt(i - 1)), i));
      const mass = (i: number): Term =>
        of('*', of('*', ways(i), of('^', third, i)), of('^', of('-', 1, third), n - BigInt(i)));
      return probability(k >= n ? 1 : upTo(k).reduce<Part>((sum, i) => of('+', sum, mass(i)), 0), third);
    }
    if (name === 'bernoulliSumCdf') {
      const [k, trials] = [whole(first), args.slice(1)];
      const step = (atMost: Part[], p: Term): Part[] =>
        atMost.map((stay, j) => of('+', of('*', of('-', 1, p), stay), of('*', p, atMost[j - 1] ?? 0)));
      const last =
        trials
          .reduce(
            step,
            upTo(k < trials.length ? k : BigInt(trials.length)).map(() => 1),
          )
          .at(-1) ?? 0;
      return trials.reduce(probability, of('guard', 0, last));
    }
    if (name !== 'r' || !fresh) throw new Rejection(`${name} cannot stand in a proof`);
    const [rate, c] = [of('/', 1, first), second ?? 1];
    const term = (j: number): Term => of('/', 1, of('+', of('-', 1, rate), of('*', j, c)));
    let sum = of('*', of('*', 2, fresh()), term(seriesTerms));
    for (let j = seriesTerms; j > 0; j--) sum = of('+', term(j - 1), of('*', of('/', theta, j), sum));
    return of(
      'guard',
      of('-', first, 1),
      of('guard', c, of('*', of('exp', rate), of('+', 1, of('*', of('*', rate, of('exp', -1)), sum)))),
    );
  }
}
