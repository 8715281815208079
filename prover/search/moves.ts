// The cheap ways to close or to simplify one box, which are tried before any symbolic rule.
import { variablesOf } from '../../bounds/expression/tape.js';
import type { Step } from '../certificate.js';
import { contains, faceOf, isOpenAt, rangeIn } from '../goals/box.js';
import type { Context } from '../goals/context.js';
import { atPrecision, textOf } from '../goals/derivation.js';
import { freeVariables } from '../goals/sample.js';
import { byLagrange } from '../rules/conditions/lagrange.js';
import { likelyKinks, withoutKinks } from '../rules/kinks.js';
import type { Situation } from '../rules/rule.js';
import { type TaylorAttempt, steadySlopes, tryTaylor } from '../rules/taylor.js';
import { type Attempts, isDue } from './attempts.js';
import { type Meter, costOfOperation } from './meter.js';
import { narrowing } from './narrowing.js';
import { landmark } from './splitting.js';
import { sweep } from './sweep.js';
import type { Task, Tasks } from './tasks.js';

export class Moves {
  private readonly start: number;
  /** Steps spent on sweeps that failed. */
  private sweptInVain = 0;

  constructor(
    private readonly tasks: Tasks,
    private readonly meter: Meter,
    private readonly attempts: Attempts,
  ) {
    this.start = meter.spent;
  }

  /** Closes the box in doubles, or returns the task with the place at which they got stuck. */
  bySweep(task: Task, context: Context, allowance: number): 'closed' | Task {
    const { conditions } = context;
    if (task.snag && contains(task.box, task.snag)) return task;
    // In several variables, too many boxes would lie along the edge of a condition.
    if (conditions.length > 0 && freeVariables(context, task.goal.expression).length > 1) return task;
    if (this.sweptInVain > (this.meter.spent - this.start) / 8 + 10) return task;
    const { proof, snag, steps } = sweep(task.goal.expression, task.box, conditions, allowance);
    this.meter.spend(steps);
    if (!proof) this.sweptInVain += steps;
    if (proof) task.attach(proof);
    return proof ? 'closed' : { ...task, snag };
  }

  /** Drops the box, a part of it or a condition, if the conditions allow. */
  byConditions(task: Task, context: Context, depth: number): boolean {
    this.meter.spend(context.conditions.length / 2);
    const found = narrowing(context, isDue(depth) ? (goal, under) => this.attempts.briefly(goal, under) : undefined);
    if (!found) return false;
    if ('rule' in found) task.attach(found);
    else if ('at' in found) this.tasks.cut(task, found);
    else if ('end' in found) this.tasks.peel(task, found.variable, found.end);
    else {
      const condition = found.spare;
      const attach = (rest: Step): void => task.attach({ rule: 'forget', condition, rest });
      this.tasks.queue.push({ ...task, facts: context.conditions.toSpliced(condition, 1), attach });
    }
    return true;
  }

  /** Cuts at a kink, or goes on with a smooth goal. In several variables, too many boxes would lie along a kink. */
  byKinks(task: Task, { goal, context, variables }: Situation, depth: number): boolean {
    const kinks = likelyKinks(goal.expression);
    const cut = landmark(context, variables, kinks);
    if (cut) this.tasks.cut(task, cut);
    if (cut || kinks.length === 0 || !(isDue(depth) || depth < 8)) return cut !== undefined;
    const smoothed = this.attempts.apply(context, depth, (derivation) => {
      const expression = withoutKinks(derivation, goal.expression);
      const text = textOf(expression);
      const attach = (proof: Step): void =>
        task.attach(
          derivation.conclude({ rule: 'product', factors: [{ expression: text, strict: goal.strict, proof }] }),
        );
      return this.tasks.queue.push({
        ...task,
        goal: { expression, strict: goal.strict },
        facts: context.conditions,
        attach,
      });
    });
    return smoothed !== undefined;
  }

  byTaylor(task: Task, context: Context): 'closed' | TaylorAttempt {
    const { goal, box, bits } = task;
    const attempt = tryTaylor(goal.expression, box, task.order, bits);
    this.meter.spend(attempt.cost * costOfOperation(bits));
    if (attempt.proof) {
      task.attach(atPrecision(attempt.proof, bits));
      return 'closed';
    }
    return this.bySlope(task, context) ? 'closed' : attempt;
  }

  /** Leaves only the face on which the expression is least, if its slope keeps a sign. */
  bySlope(task: Task, { conditions }: Context): boolean {
    const { goal, box, bits } = task;
    const [steady] = steadySlopes(goal.expression, box, bits);
    if (!steady || conditions.some(({ expression }) => variablesOf(expression).includes(steady.variable))) return false;
    const range = rangeIn(box, steady.variable);
    if (!range[steady.end] || isOpenAt(range, steady.end)) return false;
    const attach = (rest: Step): void => task.attach(atPrecision({ rule: 'slope', ...steady, rest }, bits));
    this.tasks.queue.push({ ...task, box: faceOf(box, steady.variable, steady.end), attach });
    return true;
  }

  acrossEdge(task: Task, context: Context, depth: number): boolean {
    const pay = (cost: number): void => this.meter.spend(cost * costOfOperation(task.bits));
    const step = this.attempts.apply(context, depth, () => byLagrange(task.goal, context, task.order, pay));
    if (step) task.attach(atPrecision(step, task.bits));
    return step !== undefined;
  }
}
