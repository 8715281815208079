// Lower bounds from Taylor's theorem: the terms below order n are taken at the middle of the box, and those of
// order n over the whole box.
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { type Series, monomials, taylorAlgebra, variableSeries } from '../../bounds/algebras/taylor.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { plusOrMinus, roughMagnitude, timesPowerOfTwo } from '../../bounds/arithmetic/measures.js';
import type { Rational } from '../../bounds/arithmetic/rational.js';
import type { Expression } from '../../bounds/expression/expression.js';
import { evaluateIn, tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import { type Box, enclosureOf, rangeIn } from './box.js';

export interface TaylorOutcome {
  /** The least order that shows the expression to be positive. */
  readonly provedAt?: number;
  /** The partial derivatives over the box. */
  readonly slopes: readonly (Enclosure | undefined)[];
  /** The variable that contributes most to the loss. */
  readonly widest: string;
  /** Whether only a remainder that is still falling stands in the way. */
  readonly wantsHigherOrder: boolean;
}

/** The highest order worth its cost, by the number of variables. */
export function highestOrder(variables: number): number {
  return [48, 12, 6, 3][variables - 1] ?? 2;
}

/** Roughly the number of interval products in one Taylor form. */
export function taylorCost(expression: Expression, order: number): number {
  const { factors } = monomials(variablesOf(expression).length, order);
  return tapeOf(expression).length * factors.reduce((count, pairs) => count + pairs.length, 0);
}

/** Undefined where the expression may not be smooth. The box is bounded. */
export function taylorForm(expression: Expression, box: Box, order: number, bits: number): TaylorOutcome | undefined {
  const names = variablesOf(expression);
  const table = monomials(names.length, order);
  const algebra = taylorAlgebra(table);
  const ranges = names.map((name) => rangeIn(box, name) as { lo: Rational; hi: Rational });
  const expand = (about: Enclosure[]): Series | undefined =>
    whereDefined(() => evaluateIn(expression, algebra, new Map(names.map((name, i) => [name, variableSeries(about[i], i)])), bits));
  const overBox = expand(ranges.map((range) => enclosureOf(range, bits)));
  const atMiddle = overBox && expand(ranges.map(({ lo, hi }) => Enclosure.of(lo.add(hi).div(2), bits)));
  if (!overBox || !atMiddle) return undefined;

  const offsets = ranges.map(({ lo, hi }) => plusOrMinus(Enclosure.of(hi.sub(lo).div(2), bits)));
  const sizes = table.powers.map((power) => power.map((n, i) => offsets[i].pow(n)).reduce((a, b) => a.mul(b)));
  const byDegree = (series: Series): Enclosure[] => {
    const sums = new Array<Enclosure>(order + 1).fill(Enclosure.of(0, bits));
    series.forEach((x, i) => (sums[table.degrees[i]] = sums[table.degrees[i]].add(x?.mul(sizes[i]) ?? 0)));
    return sums;
  };
  const [terms, remainders] = [byDegree(atMiddle), byDegree(overBox)];

  let change = Enclosure.of(0, bits);
  let provedAt: number | undefined;
  for (let n = 1; n <= order && provedAt === undefined; change = change.add(terms[n++])) {
    // A little is kept in hand, since the checker rounds differently.
    const loss = change.add(remainders[n]);
    if (terms[0].add(loss).add(timesPowerOfTwo(loss, -10)).isPositive()) provedAt = n;
  }

  const share = (v: number): number =>
    Math.max(...table.powers.map((power, i) => {
      const coefficient = (table.degrees[i] === order ? overBox : atMiddle)[i];
      return coefficient && power[v] > 0 ? roughMagnitude(coefficient.mul(sizes[i])) + Math.log2(power[v] / table.degrees[i]) : -Infinity;
    }));
  const shares = names.length > 1 && provedAt === undefined ? names.map((_, v) => share(v)) : [0];
  const falling = roughMagnitude(remainders[order]) < roughMagnitude(remainders[order - 1]) - 1;
  return {
    provedAt,
    slopes: names.map((_, i) => overBox[i + 1]),
    widest: names[Math.max(0, shares.indexOf(Math.max(...shares)))],
    wantsHigherOrder: falling && terms[0].add(change).isPositive(),
  };
}
