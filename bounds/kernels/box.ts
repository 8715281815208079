// An upper bound on the ratio over an early cell and a late one. The waiting time is convex in the curve and the cost
// is linear, so the worst of the four pairs of stand-ins bounds the whole box, with an error of second order.
import type { Enclosure } from '../arithmetic/enclosure.js';
import { roughly } from '../arithmetic/measures.js';
import type { Cell, StandIn } from './cells.js';
import { blend } from './curve.js';
import type { TailBracket } from './tail-brackets.js';
import { type ExactKernel, heightAt } from './shape.js';
import { waitingTime } from './waiting.js';

export interface Box {
  readonly early: Cell;
  readonly late: Cell;
  /** Rounded up, and infinite where the cells are too wide to give one. */
  readonly bound: number;
  /** Whether the bound is that for very late points which drops the early point's cost. */
  readonly isByDelay: boolean;
  /** The pair that sets the bound. */
  readonly worst: readonly [StandIn, StandIn];
}

/** The work of one box, counted in the pieces and lines that it integrates. */
export function workPerBox({ hinges }: ExactKernel, { lines }: TailBracket): number {
  return lines.length + 2 * hinges.length + 8;
}

/** The weights that give a pair mass 1 and γ(0) = 1. */
function weights(early: StandIn, late: StandIn): [Enclosure, Enclosure] {
  const total = late.excess.mul(early.mass).add(early.excess);
  return [late.excess.div(total), early.excess.div(total)];
}

function pairBound(above: TailBracket, load: Enclosure, early: StandIn, late: StandIn, earlyIsFree = false): number {
  // Each of these two is a case on its own, which its pair with the other cell's other stand-in has covered.
  if (early.excess.isZero() && late.excess.isZero()) return 0;
  const [s, rest] = weights(early, late);
  const cost = earlyIsFree ? late.cost.mul(rest) : late.cost.mul(rest).add(early.cost.mul(s));
  if (!cost.isPositive()) return Infinity;
  const waiting = waitingTime(above, blend(early.curve, s, late.curve, rest));
  return waiting ? waiting.mul(load).div(cost).toDoubles()[1] : Infinity;
}

export function boxOf(above: TailBracket, load: Enclosure, early: Cell, late: Cell): Box {
  const higher = (a: Box, b: Box): Box => (b.bound > a.bound ? b : a);
  const against = (standIn: StandIn, isByDelay = false): Box =>
    early.standIns
      .map((other): Box => {
        const bound = pairBound(above, load, other, standIn, isByDelay);
        return { early, late, bound, worst: [other, standIn], isByDelay };
      })
      .reduce(higher);
  const [first, second] = late.standIns;
  if (late.from) return higher(against(first), against(second));
  // Delaying the late point by a factor raises the waiting time by at most that factor, and its own cost by exactly it.
  const [byDelay, neverComing] = [against(first, true), against(second)];
  return byDelay.bound < neverComing.bound ? byDelay : neverComing;
}

/** The case at the middle of a box. */
export function centreOf({ hinges }: ExactKernel, { early, late }: Box): [s: number, d: number] {
  const [a, b] = [early.anchor, late.anchor];
  const [high, low] = [heightAt(hinges, a).toDouble(), heightAt(hinges, b).toDouble()];
  return [Math.min(1, Math.max(0, (1 - low) / (high - low))) || 0, a.sub(b).toDouble()];
}

/** About how much of the box's bound each cell's width is to blame for. It only steers the splitting. */
export function looseness({ early, late, worst }: Box): { early: number; late: number } {
  const pair = weights(...worst).map(roughly);
  const costs = worst.map(({ cost }, i) => Math.abs(roughly(cost)) * pair[i]);
  const shares = worst.map(
    ({ curve }, i) => (curve.length > 1 ? pair[i] : 0) + (costs[i] / (costs[0] + costs[1]) || 0),
  );
  const blame = ({ from, to, reach }: Cell, share: number): number => {
    if (from && to) return to.sub(from).toDouble() ** 2 * Math.max(share, 1e-3);
    return 8 * Math.exp(-reach.toDouble());
  };
  return { early: blame(early, shares[0]), late: blame(late, shares[1]) };
}
