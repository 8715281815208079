// Turns a point of the box at which the claim fails into a short exact point of the user's domain.
import { Rational } from '../../bounds/arithmetic/rational.js';
import { type Expression, neg, number, valueOf } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import type { ClaimSyntax, Syntax } from '../../bounds/expression/syntax.js';
import { enclose } from '../../bounds/expression/tape.js';
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { NotUnfolded, countVariables, expand } from './expand.js';
import { evaluatesFalse } from './unfolded.js';
import { Context } from '../goals/context.js';
import { isInRange, satisfies } from './conditions.js';
import type { Domain, Values } from './domain.js';
import { leastBits } from '../goals/doubles.js';
import { sampleAt, violates } from '../goals/sample.js';

const mostDigits = 60;
const roundingBits = 512;

const isEstimated = (syntax: Syntax): boolean =>
  syntax.kind === 'call' && (syntax.name === 'integral' || syntax.name === 'inf' || syntax.args.some(isEstimated));

/** Whether the claim is certainly false there, whatever the parts left out of a series come to. */
function failsAt(claim: ClaimSyntax, values: Values, mostBits: number): boolean {
  if ([claim.larger, claim.smaller].some(isEstimated) && evaluatesFalse(claim, values)) return true;
  let expanded;
  try {
    expanded = expand(claim, new Map(), values, [], 1);
  } catch (error) {
    if (error instanceof NotUnfolded) return false;
    throw error;
  }
  const { goal, box } = expanded;
  if (box.size === 0) return violates(sampleAt(goal.expression, new Map(), leastBits, mostBits), goal.strict);
  return new Context(box, [], roundingBits).shows({ expression: neg(goal.expression), strict: true });
}

/** The value rounded both ways to 1, 2, 3, … digits, until that reaches the value itself. */
function* roundings(value: Expression): Generator<Rational> {
  const near = whereDefined(() => enclose(value, roundingBits));
  const decimal = /^-?([\d.]+)(e|$)/.exec(String(valueOf(value)))?.[1];
  const own = decimal?.replace('.', '').replace(/^0+|0+$/g, '').length ?? Infinity;
  for (let digits = 1; near && digits < Math.min(own, mostDigits); digits++) {
    const texts = Object.values(near.toText(digits)) as string[];
    if (texts.some((text) => /Infinity|e-?\d{4}/.test(text))) return;
    yield* texts.map((text) => Rational.of(text));
  }
}

/** Undefined if the failure is not confirmed. */
export function witnessFor(
  claim: ClaimSyntax,
  domain: Domain,
  found: Values,
  mostBits: number,
): Record<string, string> | undefined {
  const values = new Map(found);
  const isInRanges = [...values].every(([name, x]) => isInRange(domain, name, x));
  if (!isInRanges || !satisfies(domain, values) || !failsAt(claim, values, mostBits)) return undefined;
  const counts = countVariables(claim);
  for (const { name } of domain.variables.filter(({ name }) => !counts.includes(name))) {
    for (const rounded of roundings(values.get(name) as Expression)) {
      const x = number(rounded);
      const moved = new Map(values).set(name, x);
      if (!isInRange(domain, name, x) || !satisfies(domain, moved) || !failsAt(claim, moved, roundingBits)) continue;
      values.set(name, x);
      break;
    }
  }
  return Object.fromEntries([...values].map(([name, value]) => [name, print(value, Infinity)]));
}
