// Measure time from t*. Then a case of the program is an early point of age a, with G(a) ≥ 1, and a late one of age b,
// with G(b) ≤ 1; their weights follow from γ(0) = 1. A cell is a range of ages. docs/proofs/kernel.md has the proofs.
import type { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { type Curve, agedCurve, constantCurve } from './curve.js';
import { exactly } from './tail-brackets.js';
import { type ExactKernel, heightAt } from './shape.js';

/** Every point of a cell has a curve and a cost no lower than some combination of its two stand-ins, equal at x = 0. */
export interface StandIn {
  /** 1, or 0 for the limit of ever less mass placed ever earlier. */
  readonly mass: Enclosure;
  /** |curve(0) − mass| */
  readonly excess: Enclosure;
  readonly curve: Curve;
  /** In the place of the point's time, e^−age. */
  readonly cost: Enclosure;
}

const [zero, one] = [Rational.zero, Rational.one].map(exactly);

/** Ages from `from` to `to`, where a missing end is infinite. No knot lies inside, and neither does the turn. */
export class Cell {
  readonly standIns: readonly [StandIn, StandIn];
  private parts?: [Cell, Cell];

  constructor(
    private readonly kernel: ExactKernel,
    readonly from: Rational | undefined,
    readonly to: Rational | undefined,
  ) {
    const { hinges } = kernel;
    const standIn = (age: Rational, cost: Enclosure, bendAge = age): StandIn => ({
      mass: one,
      excess: exactly(heightAt(hinges, age).sub(1).abs()),
      curve: agedCurve(hinges, age, bendAge),
      cost,
    });
    if (from && to) {
      // e^−age is above its tangent at the middle.
      const middle = from.add(to).div(2);
      const time = exactly(middle.neg()).exp();
      const atEnd = (age: Rational): StandIn => standIn(age, time.mul(middle.sub(age).add(1)), middle);
      this.standIns = [atEnd(from), atEnd(to)];
    } else if (from) {
      // Past the last knot, more age only adds a constant to the curve.
      this.standIns = [
        standIn(from, zero),
        { mass: zero, excess: one, curve: constantCurve(Rational.one), cost: zero },
      ];
    } else {
      // These two are alternatives, not ends: the earliest point of the cell, and one that costs as much and never comes.
      const earliest = standIn(to as Rational, exactly((to as Rational).neg()).exp());
      this.standIns = [earliest, { ...earliest, curve: constantCurve(Rational.zero) }];
    }
  }

  /** The middle, or the one finite end. */
  get anchor(): Rational {
    const { from, to } = this;
    return from && to ? from.add(to).div(2) : ((from ?? to) as Rational);
  }

  /** How far the anchor is from the turn. */
  get reach(): Rational {
    return this.anchor.sub(this.kernel.turn).abs();
  }

  /** Made once, so that all the boxes on this cell share them. */
  get halves(): [Cell, Cell] {
    const { kernel, from, to } = this;
    const cut = from && to ? from.add(to).div(2) : this.anchor.add(this.reach.add(1).mul(from ? 1 : -1));
    return (this.parts ??= [new Cell(kernel, from, cut), new Cell(kernel, cut, to)]);
  }
}

/** Cells that cover every early age, and cells that cover every late one. */
export function firstCells(kernel: ExactKernel): { early: Cell[]; late: Cell[] } {
  const { turn } = kernel;
  const knots = kernel.hinges.map(({ knot }) => knot);
  const between = (ends: (Rational | undefined)[]): Cell[] =>
    ends.slice(1).map((to, i) => new Cell(kernel, ends[i], to));
  return {
    early: between([turn, ...knots.filter((knot) => knot.compare(turn) > 0), undefined]),
    late: between([undefined, ...knots.filter((knot) => knot.compare(turn) < 0), turn]),
  };
}
