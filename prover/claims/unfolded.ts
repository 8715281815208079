// Searches a claim once its integrals and sums are unfolded, with finer estimates for as long as they are in the way.
import { whereDefined } from '../../bounds/algebras/algebra.js';
import { sub } from '../../bounds/expression/expression.js';
import type { Values } from '../../bounds/expression/lower.js';
import { lowerForEvaluation } from '../../bounds/expression/functions/special.js';
import type { ClaimSyntax } from '../../bounds/expression/syntax.js';
import { enclose, variablesOf } from '../../bounds/expression/tape.js';
import { unlessTooLarge } from '../algebra/effort.js';
import type { Step } from '../certificate.js';
import { type Box, isBounded, isPoint, rangeIn } from '../goals/box.js';
import type { Context, Inequality } from '../goals/context.js';
import { Derivation, type Subprover } from '../goals/derivation.js';
import { leastBits } from '../goals/doubles.js';
import type { Meter } from '../search/meter.js';
import { type Outcome, search } from '../search/search.js';
import type { Binder } from './binders/binder.js';
import { recurrenceStep } from './binders/recurrence.js';
import { type Domain, userValues } from './domain.js';
import { NotUnfolded, expand, isCheapToEstimate, isUndefinedForEveryShare, valuesOn } from './expand.js';

const accuracies = [12, 24, 36, 50];
/** The steps that one panel of an integral takes, or ten terms of a sum. */
const costOfPanel = 2;

/** Whether evaluation, which has its own quadrature, shows the claim to be false at these values. */
export function evaluatesFalse({ larger, smaller }: ClaimSyntax, values: Values): boolean {
  const gap = sub(lowerForEvaluation(larger, values), lowerForEvaluation(smaller, values));
  return [leastBits, 2 * leastBits].some((bits) => whereDefined(() => enclose(gap, bits))?.isNegative());
}

/** The outcome, or else the integral or sum that has no form on this box. */
export function searchUnfolded(
  claim: ClaimSyntax,
  domain: Domain,
  { box, conditions }: Context,
  meter: Meter,
  budget: number,
): Outcome | Binder {
  for (const accuracy of accuracies) {
    let expanded;
    try {
      expanded = expand(claim, box, domain.stretches, conditions, accuracy);
    } catch (error) {
      if (error instanceof NotUnfolded) return error.binder;
      throw error;
    }
    const { unfoldings } = expanded;
    const sizes = unfoldings.map((one) =>
      one.by === 'panels' ? one.panels.length : one.by === 'tail' ? one.last / 10 : 0,
    );
    const size = sizes.reduce((a, b) => a + b, 0);
    meter.spend(costOfPanel * size);
    const outcome = search(expanded.goal, expanded.box, conditions, meter, budget);
    if (outcome.kind === 'proved')
      return {
        kind: 'proved',
        proof: { rule: 'expand', ...(unfoldings.length > 0 && { unfoldings }), rest: outcome.proof },
      };
    if (outcome.kind === 'undefined' && (size > 0 || !isUndefinedForEveryShare(expanded, box, outcome.region)))
      return { kind: 'open', boxes: [box], doubt: size > 0 ? 'the claim' : 'a part with r' };
    const mayBeRough = outcome.kind === 'false' && size > 0 && accuracy !== accuracies.at(-1);
    if (mayBeRough && isCheapToEstimate(box, accuracy)) continue;
    if (!mayBeRough || evaluatesFalse(claim, userValues(domain, outcome.point))) return outcome;
  }
  return { kind: 'open', boxes: [box] };
}

/** An integer variable whose cases may let a binder be written out: one in its ends, or else any with a finite range. */
export function variableToCount({ name, body, from, to }: Binder, box: Box): string | undefined {
  const isCountable = (x: string): boolean => box.has(x) && !!rangeIn(box, x).integer && !isPoint(rangeIn(box, x));
  const inEnds = [to, from].flatMap((end) => (end && name !== 'integral' ? variablesOf(end) : [])).find(isCountable);
  return inEnds ?? variablesOf(body).find((x) => isCountable(x) && isBounded(rangeIn(box, x)));
}

/** A proof that the claim passes from each value of n to the next. */
export function inductiveStep(
  claim: ClaimSyntax,
  { stretches }: Domain,
  context: Context,
  n: string,
  meter: Meter,
  limit: number,
): Step | undefined {
  const subprover: Subprover = (goal: Inequality, box, facts) => {
    const outcome = search(goal, box, facts, meter, limit);
    return outcome.kind === 'proved' ? outcome.proof : undefined;
  };
  const values = valuesOn(context.box, stretches);
  return unlessTooLarge(
    () => Derivation.attempt(context, subprover, (step) => recurrenceStep(claim, n, values, step)),
    Infinity,
  );
}
