// The function M that takes the tail's place: lines between corners, and past the last corner an exponential.
import Fraction from 'fraction.js';
import { demand } from '../rejection.js';
import { paid, spend } from '../work.js';
import type { Exponentials } from './exponentials.js';

export interface Corner {
  readonly at: Fraction;
  readonly value: Fraction;
}

/** γ = intercept + slope·x, from `start` on. */
export interface Line {
  readonly start: Fraction;
  readonly intercept: Fraction;
  readonly slope: Fraction;
}

const one = new Fraction(1);

export class Majorant {
  /** The slope just right of each corner. The first line also runs on to the left. */
  readonly slopes: readonly Fraction[];

  /** Rejects unless M is convex, positive and falling, with M(1) ≤ 1. */
  constructor(
    readonly corners: readonly Corner[],
    readonly rate: Fraction,
  ) {
    const [first, last] = [corners[0], corners[corners.length - 1]];
    demand(first.at.equals(1) && first.value.lte(1), 'the first corner must be at 1, with a value of at most 1');
    demand(last.value.gt(0) && rate.gt(0), 'the last value and the rate must be positive');
    this.slopes = corners.map(({ at, value }, i) => {
      const next = corners[i + 1];
      demand(!next || next.at.gt(at), 'the corners must be in order');
      return paid(next ? next.value.sub(value).div(next.at.sub(at)) : value.mul(rate).neg());
    });
    demand(
      this.slopes.every((slope, i) => i === 0 || slope.gte(this.slopes[i - 1])),
      'the corners are not convex',
    );
  }

  /** Adds ∫ M(γ(x))·e^x dx along a line, up to `stop` or for ever, cut where γ passes a corner. */
  integrate(sum: Exponentials, line: Line, stop: Fraction | undefined): void {
    const { start, intercept, slope } = line;
    demand(stop || slope.gt(0), 'the integral diverges');
    const falls = slope.lt(0);
    const [low, high] = falls ? [stop as Fraction, start] : [start, stop];
    const [least, most] = [low, high].map((x) => x && paid(intercept.add(slope.mul(x))));
    spend(this.corners.length / 2);
    let i = this.corners.findLastIndex(({ at }, j) => j === 0 || at.lte(least as Fraction));
    for (let x: Fraction | undefined = low; ; i++) {
      const next = this.corners[i + 1]?.at;
      const isLast = !next || most?.lte(next);
      const y = isLast ? high : next.sub(intercept).div(slope);
      this.integratePart(sum, line, i, (falls ? y : x) as Fraction, falls ? x : y);
      if (isLast) return;
      x = y;
    }
  }

  /** The same over [from, to], where γ stays between corner i and the next. */
  private integratePart(sum: Exponentials, line: Line, i: number, from: Fraction, to: Fraction | undefined): void {
    const { at, value } = this.corners[i];
    const offset = paid(line.intercept.sub(at));
    if (i < this.corners.length - 1) {
      // The integrand is p·e^x with p linear, and (p − p′)·e^x is its antiderivative.
      const rise = paid(this.slopes[i].mul(line.slope));
      const level = paid(value.add(this.slopes[i].mul(offset)).sub(rise));
      sum.add(level.add(rise.mul(to as Fraction)), to as Fraction).add(level.add(rise.mul(from)).neg(), from);
      return;
    }
    // The integrand is value·e^(growth·x + shift).
    const [growth, shift] = [one.sub(this.rate.mul(line.slope)), this.rate.mul(offset).neg()];
    demand(to || growth.lt(0), 'the integral diverges');
    if (growth.n === 0n) return void sum.add(value.mul((to as Fraction).sub(from)), shift);
    if (to) sum.add(value.div(growth), growth.mul(to).add(shift));
    sum.add(value.div(growth).neg(), growth.mul(from).add(shift));
  }
}
