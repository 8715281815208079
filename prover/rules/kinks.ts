// The kinks of abs, min and max. On a box that lies to one side of each, the goal has a smooth equal.
import { type Expression, fold, neg, sub, withArguments } from '../../bounds/expression/expression.js';
import { tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import { samplePoints } from '../goals/box.js';
import { type Derivation, giveUp } from '../goals/derivation.js';
import { sampleAt } from '../goals/sample.js';

const isChoice = ({ op }: Expression): boolean => op === 'min' || op === 'max';

function kinkOf(node: Expression): Expression | undefined {
  return node.op === 'abs' ? node.args[0] : isChoice(node) ? sub(node.args[0], node.args[1]) : undefined;
}

/** Whether abs, min or max stands in the expression. */
export const hasKinks = (expression: Expression): boolean =>
  tapeOf(expression).some(({ node }) => node.op === 'abs' || isChoice(node));

/** The expressions that change sign where abs, min or max has its kink. */
export function kinksOf(expression: Expression): Expression[] {
  return tapeOf(expression).flatMap(({ node }) => kinkOf(node) ?? []);
}

/** The kinks, and those that a min or a max would have with each branch of another inside it, as in a clamp. */
export function likelyKinks(expression: Expression): Expression[] {
  const nested = tapeOf(expression).flatMap(({ node }) =>
    isChoice(node)
      ? node.args.flatMap((arg, i) => (isChoice(arg) ? arg.args.map((branch) => sub(node.args[1 - i], branch)) : []))
      : [],
  );
  return [...kinksOf(expression), ...nested];
}

/** The expression with each kink replaced by the branch that holds on the box. It gives up if one lies across the box. */
export function withoutKinks(derivation: Derivation, expression: Expression): Expression {
  const { box, bits } = derivation.context;
  const smooth = fold<Expression>(expression, (whole, args) => {
    const node = withArguments(whole, args);
    const kink = kinkOf(node);
    if (!kink) return node;
    const signs = samplePoints(box, variablesOf(kink)).map((point) => sampleAt(kink, point, bits, bits).sign);
    const isBelow = signs.includes('negative');
    if (isBelow && signs.includes('positive')) giveUp();
    derivation.establish({ expression: isBelow ? neg(kink) : kink, strict: false });
    if (node.op === 'abs') return isBelow ? neg(kink) : kink;
    return node.args[isBelow === (node.op === 'min') ? 0 : 1];
  });
  derivation.define(smooth);
  derivation.requireEqual(expression, smooth);
  return smooth;
}
