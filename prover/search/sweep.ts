// Plain bisection in doubles, depth first. A box costs microseconds here, so it is tried before any exact work, and it
// settles most claims whose sides stay apart. It proves all of its box or nothing.
import type { Rational } from '../../bounds/arithmetic/rational.js';
import { hasBits } from '../../bounds/doubles/interval.js';
import { type Expression, neg } from '../../bounds/expression/expression.js';
import { variablesOf } from '../../bounds/expression/tape.js';
import type { Step } from '../certificate.js';
import {
  type Box,
  type Point,
  centreOf,
  faceOf,
  isBounded,
  isOpenAt,
  isPoint,
  rangeIn,
  settled,
  splitRange,
  withRange,
} from '../goals/box.js';
import type { Inequality } from '../goals/context.js';
import { leastBits, rangeInDoubles, valueInDoubles } from '../goals/doubles.js';
import { type Steady, type TaylorAttempt, steadyInDoubles, taylorInDoubles } from '../rules/taylor.js';
import { costOfBox, costOfOperation } from './meter.js';
import { cutInside, cutNear, leastCut } from './splitting.js';

/** What came of a sweep, and the steps that it counts for. */
export interface Swept {
  readonly proof?: Step;
  /** A point at which it got stuck, and would again. */
  readonly snag?: Point;
  readonly steps: number;
}

/** The cuts of one variable that doubles resolve, and those towards an infinite end, which soon square its distance. */
const mostCuts = { bounded: 45, unbounded: 9 };
/** What a box costs in doubles, as a share of what it costs in enclosures. */
const price = 1 / 30;
const byRange: Step = { rule: 'range' };

class Sweep {
  taken = 0;
  /** The steps that the proof so far would have cost in enclosures. They are paid too, since it will be replayed. */
  worth = 0;
  snag?: Point;

  constructor(
    private readonly allowance: number,
    /** For each condition, an expression that is positive where it fails. */
    private readonly breaches: readonly Expression[],
  ) {}

  private look(expression: Expression, box: Box): 'positive' | 'defined' | undefined {
    const steps = costOfBox(expression, leastBits);
    this.taken += steps * price;
    const range = rangeInDoubles(expression, box);
    if (range && range.lo > 0) this.worth += steps;
    return range && (range.lo > 0 ? 'positive' : 'defined');
  }

  private byTaylor(expression: Expression, box: Box, order: number): TaylorAttempt | undefined {
    const names = variablesOf(expression);
    if (names.length === 0 || !names.every((name) => isBounded(rangeIn(box, name)))) return undefined;
    const attempt = taylorInDoubles(expression, box, order);
    const steps = attempt.cost * costOfOperation(leastBits);
    if (attempt.proof) this.worth += steps + costOfBox(expression, leastBits);
    this.taken += attempt.proof ? steps * price : steps;
    return attempt;
  }

  /** A face of the box on which the expression is least. A variable that a condition ties may not move. */
  private lowestFace(expression: Expression, box: Box, ties: readonly Expression[]): Steady | undefined {
    const steady = steadyInDoubles(expression, box).find(({ variable, end }) => {
      const range = rangeIn(box, variable);
      return range[end] && !isOpenAt(range, end) && !ties.some((tie) => variablesOf(tie).includes(variable));
    });
    if (steady) this.worth += costOfBox(expression, leastBits);
    return steady;
  }

  /** A proof, without a cut, that a condition fails on all of the box. */
  private breached(condition: number, box: Box, order: number): Step | undefined {
    const breach = settled(this.breaches[condition], box);
    const seen = this.look(breach, box);
    if (seen !== 'defined') return seen && byRange;
    const proof = this.byTaylor(breach, box, order)?.proof;
    const steady = proof ? undefined : this.lowestFace(breach, box, []);
    if (!steady) return proof;
    const face = faceOf(box, steady.variable, steady.end);
    if (this.look(settled(breach, face), face) !== 'positive') return undefined;
    // The other conditions would tie the variable.
    return this.breaches
      .slice(1)
      .reduce<Step>((rest) => ({ rule: 'forget', condition: 0, rest }), { rule: 'slope', ...steady, rest: byRange });
  }

  prove(whole: Expression, box: Box, order: number, cuts: ReadonlyMap<string, number>): Step | undefined {
    if (this.taken + this.worth > this.allowance) return undefined;
    const expression = settled(whole, box);
    const seen = this.look(expression, box);
    if (seen === 'positive') return byRange;

    const centre = new Map<string, Rational>();
    box.forEach((range, name) => centre.set(name, centreOf(range)));
    const condition = this.breaches.findIndex((breach) => (valueInDoubles(breach, centre)?.lo ?? 0) > 0);
    const emptiness = condition >= 0 && this.breached(condition, box, order);
    if (emptiness) return { rule: 'empty', condition, rest: emptiness };
    const value = valueInDoubles(expression, centre);
    const isClear = value !== undefined && value.lo > 0 && hasBits(value, 8);
    if (!isClear && condition < 0) return void (this.snag = centre);

    const attempt = seen && isClear ? this.byTaylor(expression, box, order) : undefined;
    if (attempt?.proof) return attempt.proof;
    // In one variable, a slope seldom does better than a model that could be made.
    const mayBeSteady = seen && isClear && (!attempt?.widest || variablesOf(expression).length > 1);
    const steady = mayBeSteady && this.lowestFace(expression, box, this.breaches);
    if (steady) {
      const rest = this.prove(expression, faceOf(box, steady.variable, steady.end), order, cuts);
      return rest && { rule: 'slope', ...steady, rest };
    }

    const variable = attempt?.widest ?? this.nextToCut(expression, box, cuts);
    const count = (variable && cuts.get(variable)) || 0;
    const range = variable && rangeIn(box, variable);
    if (!range || count >= mostCuts[isBounded(range) ? 'bounded' : 'unbounded']) return void (this.snag = centre);
    const at = (attempt?.dip !== undefined && cutNear(range, attempt.dip)) || cutInside(range, centre.get(variable));
    const [parts, moreCuts] = [splitRange(range, at), new Map(cuts).set(variable, count + 1)];
    // Half the width needs a lower order.
    const proveOn = (side: number): Step | undefined =>
      this.prove(
        expression,
        withRange(box, variable, parts[side]),
        Math.ceil(0.6 * (attempt?.order ?? order)),
        moreCuts,
      );
    // Trouble is most often at an infinite end, and is best met first.
    const far = range.hi ? undefined : proveOn(1);
    const below = (range.hi || far) && proveOn(0);
    const above = below && (far ?? proveOn(1));
    return below && above && { rule: 'split', variable, at: String(at), below, above };
  }

  private nextToCut(expression: Expression, box: Box, cuts: ReadonlyMap<string, number>): string | undefined {
    const free = [expression, ...this.breaches].flatMap(variablesOf).filter((name) => !isPoint(rangeIn(box, name)));
    return free.length > 0 ? leastCut(box, free, cuts) : undefined;
  }
}

/** Tries to show, in about this many steps, that the expression is positive on the box wherever the conditions hold. */
export function sweep(expression: Expression, box: Box, conditions: readonly Inequality[], allowance: number): Swept {
  const run = new Sweep(
    allowance,
    conditions.map((condition) => neg(condition.expression)),
  );
  const proof = run.prove(expression, box, 3, new Map());
  return { proof, snag: run.snag, steps: run.taken + (proof ? run.worth : 0) };
}
