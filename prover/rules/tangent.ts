// Replaces each logarithm by the bound 1 − 1/u ≤ ln u ≤ u − 1 that is on the safe side. That leaves an algebraic goal,
// and loses nothing where every u is 1, as it is for a divergence between two equal distributions.
import {
  type Expression,
  div,
  fold,
  log,
  mul,
  number,
  sub,
  withArguments,
} from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { tapeOf } from '../../bounds/expression/tape.js';
import { write } from '../algebra/write.js';
import { settled } from '../goals/box.js';
import { giveUp } from '../goals/derivation.js';
import { sampleAt } from '../goals/sample.js';
import type { Rule } from './rule.js';

const mostLogs = 6;

function replaced(whole: Expression, part: Expression, by: Expression): Expression {
  const text = print(part, Infinity);
  return fold<Expression>(whole, (node, args) =>
    node.op === 'log' && print(node, Infinity) === text ? by : withArguments(node, args),
  );
}

export const tangent: Rule = ({ goal, context: { box, bits }, variables, touching }) => {
  const logs = tapeOf(goal.expression).flatMap(({ node, variables }) =>
    node.op === 'log' && variables.length > 0 ? node : [],
  );
  const isTight = touching.some((point) =>
    logs.every((node) => sampleAt(settled(node, box), point, bits, bits).sign === 'zero'),
  );
  if (variables.length < 2 || logs.length === 0 || logs.length > mostLogs || !isTight) return [];
  return [
    (derivation) => {
      const { context } = derivation;
      const simple = (expression: Expression): Expression =>
        context.survey(expression).obligation ? giveUp() : write(context.normal(expression));
      const losses = logs.map((node) => {
        const [u] = node.args;
        const weight = simple(
          sub(replaced(goal.expression, node, number(1)), replaced(goal.expression, node, number(0))),
        );
        return derivation.likelySign(weight) < 0
          ? [simple(sub(0, weight)), sub(sub(u, 1), log(u))]
          : [weight, sub(log(u), sub(1, div(1, u)))];
      });
      const rest = simple(losses.reduce((left, [weight, gap]) => sub(left, mul(weight, gap)), goal.expression));
      if (tapeOf(rest).some(({ node, variables }) => node.op === 'log' && variables.length > 0)) giveUp();
      const first = derivation.goal({ expression: rest, strict: goal.strict });
      for (const expression of losses.flat()) derivation.establish({ expression, strict: false });
      const others = losses.map(([weight, gap]) => derivation.goal({ expression: mul(weight, gap), strict: false }));
      return { rule: 'sum', terms: [first, ...others] };
    },
  ];
};
