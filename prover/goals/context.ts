// What can be said of an expression over a box without splitting it: its range and signs, whether it is defined,
// and its normal form.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { certainBits } from '../../bounds/arithmetic/measures.js';
import { Rational } from '../../bounds/arithmetic/rational.js';
import { type Expression, neg, number, sub, valueOf, variable as named } from '../../bounds/expression/expression.js';
import { tapeOf } from '../../bounds/expression/tape.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { Bases } from '../algebra/bases.js';
import { NormalForm } from '../algebra/normal-form.js';
import { type Polynomial } from '../algebra/polynomial.js';
import * as S from '../algebra/signs.js';
import { type Box, type Range, enclosureOf, ends, isOpenAt, rangeIn, settled } from './box.js';

/** expression ≥ 0, or > 0 if strict. */
export interface Inequality {
  readonly expression: Expression;
  readonly strict: boolean;
  /** There is no point in factoring it, as when it is a factor that was just split off. */
  readonly isFactor?: boolean;
  /** A condition picks out a part of the box. Any other fact is a lemma, proved wherever all the conditions hold. */
  readonly given?: boolean;
}

export const negation = ({ expression, strict }: Inequality): Inequality => ({
  expression: neg(expression),
  strict: !strict,
});

/** What it takes for a value to lie in a range. */
export function limitsOf(x: Expression, range: Range): Inequality[] {
  return ends.flatMap((end) => {
    const at = range[end];
    return at ? { expression: end === 'lo' ? sub(x, at) : sub(at, x), strict: isOpenAt(range, end) } : [];
  });
}

/** What must be shown of `argument` before `part` is known to be defined, or smooth. */
export interface Obligation {
  readonly part: Expression;
  readonly argument: Expression;
  readonly allowed: S.Signs;
}

export type Survey =
  | { readonly value: S.Known; readonly obligation?: never }
  | { readonly value?: never; readonly obligation: Obligation };

const nonZero = S.positive | S.negative;
const half = Rational.of('1/2');

/** Which argument an operation restricts, and to what signs. */
function restriction(node: Expression, b: S.Known | undefined, smooth: boolean): [Expression, S.Signs] | undefined {
  const [left, right] = node.args;
  if (node.op === 'div') return [right, nonZero];
  if (node.op === 'log') return [left, S.positive];
  if (node.op === 'guard') return [left, S.wanted(false)];
  if (node.op === 'sqrt') return [left, S.wanted(smooth)];
  if (smooth && (node.op === 'abs' || node.op === 'min' || node.op === 'max'))
    return [right ? sub(left, right) : left, nonZero];
  if (node.op !== 'pow') return undefined;
  const exponent = valueOf(right);
  if (exponent?.isInteger()) return exponent.sign < 0 ? [left, nonZero] : undefined;
  return [left, S.wanted(smooth || b?.signs !== S.positive)];
}

function operate(node: Expression, a: S.Known, b: S.Known): S.Known {
  switch (node.op) {
    case 'neg':
      return S.negated(a);
    case 'add':
      return S.sum(a, b);
    case 'sub':
      return S.sum(a, S.negated(b));
    case 'mul':
      return S.product(a, b);
    case 'div':
      return b.range.containsZero()
        ? S.product(a, S.inverse(b))
        : S.known(a.range.div(b.range), (a.signs & S.nought) | nonZero);
    case 'exp':
      return S.exponential(a);
    case 'log':
      return S.log(a);
    case 'call':
      return S.called(node.f, a);
    case 'sqrt':
      return S.power(a, half);
    case 'abs':
      return S.magnitude(a);
    case 'min':
    case 'max':
      return S.known(a.range[node.op](b.range), a.signs | b.signs);
    case 'pow': {
      const exponent = valueOf(node.args[1]);
      return exponent ? S.power(a, exponent) : S.realPower(a, b);
    }
    default:
      return b;
  }
}

const sizes = new WeakMap<Expression, number>();

function sizeOf(node: Expression): number {
  if (!sizes.has(node))
    sizes.set(
      node,
      node.args.reduce((sum, arg) => sum + sizeOf(arg), 1),
    );
  return sizes.get(node) as number;
}

export class Context {
  private form?: NormalForm;
  /** The facts, after those that the open ends give. */
  private readonly premises: readonly Inequality[];
  private readonly longestMatch: number;

  constructor(
    readonly box: Box,
    readonly facts: readonly Inequality[],
    readonly bits: number,
  ) {
    const open = [...box].flatMap(([name, range]) => (range.open?.length ? limitsOf(named(name), range) : []));
    this.premises = [...open.filter(({ strict }) => strict), ...facts];
    const lengths = this.premises.map(({ expression }) => 2 * sizeOf(expression) + 12);
    this.longestMatch = facts.every(({ given }) => given) ? Math.max(...lengths) : Infinity;
  }

  get conditions(): Inequality[] {
    return this.facts.filter(({ given }) => given);
  }

  get algebra(): NormalForm {
    if (this.form) return this.form;
    const form = (this.form = new NormalForm(new Bases((name) => this.valueOfVariable(name), this.bits)));
    for (const { expression, strict } of this.premises)
      unlessTooLarge(() => form.bases.assume(this.normal(expression), S.wanted(strict)));
    return form;
  }

  /** The normal form of an expression that is defined on the box. */
  normal(expression: Expression): Polynomial {
    return this.algebra.of(settled(expression, this.box));
  }

  /** The expression has no variable whose range is one number. */
  private withFacts(expression: Expression, value: S.Known): S.Known {
    if (this.premises.length === 0 || !value.range.containsZero()) return value;
    // Normal forms are costly, and a part that is much longer than every premise is seldom one of them.
    if (sizeOf(expression) > this.longestMatch) return value;
    const signs = unlessTooLarge(() => this.algebra.bases.provedSigns(this.algebra.of(expression)));
    return S.known(value.range, value.signs & (signs ?? S.anySign));
  }

  /** What is still to be shown of the argument of a primitive, whose value is `a`. */
  private outsideDomain(part: Expression, a: S.Known, smooth: boolean): Obligation | undefined {
    if (part.op !== 'call') return undefined;
    const [{ domain, jumps }, [u]] = [part.f, part.args];
    // No lemma rules out a jump, so the obligation is one that cannot be met.
    if (jumps && smooth && certainBits(part.f.range(a.range)) < Infinity)
      return { part, argument: number(0), allowed: S.positive };
    if (!domain) return undefined;
    const allowed = S.wanted(smooth || !domain.isClosed);
    const end = (at: number): S.Known => S.known(Enclosure.of(at, this.bits));
    const margins: [Expression, S.Known][] = [[sub(u, domain.lo), S.sum(a, end(-domain.lo))]];
    if (domain.hi !== undefined) margins.push([sub(domain.hi, u), S.sum(end(domain.hi), S.negated(a))]);
    const open = margins.find(([margin, value]) => !S.only(this.withFacts(margin, value).signs, allowed));
    return open && { part, argument: open[0], allowed };
  }

  /** The value, or the innermost part that is not yet known to be defined (and smooth in `variable`, if given). */
  survey(expression: Expression, variable?: string): Survey {
    const values: S.Known[] = [];
    for (const { node, args, variables, known } of tapeOf(settled(expression, this.box))) {
      const fixed = known?.get(this.bits) ?? this.leaf(node);
      if (fixed && (args.length === 0 || !fixed.containsZero())) {
        values.push(this.withFacts(node, S.known(fixed)));
        continue;
      }
      const [a, b] = args.map((arg) => values[arg]);
      const [argument, allowed] = restriction(node, b, variable !== undefined && variables.includes(variable)) ?? [];
      if (argument && allowed) {
        const place = node.args.findIndex((arg) => arg === argument);
        const { signs } = place >= 0 ? values[args[place]] : this.withFacts(argument, S.sum(a, S.negated(b)));
        if (!S.only(signs, allowed)) return { obligation: { part: node, argument, allowed } };
      }
      const obligation = this.outsideDomain(node, a, variable !== undefined && variables.includes(variable));
      if (obligation) return { obligation };
      values.push(this.withFacts(node, operate(node, a, b)));
    }
    return { value: values[values.length - 1] };
  }

  shows({ expression, strict }: Inequality): boolean {
    const survey = this.survey(expression);
    return !survey.obligation && S.only(survey.value.signs, S.wanted(strict));
  }

  private valueOfVariable(name: string): S.Known {
    const range = rangeIn(this.box, name);
    const leavesOutZero = range.open?.some((end) => range[end]?.sign === 0);
    return S.known(enclosureOf(range, this.bits), leavesOutZero ? nonZero : S.anySign);
  }

  private leaf(node: Expression): Enclosure | undefined {
    if (node.op === 'variable') return enclosureOf(rangeIn(this.box, node.name), this.bits);
    return node.op === 'number'
      ? Enclosure.of(node.value, this.bits)
      : node.op === 'constant'
        ? node.at(this.bits)
        : undefined;
  }
}
