// Branch and bound, breadth first, so that a hard corner cannot starve the search for a counterexample elsewhere.
// That is why it does not use `subdivide`, which always takes the worst piece.
// A box is closed by its range, by a sweep in doubles, by a Taylor form, or, where the sides touch or a range is
// infinite, by a symbolic rule.
import { print } from '../../bounds/expression/print.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import { only, wanted } from '../algebra/signs.js';
import type { Step } from '../certificate.js';
import {
  type Box,
  type Point,
  type Range,
  isBounded,
  rangeIn,
  samplePoints,
  scatteredPoints,
  settled,
  simplestPoint,
} from '../goals/box.js';
import { Context, type Inequality, type Obligation } from '../goals/context.js';
import { atPrecision } from '../goals/derivation.js';
import { valueInDoubles, leastBits } from '../goals/doubles.js';
import { freeVariables } from '../goals/sample.js';
import { vanishingFace } from '../rules/ends/ends.js';
import { kinksOf } from '../rules/kinks.js';
import type { Situation } from '../rules/rule.js';
import type { TaylorAttempt } from '../rules/taylor.js';
import { Attempts, isDue } from './attempts.js';
import { lowPoints } from './points/hunt.js';
import { type Meter, costOfBox } from './meter.js';
import { Moves } from './moves.js';
import { poleRegion } from './points/poles.js';
import { type Failure, Sampler } from './points/sampler.js';
import { bitsToResolve, landmark } from './splitting.js';
import { type Task, Tasks, pending } from './tasks.js';

export type Outcome =
  | { readonly kind: 'proved'; readonly proof: Step }
  | Failure
  /** `doubt` names a part that may be undefined there. */
  | { readonly kind: 'open'; readonly boxes: readonly Box[]; readonly doubt?: string };

const mostNesting = 100;
/** The steps after which a claim is searched for a counterexample in earnest. */
const patience = 200;
/** A longer proof by bisection is slow to replay, and a symbolic rule may do better. */
const longestSweep = 400;

class Search {
  private readonly tasks: Tasks;
  private readonly moves: Moves;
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
    this.tasks = new Tasks(meter.mostBits);
    this.moves = new Moves(this.tasks, meter, this.attempts);
  }

  run(goal: Inequality, box: Box, facts: readonly Inequality[], bits: number): Outcome {
    let proof = pending;
    this.tasks.queue.push({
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
    for (let next = 0; next < this.tasks.queue.length; next++) {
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
        for (const task of this.tasks.queue.slice(next)) this.tasks.stuck.push(task.box);
        break;
      }
      const failure = this.examine(this.tasks.queue[next]);
      if (failure) return failure;
      if (this.tasks.stuck.length > 0 && this.nesting > 0) break;
    }
    return this.tasks.stuck.length > 0
      ? { kind: 'open', boxes: this.tasks.stuck, doubt: this.doubt }
      : { kind: 'proved', proof };
  }

  /** Closes the box, splits it, or returns the end of the whole search. */
  private examine(given: Task): Outcome | undefined {
    let task: Task = { ...given, goal: { ...given.goal, expression: settled(given.goal.expression, given.box) } };
    const { goal, box } = task;
    this.meter.spend(costOfBox(goal.expression, task.bits));
    const context = new Context(box, task.facts, task.bits);
    const survey = context.survey(goal.expression);
    if (!survey.obligation && only(survey.value.signs, wanted(goal.strict)))
      return void task.attach(atPrecision({ rule: 'range' }, task.bits));

    const depth = [...task.cuts.values()].reduce((a, b) => a + b, 0);
    if (context.conditions.length > 0 && this.moves.byConditions(task, context, depth)) return undefined;

    const free = freeVariables(context, goal.expression);
    const simplest = depth >= 4 && isDue(depth) ? [simplestPoint(box, free)] : [];
    // Many goals that a rule sets are false, and are best found so before any rule is tried on them.
    // In one variable, only the points that doubles show to be bad are worth their cost.
    const isWorthTrying = (point: Point): boolean =>
      free.length > 1 || (valueInDoubles(goal.expression, point)?.hi ?? 0) < 0;
    const scattered =
      depth === 0 && (this.nesting > 0 || task.facts.length > 0)
        ? scatteredPoints(box, free).filter(isWorthTrying)
        : [];
    const seen = this.sampler.look(goal, context, [...samplePoints(box, free), ...scattered, ...simplest]);
    if ('kind' in seen) return seen;
    if (seen.isDoomed && this.nesting > 0) return void this.tasks.stuck.push(box);
    if (seen.touching.length === 0) {
      const swept = this.moves.bySweep(task, context, Math.min(longestSweep, this.limit - this.meter.spent));
      if (swept === 'closed') return undefined;
      // It may have got stuck on a counterexample. Near a pole, it is better to name the pole.
      const lead = !survey.obligation && swept.snag !== task.snag && swept.snag;
      const there = lead && this.sampler.look(goal, context, [lead]);
      if (there && 'kind' in there) return there;
      task = swept;
    }
    const bits = Math.max(seen.bits, ...free.map((name) => 64 * Math.ceil(bitsToResolve(rangeIn(box, name)) / 64)));
    if (bits > task.bits && bits <= this.meter.mostBits) return this.examine({ ...task, bits });

    const { touching, needsConditions } = seen;
    const variables = variablesOf(goal.expression);
    const unbounded = variables.filter((name) => !isBounded(rangeIn(box, name)));
    const situation = { goal, context, variables, touching, unbounded, needsConditions };
    if (survey.obligation) return this.define(task, situation, survey.obligation, depth);

    if ((context.conditions.length > 0 || variables.length > 2) && this.moves.byKinks(task, situation, depth))
      return undefined;

    if (context.conditions.length > 0 && touching.length === 0 && this.moves.acrossEdge(task, context, depth))
      return undefined;

    let attempt: TaylorAttempt | undefined;
    if (unbounded.length === 0 && touching.length === 0 && variables.length > 0 && !needsConditions) {
      const result = this.moves.byTaylor(task, context);
      if (result === 'closed') return undefined;
      [task, attempt] = [{ ...task, order: result.order - 1 }, result];
    }
    if (isDue(depth) || (touching.length > 0 && !task.touched)) {
      const step = this.attempts.close(situation, depth);
      if (step) return void task.attach(step);
    }
    if (touching.length > 0 && isDue(depth) && this.moves.bySlope(task, context)) return undefined;
    this.tasks.split(
      { ...task, touched: touching.length > 0 },
      context,
      kinksOf(goal.expression),
      attempt?.widest,
      attempt?.dip,
    );
    return this.followLeads(situation);
  }

  private followLeads({ goal, context }: Situation): Failure | undefined {
    const seen = this.sampler.look(goal, context, this.leads.splice(0));
    return 'kind' in seen ? seen : undefined;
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
    if (face) return void this.tasks.peel(task, face.variable, face.end);
    const step = isDue(depth) && context.conditions.length > 0 && this.attempts.restate(situation, depth);
    if (step) return void task.attach(step);
    if (depth >= 20 || variables.length === 0) this.doubt = print(obligation.part);
    // A part such as (−1)^k is only seen to be defined once k has a single value.
    const isCountable = (range: Range): boolean => range.integer === true && isBounded(range);
    const counter = variablesOf(obligation.part).find((name) => isCountable(rangeIn(task.box, name)));
    this.tasks.split(task, context, [obligation.argument], counter);
    return this.followLeads(situation);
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
