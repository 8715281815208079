// The boxes that are still to be proved, each with its place in the tree of the proof.
import type { Expression } from '../../bounds/expression/expression.js';
import type { End, Step } from '../certificate.js';
import { type Box, type Point, faceOf, rangeIn, splitRange, withEnd, withRange } from '../goals/box.js';
import type { Context, Inequality } from '../goals/context.js';
import { freeVariables } from '../goals/sample.js';
import { shrinking } from './narrowing.js';
import { type Cut, bisection, landmark } from './splitting.js';

export interface Task {
  readonly goal: Inequality;
  readonly box: Box;
  readonly facts: readonly Inequality[];
  readonly bits: number;
  readonly order: number;
  /** How often each variable has been cut. */
  readonly cuts: ReadonlyMap<string, number>;
  /** Whether the parent box had a touching point. */
  readonly touched: boolean;
  /** Where a sweep in doubles over an earlier box got stuck. */
  readonly snag?: Point;
  /** Puts the proof of this box in its place in the tree. */
  attach(step: Step): void;
}

/** Holds the place of a box that is still in the queue. */
export const pending: Step = { rule: 'range' };

export class Tasks {
  readonly queue: Task[] = [];
  /** The boxes that were given up. */
  readonly stuck: Box[] = [];

  constructor(private readonly mostBits: number) {}

  split(task: Task, context: Context, features: readonly Expression[], preferred?: string, dip?: number): void {
    const variables = freeVariables(context, task.goal.expression);
    const cut =
      variables.length > 0 &&
      (landmark(context, variables, features) ??
        shrinking(context) ??
        (context.conditions.length > 0
          ? bisection(context, variables, task.cuts, undefined, this.mostBits)
          : bisection(context, variables, task.cuts, preferred, this.mostBits, dip)));
    if (cut) this.cut(task, cut);
    else this.stuck.push(task.box);
  }

  cut(task: Task, { variable, at }: Cut): void {
    const step = { rule: 'split' as const, variable, at: String(at), below: pending, above: pending };
    task.attach(step);
    const cuts = new Map(task.cuts).set(variable, (task.cuts.get(variable) ?? 0) + 1);
    splitRange(rangeIn(task.box, variable), at).forEach((range, i) => {
      const attach = (child: Step): void => void (step[i === 0 ? 'below' : 'above'] = child);
      this.queue.push({ ...task, box: withRange(task.box, variable, range), cuts, attach });
    });
  }

  peel(task: Task, variable: string, end: End): void {
    const step = { rule: 'peel' as const, variable, end, face: pending, rest: pending };
    task.attach(step);
    this.queue.push(
      { ...task, box: faceOf(task.box, variable, end), attach: (child) => void (step.face = child) },
      { ...task, box: withEnd(task.box, variable, end, 'open'), attach: (child) => void (step.rest = child) },
    );
  }
}
