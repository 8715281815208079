// An integral, a sum or a product, taken apart.
import type { Call, Syntax, Variable } from '../../../bounds/expression/syntax.js';
import { demand } from '../rejection.js';
import type { Term } from '../term.js';
import type { Terms } from '../terms.js';

/** The name of the bound variable. No claim can declare it. */
export const dummy = '_t';

export interface Binder {
  readonly name: string;
  readonly body: Term;
  /** A missing end is infinite: −∞ for `from`, and ∞ for `to`. */
  readonly from?: Term;
  readonly to?: Term;
}

const isInfinity = (syntax: Syntax): boolean => syntax.kind === 'call' && syntax.name === 'inf';

/** Its parts must be written out without any further help. */
export function binderOf(terms: Terms, { name, args }: Call, values: ReadonlyMap<string, Term>): Binder {
  const [body, index, from, to] = args;
  const isFromInfinity = from.kind === 'call' && from.name === 'neg' && isInfinity(from.args[0]);
  demand(name === 'integral' || !isFromInfinity, `a ${name} must have a first term`);
  return {
    name,
    body: terms.read(body, new Map(values).set((index as Variable).name, terms.variable(dummy))),
    from: isFromInfinity ? undefined : terms.read(from, values),
    to: isInfinity(to) ? undefined : terms.read(to, values),
  };
}

export function valueAt(terms: Terms, body: Term, place: Term): Term {
  return terms.substitute(body, new Map([[dummy, place]]));
}
