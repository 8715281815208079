// Induction on an integer: F(n + 1) ≥ λ·F(n). With λ = 1 that is a difference, and with the growth of a term a ratio.
import {
  type Expression,
  add,
  div,
  number,
  substitute,
  variable as named,
} from '../../../bounds/expression/expression.js';
import { unlessTooLarge } from '../../algebra/effort.js';
import type { Powers } from '../../algebra/polynomial.js';
import { write, writeTerm } from '../../algebra/write.js';
import { faceOf, rangeIn, withRange } from '../../goals/box.js';
import { Context } from '../../goals/context.js';
import type { Attempt, Rule, Situation } from '../rule.js';
import { withMultiplier } from './multiplier.js';

const mostRatios = 2;

const next = (expression: Expression, variable: string): Expression =>
  substitute(expression, new Map([[variable, add(named(variable), 1)]]));

/** The factors by which the powers and factorials in the goal's terms grow from n to n + 1, where those are algebraic. */
function ratiosIn({ goal, context }: Situation, variable: string): Expression[] {
  const isFast = ([{ kind, variables }]: Powers[number]): boolean =>
    (kind === 'exp' || kind === 'call') && variables.includes(variable);
  const terms = [...context.normal(goal.expression).values()].filter(({ powers }) => powers.some(isFast));
  return terms.slice(0, mostRatios).flatMap((term) => {
    const whole = writeTerm(term);
    const quotient = div(next(whole, variable), whole);
    const ratio = context.survey(quotient).obligation ? undefined : context.normal(quotient);
    return ratio && ![...ratio.values()].some(({ powers }) => powers.some(isFast)) ? write(ratio) : [];
  });
}

function byRatio({ goal }: Situation, variable: string, ratio: Expression): Attempt {
  return (derivation) => {
    derivation.untie(variable);
    const { box, conditions } = derivation.context;
    const range = rangeIn(box, variable);
    const following = { expression: next(goal.expression, variable), strict: goal.strict };
    const shorter = withRange(box, variable, { ...range, hi: range.hi?.sub(1) });
    const hypothesis = new Context(shorter, [...conditions, { ...goal, given: true }], derivation.context.bits);
    const rest = derivation.apart((step) => withMultiplier(step, following, conditions.length, ratio), hypothesis);
    return { rule: 'induction', variable, base: derivation.proof(goal, faceOf(box, variable, 'lo')), rest };
  };
}

/** A finite range is left to cuts. */
export const induction: Rule = (situation) =>
  situation.unbounded
    .filter((name) => rangeIn(situation.context.box, name).integer && rangeIn(situation.context.box, name).lo)
    .flatMap((name) =>
      [number(1), ...(unlessTooLarge(() => ratiosIn(situation, name)) ?? [])].map((ratio) =>
        byRatio(situation, name, ratio),
      ),
    );
