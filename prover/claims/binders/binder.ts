// An integral, a sum or a product, taken apart.
import { InputError } from '../../../bounds/errors.js';
import { type Expression, substitute, valueOf, variable } from '../../../bounds/expression/expression.js';
import { type Values, infinitySign, lower } from '../../../bounds/expression/lower.js';
import { type Call, type Variable, binders } from '../../../bounds/expression/syntax.js';
import { limits } from '../../../bounds/limits.js';

/** The name of the bound variable. No claim can declare it. */
export const dummy = '_t';

export interface Binder {
  readonly name: string;
  readonly body: Expression;
  /** A missing end is infinite: −∞ for `from`, and ∞ for `to`. */
  readonly from?: Expression;
  readonly to?: Expression;
}

/** Whether it is an integral, or a sum or a product that cannot be written out. */
export function needsUnfolding({ name, args }: Call, values: Values): boolean {
  if (!binders.includes(name)) return false;
  if (name === 'integral' || args.slice(2).some(infinitySign)) return true;
  const [from, to] = args.slice(2).map((end) => valueOf(lower(end, undefined, values)));
  return !from || !to || to.sub(from).compare(limits.writtenTerms) >= 0;
}

export function binderOf({ name, args: [body, index, from, to] }: Call, values: Values): Binder {
  if (infinitySign(from) > 0 || infinitySign(to) < 0 || (name !== 'integral' && infinitySign(from)))
    throw new InputError(
      `${name}: in a claim, inf can only be the last end, and -inf only the first end of an integral`,
    );
  const [first, last] = [from, to].map((end) => (infinitySign(end) ? undefined : lower(end, undefined, values)));
  const bound = new Map(values).set((index as Variable).name, variable(dummy));
  return { name, body: lower(body, undefined, bound), from: first, to: last };
}

export function valueAt(body: Expression, place: Expression): Expression {
  return substitute(body, new Map([[dummy, place]]));
}
