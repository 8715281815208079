// The bound on one box of ages: a for the early point, and b for the late one. docs/proofs/kernel.md has the proof.
import type { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import type { Span } from '../region.js';
import { demand } from '../rejection.js';
import { rounding } from '../ranges/rounding.js';
import { paid, spend } from '../work.js';
import { Exponentials } from './exponentials.js';
import type { Line, Majorant } from './majorant.js';

/** G(x) = Σ bend·(x − knot)₊, with the knots in order from 0. */
export type Hinges = readonly { readonly knot: Fraction; readonly bend: Fraction }[];

interface StandIn {
  readonly mass: Fraction;
  /** |curve(0) − mass| */
  readonly excess: Fraction;
  /** The curve is the sum of these, each from its own start on. */
  readonly lines: readonly Line[];
  /** The cost is c·e^x. */
  readonly cost: readonly [c: Fraction, x: Fraction];
}

const [zero, one] = [new Fraction(0), new Fraction(1)];
const free = [zero, zero] as const;

export function heightAt(hinges: Hinges, x: Fraction): Fraction {
  return hinges.reduce((sum, { knot, bend }) => (x.gt(knot) ? paid(sum.add(bend.mul(paid(x.sub(knot))))) : sum), zero);
}

/** The point of this age, with each upward bend setting in where it does for `middle`. */
function point(hinges: Hinges, age: Fraction, cost: StandIn['cost'], middle = age): StandIn {
  const lines = hinges.map(({ knot, bend }) => ({
    start: paid(knot.sub(bend.gt(0) ? middle : age)),
    intercept: paid(bend.mul(paid(age.sub(knot)))),
    slope: bend,
  }));
  return { mass: one, excess: heightAt(hinges, age).sub(1).abs(), lines, cost };
}

/** Every point of the cell has a non-negative combination of these with mass 1, its own excess, and no higher a curve or cost. */
export function standIns(hinges: Hinges, { lo, hi }: Span): StandIn[] {
  demand(
    hinges.every(({ knot }) => lo?.gte(knot) || hi?.lte(knot)),
    'a knot lies inside the box',
  );
  if (lo && hi) {
    const middle = lo.add(hi).div(2);
    return [lo, hi].map((age) => point(hinges, age, [middle.sub(age).add(1), middle.neg()], middle));
  }
  const level = { start: zero, intercept: one, slope: zero };
  if (lo) return [point(hinges, lo, free), { mass: zero, excess: one, lines: [level], cost: free }];
  return [{ mass: one, excess: one, lines: [], cost: [one, (hi as Fraction).neg()] }];
}

/** The weights that give a pair mass 1 and γ(0) = 1. Two points with no excess are each a case alone. */
function weightsOf(early: StandIn, late: StandIn): Fraction[][] {
  const total = late.excess.mul(early.mass).add(early.excess);
  if (total.n !== 0n) return [[late.excess.div(total), early.excess.div(total)]];
  return [
    [one, zero],
    [zero, one],
  ];
}

/** 1 + ∫₀^∞ M(γ(x))·e^x dx, where γ is the weighted sum of the stand-ins' curves. */
function waitingTime(majorant: Majorant, pair: readonly StandIn[], weights: readonly Fraction[]): Exponentials {
  const parts = pair.flatMap(({ lines }, i) => lines.map((line) => ({ ...line, weight: weights[i] })));
  const sum = new Exponentials().add(one, zero);
  let line: Line = { start: zero, intercept: zero, slope: zero };
  for (const { start, intercept, slope, weight } of parts.sort((p, q) => p.start.compare(q.start))) {
    spend(20);
    const moves = start.gt(line.start);
    if (moves) majorant.integrate(sum, line, start);
    line = {
      start: moves ? start : line.start,
      intercept: paid(line.intercept.add(intercept.mul(weight))),
      slope: paid(line.slope.add(slope.mul(weight))),
    };
  }
  majorant.integrate(sum, line, undefined);
  return sum;
}

/** The claim: waiting time ≤ allowance·cost for every case. */
export interface Program {
  readonly hinges: Hinges;
  readonly majorant: Majorant;
  /** Positive, and at most the bound over L. */
  readonly allowance: Decimal;
  readonly known: Map<string, Decimal>;
}

/** With `delay`, the latest age of the box is the worst once the early point's cost is dropped. */
export function checkBox(program: Program, rule: 'pairs' | 'delay', a: Span, b: Span, digits: number): void {
  const { hinges, majorant, allowance, known } = program;
  let [earlies, lates] = [standIns(hinges, a), standIns(hinges, b)];
  if (rule === 'delay') {
    demand(!b.lo, 'the late ages must run from -inf');
    earlies = earlies.map((early) => ({ ...early, cost: free }));
    lates = [point(hinges, b.hi as Fraction, lates[0].cost)];
  }
  for (const pair of earlies.flatMap((early) => lates.map((late) => [early, late] as const))) {
    for (const weights of weightsOf(...pair)) {
      const cost = pair.reduce((sum, { cost: [c, x] }, i) => sum.add(c.mul(weights[i]), x), new Exponentials());
      const allowed = rounding(digits, false).mul(allowance, cost.bound(digits, false, known));
      const waiting = waitingTime(majorant, pair, weights).bound(digits, true, known);
      demand(waiting.lte(allowed), 'the ratio may be above the bound');
    }
  }
}
