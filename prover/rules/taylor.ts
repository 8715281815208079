// The two rules that use derivatives numerically: a Taylor model of the box, and a slope that keeps its sign.
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { type TaylorModel, modelAlgebra, taylorModel } from '../../bounds/algebras/taylor-model.js';
import { type Monomials, linearSeries, monomials, taylorAlgebra } from '../../bounds/algebras/taylor.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, timesPowerOfTwo } from '../../bounds/arithmetic/measures.js';
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { type Expression, valueOf } from '../../bounds/expression/expression.js';
import { evaluateIn, tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import type { End } from '../certificate.js';
import { type Monomial, staysAbove } from './bernstein.js';
import { type Box, enclosureOf, rangeIn } from '../goals/box.js';

export interface TaylorAttempt {
  readonly proved: boolean;
  /** The last order tried. */
  readonly order: number;
  /** The variable that the terms past the linear ones depend on most. */
  readonly widest?: string;
  /** Roughly the number of interval products that it took. */
  readonly cost: number;
}

/** The highest order worth its cost, by the number of variables. */
const highestOrders = [48, 6, 4, 3];
const costliestModel = 15_000;
const mostBernsteinCoefficients = 1000;

function modelOf(expression: Expression, box: Box, table: Monomials, bits: number): TaylorModel | undefined {
  const lines = variablesOf(expression).map((name, i) => {
    const { lo, hi } = rangeIn(box, name) as { lo: Rational; hi: Rational };
    const [middle, radius] = [hi.add(lo), hi.sub(lo)].map((x) => Enclosure.of(x.div(2), bits));
    return [name, taylorModel(table, linearSeries(middle, radius, i), Enclosure.of(0, bits))] as const;
  });
  const model = whereDefined(() => evaluateIn(expression, modelAlgebra(table, bits), new Map(lines), bits));
  return model?.error.isBounded() ? model : undefined;
}

/** Whether the polynomial stays above `floor`. A little is kept in hand, since the checker rounds differently. */
function isAbove({ series, norms }: TaylorModel, { powers }: Monomials, order: number, floor: Enclosure): boolean {
  const needed = floor.add(timesPowerOfTwo(floor, -10)).add(timesPowerOfTwo(norms[0], -20));
  const terms = series.flatMap((x, i): Monomial[] => (x ? [[powers[i], x]] : []));
  const [[, constant], ...rest] = terms;
  if (!constant.isAbove(needed)) return false;
  const range = rest.reduce(
    (sum, [power, x]) => sum.add(power.some((n) => n % 2) ? plusOrMinus(x) : x.hull(0)),
    constant,
  );
  return (
    range.isAbove(needed) ||
    ((order + 1) ** powers[0].length <= mostBernsteinCoefficients && staysAbove(terms, order, needed))
  );
}

function widestOf({ series }: TaylorModel, { powers, degrees }: Monomials, names: readonly string[]): string {
  const share = (v: number): number =>
    Math.max(
      ...series.map((x, i) =>
        x && powers[i][v] > 0 ? roughMagnitude(x) + Math.log2(powers[i][v] * degrees[i]) : -Infinity,
      ),
    );
  const shares = names.map((_, v) => share(v));
  return names[shares.indexOf(Math.max(...shares))];
}

/** Raises the order for as long as only a falling error stands in the way. The box is bounded. */
export function tryTaylor(expression: Expression, box: Box, from: number, bits: number): TaylorAttempt {
  const names = variablesOf(expression);
  const highest = highestOrders[names.length - 1] ?? 2;
  const tape = tapeOf(expression);
  // A whole power takes a product or two for each bit of its exponent.
  const weight =
    1 +
    (tape.reduce(
      (sum, { node }) => sum + (node.op === 'pow' ? Math.min(128, valueOf(node.args[1])?.size ?? 1) : 0),
      0,
    ) *
      2) /
      tape.length;
  let [cost, lastError] = [0, Infinity];
  for (let order = Math.max(2, Math.min(from, highest)); ; order = Math.min(Math.ceil(1.5 * order), highest)) {
    const table = monomials(names.length, order);
    const products = tape.length * table.factors.reduce((count, pairs) => count + pairs.length, 0);
    cost += products * weight;
    const model = modelOf(expression, box, table, bits);
    if (!model) return { proved: false, order, cost };
    if (isAbove(model, table, order, model.error)) return { proved: true, order, cost };
    const error = roughMagnitude(model.error);
    const hopeful =
      error < lastError - 1 &&
      error < roughMagnitude(model.norms[0]) + 8 &&
      isAbove(model, table, order, model.error.mul(0));
    if (!hopeful || order === highest || products > costliestModel)
      return { proved: false, order, cost, widest: widestOf(model, table, names) };
    lastError = error;
  }
}

/** A variable in which the expression is monotone on the box, and the end at which it is least. */
export function steadySlope(
  expression: Expression,
  box: Box,
  bits: number,
): { variable: string; end: End } | undefined {
  const names = variablesOf(expression);
  if (names.length === 0) return undefined;
  const lines = names.map(
    (name, i) => [name, linearSeries(enclosureOf(rangeIn(box, name), bits), Enclosure.of(1, bits), i)] as const,
  );
  const series = whereDefined(() =>
    evaluateIn(expression, taylorAlgebra(monomials(names.length, 1)), new Map(lines), bits),
  );
  const i = names.findIndex((_, v) => series?.[v + 1]?.isAtLeast(0) || series?.[v + 1]?.isAtMost(0));
  return i < 0 ? undefined : { variable: names[i], end: series?.[i + 1]?.isAtLeast(0) ? 'lo' : 'hi' };
}
