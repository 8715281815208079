// Integrals, and sums and products that are too long to write out, as constants that can be enclosed.
import { abscissa } from '../analysis/panel.js';
import { type IntegralEnd, integrate } from '../analysis/quadrature.js';
import { sumOver } from '../analysis/summation.js';
import { InputError, within } from '../errors.js';
import { limits } from '../limits.js';
import {
  type Expression,
  abs,
  add,
  constant,
  exp,
  fold,
  log,
  mul,
  number,
  pow,
  substitute,
  valueOf,
  variable,
  withArguments,
} from './expression.js';
import { type LowerPart, infinitySign, wholeNumber } from './lower.js';
import type { Call, Syntax } from './syntax.js';
import { enclose, tapeOf, variablesOf } from './tape.js';

/** The remainder by 2 of what is whole by its form, however long it is. `ofVariable` is that of any variable. */
export function parityOf(x: Expression, ofVariable?: number): number | undefined {
  return fold<number | undefined>(x, (node, [a, b]) => {
    if (node.op === 'number') return node.value.isInteger() ? Number(node.value.numerator & 1n) : undefined;
    if (node.op === 'variable') return ofVariable;
    if (node.op === 'neg' || node.op === 'abs') return a;
    if (a === undefined || b === undefined) return undefined;
    if (node.op === 'add' || node.op === 'sub') return a ^ b;
    if (node.op === 'mul') return a & b;
    const isPower = node.op === 'pow' && variablesOf(node.args[1]).length === 0;
    return isPower && enclose(node.args[1], 64).isPositive() ? a : undefined;
  });
}

/** The body in the abscissa, which no other variable can be taken for. */
function bodyOf({ name, args: [body, bound] }: Call, lowerPart: LowerPart): { f: Expression; index: string } {
  const index = bound.kind === 'variable' ? bound.name : '';
  const f = lowerPart(body, new Map([[index, variable(index)]]));
  const other = variablesOf(f).find((variable) => variable !== index);
  if (other)
    throw new InputError(
      `${name}: the ${name === 'integral' ? 'integrand' : 'term'} may depend on ${index} alone, not on ${other}`,
    );
  return { f, index };
}

export function integral(call: Call, lowerPart: LowerPart): Expression {
  const { f, index } = bodyOf(call, lowerPart);
  const endOf = (end: Syntax): IntegralEnd =>
    infinitySign(end) ? (infinitySign(end) > 0 ? 'inf' : '-inf') : lowerPart(end);
  const [from, to] = call.args.slice(2).map(endOf);
  return constant(`the integral over ${index}`, (bits) => integrate(f, index, from, to, bits));
}

const hasNegativeBase = (node: Expression): boolean =>
  node.op === 'pow' &&
  variablesOf(node.args[0]).length === 0 &&
  !valueOf(node.args[1]) &&
  enclose(node.args[0], 64).isNegative();

/** f for a whole variable of this parity, with (−a)^n written as ±aⁿ, so that it has values between the whole numbers. */
function withSigns(f: Expression, parity: number): Expression {
  return fold<Expression>(f, (node, args) => {
    const odd = hasNegativeBase(node) ? parityOf(node.args[1], parity) : undefined;
    return odd === undefined ? withArguments(node, args) : mul(odd ? -1 : 1, pow(abs(args[0]), args[1]));
  });
}

/** Σ f over `count` whole numbers, or without end, from `first` in steps of ±1. Alternating terms make two sums. */
function run(f: Expression, index: string, first: bigint, step: bigint, count?: bigint): Expression {
  const stride = tapeOf(f).some(({ node }) => hasNegativeBase(node)) ? 2n : 1n;
  const parts = Array.from({ length: Number(stride) }, (_, i) => {
    const start = first + step * BigInt(i);
    const place = add(start, mul(step * stride, variable(abscissa)));
    const term = substitute(withSigns(f, Number(start & 1n)), new Map([[index, place]]));
    const terms = count === undefined ? undefined : (count - BigInt(i) + stride - 1n) / stride;
    return constant(`the sum over ${index}`, (bits) => sumOver(term, terms, bits));
  });
  return parts.reduce((a, b) => add(a, b));
}

/** Undefined for one that is short enough to be written out. */
export function longSeries(call: Call, lowerPart: LowerPart): Expression | undefined {
  const ends = call.args.slice(2);
  if (infinitySign(ends[0]) > 0 || infinitySign(ends[1]) < 0)
    throw new InputError(`${call.name}: the ends are the wrong way round`);
  const [from, to] = ends.map((end) =>
    infinitySign(end) ? undefined : within(call.name, () => wholeNumber(lowerPart(end), 'an end')),
  );
  const count = from === undefined || to === undefined ? undefined : to - from + 1n;
  if (count !== undefined && count <= limits.writtenTerms) return undefined;
  const { f, index } = bodyOf(call, lowerPart);
  const term = call.name === 'sum' ? f : log(f);
  const total =
    from !== undefined
      ? run(term, index, from, 1n, count)
      : add(run(term, index, to ?? -1n, -1n), to === undefined ? run(term, index, 0n, 1n) : number(0));
  return call.name === 'sum' ? total : exp(total);
}
