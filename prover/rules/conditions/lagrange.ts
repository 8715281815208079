// On a small box across the edge of a condition G ≥ 0, F may fall below zero on the far side. F − λ·G does not, if λ
// takes out the slope across the edge, and so a Taylor model can close the box.
import { whereDefined } from '../../../bounds/algebras/algebra.js';
import { linearSeries, monomials, taylorAlgebra } from '../../../bounds/algebras/taylor.js';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../bounds/arithmetic/measures.js';
import type { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, mul, number, sub } from '../../../bounds/expression/expression.js';
import { evaluateIn, variablesOf } from '../../../bounds/expression/tape.js';
import type { Step } from '../../certificate.js';
import { isBounded, rangeIn, settled } from '../../goals/box.js';
import type { Context, Inequality } from '../../goals/context.js';
import { atPrecision, textOf } from '../../goals/derivation.js';
import { tryTaylor } from '../taylor.js';

/** The slopes at the middle of the box, each times the width of its range. */
function slopes(expression: Expression, { box, bits }: Context, names: readonly string[]): number[] | undefined {
  const lines = names.map((name, i) => {
    const { lo, hi } = rangeIn(box, name) as { lo: Rational; hi: Rational };
    return [name, linearSeries(Enclosure.of(lo.add(hi).div(2), bits), Enclosure.of(hi.sub(lo), bits), i)] as const;
  });
  const series = whereDefined(() =>
    evaluateIn(expression, taylorAlgebra(monomials(names.length, 1)), new Map(lines), bits),
  );
  return series && names.map((_, i) => series[i + 1]).map((slope) => (slope ? roughly(slope) : 0));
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
  if (!attempt.proved) return undefined;
  const terms = [
    {
      expression: textOf(rest),
      strict: true,
      proof: atPrecision({ rule: 'taylor', order: attempt.order }, context.bits),
    },
    { expression: textOf(share), strict: false, proof: atPrecision({ rule: 'range' }, context.bits) },
  ];
  return { rule: 'sum', terms };
}
