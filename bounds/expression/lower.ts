// From syntax to elementary operations.
import { parseDecimal } from '../arithmetic/decimals.js';
import { absolute } from '../arithmetic/integers.js';
import { largestExactExponent } from '../arithmetic/rational.js';
import { InputError, within } from '../errors.js';
import { bernoulliSumForm, binomialForm, poissonForm, tailBoundForm } from './elementary.js';
import { type Expression, type Operation, apply, exp, mul, number, pow, valueOf, variable, pi } from './expression.js';
import { namedForms } from './named.js';
import { print } from './print.js';
import type { Call, Syntax } from './syntax.js';

/** The first say on each call: it may give the call a meaning of its own, or pass with undefined. */
export type Meaning = (call: Call, lowerPart: (syntax: Syntax) => Expression) => Expression | undefined;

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

export function lower(
  root: Syntax,
  meaning?: Meaning,
  values: ReadonlyMap<string, Expression> = new Map(),
): Expression {
  const visit = (syntax: Syntax): Expression => {
    if (syntax.kind === 'number') return literal(syntax.text);
    if (syntax.kind === 'variable') return values.get(syntax.name) ?? variable(syntax.name);
    const special = meaning?.(syntax, visit);
    if (special) return special;
    const { name } = syntax;
    if (name === 'inf') throw new InputError('inf can only be the end of a range or of an integral');
    if (name === 'e' || name === 'pi') return name === 'e' ? exp(1) : pi;
    const [base] = syntax.args;
    if (name === '^' && base.kind === 'call' && base.name === 'e') return exp(visit(syntax.args[1]));
    const args = flatArguments(syntax).map(visit);
    const op = operations.get(name);
    if (!op) return within(name, () => named(name, args));
    return args.length === 1 ? apply(op, args[0]) : args.reduce((a, b) => apply(op, a, b));
  };
  return visit(root);
}
