// One attempt at a symbolic rule. It gathers the lemmas that the rule needs, and gives up by throwing.
import { type Expression, neg, sub } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import { limits } from '../../bounds/limits.js';
import type { Goal, Step } from '../certificate.js';
import { isZero } from '../algebra/factors.js';
import { negative, nought } from '../algebra/signs.js';
import { type Box, type Range, endsAsText, samplePoints, withRange } from './box.js';
import { Context, type Inequality } from './context.js';
import { leastBits, sampleAt } from './sample.js';

/** Proves an inequality on a box from some facts, within the allowance of the attempt. */
export type Subprover = (goal: Inequality, box: Box, facts: readonly Inequality[]) => Step | undefined;

class GiveUp extends Error {}

const longestExpression = 50_000;
const mostLemmas = 40;

export function giveUp(): never {
  throw new GiveUp();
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
  return bits > leastBits ? { ...step, digits: Math.ceil(bits * 0.302) + 6 } : step;
}

export class Derivation {
  private readonly wrappers: ((rest: Step) => Step)[] = [];

  constructor(
    public context: Context,
    private readonly subprover: Subprover,
  ) {}

  /** The result of the action, or undefined if it gave up. */
  static attempt<T>(context: Context, subprover: Subprover, action: (derivation: Derivation) => T): T | undefined {
    try {
      return action(new Derivation(context, subprover));
    } catch (error) {
      if (error instanceof GiveUp) return undefined;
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
    for (const point of samplePoints(box, variablesOf(expression))) {
      const { sign } = sampleAt(expression, point, bits, 8 * bits);
      if (sign === 'positive' || sign === 'negative') return sign === 'positive' ? 1 : -1;
    }
    return 0;
  }

  proof(inequality: Inequality, box = this.context.box, facts = this.context.facts): Step {
    return this.subprover(inequality, box, facts) ?? giveUp();
  }

  goal(inequality: Inequality, box?: Box, facts?: readonly Inequality[]): Goal {
    return {
      expression: textOf(inequality.expression),
      strict: inequality.strict,
      proof: this.proof(inequality, box, facts),
    };
  }

  /** Makes an inequality evident to the context, by a lemma if need be. */
  establish(inequality: Inequality): void {
    if (this.context.shows(inequality)) return;
    if (this.wrappers.length > mostLemmas) giveUp();
    this.define(inequality.expression);
    const goal = this.goal(inequality);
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

  /** Goes over to a wider or a real range, where the facts no longer hold. */
  relax(variable: string, range: Range): void {
    const { box, bits } = this.context;
    this.wrappers.push((rest) => ({ rule: 'relax', variable, ...endsAsText(range), rest }));
    this.context = new Context(withRange(box, variable, { lo: range.lo, hi: range.hi }), [], bits);
  }
}
