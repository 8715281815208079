// A claim as one elementary expression that must not be negative.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { DomainError, UndecidedError } from '../../bounds/errors.js';
import { coverFactorForm } from '../../bounds/expression/elementary.js';
import { type Expression, number, sub, variable } from '../../bounds/expression/expression.js';
import { type Meaning, lower } from '../../bounds/expression/lower.js';
import type { ClaimSyntax, Syntax } from '../../bounds/expression/syntax.js';
import { enclose } from '../../bounds/expression/tape.js';
import { type Box, enclosureOf, isPoint, settled } from '../goals/box.js';
import type { Inequality } from '../goals/context.js';

function variablesIn(syntax: Syntax): string[] {
  return syntax.kind === 'call' ? syntax.args.flatMap(variablesIn) : syntax.kind === 'variable' ? [syntax.name] : [];
}

/** The variables in the k or n of a CDF. The claim has another form for each of their values. */
export function countVariables({ larger, smaller }: ClaimSyntax): string[] {
  const search = (syntax: Syntax): string[] => {
    if (syntax.kind !== 'call') return [];
    const counts = syntax.name === 'binomialCdf' ? 2 : syntax.name.endsWith('Cdf') ? 1 : 0;
    return syntax.args.flatMap((arg, i) => (i < counts ? variablesIn(arg) : search(arg)));
  };
  return [...new Set([...search(larger), ...search(smaller)])];
}

/** Each r(β, c) adds a variable _1, _2, … to the box, for the part of its series that is left out. */
export function expand(
  claim: ClaimSyntax,
  given: Box,
  stretches: ReadonlyMap<string, Expression>,
): { goal: Inequality; box: Box } {
  const box = new Map(given);
  const values = new Map(stretches);
  for (const [name, range] of given)
    if (range.lo && isPoint(range) && !values.has(name)) values.set(name, number(range.lo));
  const series: Meaning = ({ name, args }, lowerPart) => {
    if (name !== 'r') return undefined;
    const [beta, c = number(1)] = args.map((arg) => lowerPart(arg));
    const share = `_${box.size - given.size + 1}`;
    box.set(share, { lo: Rational.zero, hi: Rational.one });
    return coverFactorForm(beta, c, variable(share));
  };
  const expression = sub(lower(claim.larger, series, values), lower(claim.smaller, series, values));
  return { goal: { expression, strict: claim.strict }, box };
}

const shareBits = 256;

/** Only one value of each share is the true one, so a point is not undefined just because some value makes it so. */
export function isUndefinedForEveryShare({ goal, box }: ReturnType<typeof expand>, given: Box, region: Box): boolean {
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
