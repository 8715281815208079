import type { Step } from '../certificate.js';
import type { Point } from '../goals/box.js';
import type { Context, Inequality } from '../goals/context.js';
import type { Derivation } from '../goals/derivation.js';

/** A box that bisection cannot finish. The inequality is defined on it. */
export interface Situation {
  readonly goal: Inequality;
  readonly context: Context;
  readonly variables: readonly string[];
  /** Sample points at which the two sides are equal, and those at an open end at which they are undefined. */
  readonly touching: readonly Point[];
  /** Variables with an infinite end. */
  readonly unbounded: readonly string[];
  /** Whether the inequality fails at a sample point that the conditions rule out. */
  readonly needsConditions: boolean;
}

export interface Attempt {
  (derivation: Derivation): Step;
  /** It only restates the goal, and leaves all the work to another search, so it may spend more. */
  readonly restates?: boolean;
}

export const restating = (attempt: Attempt): Attempt => Object.assign(attempt, { restates: true });

/** A rule offers the attempts that look promising, best first. */
export type Rule = (situation: Situation) => Attempt[];
