// Shares a search's budget among the symbolic rules, which are costly when they fail.
import { tapeOf } from '../../bounds/expression/tape.js';
import type { Step } from '../certificate.js';
import { unlessTooLarge } from '../algebra/effort.js';
import type { Box } from '../goals/box.js';
import type { Context, Inequality } from '../goals/context.js';
import { type Back, Derivation, type Subprover } from '../goals/derivation.js';
import { type Meter, algebraPerStep } from './meter.js';
import { change } from '../rules/ends/change.js';
import { compare } from '../rules/compare.js';
import { concave } from '../rules/concave.js';
import { eliminate } from '../rules/conditions/eliminate.js';
import { induction } from '../rules/conditions/induction.js';
import { multiplier } from '../rules/conditions/multiplier.js';
import { ordering } from '../rules/conditions/ordering.js';
import { endToZero, farLimit, peel } from '../rules/ends/ends.js';
import { minimum } from '../rules/minimum.js';
import { monotone } from '../rules/monotone.js';
import { product } from '../rules/product.js';
import { series } from '../rules/ends/series.js';
import type { Attempt, Rule, Situation } from '../rules/rule.js';
import { tangent } from '../rules/tangent.js';

/** A search of its own for a goal that a rule sets, which may go on until the meter reaches `limit`. */
export type Subsearch = (
  goal: Inequality,
  box: Box,
  facts: readonly Inequality[],
  bits: number,
  limit: number,
  back?: Back,
) => Step | undefined;

const shortTurn = 40;
/** How many times the usual allowance an attempt gets if it only restates the whole claim. */
const restatingShare = 16;

const forTouching = [
  series,
  farLimit,
  product,
  monotone,
  minimum,
  compare,
  change,
  tangent,
  concave,
  peel,
  endToZero,
  ordering,
  induction,
];
const forSuspicion = [minimum, compare, product];

/** The rules are retried at depths 0 to 4, 6, 8, 12, 16, 24, … */
export function isDue(depth: number): boolean {
  while (depth > 4 && depth % 2 === 0) depth /= 2;
  return depth <= 4;
}

export class Attempts {
  private readonly start: number;
  /** Steps spent on attempts that failed. */
  private wasted = 0;

  constructor(
    private readonly meter: Meter,
    private readonly limit: number,
    private readonly isOutermost: boolean,
    private readonly subsearch: Subsearch,
  ) {
    this.start = meter.spent;
  }

  /** The most that one attempt may spend. In the outermost search it gets more as the boxes get smaller. */
  private allowance(depth: number, share = 1): number {
    const left = this.limit - this.meter.spent;
    return this.isOutermost ? Math.min(left / 2, (this.limit / 80) * (share + depth)) : left;
  }

  private run<T>(context: Context, allowance: number, action: (derivation: Derivation) => T): T | undefined {
    const start = this.meter.spent;
    const subprover: Subprover = (goal, box, facts, back) =>
      this.subsearch(goal, box, facts, context.bits, start + allowance, back);
    const result = unlessTooLarge(() => Derivation.attempt(context, subprover, action), allowance * algebraPerStep);
    if (result === undefined) this.wasted += this.meter.spent - start;
    return result;
  }

  /** A proof that gets rid of a condition, for a goal that is not seen to be defined while it is there. */
  restate(situation: Situation, depth: number): Step | undefined {
    return depth <= 1 || this.isThrifty ? this.take([eliminate], situation, depth, true) : undefined;
  }

  /** The result of a rule that the search applies by itself. */
  apply<T>(context: Context, depth: number, action: (derivation: Derivation) => T): T | undefined {
    return this.run(context, this.allowance(depth), action);
  }

  /** A short search for a side result. */
  briefly(goal: Inequality, { box, facts, bits }: Context): Step | undefined {
    return this.subsearch(goal, box, facts, bits, this.meter.spent + Math.min(shortTurn, this.allowance(0)));
  }

  private get isThrifty(): boolean {
    return this.wasted < (this.meter.spent - this.start) / 4;
  }

  close(situation: Situation, depth: number): Step | undefined {
    const { touching, unbounded, context, variables, needsConditions } = situation;
    const evident = touching.length > 0 || unbounded.length > 0 || (needsConditions && depth === 0);
    // With no sign of touching, a box that stays open may still hold a point of equality that no sample hits.
    const suspected = depth >= (variables.length > 1 ? 4 * variables.length : 12) && this.isThrifty;
    // Boxes multiply fast in several variables, so there the whole domain gets one short turn in any case.
    const opening = this.isOutermost && depth === 0 && variables.length > 1;
    if (!evident && !suspected && !opening) return undefined;
    // Conditions bring many more attempts, which must not starve the cuts.
    const isSpent = this.wasted > this.limit / 4 + (this.meter.spent - this.start - this.wasted);
    if (this.isOutermost && context.conditions.length > 0 && isSpent) return undefined;
    const usual = evident ? forTouching : forSuspicion;
    // A factor of a lemma is often one of the conditions itself.
    const first =
      context.conditions.length === 0 ? [] : [...(this.isOutermost ? [] : [product]), multiplier, eliminate];
    const rules = [...new Set([...first, ...usual])];
    // Far out, an infinite range often closes in a short turn, so it is cut a few times before it gets a long one.
    const isElementary = tapeOf(situation.goal.expression).every(({ node }) => node.op !== 'call');
    const mayGetEasier =
      this.isOutermost && isElementary && touching.length === 0 && variables.length === 1 && depth < 3;
    return this.take(rules, situation, depth, (evident && !mayGetEasier) || depth >= 16 * variables.length);
  }

  private take(rules: readonly Rule[], situation: Situation, depth: number, hasLongTurns: boolean): Step | undefined {
    const { context, goal } = situation;
    // With conditions there are many attempts, so together they get only what a few would.
    const isCapped = this.isOutermost && context.conditions.length > 0;
    const cap = isCapped
      ? this.meter.spent + 600 + (depth === 0 ? 2 * this.allowance(0, restatingShare) : this.allowance(depth) / 2)
      : Infinity;
    // Every attempt gets a short turn before any gets a long one.
    let attempts = rules.flatMap((rule) => rule(situation));
    for (const longest of [shortTurn, Infinity]) {
      const unfinished: Attempt[] = [];
      for (const [i, attempt] of attempts.entries()) {
        if (this.meter.spent >= Math.min(this.limit, cap)) return undefined;
        this.meter.spend(1 + tapeOf(goal.expression).length / 20);
        const share =
          this.allowance(depth, attempt.restates && depth === 0 ? restatingShare : 1) *
          (i < attempts.length - 1 ? 0.75 : 1);
        const end = this.meter.spent + longest;
        const step = this.run(context, Math.min(longest, share), (derivation) =>
          derivation.conclude(attempt(derivation)),
        );
        if (step) return step;
        if (this.meter.spent >= end) unfinished.push(attempt);
      }
      attempts = hasLongTurns ? unfinished : [];
    }
    return undefined;
  }
}
