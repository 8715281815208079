// The rules that hand the claim on: to the parts of its box, to a wider box, or with other facts.
import { type Fact, limitsOf } from '../region.js';
import { demand } from '../rejection.js';
import type { Position, Rules } from './position.js';

/** One condition by its place in the list, and the others. */
function takeCondition({ conditions }: Position, place: number): [Fact, Fact[]] {
  demand(place < conditions.length, 'there is no such condition');
  return [conditions[place], conditions.toSpliced(place, 1)];
}

export const partRules: Rules = {
  split(step, at) {
    for (const [proof, spans] of at.walk.split(step, at.spans)) at.prove(proof, { spans });
  },

  lemma({ goal, rest }, at) {
    at.prove(rest, { facts: [...at.facts, { term: at.proved(goal, false), strict: goal.strict }] });
  },

  relax(step, at) {
    const [old, wide] = [at.span(step.variable), at.spanOf(step)];
    for (const end of ['lo', 'hi'] as const) {
      const [inner, outer] = [old[end], wide[end]];
      const room = outer && inner && inner.compare(outer) * (end === 'lo' ? 1 : -1);
      const losesEnd = room === 0 && wide.open?.includes(end) && !old.open?.includes(end);
      demand(!outer || (room !== undefined && room >= 0 && !losesEnd), 'the new range must hold the old');
    }
    at.prove(step.rest, { spans: at.spansWith(step.variable, wide), facts: at.conditions });
  },

  peel({ variable, end, face, rest }, at) {
    const span = at.span(variable);
    demand(!span.integer && !(span.lo && span.hi?.equals(span.lo)), 'the range must be real, and more than a point');
    at.prove(face, { spans: at.face(variable, end) });
    at.prove(rest, { spans: at.spansWith(variable, { ...span, open: [...(span.open ?? []), end] }) });
  },

  forget({ condition, rest }, at) {
    at.prove(rest, { facts: takeCondition(at, condition)[1] });
  },

  /** One condition fails wherever the others hold, so there is nothing to prove. */
  empty({ condition, rest }, at) {
    const [{ term, strict }, facts] = takeCondition(at, condition);
    at.prove(rest, { claim: { term: at.terms.of('neg', term), strict: !strict }, facts });
  },

  cases({ expression, below, above }, at) {
    const term = at.read(expression);
    at.region.range(term);
    at.prove(below, { facts: [...at.facts, { term: at.terms.of('neg', term), strict: false, given: true }] });
    at.prove(above, { facts: [...at.facts, { term, strict: false, given: true }] });
  },

  /** Every x is from(t) for t = to(x), so the claim, the conditions and the range of x can all be stated for t. */
  substitute(step, at) {
    const { variable } = step;
    const [to, from, image] = [at.read(step.to), at.read(step.from), at.spanOf(step)];
    at.staysIn(to, image);
    at.same(at.form(at.substitute(from, variable, to)), at.form(at.terms.variable(variable)), 'the inverse');
    const restated = (fact: Fact): Fact => ({ ...fact, term: at.substitute(fact.term, variable, from) });
    const limits = limitsOf(at.terms, from, at.span(variable)).map((fact) => ({ ...fact, given: true }));
    const facts = [...at.conditions.map(restated), ...limits];
    at.prove(step.rest, { claim: restated(at.claim), spans: at.spansWith(variable, image), facts });
  },

  /** `base` proves the claim for the least n, and `rest` proves it for n + 1 on the condition that it holds for n. */
  induction({ variable, base, rest }, at) {
    const span = at.span(variable);
    demand(span.integer && !(span.lo && span.hi?.equals(span.lo)), 'the range must be of integers, and more than one');
    at.mayMove(variable);
    at.prove(base, { spans: at.face(variable, 'lo') });
    const next = at.substitute(at.claim.term, variable, at.terms.of('+', at.terms.variable(variable), 1));
    at.prove(rest, {
      claim: { ...at.claim, term: next },
      spans: at.spansWith(variable, { ...span, hi: span.hi?.sub(1) }),
      facts: [...at.conditions, { ...at.claim, given: true }],
    });
  },
};
