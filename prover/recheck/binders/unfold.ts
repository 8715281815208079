// Gives a meaning to the integrals, and to the sums and products that cannot be written out.
import type { ClaimSyntax } from '../../../bounds/expression/syntax.js';
import { valueOf } from '../identities/sums.js';
import { Interval } from '../ranges/interval.js';
import type { Fact } from '../region.js';
import { demand } from '../rejection.js';
import type { Position } from '../rules/position.js';
import type { CheckedUnfolding, StepOf } from '../schema.js';
import type { Term } from '../term.js';
import type { Help } from '../terms.js';
import { binderOf, valueAt } from './binder.js';
import { closedForm } from './closed.js';
import { byPanels, byTail } from './estimates.js';

/** Each takes the next of the certificate's unfoldings. `fresh` gives a new variable from 0 to 1. */
export function unfolding(steps: readonly CheckedUnfolding[], fresh: () => Term, at: Position): Help {
  const { terms } = at;
  const left = [...steps];
  return {
    fresh,
    unfold(call, values) {
      const [binder, step] = [binderOf(terms, call, values), left.shift()];
      demand(step, `the ${call.name} is not unfolded`);
      for (const end of [binder.from, binder.to]) if (end) at.region.range(end);
      if (step.by === 'closed') return closedForm(binder, step, at);
      const { factor, formula, rest } = step.by === 'panels' ? byPanels(binder, step, at) : byTail(binder, step, at);
      const [lo, hi] = [at.walk.exact(step.lo), at.walk.exact(step.hi)];
      const margins = [rest.sub(Interval.of(lo, at.digits)), Interval.of(hi, at.digits).sub(rest)];
      demand(
        margins.every((margin) => margin.isAbove(false)),
        `the rest of the ${call.name} may leave its range`,
      );
      const place = terms.of('+', terms.number(lo), terms.of('*', terms.number(hi.sub(lo)), fresh()));
      return terms.of('*', factor, terms.of('+', formula, place));
    },
  };
}

const longestStride = 10;

/**
 * The step of an induction on n. Each sum or product up to n is a new real variable, and that up to n + 1 has its next
 * terms besides. The base case has shown that the ends are whole and in order, and each step keeps them so.
 */
export function replayRecurrence(
  { variable, rest }: StepOf<'recurrence'>,
  { larger, smaller, strict }: ClaimSyntax,
  values: ReadonlyMap<string, Term>,
  at: Position,
): void {
  const { terms } = at;
  const span = at.span(variable);
  demand(span.integer && !(span.lo && span.hi?.equals(span.lo)), 'the range must be of integers, and more than one');
  at.mayMove(variable);
  const spans = new Map(at.spansWith(variable, { ...span, hi: span.hi?.sub(1) }));
  const moved = new Map([[variable, terms.of('+', terms.variable(variable), 1)]]);
  const unfold: Help['unfold'] = (call, bound) => {
    const { name, body, from, to } = binderOf(terms, call, bound);
    demand(name !== 'integral' && from && to, 'only a finite sum or product has a recurrence');
    demand(
      ![body, from].some(({ variables }) => variables.includes(variable)),
      `only the last end may depend on ${variable}`,
    );
    const stride = valueOf(at.form(terms.of('-', terms.substitute(to, moved), to)));
    demand(stride?.d === 1n && stride.gt(0) && stride.lte(longestStride), 'the end must rise by a small whole number');
    const partial = `_${spans.size - at.spans.size + 1}`;
    let next = terms.variable(partial);
    for (let j = 1; stride.gte(j); j++)
      next = terms.of(name === 'sum' ? '+' : '*', next, valueAt(terms, body, terms.of('+', to, j)));
    spans.set(partial, {});
    moved.set(partial, next);
    return terms.variable(partial);
  };
  const term = terms.of('-', terms.read(larger, values, { unfold }), terms.read(smaller, values, { unfold }));
  const known: Fact = { term, strict, given: true };
  at.prove(rest, { claim: { term: terms.substitute(term, moved), strict }, spans, facts: [...at.facts, known] });
}
