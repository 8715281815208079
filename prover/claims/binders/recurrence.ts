// The step of an induction on n for a claim with sums or products up to n. Each is a new variable, and the multiple of
// the claim for n that cancels the first of them is taken from the claim for n + 1.
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { type Expression, add, mul, sub, substitute, variable } from '../../../bounds/expression/expression.js';
import { type Meaning, type Values, lower } from '../../../bounds/expression/lower.js';
import type { ClaimSyntax } from '../../../bounds/expression/syntax.js';
import { variablesOf } from '../../../bounds/expression/tape.js';
import * as P from '../../algebra/polynomial.js';
import { write } from '../../algebra/write.js';
import type { Step } from '../../certificate.js';
import { rangeIn, withRange } from '../../goals/box.js';
import { Context } from '../../goals/context.js';
import { type Derivation, giveUp } from '../../goals/derivation.js';
import { withMultiplier } from '../../rules/conditions/multiplier.js';
import { slopeOf } from '../../rules/slope.js';
import { binderOf, needsUnfolding, valueAt } from './binder.js';

const longestStride = 10;

export function recurrenceStep(claim: ClaimSyntax, n: string, values: Values, derivation: Derivation): Step {
  const { context } = derivation;
  const depends = (x: Expression): boolean => variablesOf(x).includes(n);
  if (context.conditions.some(({ expression }) => depends(expression))) giveUp();
  const range = rangeIn(context.box, n);
  const box = new Map(withRange(context.box, n, { ...range, hi: range.hi?.sub(1) }));
  const moved = new Map([[n, add(variable(n), 1)]]);
  const meaning: Meaning = (call, _, bound) => {
    if (call.name === 'r') giveUp();
    if (!needsUnfolding(call, bound)) return undefined;
    const { name, body, from, to } = binderOf(call, bound);
    if (name === 'integral' || !from || !to || depends(body) || depends(from)) return giveUp();
    const gap = sub(substitute(to, moved), to);
    const stride = context.survey(gap).obligation ? undefined : P.constantValue(context.normal(gap));
    if (!stride?.isInteger() || stride.sign <= 0 || stride.compare(longestStride) > 0) return giveUp();
    const partial = `_${box.size - context.box.size + 1}`;
    let next = variable(partial);
    for (let j = 1; stride.compare(j) >= 0; j++) next = (name === 'sum' ? add : mul)(next, valueAt(body, add(to, j)));
    box.set(partial, {});
    moved.set(partial, next);
    return variable(partial);
  };
  const known = {
    expression: sub(lower(claim.larger, meaning, values), lower(claim.smaller, meaning, values)),
    strict: claim.strict,
  };
  const following = { ...known, expression: substitute(known.expression, moved) };
  const prove = (step: Derivation): Step => {
    const [above, below] = [following, known].map(({ expression }) => slopeOf(step, expression, '_1'));
    const ratio = write(P.times(above, step.context.algebra.power(below, Rational.one.neg())));
    return withMultiplier(step, following, context.conditions.length, ratio);
  };
  return derivation.apart(prove, new Context(box, [...context.conditions, { ...known, given: true }], context.bits));
}
