// Branch and bound, breadth first, so that a hard corner cannot starve the search for a counterexample elsewhere.
// That is why it does not use `subdivide`, which always takes the worst piece.
// A box is closed by its range, by a Taylor form, or, where the sides touch or a range is infinite, by a symbolic rule.
import type { Expression } from '../../bounds/expression/expression.js';
import { print } from '../../bounds/expression/print.js';
import { tapeOf, variablesOf } from '../../bounds/expression/tape.js';
import type { Step } from '../certificate.js';
import { only, wanted } from '../algebra/signs.js';
import { Attempts, isDue } from './attempts.js';
import {
  type Box,
  type Point,
  type Range,
  centreOf,
  isBounded,
  splitRange,
  rangeIn,
  samplePoints,
  settled,
  simplestPoint,
  withRange,
} from '../goals/box.js';
import { Context, type Inequality, type Obligation } from '../goals/context.js';
import { atPrecision } from '../goals/derivation.js';
import { type Meter, costOfOperation } from './meter.js';
import { poleRegion } from './poles.js';
import { kinksOf } from '../rules/product.js';
import { type Sample, leastBits, sampleAt, violates } from '../goals/sample.js';
import { bisection, bitsToResolve, landmark } from './splitting.js';
import { steadySlope, tryTaylor } from '../rules/taylor.js';

export type Outcome =
  | { readonly kind: 'proved'; readonly proof: Step }
  | { readonly kind: 'false'; readonly point: Point }
  | { readonly kind: 'undefined'; readonly region: Box; readonly reason: string }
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
/** Holds the place of a box that is still in the queue. */
const pending: Step = { rule: 'range' };

class Search {
  private readonly queue: Task[] = [];
  private readonly stuck: Box[] = [];
  private readonly samples = new Map<string, Sample>();
  private doubt?: string;
  private readonly attempts: Attempts;

  constructor(
    private readonly meter: Meter,
    private readonly limit: number,
    private readonly nesting: number,
  ) {
    this.attempts = new Attempts(meter, limit, nesting === 0, (goal, box, facts, bits, until) => {
      if (nesting >= mostNesting) return undefined;
      const outcome = new Search(meter, Math.min(limit, until), nesting + 1).run(goal, box, facts, bits);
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
    for (let next = 0; next < this.queue.length; next++) {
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

  private sample({ goal, box, bits }: Task, point: Point): Sample {
    const key = [...box]
      .map(([name, { lo }]) => point.get(name) ?? lo)
      .map((x) => `${x?.numerator}/${x?.denominator}`)
      .join();
    let sample = this.samples.get(key);
    if (sample) return sample;
    this.samples.set(key, (sample = sampleAt(goal.expression, point, bits, this.meter.mostBits)));
    const reached = sample.sign === 'unknown' ? this.meter.mostBits : sample.bits;
    this.meter.spend(tapeOf(goal.expression).length * costOfOperation(reached));
    return sample;
  }

  /** Closes the box, splits it, or returns the end of the whole search. */
  private examine(given: Task): Outcome | undefined {
    let task = { ...given, goal: { ...given.goal, expression: settled(given.goal.expression, given.box) } };
    const { goal, box } = task;
    this.meter.spend(1 + (tapeOf(goal.expression).length * task.bits) / 4000);
    const context = new Context(box, task.facts, task.bits);
    const survey = context.survey(goal.expression);
    if (!survey.obligation && only(survey.value.signs, wanted(goal.strict)))
      return void task.attach(atPrecision({ rule: 'range' }, task.bits));

    const variables = variablesOf(goal.expression);
    const depth = [...task.cuts.values()].reduce((a, b) => a + b, 0);
    const touching: Point[] = [];
    let bits = Math.max(task.bits, ...variables.map((name) => 64 * Math.ceil(bitsToResolve(rangeIn(box, name)) / 64)));
    const simplest = depth >= 4 && isDue(depth) ? [simplestPoint(box, variables)] : [];
    for (const point of [...samplePoints(box, variables), ...simplest]) {
      const sample = this.sample(task, point);
      if (sample.sign === 'undefined')
        return { kind: 'undefined', region: pointBox(completed(point, box)), reason: sample.reason };
      if (violates(sample, goal.strict)) return { kind: 'false', point: completed(point, box) };
      if (sample.sign !== 'positive') touching.push(point);
      bits = Math.max(bits, sample.bits);
    }
    if (bits > task.bits && bits <= this.meter.mostBits) return this.examine({ ...task, bits });

    if (survey.obligation) return this.define(task, context, survey.obligation, depth);

    const unbounded = variables.filter((name) => !isBounded(rangeIn(box, name)));
    let widest: string | undefined;
    if (unbounded.length === 0 && touching.length === 0 && variables.length > 0) {
      const result = this.byTaylor(task);
      if (result === 'closed') return undefined;
      [task, widest] = [{ ...task, order: result.order - 1 }, result.widest];
    }
    const situation = { goal, context, variables, touching, unbounded };
    if (isDue(depth) || (touching.length > 0 && !task.touched)) {
      const step = this.attempts.close(situation, depth);
      if (step) return void task.attach(step);
    }
    if (touching.length > 0 && isDue(depth) && this.bySlope(task)) return undefined;
    this.split({ ...task, touched: touching.length > 0 }, context, kinksOf(goal.expression), widest);
    return undefined;
  }

  /** Proves by lemmas that the expression is defined, or finds where it is not, or splits. */
  private define(task: Task, context: Context, obligation: Obligation, depth: number): Outcome | undefined {
    const variables = variablesOf(task.goal.expression);
    const cut = landmark(context, variables, [obligation.argument]);
    const region = cut ? undefined : poleRegion(context, obligation);
    if (region) return { kind: 'undefined', region, reason: `the divisor reaches zero in ${print(obligation.part)}` };
    const lemmas = isDue(depth) && this.attempts.define(task.goal, context, depth);
    if (lemmas) {
      return this.examine({ ...task, facts: lemmas.context.facts, attach: (step) => task.attach(lemmas.wrap(step)) });
    }
    if (depth >= 20 || variables.length === 0) this.doubt = print(obligation.part);
    // A part such as (−1)^k is only seen to be defined once k has a single value.
    const isCountable = (range: Range): boolean => range.integer === true && isBounded(range);
    const counter = variablesOf(obligation.part).find((name) => isCountable(rangeIn(task.box, name)));
    this.split(task, context, [obligation.argument], counter);
    return undefined;
  }

  private byTaylor(task: Task): 'closed' | { order: number; widest?: string } {
    const { goal, box, bits } = task;
    const attempt = tryTaylor(goal.expression, box, task.order, bits);
    this.meter.spend(attempt.cost * costOfOperation(bits));
    if (attempt.proved) {
      task.attach(atPrecision({ rule: 'taylor', order: attempt.order }, bits));
      return 'closed';
    }
    return this.bySlope(task) ? 'closed' : attempt;
  }

  /** Leaves only the face on which the expression is least, if its slope keeps a sign. */
  private bySlope(task: Task): boolean {
    const { goal, box, bits } = task;
    const steady = steadySlope(goal.expression, box, bits);
    const at = steady && rangeIn(box, steady.variable)[steady.end];
    if (!steady || !at) return false;
    const attach = (rest: Step): void => task.attach(atPrecision({ rule: 'slope', ...steady, rest }, bits));
    this.queue.push({ ...task, box: withRange(box, steady.variable, { lo: at, hi: at }), attach });
    return true;
  }

  private split(task: Task, context: Context, features: readonly Expression[], preferred?: string): void {
    const variables = variablesOf(task.goal.expression);
    const cut =
      variables.length > 0 &&
      (landmark(context, variables, features) ??
        bisection(context, variables, task.cuts, preferred, this.meter.mostBits));
    if (!cut) return void this.stuck.push(task.box);
    const { variable, at } = cut;
    const step = { rule: 'split' as const, variable, at: String(at), below: pending, above: pending };
    task.attach(step);
    const cuts = new Map(task.cuts).set(variable, (task.cuts.get(variable) ?? 0) + 1);
    splitRange(rangeIn(task.box, variable), at).forEach((range, i) => {
      const attach = (child: Step): void => void (step[i === 0 ? 'below' : 'above'] = child);
      this.queue.push({ ...task, box: withRange(task.box, variable, range), cuts, attach });
    });
  }
}

/** The point with a value for each variable that the expression does not depend on. */
function completed(point: Point, box: Box): Point {
  return new Map([...box].map(([name, range]) => [name, point.get(name) ?? centreOf(range)]));
}

function pointBox(point: Point): Box {
  return new Map([...point].map(([name, x]) => [name, { lo: x, hi: x }]));
}

/** Searches until the meter reaches `limit`. */
export function search(goal: Inequality, box: Box, meter: Meter, limit: number): Outcome {
  return new Search(meter, limit, 0).run(goal, box, [], leastBits);
}
