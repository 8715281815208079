// The ratio of one edge whose LP mass sits at finitely many times.
import { Enclosure } from '../arithmetic/enclosure.js';
import { lowerEnd, upperEnd } from '../arithmetic/measures.js';
import { Rational } from '../arithmetic/rational.js';
import { OutOfReachError } from '../errors.js';
import { agedCurve } from './curve.js';
import { type TailBrackets, workingBits } from './tail-brackets.js';
import { type ExactKernel, load, threshold } from './shape.js';
import { waitingTime } from './waiting.js';

export interface PointMass {
  readonly mass: Rational;
  readonly logTime: Rational;
}

/** The program's case (s, d): mass s at time 1, and the rest at time e^d. */
export function twoPoints(s: Rational, d: Rational): PointMass[] {
  return [
    { mass: s, logTime: Rational.zero },
    { mass: Rational.one.sub(s), logTime: d },
  ];
}

/** L·∫ P(Σ mass·G(x − logTime))·e^x dx / Σ mass·e^logTime, for masses that add up to 1. */
export function pointMassRatio(kernel: ExactKernel, brackets: TailBrackets, masses: readonly PointMass[]): Enclosure {
  const hinges = masses.flatMap(({ mass, logTime }) =>
    kernel.hinges.map(({ knot, bend }) => ({ knot: knot.add(logTime), bend: bend.mul(mass) })),
  );
  const age = threshold(hinges);
  const curve = agedCurve(hinges, age);
  const [least, most] = [brackets.below, brackets.above].map((bracket) => waitingTime(bracket, curve));
  if (!least || !most) throw new OutOfReachError('the integral was not shown to converge; raise the last slope');
  const cost = masses.reduce(
    (sum, { mass, logTime }) => sum.add(Enclosure.of(logTime.sub(age), workingBits).exp().mul(mass)),
    Enclosure.of(0, workingBits),
  );
  return lowerEnd(least).hull(upperEnd(most)).mul(load(kernel, workingBits)).div(cost);
}
