// An integral or a sum as G at one end less G at the other, where the certificate gives G.
import { subtract } from '../identities/sums.js';
import { Rejection, demand } from '../rejection.js';
import { Position } from '../rules/position.js';
import type { CheckedUnfolding } from '../schema.js';
import type { Term } from '../term.js';
import { type Binder, dummy, valueAt } from './binder.js';

/** Whether its form shows it to be a whole number. */
export function isWhole({ op, args, value, variables }: Term, at: Position): boolean {
  if (value) return value.d === 1n;
  if (op === 'variable') return at.span(variables[0]).integer === true;
  if (op === '^') return isWhole(args[0], at) && args[1].value?.d === 1n && args[1].value.gte(0);
  return op === 'floor' || (/^([-+*]|neg|abs|min|max)$/.test(op) && args.every((arg) => isWhole(arg, at)));
}

/** A limit is an exact term, or 1 or −1 for an infinity. */
type Limit = Term | number;

/** The limit as the bound variable goes to side·∞, by rules that never meet 0·∞ or ∞ − ∞. */
function limitOf(term: Term, side: number, at: Position): Limit {
  if (!term.variables.includes(dummy)) return term;
  const { op, args } = term;
  if (op === 'variable') return side;
  const of = at.terms.of.bind(at.terms);
  const limits = args.map((arg) => limitOf(arg, side, at));
  const [a, b] = limits;
  const signOf = (x: Limit): number => {
    if (typeof x === 'number') return x;
    const range = at.region.range(x);
    demand(range.isAbove(true) || range.neg().isAbove(true), 'the limit is not known');
    return range.isAbove(true) ? 1 : -1;
  };
  if (limits.every((x) => typeof x !== 'number') && /^([-+*/]|neg|exp|log)$/.test(op)) {
    // These are continuous wherever they are defined.
    at.region.range(of(op, ...limits));
    return of(op, ...limits);
  }
  const zero = of('+', 0, 0);
  if (op === 'neg') return -signOf(a);
  if (op === '*' || (op === '/' && typeof b !== 'number')) return signOf(a) * signOf(b);
  if (op === '/' && typeof a !== 'number') return zero;
  if (op === '+' || op === '-') {
    const [first, second] = [a, b].map((x, i) => (typeof x === 'number' ? x * (i === 1 && op === '-' ? -1 : 1) : 0));
    if (first + second !== 0) return Math.sign(first + second);
  }
  const exponent = op === '^' && typeof a === 'number' ? args[1].value : undefined;
  if (exponent?.lt(0)) return zero;
  if (exponent?.gt(0)) return exponent.n % 2n === 0n ? 1 : signOf(a);
  if (typeof a === 'number') {
    if (op === 'exp') return a > 0 ? 1 : zero;
    if (op === 'erfc') return of('-', 1, a);
    if (op === 'atan') return of('*', a, of('/', of('pi'), 2));
    if (op.startsWith('polygamma') && op !== 'polygamma 0') return zero;
  }
  throw new Rejection('the limit is not known');
}

export function closedForm(binder: Binder, step: Extract<CheckedUnfolding, { by: 'closed' }>, at: Position): Term {
  const { terms } = at;
  const { name, body, from, to } = binder;
  const span = at.spanOf(step);
  demand(!span.lo || !span.hi || span.lo.lt(span.hi), 'the range is empty');
  const inside = new Position(at.walk, at.claim, at.spansWith(dummy, span), at.facts, at.digits);
  const whole = inside.read(step.expression);
  demand((from || !span.lo) && (to || !span.hi), 'the range must reach an infinite end');
  if (name === 'integral') {
    for (const end of [from, to]) if (end) at.staysIn(end, span);
    inside.region.range(whole, dummy);
    inside.same(
      inside.region.algebra.derivative(inside.region.form(whole), dummy),
      inside.form(body),
      'the derivative',
    );
  } else {
    demand(name === 'sum' && from && isWhole(from, at) && (!to || isWhole(to, at)), 'the ends must be whole numbers');
    at.staysIn(from, { lo: span.lo });
    if (to) at.staysIn(to, { hi: span.hi });
    if (to)
      demand(
        at.region.range(terms.of('-', terms.of('+', to, 1), from)).isAbove(false),
        'the ends may be the wrong way round',
      );
    const next = valueAt(terms, whole, terms.of('+', terms.variable(dummy), 1));
    inside.same(subtract(inside.form(next), inside.form(whole)), inside.form(body), 'the difference');
  }
  const atEnd = (end: Term | undefined, side: number): Term => {
    const limit = end ? valueAt(terms, whole, end) : limitOf(whole, side, at);
    demand(typeof limit !== 'number', 'the limit is infinite');
    return limit;
  };
  return terms.of('-', atEnd(to && name === 'sum' ? terms.of('+', to, 1) : to, 1), atEnd(from, -1));
}
