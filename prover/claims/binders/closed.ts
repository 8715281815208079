// An integral or a sum as G at one end less G at the other.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import {
  type Expression,
  add,
  div,
  mul,
  number,
  pi,
  sub,
  valueOf,
  withArguments,
} from '../../../bounds/expression/expression.js';
import { tapeOf, variablesOf } from '../../../bounds/expression/tape.js';
import { unlessTooLarge } from '../../algebra/effort.js';
import { negative, positive } from '../../algebra/signs.js';
import type { Unfolding } from '../../certificate.js';
import { type Range, endsAsText, rangeIn, withRange } from '../../goals/box.js';
import { Context, limitsOf } from '../../goals/context.js';
import { Derivation, giveUp, textOf } from '../../goals/derivation.js';
import { antiderivative } from './antiderivative.js';
import { type Binder, dummy, valueAt } from './binder.js';

/** Whether its form shows it to be a whole number. */
function isWhole(node: Expression, context: Context): boolean {
  const { op, args } = node;
  if (op === 'number') return node.value.isInteger();
  if (op === 'variable') return rangeIn(context.box, node.name).integer === true;
  if (op === 'call') return node.f.name === 'floor';
  if (op === 'pow')
    return isWhole(args[0], context) && !!valueOf(args[1])?.isInteger() && valueOf(args[1])?.sign !== -1;
  return /^(add|sub|mul|neg|abs|min|max)$/.test(op) && args.every((arg) => isWhole(arg, context));
}

/** A limit is an exact expression, or 1 or −1 for an infinity. */
type Limit = Expression | number;

/** The limit as the bound variable goes to side·∞, by rules that never meet 0·∞ or ∞ − ∞. */
function limitOf(node: Expression, side: number, context: Context): Limit {
  if (!variablesOf(node).includes(dummy)) return node;
  const { op, args } = node;
  if (op === 'variable') return side;
  const limits = args.map((arg) => limitOf(arg, side, context));
  const [a, b] = limits;
  const signOf = (x: Limit): number => {
    const signs = typeof x === 'number' ? (x > 0 ? positive : negative) : context.survey(x).value?.signs;
    return signs === positive ? 1 : signs === negative ? -1 : giveUp();
  };
  if (limits.every((x) => typeof x !== 'number')) {
    // These are continuous wherever they are defined.
    const value = withArguments(node, limits);
    return /^(add|sub|mul|div|neg|exp|log)$/.test(op) && !context.survey(value).obligation ? value : giveUp();
  }
  if (op === 'neg') return -signOf(a);
  if (op === 'mul' || (op === 'div' && typeof b !== 'number')) return signOf(a) * signOf(b);
  if (op === 'div' && typeof a !== 'number') return number(0);
  if (op === 'add' || op === 'sub') {
    const [first, second] = limits.map((x) => (typeof x === 'number' ? x : 0));
    return Math.sign(op === 'add' ? first + second : first - second) || giveUp();
  }
  if (typeof a !== 'number') return giveUp();
  const exponent = op === 'pow' ? valueOf(args[1]) : undefined;
  if (exponent?.sign) return exponent.sign < 0 ? number(0) : exponent.numerator % 2n === 0n ? 1 : a;
  if (op === 'exp') return a > 0 ? 1 : number(0);
  if (op !== 'call') return giveUp();
  if (node.f.name === 'erfc' || node.f.name === 'atan')
    return node.f.name === 'erfc' ? number(1 - a) : mul(a, div(pi, 2));
  return node.f.name === 'polygamma' && node.f.order !== 0 ? number(0) : giveUp();
}

/** A range that holds every value of an end. */
function rangeOf(end: Expression | undefined, context: Context): Range {
  if (!end) return {};
  if (end.op === 'number') return { lo: end.value, hi: end.value };
  if (end.op === 'variable') return rangeIn(context.box, end.name);
  const { lo, hi } = (context.survey(end).value ?? giveUp()).range.toText(6);
  const exact = (text: string): Rational | undefined =>
    /Infinity|e-?\d{4}/.test(text) ? undefined : Rational.of(text);
  return { lo: exact(lo), hi: exact(hi) };
}

function spanOf({ name, from, to }: Binder, context: Context): Range {
  const [first, last] = [from, to].map((end) => rangeOf(end, context));
  if (name === 'sum') return { lo: first.lo, hi: last.hi };
  const outer = (end: 'lo' | 'hi', sign: number): Rational | undefined => {
    const [a, b] = [first[end], last[end]];
    return a && b && (a.compare(b) === sign ? a : b);
  };
  const [lo, hi] = [from && (to ? outer('lo', -1) : first.lo), to && (from ? outer('hi', 1) : last.hi)];
  return { lo, hi };
}

function closed(binder: Binder, context: Context): [Expression, Unfolding] {
  const { name, body, from, to } = binder;
  const isSum = name === 'sum';
  const span = spanOf(binder, context);
  const { box, facts, bits } = context;
  if (name === 'product' || (span.lo && span.hi && span.lo.compare(span.hi) >= 0)) giveUp();
  const ends = [from, to].filter((end) => end !== undefined);
  const needs = isSum
    ? [...limitsOf(ends[0], { lo: span.lo }), ...(to ? limitsOf(to, { hi: span.hi }) : [])]
    : ends.flatMap((end) => limitsOf(end, span));
  if (isSum && to) needs.push({ expression: sub(add(to, 1), ends[0]), strict: false });
  if (!needs.every((need) => context.shows(need)) || (isSum && !ends.every((end) => isWhole(end, context)))) giveUp();
  const inside = new Context(withRange(box, dummy, span), facts, bits);
  const jumps = tapeOf(body).some(({ node }) => node.op === 'call' && node.f.jumps);
  const whole = (!jumps && !inside.survey(body).obligation && antiderivative(body, isSum, inside)) || giveUp();
  const [start, finish] = [from, to && isSum ? add(to, 1) : to].map((end, i) => {
    const value = end ? valueAt(whole, end) : limitOf(whole, 2 * i - 1, context);
    return typeof value === 'number' || context.survey(value).obligation ? giveUp() : value;
  });
  return [sub(finish, start), { by: 'closed', expression: textOf(whole), ...endsAsText(span) }];
}

/** `effort` limits the terms that the algebra may handle. */
export function closedForm(binder: Binder, context: Context, effort?: number): [Expression, Unfolding] | undefined {
  const attempt = (): [Expression, Unfolding] => closed(binder, context);
  return unlessTooLarge(() => Derivation.attempt(context, () => undefined, attempt), effort);
}
