// On a small box across the edge of a condition G ≥ 0, F may fall below zero on the far side. F − λ·G does not, if λ
// takes out the slope across the edge, and so a Taylor model can close the box.
import { type Expression, mul, number, sub } from '../../../bounds/expression/expression.js';
import { variablesOf } from '../../../bounds/expression/tape.js';
import type { Step } from '../../certificate.js';
import { isBounded, rangeIn, settled } from '../../goals/box.js';
import type { Context, Inequality } from '../../goals/context.js';
import { atPrecision, textOf } from '../../goals/derivation.js';
import { middleAndRadius, slopesInDoubles } from '../../goals/doubles.js';
import { tryTaylor } from '../taylor.js';

/** The slopes at the middle of the box, each times the width of its range. */
function slopes(expression: Expression, { box }: Context, names: readonly string[]): number[] | undefined {
  const found = slopesInDoubles(expression, (name) => middleAndRadius(rangeIn(box, name))[0]);
  const own = variablesOf(expression);
  return found && names.map((name) => (found[own.indexOf(name)]?.lo ?? 0) * middleAndRadius(rangeIn(box, name))[1].hi);
}

const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** λ·G for the condition that accounts for most of the goal's slope. */
function likelyShare(goal: Expression, context: Context): Expression | undefined {
  const gaps = context.conditions.map(({ expression }) => settled(expression, context.box));
  const names = [...new Set([goal, ...gaps].flatMap(variablesOf))];
  if (names.length === 0) return undefined;
  const own = names.every((name) => isBounded(rangeIn(context.box, name))) && slopes(goal, context, names);
  const fits = gaps.flatMap((gap) => {
    const across = own && slopes(gap, context, names);
    const weight = across ? dot(own, across) / dot(across, across) : NaN;
    return across && weight > 1e-100 && weight < 1e100 ? { gap, weight, gain: weight * dot(own, across) } : [];
  });
  const [best] = fits.sort((a, b) => b.gain - a.gain);
  return best && mul(number(best.weight.toPrecision(6)), best.gap);
}

/** It is run within a derivation, since a text may be too long. `pay` takes the cost of the Taylor models. */
export function byLagrange(
  goal: Inequality,
  context: Context,
  order: number,
  pay: (cost: number) => void,
): Step | undefined {
  const share = likelyShare(goal.expression, context);
  if (!share || !context.shows({ expression: share, strict: false })) return undefined;
  const rest = sub(goal.expression, share);
  const attempt = tryTaylor(rest, context.box, order, context.bits);
  pay(attempt.cost);
  if (!attempt.proof) return undefined;
  const terms = [
    {
      expression: textOf(rest),
      strict: true,
      proof: atPrecision(attempt.proof, context.bits),
    },
    { expression: textOf(share), strict: false, proof: atPrecision({ rule: 'range' }, context.bits) },
  ];
  return { rule: 'sum', terms };
}
