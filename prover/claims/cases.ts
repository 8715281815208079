// The first steps of a proof, which bring a claim to elementary goals.
import { Rational } from '../../bounds/arithmetic/rational.js';
import type { ClaimSyntax } from '../../bounds/expression/syntax.js';
import type { Step } from '../certificate.js';
import { type Box, faceOf, isPoint, rangeIn, splitRange, withRange } from '../goals/box.js';
import { Context } from '../goals/context.js';
import { leastBits } from '../goals/doubles.js';
import type { Meter } from '../search/meter.js';
import { emptiness } from '../search/narrowing.js';
import type { Outcome } from '../search/search.js';
import { conditionsOn } from './conditions.js';
import type { Domain } from './domain.js';
import { countVariables } from './expand.js';
import { inductiveStep, searchUnfolded, variableToCount } from './unfolded.js';

/** How many values of an infinite range are searched for a counterexample. */
const mostCases = 50;
/** After how many single values an induction is tried. */
const inductionStarts = [0, 1, 2, 4, 8, 16];

/** `obstacle` is why a box is left open, where neither more steps nor more bits would help. */
export type CaseOutcome = Outcome & { readonly obstacle?: string };

/** Takes the values of a CDF's k and n, or of the end of a sum, one at a time, from the lowest. */
export function byCases(
  claim: ClaimSyntax,
  domain: Domain,
  box: Box,
  meter: Meter,
  budget: number,
  taken = 0,
): CaseOutcome {
  const conditions = conditionsOn(domain, box);
  const empty = emptiness(new Context(box, conditions, leastBits));
  if (empty) return { kind: 'proved', proof: empty };
  let variable = countVariables(claim).find((name) => rangeIn(box, name).integer && !isPoint(rangeIn(box, name)));
  if (variable === undefined) {
    const context = new Context(box, conditions, leastBits);
    const found = searchUnfolded(claim, domain, context, meter, budget);
    if ('kind' in found) return found;
    variable = variableToCount(found, box);
    if (variable === undefined)
      return {
        kind: 'open',
        boxes: [box],
        obstacle: `no bound was found for the ${found.name}, which may be undefined`,
      };
    const { lo, hi } = rangeIn(box, variable);
    const isDue = lo && (hi ? taken === 0 && hi.sub(lo).compare(mostCases) > 0 : inductionStarts.includes(taken));
    const rest =
      isDue && inductiveStep(claim, domain, context, variable, meter, meter.spent + (budget - meter.spent) / 3);
    if (rest) {
      const base = byCases(claim, domain, faceOf(box, variable, 'lo'), meter, budget, taken + 1);
      if (base.kind === 'open') return { ...base, boxes: [box] };
      return base.kind === 'proved'
        ? { kind: 'proved', proof: { rule: 'recurrence', variable, base: base.proof, rest } }
        : base;
    }
  }
  const range = rangeIn(box, variable);
  const { lo, hi } = range;
  if (!lo || (!hi && taken > mostCases))
    return {
      kind: 'open',
      boxes: [box],
      obstacle: `${variable} is taken one value at a time, so give it a finite range`,
    };
  if (meter.spent >= budget) return { kind: 'open', boxes: [box] };
  const at = hi ? Rational.of(lo.add(hi).div(2).floor()) : lo;
  const outcomes: CaseOutcome[] = [];
  for (const part of splitRange(range, at)) {
    const outcome = byCases(claim, domain, withRange(box, variable, part), meter, budget, taken + 1);
    if (outcome.kind === 'false' || outcome.kind === 'undefined') return outcome;
    outcomes.push(outcome);
  }
  const [below, above] = outcomes.map((outcome): Step | undefined =>
    outcome.kind === 'proved' ? outcome.proof : undefined,
  );
  if (below && above) return { kind: 'proved', proof: { rule: 'split', variable, at: String(at), below, above } };
  const open = outcomes.filter((outcome) => outcome.kind === 'open');
  return {
    kind: 'open',
    boxes: open.flatMap(({ boxes }) => boxes),
    doubt: open.find(({ doubt }) => doubt)?.doubt,
    obstacle: open.find(({ obstacle }) => obstacle)?.obstacle,
  };
}
