import type { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import type { Tail } from '../tails/tail.js';
import { type TailBrackets, leastTolerance, bracketTail } from './tail-brackets.js';
import { pointMassRatio, twoPoints } from './point-masses.js';
import type { ExactKernel } from './shape.js';
import { type Peak, type FloatRatio, climb, floatHinges, floatRatios } from './search/float-ratio.js';

/** An exact case of the program, and its ratio. */
export interface WorstCase {
  readonly s: Rational;
  readonly d: Rational;
  readonly ratio: Enclosure;
}

/** The worst case met so far, with brackets that are close enough there. Doubles suggest it; enclosures value it. */
export class Incumbent {
  brackets!: TailBrackets;
  worst!: WorstCase;
  private peak: Peak = { s: 1, d: 0, ratio: 0 };
  private ratioAt!: FloatRatio;
  private tolerance!: number;

  constructor(
    private readonly kernel: ExactKernel,
    private readonly tail: Tail,
    private readonly width: number,
  ) {
    this.bracketWithin(width / 4);
    this.adopt({ s: 1, d: 0, ratio: this.ratioAt(1, 0) });
  }

  /** A double that is certainly not above the supremum. */
  get least(): number {
    return this.worst.ratio.toDoubles()[0];
  }

  consider(s: number, d: number): void {
    const ratio = this.ratioAt(s, d);
    if (ratio > this.peak.ratio * (1 + 1e-9) && ratio < Infinity) this.adopt(climb(this.ratioAt, s, d));
  }

  private bracketWithin(tolerance: number): void {
    this.tolerance = Math.max(tolerance, leastTolerance);
    this.brackets = bracketTail(this.tail, this.kernel.lastSlope, this.tolerance);
    this.ratioAt = floatRatios(this.brackets.above)(floatHinges(this.kernel.hinges));
  }

  private adopt(peak: Peak): void {
    this.peak = peak;
    const rounded = (places: number): [number, number] => [+peak.s.toFixed(places), +peak.d.toFixed(places)];
    let places = 0;
    while (places < 15 && !(this.ratioAt(...rounded(places)) >= peak.ratio * (1 - this.width / 100))) places++;
    const [s, d] = rounded(places).map((value) => Rational.of(String(value)));
    const ratio = pointMassRatio(this.kernel, this.brackets, twoPoints(s, d));
    const [lo, hi] = ratio.toDoubles();
    if (!this.worst || lo > this.least) this.worst = { s, d, ratio };
    // No splitting of boxes would remove the part of the width that comes from the brackets.
    if (hi > this.least * (1 + this.width / 2) && this.tolerance > leastTolerance) {
      this.bracketWithin(this.tolerance / 4);
      this.adopt({ ...peak, ratio: this.ratioAt(peak.s, peak.d) });
    }
  }
}
