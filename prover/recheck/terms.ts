// Expression trees. Equal trees are one object, and operations on fractions are done at once.
import Fraction from 'fraction.js';
import { type Call, type Syntax, type Variable, binders } from '../../bounds/expression/syntax.js';
import { define } from './definitions.js';
import { primitive } from './primitives/table.js';
import { demand } from './rejection.js';
import type { Operand, Term } from './term.js';
import { bitsOf, paid, spend } from './work.js';

const mostTerms = 5000;
const mostBits = 2 ** 15 + 64;

/** Undefined where the power is not whole, is undefined, or is too long to write out. */
function wholePower(base: Fraction, exponent: Fraction): Fraction | undefined {
  if (exponent.d !== 1n) return undefined;
  if (base.n === base.d) return exponent.n % 2n === 0n ? base.abs() : base;
  if (Number(exponent.n) * bitsOf(base) > mostBits) return undefined;
  if (base.n === 0n && exponent.s < 0n) return undefined;
  const power = new Fraction((base.s * base.n) ** exponent.n, base.d ** exponent.n);
  return exponent.s < 0n ? power.inverse() : power;
}

/** The exact result, if it is a fraction of moderate length. */
function calculate(op: string, [a, b]: Fraction[]): Fraction | undefined {
  if (op === 'neg' || op === 'abs' || op === 'floor') return a[op]();
  if (!b || bitsOf(a) + bitsOf(b) > mostBits) return undefined;
  if (op === '+') return a.add(b);
  if (op === '-') return a.sub(b);
  if (op === '*') return a.mul(b);
  if (op === '/') return b.n === 0n ? undefined : a.div(b);
  if (op === 'min') return a.lt(b) ? a : b;
  if (op === 'max') return a.lt(b) ? b : a;
  return op === '^' ? wholePower(a, b) : undefined;
}

/** For the parts of a claim that cannot be written out exactly. */
export interface Help {
  /** A new variable from 0 to 1, for the rest of the series of r. */
  fresh?(): Term;
  /** What stands for an integral, or for a sum or a product that cannot be written out. */
  unfold(call: Call, values: Values): Term;
}

type Values = ReadonlyMap<string, Term>;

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

  of(op: string, ...operands: Operand[]): Term {
    const args = operands.map((x) => (typeof x === 'object' ? x : this.number(new Fraction(BigInt(x)))));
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

  private decimal(text: string): Term {
    const [, whole, fraction = '', exponent = '0'] = /^(\d*)\.?(\d*)(?:e(.+))?$/i.exec(text) ?? [];
    const digits = BigInt(whole + fraction);
    const place = BigInt(exponent) - BigInt(fraction.length);
    if (place > 10_000n || place < -10_000n) return this.of('*', digits, this.of('^', 10, place));
    return this.number(place < 0n ? new Fraction(digits, 10n ** -place) : new Fraction(digits * 10n ** place));
  }

  /** Joins halves, so that the tree is shallow. */
  private joined(op: string, parts: readonly Term[]): Term {
    if (parts.length <= 1) return parts[0] ?? this.number(new Fraction(op === '+' ? 0 : 1));
    const middle = parts.length >> 1;
    return this.of(op, this.joined(op, parts.slice(0, middle)), this.joined(op, parts.slice(middle)));
  }

  private binder(call: Call, values: Values, help?: Help): Term {
    const [body, index, ...ends] = call.args;
    const isInfinite = (end: Syntax): boolean =>
      end.kind === 'call' && (end.name === 'inf' || end.args.some(isInfinite));
    const [from, to] = ends.map((end) =>
      call.name === 'integral' || isInfinite(end) ? undefined : this.read(end, values).value,
    );
    if (!from || !to || to.sub(from).gte(mostTerms)) {
      demand(help, `the ${call.name} cannot be written out`);
      return help.unfold(call, values);
    }
    demand(from.d === 1n && to.d === 1n && to.add(1).gte(from), 'the ends must be whole numbers, in order');
    const parts: Term[] = [];
    for (let i = from; i.lte(to); i = i.add(1)) {
      spend(values.size);
      parts.push(this.read(body, new Map(values).set((index as Variable).name, this.number(i)), help));
    }
    return this.joined(call.name === 'sum' ? '+' : '*', parts);
  }

  read(syntax: Syntax, values: Values = new Map(), help?: Help): Term {
    if (syntax.kind === 'variable') return values.get(syntax.name) ?? this.variable(syntax.name);
    if (syntax.kind === 'number') return this.decimal(syntax.text);
    if (binders.includes(syntax.name)) return this.binder(syntax, values, help);
    const flat = syntax.args.flatMap((arg) => (arg.kind === 'call' && arg.name === 'list' ? arg.args : [arg]));
    const args = flat.map((arg) => this.read(arg, values, help));
    if (syntax.name === '^' && flat[0].kind === 'call' && flat[0].name === 'e') return this.of('exp', args[1]);
    if (syntax.name === 'min' || syntax.name === 'max') return args.reduce((a, b) => this.of(syntax.name, a, b));
    return /^([-+*/^]|neg|exp|sqrt|abs|pi)$/.test(syntax.name) || primitive(syntax.name)
      ? this.of(syntax.name, ...args)
      : define(this.of.bind(this), syntax.name, args, help?.fresh);
  }
}
