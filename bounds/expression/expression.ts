// Expressions in elementary operations. The constructors fold exact numbers, and never drop a part that might be undefined.
import type { Analytic } from '../algebras/analytic.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { absolute } from '../arithmetic/integers.js';
import type { Computable } from '../arithmetic/precision.js';
import { type Exact, Rational } from '../arithmetic/rational.js';

export type Operation = 'neg' | 'exp' | 'log' | 'sqrt' | 'abs' | 'add' | 'sub' | 'mul' | 'div' | 'pow' | 'min' | 'max';

export type Expression =
  | { readonly op: 'number'; readonly value: Rational; readonly args: readonly [] }
  | { readonly op: 'variable'; readonly name: string; readonly args: readonly [] }
  | { readonly op: 'constant'; readonly name: string; readonly at: Computable; readonly args: readonly [] }
  /** The value of args[1], defined only where args[0] ≥ 0. */
  | { readonly op: 'guard'; readonly requirement: string; readonly args: readonly Expression[] }
  | { readonly op: 'call'; readonly f: Primitive; readonly args: readonly Expression[] }
  | { readonly op: Operation; readonly args: readonly Expression[] };

/** A function of one argument that is not written out in others. Each has a file in bounds/primitives. */
export interface Primitive extends Analytic {
  readonly name: string;
  /** In a family of functions, the number that is written before the argument. */
  readonly order?: number;
  /** It always has this sign, or that of its argument. */
  readonly sign?: 1 | -1 | 'same';
  /** It is not continuous. */
  readonly jumps?: boolean;
  exact?(x: Rational): Rational;
  derivative(u: Expression): Expression;
  /** An equal expression with a simpler argument. */
  law(u: Expression, form: ArgumentForm): Expression | undefined;
  /** Its square, in terms of other functions. */
  square?(u: Expression): Expression;
  /**
   * For u > 0, and for every n: f(u) = whole(term 0 + ⋯ + term (n − 1) + θ·term n), with 0 ≤ θ ≤ 1.
   * For a function that jumps, this holds for every u and n = 0, with θ < 1.
   */
  readonly expansion?: {
    term(u: Expression, j: number): Expression;
    whole(u: Expression, series: Expression): Expression;
  };
}

/** What the normal form of an argument shows. */
export interface ArgumentForm {
  /** Its value, if it is a fraction. */
  readonly value?: Rational;
  readonly constant: Rational;
  /** The coefficient of π, and whether that is the only term. */
  readonly halfTurns: Rational;
  readonly isMultipleOfPi: boolean;
  /** True of at most one of u and −u. */
  readonly leansNegative: boolean;
  readonly range: Enclosure;
}

type Part = Expression | Rational | bigint | number;

/** Numbers longer than this many bits are left to the enclosures. */
const longestFolded = 2 ** 15;

export function number(value: Exact): Expression {
  return { op: 'number', value: Rational.of(value), args: [] };
}

export function variable(name: string): Expression {
  return { op: 'variable', name, args: [] };
}

export function constant(name: string, at: Computable): Expression {
  return { op: 'constant', name, at, args: [] };
}

export const pi = constant('pi', (bits) => Enclosure.pi(bits));

export function valueOf(x: Expression): Rational | undefined {
  return x.op === 'number' ? x.value : undefined;
}

function folded(op: Operation, [a, b]: readonly Rational[]): Rational | undefined {
  if (op === 'neg' || op === 'abs') return a[op]();
  if (b === undefined || a.size + b.size > longestFolded) return undefined;
  if (op === 'add' || op === 'sub' || op === 'mul') return a[op](b);
  if (op === 'div') return b.sign === 0 ? undefined : a.div(b);
  if (op !== 'pow') return a.compare(b) < 0 === (op === 'min') ? a : b;
  const isUnit = a.abs().compare(1) === 0;
  const short = b.isInteger() && (isUnit || absolute(b.numerator) * BigInt(a.size) <= longestFolded);
  return short && (a.sign !== 0 || b.sign >= 0) ? a.pow(b.numerator) : undefined;
}

export function apply(op: Operation, ...parts: Part[]): Expression {
  const args = parts.map((part) => (typeof part === 'object' && 'op' in part ? part : number(part)));
  const values = args.map(valueOf);
  const value = values.every((x) => x !== undefined) ? folded(op, values) : undefined;
  return value ? number(value) : { op, args };
}

export const neg = (a: Part): Expression => apply('neg', a);
export const exp = (a: Part): Expression => apply('exp', a);
export const log = (a: Part): Expression => apply('log', a);
export const abs = (a: Part): Expression => apply('abs', a);
export const add = (a: Part, b: Part): Expression => apply('add', a, b);
export const sub = (a: Part, b: Part): Expression => apply('sub', a, b);
export const mul = (a: Part, b: Part): Expression => apply('mul', a, b);
export const div = (a: Part, b: Part): Expression => apply('div', a, b);
export const pow = (a: Part, b: Part): Expression => apply('pow', a, b);

export function call(f: Primitive, argument: Expression): Expression {
  const value = valueOf(argument);
  return value && f.exact ? number(f.exact(value)) : { op: 'call', f, args: [argument] };
}

export function guard(condition: Expression, requirement: string, value: Expression): Expression {
  return (valueOf(condition)?.sign ?? -1) >= 0 ? value : { op: 'guard', requirement, args: [condition, value] };
}

/** Computes a value for each node once, from the values of its arguments. */
export function fold<T>(root: Expression, combine: (node: Expression, args: T[]) => T): T {
  const known = new Map<Expression, T>();
  const visit = (node: Expression): T => {
    if (!known.has(node)) known.set(node, combine(node, node.args.map(visit)));
    return known.get(node) as T;
  };
  return visit(root);
}

/** The same operation on other arguments. */
export function withArguments(node: Expression, args: Expression[]): Expression {
  const isLeaf = node.op === 'number' || node.op === 'variable' || node.op === 'constant';
  if (isLeaf || args.every((arg, i) => arg === node.args[i])) return node;
  if (node.op === 'call') return call(node.f, args[0]);
  return node.op === 'guard' ? guard(args[0], node.requirement, args[1]) : apply(node.op, ...args);
}

export function substitute(root: Expression, values: ReadonlyMap<string, Expression>): Expression {
  return fold<Expression>(
    root,
    (node, args) => (node.op === 'variable' && values.get(node.name)) || withArguments(node, args),
  );
}
