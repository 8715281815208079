import type { Step } from '../certificate.js';
import type { Point } from '../goals/box.js';
import type { Context, Inequality } from '../goals/context.js';
import type { Derivation } from '../goals/derivation.js';

/** A box that bisection cannot finish. The inequality is defined on it. */
export interface Situation {
  readonly goal: Inequality;
  readonly context: Context;
  readonly variables: readonly string[];
  /** Sample points at which the two sides are equal. */
  readonly touching: readonly Point[];
  /** Variables with an infinite end. */
  readonly unbounded: readonly string[];
}

export type Attempt = (derivation: Derivation) => Step;

/** A rule offers the attempts that look promising, best first. */
export type Rule = (situation: Situation) => Attempt[];
