// A change of variable: t = 1/x brings an infinite end to zero, and t = (x − end)^(1/n) smooths a root at an end.
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { gcd } from '../../../bounds/arithmetic/integers.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import {
  type Expression,
  add,
  div,
  mul,
  pow,
  sub,
  substitute,
  valueOf,
  variable as named,
} from '../../../bounds/expression/expression.js';
import { tapeOf } from '../../../bounds/expression/tape.js';
import type { End, Step } from '../../certificate.js';
import { factored } from '../../algebra/factors.js';
import { scaled } from '../../algebra/polynomial.js';
import { write, writeTerm } from '../../algebra/write.js';
import { endsAsText, rangeIn, withRange } from '../../goals/box.js';
import { Context } from '../../goals/context.js';
import { atPrecision, textOf } from '../../goals/derivation.js';
import type { Attempt, Rule, Situation } from '../rule.js';

/** t = to(x) and x = from(t), with t in [lo, hi]. Both use the variable's own name. */
interface Change {
  readonly variable: string;
  readonly to: Expression;
  readonly from: Expression;
  readonly lo: Rational;
  readonly hi: Rational;
}

/** The common factor of F in terms of t may be infinite at t = 0, so it is split off and stays in terms of x. */
function changing({ goal, context }: Situation, { variable, to, from, lo, hi }: Change): Attempt {
  return (derivation) => {
    const box = withRange(context.box, variable, { lo, hi });
    const through = (expression: Expression, inner: Expression): Expression =>
      substitute(expression, new Map([[variable, inner]]));
    const { content, rest } = factored(new Context(box, [], context.bits).normal(through(goal.expression, from)));
    const sign = derivation.likelySign(through(writeTerm(content), to)) || 1;
    const factor = through(writeTerm({ ...content, coefficient: content.coefficient.mul(sign) }), to);
    const changed = write(scaled(rest, Rational.of(sign)));
    const expression = through(changed, to);
    const inner = derivation.goal({ strict: goal.strict, expression: changed }, box, []);
    derivation.define(expression);
    derivation.establish({ expression: sub(to, lo), strict: false });
    derivation.establish({ expression: sub(hi, to), strict: false });
    derivation.define(factor);
    derivation.requireEqual(goal.expression, mul(factor, expression));
    const proof: Step = { rule: 'change', variable, to: textOf(to), ...endsAsText({ lo, hi }), goal: inner };
    const main = { expression: textOf(expression), strict: goal.strict, proof: atPrecision(proof, context.bits) };
    return { rule: 'product', factors: [main, derivation.goal({ strict: goal.strict, expression: factor })] };
  };
}

function reciprocal({ context }: Situation, variable: string): Change[] {
  const { lo, hi } = rangeIn(context.box, variable);
  const end = lo?.sign === 1 ? lo : hi?.sign === -1 ? hi : undefined;
  const inverse = div(1, named(variable));
  if (!end) return [];
  const [least, most] = end.sign > 0 ? [Rational.zero, end.pow(-1)] : [end.pow(-1), Rational.zero];
  return [{ variable, to: inverse, from: inverse, lo: least, hi: most }];
}

const highestRoot = 12n;

/** The least n that makes every root in the expression a whole power of an n-th root. */
function rootOrder(expression: Expression, variable: string): bigint {
  return tapeOf(expression).reduce((order, { node, variables }) => {
    const n = node.op === 'sqrt' ? 2n : node.op === 'pow' ? (valueOf(node.args[1])?.denominator ?? 1n) : 1n;
    return variables.includes(variable) ? (order * n) / gcd(order, n) : order;
  }, 1n);
}

function root({ goal, context, touching }: Situation, variable: string, end: End): Change[] {
  const range = rangeIn(context.box, variable);
  const [at, n] = [range[end], rootOrder(goal.expression, variable)];
  if (!at || !range.lo || !range.hi || n === 1n || n > highestRoot) return [];
  if (
    !touching.some((point) => point.get(variable)?.equals(at)) ||
    !context.survey(goal.expression, variable).obligation
  )
    return [];
  const [x, exponent] = [named(variable), Rational.fraction(1n, n)];
  const hi = Rational.of(Enclosure.of(range.hi.sub(range.lo)).pow(exponent).mul('1.001').toText(3).hi);
  const [distance, from] = end === 'lo' ? [sub(x, at), add(at, pow(x, n))] : [sub(at, x), sub(at, pow(x, n))];
  return [{ variable, to: pow(distance, exponent), from, lo: Rational.zero, hi }];
}

export const change: Rule = (situation) =>
  [
    ...situation.unbounded.flatMap((variable) => reciprocal(situation, variable)),
    ...situation.variables.flatMap((variable) => [
      ...root(situation, variable, 'lo'),
      ...root(situation, variable, 'hi'),
    ]),
  ].map((found) => changing(situation, found));
