// Induction on an integer: F(n + 1) ≥ λ·F(n). With λ = 1 that is a difference, and with the base of a power a ratio.
import {
  type Expression,
  add,
  div,
  number,
  substitute,
  variable as named,
} from '../../../bounds/expression/expression.js';
import { unlessTooLarge } from '../../algebra/effort.js';
import { tapeOf, variablesOf } from '../../../bounds/expression/tape.js';
import { write } from '../../algebra/write.js';
import { faceOf, rangeIn, withRange } from '../../goals/box.js';
import { Context } from '../../goals/context.js';
import type { Attempt, Rule, Situation } from '../rule.js';
import { withMultiplier } from './multiplier.js';

const mostRatios = 2;

const next = (expression: Expression, variable: string): Expression =>
  substitute(expression, new Map([[variable, add(named(variable), 1)]]));

/** The constant factors by which the powers in the goal grow from n to n + 1. */
function ratiosIn({ goal, context }: Situation, variable: string): Expression[] {
  const powers = tapeOf(goal.expression).filter(
    ({ node: { op, args } }) => (op === 'pow' || op === 'exp') && variablesOf(args[args.length - 1]).includes(variable),
  );
  return powers
    .flatMap(({ node }) => unlessTooLarge(() => write(context.normal(div(next(node, variable), node)))) ?? [])
    .filter((ratio) => !variablesOf(ratio).includes(variable))
    .slice(0, mostRatios);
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
    .flatMap((name) => [number(1), ...ratiosIn(situation, name)].map((ratio) => byRatio(situation, name, ratio)));
