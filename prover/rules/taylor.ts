// The two rules that use derivatives numerically: a Taylor model of the box, and a slope that keeps its sign.
import { type Algebra, kinks, whereDefined } from '../../bounds/algebras/algebra.js';
import { type TaylorModel, modelAlgebra, rangeOfModel, taylorModel } from '../../bounds/algebras/taylor-model.js';
import { type Monomials, linearSeries, monomials, taylorAlgebra } from '../../bounds/algebras/taylor.js';
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { upperEnd } from '../../bounds/arithmetic/measures.js';
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { leastByBernstein, leastByTerms, lowestPoint } from '../../bounds/doubles/bernstein.js';
import { type Interval, fromEnclosure, inDoubles, point } from '../../bounds/doubles/interval.js';
import { type DoubleModel, doubleModels, modelWithin, valuesOfModel } from '../../bounds/doubles/model.js';
import { type Expression, valueOf } from '../../bounds/expression/expression.js';
import { evaluateIn, tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import type { End, Step } from '../certificate.js';
import { type Box, enclosureOf, rangeIn } from '../goals/box.js';
import { intervalOf, middleAndRadius, slopesInDoubles, withDoubles } from '../goals/doubles.js';
import { hasKinks } from './kinks.js';

export interface TaylorAttempt {
  readonly proof?: Step;
  /** The last order tried. */
  readonly order: number;
  /** The variable that the terms past the linear ones depend on most. */
  readonly widest?: string;
  /** In one variable, a place from −1 to 1 that is better to cut than the middle. */
  readonly dip?: number;
  /** Roughly the number of products of enclosures that it is worth. A proof pays for its replay, too. */
  readonly cost: number;
}

/** Makes a model of the expression on the box. At each kink that may be inside, `side` says which branch to take. */
interface Modeller {
  model(table: Monomials, side: () => boolean): DoubleModel | undefined;
  /** The cost of one of its products. */
  readonly price: number;
}

/** The highest order worth its cost, by the number of variables. */
const highestOrders = [48, 6, 4, 3];
const costliestModel = 15_000;
const mostBranches = 8;
const zero = point(0);

function branching<T>(algebra: Algebra<T>, range: (a: T) => Interval, side: () => boolean): Algebra<T> {
  const isPositive = (a: T): boolean => {
    const { lo, hi } = range(a);
    return lo > 0 || (hi >= 0 && side());
  };
  return { ...algebra, ...kinks(algebra, isPositive) };
}

function byDoubles(expression: Expression, box: Box): Modeller {
  const lines = variablesOf(expression).map((name, i) => {
    const [middle, radius] = middleAndRadius(rangeIn(box, name));
    return [middle, ...new Array<Interval>(i).fill(zero), radius];
  });
  const isKinked = hasKinks(expression);
  return {
    price: 1 / 50,
    model(table, side) {
      const algebra = isKinked ? branching(doubleModels(table), valuesOfModel, side) : doubleModels(table);
      return withDoubles(expression, algebra, (_, i) => modelWithin(lines[i]));
    },
  };
}

/** The cancellation is over once the model is made. So it is scaled to a size of 1, and then bounded in doubles. */
function byEnclosures(expression: Expression, box: Box, bits: number): Modeller {
  const scaled = ({ series, error }: TaylorModel): DoubleModel => {
    const size = upperEnd((series[0] as Enclosure).abs());
    const terms = Array.from(series, (x) => (x ? fromEnclosure(x.div(size)) : zero));
    return modelWithin(terms, fromEnclosure(error.div(size)).hi);
  };
  return {
    price: 1,
    model(table, side) {
      const lines = variablesOf(expression).map((name, i) => {
        const { lo, hi } = rangeIn(box, name) as { lo: Rational; hi: Rational };
        const [middle, radius] = [hi.add(lo), hi.sub(lo)].map((x) => Enclosure.of(x.div(2), bits));
        return [name, taylorModel(table, linearSeries(middle, radius, i), Enclosure.of(0, bits))] as const;
      });
      const algebra = branching(modelAlgebra(table, bits), (a) => fromEnclosure(rangeOfModel(a)), side);
      return inDoubles(() => {
        const model = evaluateIn(expression, algebra, new Map(lines), bits);
        return model.error.isBounded() && model.series[0]?.isBounded() ? scaled(model) : undefined;
      });
    },
  };
}

/**
 * The value at the middle of a bounded box, if doubles get its leading bits right. Then small enough boxes there are
 * within reach of their models.
 */
export function middleValue(expression: Expression, box: Box): number | undefined {
  const plain = doubleModels(monomials(1, 1));
  const algebra = hasKinks(expression) ? branching(plain, valuesOfModel, () => true) : plain;
  const model = withDoubles(expression, algebra, (name) => modelWithin([middleAndRadius(rangeIn(box, name))[0]]));
  return model && 1000 * model.error < Math.abs(model.terms[0]) ? model.terms[0] : undefined;
}

function widestOf({ terms, error }: DoubleModel, { powers, degrees }: Monomials, names: readonly string[]): string {
  // A positive term in even powers does no harm, except for its part in the error.
  const harm = (x: number, i: number): number =>
    x > 0 && powers[i].every((n) => n % 2 === 0) ? Math.min(x, error) : Math.abs(x);
  const share = (v: number): number =>
    terms.reduce((most, x, i) => Math.max(most, harm(x, i) * powers[i][v] * degrees[i]), 0);
  const shares = names.map((_, v) => share(v));
  return names[shares.indexOf(Math.max(...shares))];
}

/** The first branch whose model is not positive, with a lower bound on its polynomial, and how many were made. */
function firstFailure(modeller: Modeller, table: Monomials): { count: number; model?: DoubleModel; least?: number } {
  const waiting: boolean[][] = [[]];
  let count = 0;
  for (let sides; (sides = waiting.pop()); count++) {
    const taken = sides;
    let met = 0;
    const model = modeller.model(table, () => {
      if (met === taken.length) {
        waiting.push([...taken, false]);
        taken.push(true);
      }
      return taken[met++];
    });
    if (!model || count + waiting.length >= mostBranches) return { count: count + 1, model, least: -Infinity };
    // A little is kept in hand, since the checker rounds differently.
    const needed = 1.001 * model.error + 1e-6 * Math.abs(model.terms[0]);
    if (leastByTerms(model, table) > needed) continue;
    const least = Math.max(leastByTerms(model, table), leastByBernstein(model, table));
    if (!(least > needed)) return { count: count + 1, model, least };
  }
  return { count };
}

/** The operations on series that a model takes. A whole power takes a product or two for each bit of its exponent. */
function operationsOfModel(expression: Expression): number {
  const extra = (node: Expression): number =>
    node.op === 'pow' ? 2 * Math.min(128, valueOf(node.args[1])?.size ?? 1) : 0;
  return tapeOf(expression).reduce((sum, { node }) => sum + 1 + extra(node), 0);
}

/** Where to cut for a model in one variable that failed, unless a higher order or a plain halving promises more. */
function dipOf(
  { terms, error }: DoubleModel,
  lowest: { at: number; value: number },
  order: number,
): number | undefined {
  const { at, value } = lowest;
  // The error is not in the way, and Bernstein's bound is sharp once the lowest point is an end.
  if (Math.abs(value) > 2 * error) return Math.abs(at) < 0.999 ? at : undefined;
  // The error is in the way only near that point, so a small part is set apart there.
  return order >= 8 && 1000 * error < terms[0] ? Math.max(-0.75, Math.min(0.75, at)) : undefined;
}

/** Raises the order for as long as only the error stands in the way, and it falls fast enough. */
function raisingOrder(expression: Expression, modeller: Modeller, from: number): TaylorAttempt {
  const names = variablesOf(expression);
  const highest = highestOrders[names.length - 1] ?? 2;
  const operations = operationsOfModel(expression);
  let [cost, lastError] = [0, Infinity];
  for (let order = Math.max(2, Math.min(from, highest)); ; order = Math.min(Math.ceil(1.5 * order), highest)) {
    const table = monomials(names.length, order);
    const pairs = table.factors.reduce((count, row) => count + row.length, 0);
    const { count, model, least } = firstFailure(modeller, table);
    if (least === undefined) {
      const proof: Step = { rule: 'taylor', order, ...(count > 1 && { branches: true }) };
      return { proof, order, cost: cost + count * operations * pairs };
    }
    cost += count * operations * pairs * modeller.price;
    if (!model) return { order, cost };
    const error = model.error / Math.abs(model.terms[0]);
    const fall = error / lastError;
    const lowest = names.length === 1 && error < 1 && least > -Infinity ? lowestPoint(model) : undefined;
    const dip = lowest && dipOf(model, lowest, order);
    if (dip !== undefined) return { order, cost, widest: names[0], dip };
    const mayHold = lowest ? Math.abs(lowest.value) <= 2 * model.error : least > -model.error;
    const hopeful = fall < 0.5 && error * fall * fall * fall < 1 && error < 1e12 && mayHold;
    if (!hopeful || order === highest || tapeOf(expression).length * pairs > costliestModel)
      return { order, cost, widest: widestOf(model, table, names) };
    lastError = error;
  }
}

/** In doubles alone. The box is bounded, and the expression has a variable and is defined on it. */
export const taylorInDoubles = (expression: Expression, box: Box, from: number): TaylorAttempt =>
  raisingOrder(expression, byDoubles(expression, box), from);

/** The same, but with enclosures where doubles are too coarse, too small or too large. */
export function tryTaylor(expression: Expression, box: Box, from: number, bits: number): TaylorAttempt {
  return middleValue(expression, box) === undefined
    ? raisingOrder(expression, byEnclosures(expression, box, bits), from)
    : taylorInDoubles(expression, box, from);
}

export interface Steady {
  readonly variable: string;
  /** Where the expression is least. */
  readonly end: End;
}

/** The variables in which doubles show the expression to be monotone on the box. */
export function steadyInDoubles(expression: Expression, box: Box): Steady[] {
  const slopes = slopesInDoubles(expression, (name) => intervalOf(rangeIn(box, name))) ?? [];
  const names = variablesOf(expression);
  return slopes.flatMap(({ lo, hi }, i) =>
    lo >= 0 || hi <= 0 ? { variable: names[i], end: lo >= 0 ? 'lo' : 'hi' } : [],
  );
}

/** The same by enclosures, which also see a slope that just reaches zero. */
export function steadySlopes(expression: Expression, box: Box, bits: number): Steady[] {
  const names = variablesOf(expression);
  if (names.length === 0) return [];
  const lines = names.map(
    (name, i) => [name, linearSeries(enclosureOf(rangeIn(box, name), bits), Enclosure.of(1, bits), i)] as const,
  );
  const series = whereDefined(() =>
    evaluateIn(expression, taylorAlgebra(monomials(names.length, 1)), new Map(lines), bits),
  );
  return names.flatMap((variable, i): Steady[] => {
    const slope = series?.[i + 1];
    return slope?.isAtLeast(0) ? [{ variable, end: 'lo' }] : slope?.isAtMost(0) ? [{ variable, end: 'hi' }] : [];
  });
}
