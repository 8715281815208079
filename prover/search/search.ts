// Branch and bound, breadth first, so that a hard corner cannot starve the search for a counterexample elsewhere.
// That is why it does not use `subdivide`, which always takes the worst piece.
// A box is closed by its range, by a Taylor form, or, where the sides touch or a range is infinite, by a symbolic rule.
import type { Expression } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import type { End, Step } from '../certificate.js';
import { only, wanted } from '../algebra/signs.js';
import { Attempts, isDue } from './attempts.js';
import {
  type Box,
  type Point,
  type Range,
  faceOf,
  isBounded,
  isOpenAt,
  splitRange,
  rangeIn,
  samplePoints,
  scatteredPoints,
  settled,
  simplestPoint,
  withEnd,
  withRange,
} from '../goals/box.js';
import { Context, type Inequality, type Obligation } from '../goals/context.js';
import { atPrecision, textOf } from '../goals/derivation.js';
import { type Meter, costOfOperation, operationsIn } from './meter.js';
import { lowPoints } from './hunt.js';
import { narrowing, shrinking } from './narrowing.js';
import { poleRegion } from './poles.js';
import { vanishingFace } from '../rules/ends.js';
import { byLagrange } from '../rules/conditions/lagrange.js';
import { kinksOf, likelyKinks, withoutKinks } from '../rules/kinks.js';
import type { Situation } from '../rules/rule.js';
import { freeVariables, leastBits } from '../goals/sample.js';
import { type Failure, Sampler } from './sampler.js';
import { type Cut, bisection, bitsToResolve, landmark } from './splitting.js';
import { steadySlope, tryTaylor } from '../rules/taylor.js';

export type Outcome =
  | { readonly kind: 'proved'; readonly proof: Step }
  | Failure
  /** `doubt` names a part that may be undefined there. */
  | { readonly kind: 'open'; readonly boxes: readonly Box[]; readonly doubt?: string };

interface Task {
  readonly goal: Inequality;
  readonly box: Box;
  readonly facts: readonly Inequality[];
  readonly bits: number;
  readonly order: number;
  /** How often each variable has been cut. */
  readonly cuts: ReadonlyMap<string, number>;
  /** Whether the parent box had a touching point. */
  readonly touched: boolean;
  /** Puts the proof of this box in its place in the tree. */
  attach(step: Step): void;
}

const mostNesting = 100;
/** The steps after which a claim is searched for a counterexample in earnest. */
const patience = 1000;
/** Holds the place of a box that is still in the queue. */
const pending: Step = { rule: 'range' };

class Search {
  private readonly queue: Task[] = [];
  private readonly stuck: Box[] = [];
  private readonly sampler: Sampler;
  /** Points at which a restated goal failed. */
  private readonly leads: Point[] = [];
  private doubt?: string;
  private readonly attempts: Attempts;

  constructor(
    private readonly meter: Meter,
    private readonly limit: number,
    private readonly nesting: number,
  ) {
    this.sampler = new Sampler(meter, nesting === 0);
    this.attempts = new Attempts(meter, limit, nesting === 0, (goal, box, facts, bits, until, back) => {
      if (nesting >= mostNesting) return undefined;
      const outcome = new Search(meter, Math.min(limit, until), nesting + 1).run(goal, box, facts, bits);
      const lead = 'point' in outcome && outcome.point && back?.(outcome.point);
      if (lead) this.leads.push(lead);
      return outcome.kind === 'proved' ? outcome.proof : undefined;
    });
  }

  run(goal: Inequality, box: Box, facts: readonly Inequality[], bits: number): Outcome {
    let proof = pending;
    this.queue.push({
      goal,
      box,
      facts,
      bits,
      order: 3,
      cuts: new Map(),
      touched: false,
      attach: (step) => (proof = step),
    });
    let huntAt = this.nesting === 0 ? this.meter.spent + patience : Infinity;
    for (let next = 0; next < this.queue.length; next++) {
      if (this.meter.spent >= huntAt) {
        huntAt = Infinity;
        const [whole, context] = [
          { ...goal, expression: settled(goal.expression, box) },
          new Context(box, facts, bits),
        ];
        const seen = this.sampler.look(whole, context, lowPoints(whole.expression, context, this.meter));
        if ('kind' in seen) return seen;
      }
      if (this.meter.spent >= this.limit) {
        for (const task of this.queue.slice(next)) this.stuck.push(task.box);
        break;
      }
      const failure = this.examine(this.queue[next]);
      if (failure) return failure;
      if (this.stuck.length > 0 && this.nesting > 0) break;
    }
    return this.stuck.length > 0 ? { kind: 'open', boxes: this.stuck, doubt: this.doubt } : { kind: 'proved', proof };
  }

  /** Closes the box, splits it, or returns the end of the whole search. */
  private examine(given: Task): Outcome | undefined {
    let task = { ...given, goal: { ...given.goal, expression: settled(given.goal.expression, given.box) } };
    const { goal, box } = task;
    this.meter.spend(1 + (operationsIn(goal.expression) * task.bits) / 4000);
    const context = new Context(box, task.facts, task.bits);
    const survey = context.survey(goal.expression);
    if (!survey.obligation && only(survey.value.signs, wanted(goal.strict)))
      return void task.attach(atPrecision({ rule: 'range' }, task.bits));

    const depth = [...task.cuts.values()].reduce((a, b) => a + b, 0);
    if (context.conditions.length > 0 && this.byConditions(task, context, depth)) return undefined;

    const free = freeVariables(context, goal.expression);
    const simplest = depth >= 4 && isDue(depth) ? [simplestPoint(box, free)] : [];
    // Many goals that a rule sets are false, and are best found so before any rule is tried on them.
    const scattered =
      depth === 0 && free.length > 1 && (this.nesting > 0 || task.facts.length > 0) ? scatteredPoints(box, free) : [];
    const seen = this.sampler.look(goal, context, [...samplePoints(box, free), ...scattered, ...simplest]);
    if ('kind' in seen) return seen;
    if (seen.isDoomed && this.nesting > 0) return void this.stuck.push(box);
    const bits = Math.max(seen.bits, ...free.map((name) => 64 * Math.ceil(bitsToResolve(rangeIn(box, name)) / 64)));
    if (bits > task.bits && bits <= this.meter.mostBits) return this.examine({ ...task, bits });

    const { touching, needsConditions } = seen;
    const variables = variablesOf(goal.expression);
    const unbounded = variables.filter((name) => !isBounded(rangeIn(box, name)));
    const situation = { goal, context, variables, touching, unbounded, needsConditions };
    if (survey.obligation) return this.define(task, situation, survey.obligation, depth);

    if ((context.conditions.length > 0 || variables.length > 2) && this.byKinks(task, situation, depth))
      return undefined;

    let widest: string | undefined;
    if (context.conditions.length > 0 && touching.length === 0) {
      const pay = (cost: number): void => this.meter.spend(cost * costOfOperation(task.bits));
      const step = this.attempts.apply(context, depth, () => byLagrange(goal, context, task.order, pay));
      if (step) return void task.attach(atPrecision(step, task.bits));
    }
    if (unbounded.length === 0 && touching.length === 0 && variables.length > 0 && !needsConditions) {
      const result = this.byTaylor(task, context);
      if (result === 'closed') return undefined;
      [task, widest] = [{ ...task, order: result.order - 1 }, result.widest];
    }
    if (isDue(depth) || (touching.length > 0 && !task.touched)) {
      const step = this.attempts.close(situation, depth);
      if (step) return void task.attach(step);
    }
    if (touching.length > 0 && isDue(depth) && this.bySlope(task, context)) return undefined;
    this.split({ ...task, touched: touching.length > 0 }, context, kinksOf(goal.expression), widest);
    return this.followLeads(situation);
  }

  /** Cuts at a kink, or goes on with a smooth goal. In several variables, too many boxes would lie along a kink. */
  private byKinks(task: Task, { goal, context, variables }: Situation, depth: number): boolean {
    const kinks = likelyKinks(goal.expression);
    const cut = landmark(context, variables, kinks);
    if (cut) this.cut(task, cut);
    if (cut || kinks.length === 0 || !(isDue(depth) || depth < 8)) return cut !== undefined;
    const smoothed = this.attempts.apply(context, depth, (derivation) => {
      const expression = withoutKinks(derivation, goal.expression);
      const text = textOf(expression);
      const attach = (proof: Step): void =>
        task.attach(
          derivation.conclude({ rule: 'product', factors: [{ expression: text, strict: goal.strict, proof }] }),
        );
      return this.queue.push({ ...task, goal: { expression, strict: goal.strict }, facts: context.conditions, attach });
    });
    return smoothed !== undefined;
  }

  private followLeads({ goal, context }: Situation): Failure | undefined {
    const seen = this.sampler.look(goal, context, this.leads.splice(0));
    return 'kind' in seen ? seen : undefined;
  }

  /** Drops the box, a part of it or a condition, if the conditions allow. */
  private byConditions(task: Task, context: Context, depth: number): boolean {
    this.meter.spend(context.conditions.length / 2);
    const found = narrowing(context, isDue(depth) ? (goal, under) => this.attempts.briefly(goal, under) : undefined);
    if (!found) return false;
    if ('rule' in found) task.attach(found);
    else if ('at' in found) this.cut(task, found);
    else if ('end' in found) this.peel(task, found.variable, found.end);
    else {
      const condition = found.spare;
      const attach = (rest: Step): void => task.attach({ rule: 'forget', condition, rest });
      this.queue.push({ ...task, facts: context.conditions.toSpliced(condition, 1), attach });
    }
    return true;
  }

  /** Proves by lemmas that the expression is defined, or finds where it is not, or splits. */
  private define(task: Task, situation: Situation, obligation: Obligation, depth: number): Outcome | undefined {
    const { context, variables } = situation;
    const cut = landmark(context, variables, [obligation.argument]);
    const region = cut ? undefined : poleRegion(context, obligation);
    if (region) return { kind: 'undefined', region, reason: `the divisor reaches zero in ${print(obligation.part)}` };
    const lemmas =
      isDue(depth) &&
      this.attempts.apply(context, depth, (derivation) => {
        derivation.define(task.goal.expression);
        return derivation;
      });
    if (lemmas) {
      return this.examine({ ...task, facts: lemmas.context.facts, attach: (step) => task.attach(lemmas.wrap(step)) });
    }
    // 0^0 is defined, but no rule for a power covers both it and its neighbours.
    const face = obligation.part.op === 'pow' && vanishingFace(context, obligation.part.args);
    if (face) return void this.peel(task, face.variable, face.end);
    const step = isDue(depth) && context.conditions.length > 0 && this.attempts.restate(situation, depth);
    if (step) return void task.attach(step);
    if (depth >= 20 || variables.length === 0) this.doubt = print(obligation.part);
    // A part such as (−1)^k is only seen to be defined once k has a single value.
    const isCountable = (range: Range): boolean => range.integer === true && isBounded(range);
    const counter = variablesOf(obligation.part).find((name) => isCountable(rangeIn(task.box, name)));
    this.split(task, context, [obligation.argument], counter);
    return this.followLeads(situation);
  }

  private byTaylor(task: Task, context: Context): 'closed' | { order: number; widest?: string } {
    const { goal, box, bits } = task;
    const attempt = tryTaylor(goal.expression, box, task.order, bits);
    this.meter.spend(attempt.cost * costOfOperation(bits));
    if (attempt.proved) {
      task.attach(atPrecision({ rule: 'taylor', order: attempt.order }, bits));
      return 'closed';
    }
    return this.bySlope(task, context) ? 'closed' : attempt;
  }

  /** Leaves only the face on which the expression is least, if its slope keeps a sign. */
  private bySlope(task: Task, { conditions }: Context): boolean {
    const { goal, box, bits } = task;
    const steady = steadySlope(goal.expression, box, bits);
    if (!steady || conditions.some(({ expression }) => variablesOf(expression).includes(steady.variable))) return false;
    const range = rangeIn(box, steady.variable);
    if (!range[steady.end] || isOpenAt(range, steady.end)) return false;
    const attach = (rest: Step): void => task.attach(atPrecision({ rule: 'slope', ...steady, rest }, bits));
    this.queue.push({ ...task, box: faceOf(box, steady.variable, steady.end), attach });
    return true;
  }

  private split(task: Task, context: Context, features: readonly Expression[], preferred?: string): void {
    const variables = freeVariables(context, task.goal.expression);
    const cut =
      variables.length > 0 &&
      (landmark(context, variables, features) ??
        shrinking(context) ??
        bisection(
          context,
          variables,
          task.cuts,
          context.conditions.length > 0 ? undefined : preferred,
          this.meter.mostBits,
        ));
    if (cut) this.cut(task, cut);
    else this.stuck.push(task.box);
  }

  private cut(task: Task, { variable, at }: Cut): void {
    const step = { rule: 'split' as const, variable, at: String(at), below: pending, above: pending };
    task.attach(step);
    const cuts = new Map(task.cuts).set(variable, (task.cuts.get(variable) ?? 0) + 1);
    splitRange(rangeIn(task.box, variable), at).forEach((range, i) => {
      const attach = (child: Step): void => void (step[i === 0 ? 'below' : 'above'] = child);
      this.queue.push({ ...task, box: withRange(task.box, variable, range), cuts, attach });
    });
  }

  private peel(task: Task, variable: string, end: End): void {
    const step = { rule: 'peel' as const, variable, end, face: pending, rest: pending };
    task.attach(step);
    this.queue.push(
      { ...task, box: faceOf(task.box, variable, end), attach: (child) => void (step.face = child) },
      { ...task, box: withEnd(task.box, variable, end, 'open'), attach: (child) => void (step.rest = child) },
    );
  }
}

/** Searches until the meter reaches `limit`. */
export function search(
  goal: Inequality,
  box: Box,
  conditions: readonly Inequality[],
  meter: Meter,
  limit: number,
): Outcome {
  return new Search(meter, limit, 0).run(goal, box, conditions, leastBits);
}
