// One attempt at a symbolic rule. It gathers the lemmas that the rule needs, and gives up by throwing.
import {
  type Expression,
  neg,
  sub,
  substitute,
  valueOf,
  variable as named,
} from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import { limits } from '../../bounds/limits.js';
import type { End, Goal, Step } from '../certificate.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { write } from '../algebra/write.js';
import { isZero } from '../algebra/factors.js';
import { negative, nought } from '../algebra/signs.js';
import {
  type Box,
  type Point,
  type Range,
  atPoint,
  endsAsText,
  faceOf,
  rangeIn,
  samplePoints,
  scatteredPoints,
  settled,
  withEnd,
  withRange,
} from './box.js';
import { Context, type Inequality, limitsOf } from './context.js';
import { leastBits } from './doubles.js';
import { freeVariables, sampleAt, standing } from './sample.js';

/** Takes a point back through the substitutions so far, if its values stay rational. */
export type Back = (point: Point) => Point | undefined;

/**
 * Proves an inequality on a box from some facts, within the allowance of the attempt.
 * With `back`, a point at which it fails is worth trying on the goal that the attempt began with.
 */
export type Subprover = (goal: Inequality, box: Box, facts: readonly Inequality[], back?: Back) => Step | undefined;

/** t = to(x) and x = from(t), with t in `image`. Both use the variable's own name. */
export interface Substitution {
  readonly variable: string;
  readonly to: Expression;
  readonly from: Expression;
  readonly image: Range;
}

/** One error serves for all, since attempts give up by the thousand and a stack trace is costly. */
const givenUp = new Error('the attempt gave up');

const longestExpression = 50_000;
const mostLemmas = 40;

export function giveUp(): never {
  throw givenUp;
}

export function textOf(expression: Expression): string {
  const text = print(expression, longestExpression);
  // Neither of these would parse again.
  const nesting = [...text].reduce(
    ([depth, most], c) => (c === '(' ? [depth + 1, Math.max(most, depth + 1)] : [depth - Number(c === ')'), most]),
    [0, 0],
  )[1];
  return text.includes('…') || nesting > limits.nesting ? giveUp() : text;
}

/** Notes the precision of a step for the checker, unless it is the usual one. */
export function atPrecision(step: Step, bits: number): Step {
  return bits > leastBits ? { ...step, digits: Math.max(step.digits ?? 0, Math.ceil(bits * 0.302) + 6) } : step;
}

export class Derivation {
  private readonly wrappers: ((rest: Step) => Step)[] = [];
  private back: Back = (point) => point;

  constructor(
    public context: Context,
    readonly subprover: Subprover,
  ) {}

  /** The result of the action, or undefined if it gave up. */
  static attempt<T>(context: Context, subprover: Subprover, action: (derivation: Derivation) => T): T | undefined {
    try {
      return action(new Derivation(context, subprover));
    } catch (error) {
      if (error === givenUp) return undefined;
      throw error;
    }
  }

  /** The whole proof of an attempt that ends in this step. */
  conclude(step: Step): Step {
    return this.wrap(atPrecision(step, this.context.bits));
  }

  /** Puts the lemmas so far before a proof that needs them. */
  wrap(step: Step): Step {
    return this.wrappers.reduceRight((rest, wrapper) => wrapper(rest), step);
  }

  /** The sign at the first sample point where there is one, which suggests the sign on the box; 0 if there is none. */
  likelySign(expression: Expression): -1 | 0 | 1 {
    const { box, bits } = this.context;
    const names = freeVariables(this.context, expression);
    const points = [...samplePoints(box, names), ...scatteredPoints(box, names)];
    const allowed = points.filter((point) => standing(this.context, point) !== 'outside');
    for (const point of allowed.length > 0 ? allowed : points) {
      const { sign } = sampleAt(settled(expression, box), point, bits, 8 * bits);
      if (sign === 'positive' || sign === 'negative') return sign === 'positive' ? 1 : -1;
    }
    return 0;
  }

  proof(inequality: Inequality, box = this.context.box, facts = this.context.facts): Step {
    return this.subprover(inequality, box, facts) ?? giveUp();
  }

  /** Proves the goal of the attempt itself, as it has been restated. */
  finish(goal: Inequality): Step {
    const { context } = this;
    const prove = (inequality: Inequality): Step =>
      this.subprover(inequality, context.box, context.facts, this.back) ?? giveUp();
    // A substitution leaves much that cancels.
    const tidy =
      !context.survey(goal.expression).obligation && unlessTooLarge(() => write(context.normal(goal.expression)));
    const factor = tidy && { expression: tidy, strict: goal.strict };
    if (!factor || !(context.shows(factor) || tapeOf(tidy).length < tapeOf(goal.expression).length)) return prove(goal);
    if (context.survey(tidy).obligation) return prove(goal);
    return { rule: 'product', factors: [{ expression: textOf(tidy), strict: goal.strict, proof: prove(factor) }] };
  }

  /** A whole proof with wrappers of its own, for one part of a rule. */
  apart(action: (derivation: Derivation) => Step, context = this.context): Step {
    const inner = new Derivation(context, this.subprover);
    if (context.box === this.context.box) inner.back = this.back;
    return inner.conclude(action(inner));
  }

  /** A whole proof under one more condition. */
  branch(condition: Inequality, action: (derivation: Derivation) => Step): Step {
    const { box, facts, bits } = this.context;
    return this.apart(action, new Context(box, [...facts, { ...condition, given: true }], bits));
  }

  goal(inequality: Inequality, box?: Box, facts?: readonly Inequality[]): Goal {
    return {
      expression: textOf(inequality.expression),
      strict: inequality.strict,
      proof: this.proof(inequality, box, facts),
    };
  }

  /** Makes an inequality evident to the context, by a lemma if need be. It may be known to be a product of `factors`. */
  establish(inequality: Inequality, factors?: readonly Expression[]): void {
    if (this.context.shows(inequality)) return;
    if (this.wrappers.length > mostLemmas) giveUp();
    this.define(inequality.expression);
    const { strict } = inequality;
    const asProduct = factors?.map((expression) => this.goal({ expression, strict, isFactor: true }));
    const goal: Goal = asProduct
      ? {
          expression: textOf(inequality.expression),
          strict,
          proof: atPrecision({ rule: 'product', factors: asProduct }, this.context.bits),
        }
      : this.goal(inequality);
    const { box, facts, bits } = this.context;
    this.wrappers.push((rest) => ({ rule: 'lemma', goal, rest }));
    this.context = new Context(box, [...facts, inequality], bits);
    if (!this.context.shows(inequality)) giveUp();
  }

  /** Makes it evident that an expression is defined, and smooth in `variable` if one is given. */
  define(expression: Expression, variable?: string): void {
    for (let count = 0; ; count++) {
      const last = this.context.survey(expression, variable).obligation;
      if (!last) return;
      if (count > mostLemmas) giveUp();
      const flip = (last.allowed & negative) !== 0 && this.likelySign(last.argument) < 0;
      const argument = flip ? neg(last.argument) : last.argument;
      const strict = (last.allowed & nought) === 0;
      if (this.context.shows({ expression: argument, strict })) giveUp();
      this.establish({ expression: argument, strict });
    }
  }

  /** Gives up unless the normal form shows two defined expressions to be equal on the box. */
  requireEqual(a: Expression, b: Expression): void {
    if (!isZero(this.context.normal(sub(a, b)))) giveUp();
  }

  /** Goes over to a wider or a real range, where the lemmas no longer hold. */
  relax(variable: string, { lo, hi, open }: Range): void {
    const { box, conditions, bits } = this.context;
    this.wrappers.push((rest) => ({ rule: 'relax', variable, ...endsAsText({ lo, hi, open }), rest }));
    this.context = new Context(withRange(box, variable, { lo, hi, open }), conditions, bits);
  }

  /** Does without some conditions, and so without the lemmas. */
  forget(isSpare: (condition: Inequality, place: number) => boolean = () => true): void {
    const { box, conditions, bits } = this.context;
    const places = conditions.flatMap((condition, i) => (isSpare(condition, i) ? i : []));
    if (places.length === 0) return;
    for (const condition of places.toReversed()) this.wrappers.push((rest) => ({ rule: 'forget', condition, rest }));
    this.context = new Context(
      box,
      conditions.filter((_, i) => !places.includes(i)),
      bits,
    );
  }

  /** Lets a variable move through the whole of its range, whatever the conditions say of it. */
  untie(variable: string): void {
    this.forget(({ expression }) => variablesOf(expression).includes(variable));
  }

  /** Proves the goal at an end, and goes on without that end. */
  peel(goal: Inequality, variable: string, end: End): void {
    const { box, facts, bits } = this.context;
    const face = this.subprover(goal, faceOf(box, variable, end), facts, this.back) ?? giveUp();
    this.wrappers.push((rest) => ({ rule: 'peel', variable, end, face, rest }));
    this.context = new Context(withEnd(box, variable, end, 'open'), facts, bits);
  }

  /** The goal in terms of the new variable. The old one's range becomes conditions, at the end of the list. */
  substitute(goal: Inequality, { variable, to, from, image }: Substitution): Inequality {
    const put = (expression: Expression, value: Expression): Expression =>
      substitute(expression, new Map([[variable, value]]));
    this.define(to);
    for (const limit of limitsOf(to, image)) this.establish(limit);
    this.define(put(from, to));
    this.requireEqual(put(from, to), named(variable));
    const { box, conditions, bits } = this.context;
    const step = { rule: 'substitute' as const, variable, to: textOf(to), from: textOf(from), ...endsAsText(image) };
    this.wrappers.push((rest) => atPrecision({ ...step, rest }, bits));
    const restated = [
      ...conditions.map(({ expression, strict }) => ({ expression: put(expression, from), strict })),
      ...limitsOf(from, rangeIn(box, variable)),
    ];
    this.context = new Context(
      withRange(box, variable, image),
      restated.map((condition) => ({ ...condition, given: true })),
      bits,
    );
    const { back } = this;
    this.back = (point) => {
      const value = valueOf(atPoint(from, point));
      return value && back(new Map(point).set(variable, value));
    };
    return { expression: put(goal.expression, from), strict: goal.strict };
  }
}
