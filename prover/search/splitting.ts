// Where to split a box that no rule has closed.
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { shortestDecimal } from '../../bounds/arithmetic/simplest.js';
import type { Expression } from '../../bounds/expression/expression.js';
import { unlessTooLarge } from '../algebra/effort.js';
import { constantValue } from '../algebra/polynomial.js';
import { guessRoots } from '../algebra/solve.js';
import { type Box, type Range, centreOf, isBounded, magnitudeOf, rangeIn } from '../goals/box.js';
import { type Context } from '../goals/context.js';

export interface Cut {
  readonly variable: string;
  readonly at: Rational;
}

function isInside({ lo, hi, integer }: Range, x: Rational): boolean {
  return (lo?.compare(x) ?? -1) < 0 && (hi?.compare(x) ?? 1) > 0 && (!integer || x.isInteger());
}

/** A rational root of one of these expressions, each defined on the box: a kink, a pole or the edge of a domain. */
export function landmark(
  context: Context,
  variables: readonly string[],
  expressions: readonly Expression[],
): Cut | undefined {
  for (const expression of expressions) {
    for (const variable of variables) {
      for (const root of unlessTooLarge(() => guessRoots(context.normal(expression), variable)) ?? []) {
        const at = context.survey(root).obligation
          ? undefined
          : unlessTooLarge(() => constantValue(context.normal(root)));
        if (at && isInside(rangeIn(context.box, variable), at)) return { variable, at };
      }
    }
  }
  return undefined;
}

/** The variable that has been cut least often. Of equals, one with an infinite range goes first. */
export function leastCut(box: Box, variables: readonly string[], cuts: ReadonlyMap<string, number>): string {
  const count = (name: string): number => (cuts.get(name) ?? 0) - (isBounded(rangeIn(box, name)) ? 0 : 0.5);
  return variables.reduce((a, b) => (count(b) < count(a) ? b : a));
}

/** A short number near a place from −1 to 1 in a bounded real range, and well inside it. */
export function cutNear({ lo, hi, integer }: Range, place: number): Rational | undefined {
  if (!lo || !hi || integer) return undefined;
  const share = Math.round(10_000 * (1 + place));
  const [from, to] = [share - 1, share + 1].map((n) => hi.sub(lo).mul(n).div(20_000).add(lo));
  return shortestDecimal(from, to);
}

/** The centre, unless that would leave no integer above it. */
export function cutInside(range: Range, centre = centreOf(range)): Rational {
  return range.integer && range.hi?.equals(centre) ? centre.sub(1) : centre;
}

/**
 * Cuts the preferred variable, or else the one that has been cut least often, in the middle or at the dip of its model.
 * Undefined once the numbers would outgrow the precision.
 */
export function bisection(
  context: Context,
  variables: readonly string[],
  cuts: ReadonlyMap<string, number>,
  preferred: string | undefined,
  mostBits: number,
  dip?: number,
): Cut | undefined {
  const variable = preferred ?? leastCut(context.box, variables, cuts);
  const range = rangeIn(context.box, variable);
  const at = (dip !== undefined && cutNear(range, dip)) || cutInside(range);
  return at.size > mostBits ? undefined : { variable, at };
}

/** A precision that still resolves the range well. */
export function bitsToResolve({ lo, hi }: Range): number {
  if (!lo || !hi || lo.sign * hi.sign <= 0 || lo.equals(hi)) return 0;
  return magnitudeOf(hi.abs()) - magnitudeOf(hi.sub(lo)) + 32;
}
