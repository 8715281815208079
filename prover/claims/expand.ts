// A claim as one elementary expression that must not be negative.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { DomainError, UndecidedError } from '../../bounds/errors.js';
import { coverFactorForm } from '../../bounds/expression/functions/elementary.js';
import { type Expression, add, mul, number, sub, variable } from '../../bounds/expression/expression.js';
import { type Meaning, type Values, lower } from '../../bounds/expression/lower.js';
import { type ClaimSyntax, type Syntax, binders, freeVariables } from '../../bounds/expression/syntax.js';
import { enclose } from '../../bounds/expression/tape.js';
import type { Unfolding } from '../certificate.js';
import { type Box, enclosureOf, isPoint, settled } from '../goals/box.js';
import { Context, type Inequality } from '../goals/context.js';
import { leastBits } from '../goals/doubles.js';
import { type Binder, binderOf, needsUnfolding } from './binders/binder.js';
import { closedForm } from './binders/closed.js';
import { byPanels, byTail } from './binders/estimates.js';

/** The variables in the k or n of a CDF. The claim has another form for each of their values. */
export function countVariables({ larger, smaller }: ClaimSyntax): string[] {
  const search = (syntax: Syntax): string[] => {
    if (syntax.kind !== 'call') return [];
    const counts = syntax.name === 'binomialCdf' ? 2 : syntax.name.endsWith('Cdf') ? 1 : 0;
    const found = syntax.args.flatMap((arg, i) => (i < counts ? freeVariables(arg) : search(arg)));
    if (!binders.includes(syntax.name)) return found;
    // Where the index of a sum is a count, the ends of the sum must have single values too.
    const [index] = freeVariables(syntax.args[1]);
    const ends = syntax.args.slice(2).flatMap(freeVariables);
    return found.flatMap((name) => (name === index ? ends : name));
  };
  return [...new Set([...search(larger), ...search(smaller)])];
}

/** The variables that have one value on the box, and those that are stretched. */
export function valuesOn(box: Box, stretches: Values): Values {
  const values = new Map(stretches);
  for (const [name, range] of box)
    if (range.lo && isPoint(range) && !values.has(name)) values.set(name, number(range.lo));
  return values;
}

/** An integral or a sum for which no form was found on the box. */
export class NotUnfolded extends Error {
  constructor(readonly binder: Binder) {
    super(`no bound was found for the ${binder.name}`);
  }
}

/** Without variables, a rough estimate in doubles costs less than a long hunt for a closed form, or a quadrature. */
export const isCheapToEstimate = (box: Box, accuracy: number): boolean =>
  accuracy <= 24 && [...box.values()].every(isPoint);

const briefEffort = 1000;

export interface Expansion {
  readonly goal: Inequality;
  readonly box: Box;
  readonly unfoldings: Unfolding[];
}

/**
 * Each r(β, c) adds a variable _1, _2, … to the box, for the part of its series that is left out. So does each integral
 * or infinite sum that has no closed form, and that part is then about 2^−accuracy of it.
 */
export function expand(
  claim: ClaimSyntax,
  given: Box,
  stretches: Values,
  conditions: readonly Inequality[] = [],
  accuracy = 40,
): Expansion {
  const [box, unfoldings] = [new Map(given), [] as Unfolding[]];
  const context = new Context(given, conditions, leastBits);
  const fresh = (): Expression => {
    const share = `_${box.size - given.size + 1}`;
    box.set(share, { lo: Rational.zero, hi: Rational.one });
    return variable(share);
  };
  const unfolded = (binder: Binder): [Expression, Unfolding] => {
    if ([binder.from, binder.to].some((end) => end && context.survey(end).obligation)) throw new NotUnfolded(binder);
    const isBrief = binder.name === 'integral' && isCheapToEstimate(given, accuracy);
    const closed = closedForm(binder, context, isBrief ? briefEffort : undefined);
    if (closed) return closed;
    const estimate = binder.name === 'integral' ? byPanels(binder, context, accuracy) : byTail(binder, accuracy);
    if (!estimate) {
      const found = isBrief && closedForm(binder, context);
      if (found) return found;
      throw new NotUnfolded(binder);
    }
    const { factor, formula, unfolding } = estimate;
    const [lo, hi] = [Rational.of(unfolding.lo), Rational.of(unfolding.hi)];
    return [mul(factor, add(formula, add(lo, mul(hi.sub(lo), fresh())))), unfolding];
  };
  const meaning: Meaning = (call, lowerPart, values) => {
    if (needsUnfolding(call, values)) {
      const [value, unfolding] = unfolded(binderOf(call, values));
      unfoldings.push(unfolding);
      return value;
    }
    if (call.name !== 'r') return undefined;
    const [beta, c = number(1)] = call.args.map((arg) => lowerPart(arg));
    return coverFactorForm(beta, c, fresh());
  };
  const values = valuesOn(given, stretches);
  const expression = sub(lower(claim.larger, meaning, values), lower(claim.smaller, meaning, values));
  return { goal: { expression, strict: claim.strict }, box, unfoldings };
}

const shareBits = 256;

/** Only one value of each share is the true one, so a point is not undefined just because some value makes it so. */
export function isUndefinedForEveryShare({ goal, box }: Expansion, given: Box, region: Box): boolean {
  const shares = [...box].filter(([name]) => !given.has(name));
  if (shares.length === 0 || ![...region.values()].every(isPoint)) return true;
  const place = new Map([...box, ...region, ...shares]);
  try {
    enclose(
      settled(goal.expression, place),
      shareBits,
      new Map([...place].map(([name, range]) => [name, enclosureOf(range, shareBits)])),
    );
    return false;
  } catch (error) {
    if (error instanceof DomainError || error instanceof UndecidedError) return error instanceof DomainError;
    throw error;
  }
}
