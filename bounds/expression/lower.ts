// From syntax to elementary operations.
import { parseDecimal } from '../arithmetic/decimals.js';
import { absolute } from '../arithmetic/integers.js';
import { largestExactExponent } from '../arithmetic/rational.js';
import { InputError, within } from '../errors.js';
import { limits } from '../limits.js';
import { bernoulliSumForm, binomialForm, poissonForm, tailBoundForm } from './functions/elementary.js';
import { type Expression, type Operation, apply, exp, mul, number, pow, valueOf, variable, pi } from './expression.js';
import { namedForms } from './functions/named.js';
import { print } from './print.js';
import type { Call, Syntax, Variable } from './syntax.js';

export type Values = ReadonlyMap<string, Expression>;

/** Lowers a part of the syntax, with values for any names that it binds. */
export type LowerPart = (syntax: Syntax, bound?: Values) => Expression;

/** The first say on each call: it may give the call a meaning of its own, or pass with undefined. */
export type Meaning = (call: Call, lowerPart: LowerPart, values: Values) => Expression | undefined;

const operations = new Map<string, Operation>([
  ['+', 'add'],
  ['-', 'sub'],
  ['*', 'mul'],
  ['/', 'div'],
  ['^', 'pow'],
  ...(['neg', 'exp', 'sqrt', 'abs', 'min', 'max'] as const).map((op) => [op, op] as const),
]);

export function wholeNumber(x: Expression, name: string): bigint {
  const value = valueOf(x);
  if (value?.isInteger()) return value.numerator;
  throw new InputError(`${name} must be a whole number, not ${print(x)}`);
}

function literal(text: string): Expression {
  const { digits, exponent } = parseDecimal(text);
  return absolute(exponent) <= largestExactExponent ? number(text) : mul(digits, pow(10, exponent));
}

function named(name: string, args: Expression[]): Expression {
  const form = namedForms.get(name);
  if (form) return form(...args);
  switch (name) {
    case 'tailBound':
      return tailBoundForm(args[0], args[1] ?? number(1));
    case 'poissonCdf':
      return poissonForm(wholeNumber(args[0], 'k'), args[1]);
    case 'binomialCdf':
      return binomialForm(wholeNumber(args[0], 'k'), wholeNumber(args[1], 'n'), args[2]);
    case 'bernoulliSumCdf':
      return bernoulliSumForm(wholeNumber(args[0], 'k'), args.slice(1));
    default:
      throw new InputError('it can only be evaluated at given numbers, as eval does');
  }
}

/** The arguments of a call, with those of a list in line. */
export function flatArguments({ args }: Call): Syntax[] {
  return args.flatMap((arg) => (arg.kind === 'call' && arg.name === 'list' ? arg.args : [arg]));
}

/** 1 for inf, −1 for -inf, and otherwise 0. */
export function infinitySign(syntax: Syntax): number {
  if (syntax.kind !== 'call') return 0;
  return syntax.name === 'neg' ? -infinitySign(syntax.args[0]) : Number(syntax.name === 'inf');
}

/** Joins halves, so that the tree is shallow. */
function joined(op: Operation, parts: readonly Expression[]): Expression {
  if (parts.length <= 1) return parts[0] ?? number(op === 'add' ? 0 : 1);
  const middle = parts.length >> 1;
  return apply(op, joined(op, parts.slice(0, middle)), joined(op, parts.slice(middle)));
}

export function lower(root: Syntax, meaning?: Meaning, given: Values = new Map()): Expression {
  let written = 0n;

  function writtenOut({ name, args: [body, index, ...ends] }: Call, lowerPart: LowerPart): Expression {
    const [from, to] = within(name, () => ends.map((end) => wholeNumber(lowerPart(end), 'an end')));
    // Programs differ on these: some give 0, and some the negative of the sum the other way.
    if (to < from - 1n) throw new InputError(`${name}: the ends ${from} and ${to} are the wrong way round`);
    if (to - from >= limits.writtenTerms || (written += to - from + 1n) > limits.allWrittenTerms)
      throw new InputError(`${name}: there are too many terms to write out`);
    const terms = Array.from({ length: Number(to - from) + 1 }, (_, i) =>
      lowerPart(body, new Map([[(index as Variable).name, number(from + BigInt(i))]])),
    );
    return joined(name === 'sum' ? 'add' : 'mul', terms);
  }

  function visit(syntax: Syntax, values: Values): Expression {
    if (syntax.kind === 'number') return literal(syntax.text);
    if (syntax.kind === 'variable') return values.get(syntax.name) ?? variable(syntax.name);
    const lowerPart: LowerPart = (part, bound) => visit(part, bound ? new Map([...values, ...bound]) : values);
    const special = meaning?.(syntax, lowerPart, values);
    if (special) return special;
    const { name } = syntax;
    if (name === 'inf') throw new InputError('inf can only be the end of a range, a sum or an integral');
    if (name === 'e' || name === 'pi') return name === 'e' ? exp(1) : pi;
    if (name === 'sum' || name === 'product') return writtenOut(syntax, lowerPart);
    const [base] = syntax.args;
    if (name === '^' && base.kind === 'call' && base.name === 'e') return exp(visit(syntax.args[1], values));
    const args = flatArguments(syntax).map((arg) => visit(arg, values));
    const op = operations.get(name);
    if (!op) return within(name, () => named(name, args));
    return args.length === 1 ? apply(op, args[0]) : args.reduce((a, b) => apply(op, a, b));
  }

  return visit(root, given);
}
