// A kernel in continuous time is a function G of the logarithm of age: z_{v,≤t} = ∫ G(ln(t/t′)) dy_v(t′).
import { Enclosure } from '../arithmetic/enclosure.js';
import { Rational } from '../arithmetic/rational.js';
import { InputError } from '../errors.js';
import { limits } from '../limits.js';

/**
 * G is 0 up to 0, and has `slopes[i]` from `knots[i]` to the next knot, or to infinity. The kernel β/t is
 * `{knots: [0], slopes: [β]}`. A number stands for the decimal that it prints as.
 */
export interface KernelShape {
  readonly knots: readonly (number | string)[];
  readonly slopes: readonly (number | string)[];
}

/** G(x) = Σ bend · (x − knot)₊ */
export interface Hinge {
  readonly knot: Rational;
  readonly bend: Rational;
}

export interface ExactKernel {
  readonly hinges: readonly Hinge[];
  readonly lastSlope: Rational;
  /** The age at which G is 1. */
  readonly turn: Rational;
}

const ranges = { lastKnot: '50', leastSlope: '0.000001', mostSlope: '1000000', bits: 400 };

function exactly(value: unknown, place: string): Rational {
  if (typeof value !== 'number' && typeof value !== 'string') throw new InputError(`${place} is not a number`);
  try {
    const exact = Rational.of(String(value));
    if (exact.size <= ranges.bits) return exact;
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${place}: ${error.message}`);
    throw error;
  }
  throw new InputError(`${place} has too many digits`);
}

/** Throws InputError unless the shape is a kernel whose integral converges. */
export function exactKernel(shape: KernelShape): ExactKernel {
  if (!Array.isArray(shape?.knots) || !Array.isArray(shape.slopes)) {
    throw new InputError('a kernel needs two lists, "knots" and "slopes"');
  }
  const pieces = shape.knots.length;
  if (shape.slopes.length !== pieces) {
    throw new InputError(`each knot needs one slope, but "knots" lists ${pieces} and "slopes" ${shape.slopes.length}`);
  }
  if (pieces < 1 || pieces > limits.kernelPieces) {
    throw new InputError(`a kernel has from 1 to ${limits.kernelPieces} pieces, not ${pieces}`);
  }
  const knots = shape.knots.map((knot, i) => exactly(knot, `knots[${i}]`));
  const slopes = shape.slopes.map((slope, i) => exactly(slope, `slopes[${i}]`));
  knots.forEach((knot, i) => {
    if (i > 0 && knot.compare(knots[i - 1]) <= 0) {
      throw new InputError(`knots[${i}]: the knots must increase, but ${knot} follows ${knots[i - 1]}`);
    }
    if (knot.compare(ranges.lastKnot) > 0) throw new InputError(`knots[${i}]: ${knot} is above ${ranges.lastKnot}`);
  });
  if (knots[0].sign !== 0) throw new InputError(`knots[0]: the first knot must be 0, not ${knots[0]}`);
  slopes.forEach((slope, i) => {
    if (slope.sign <= 0) throw new InputError(`slopes[${i}]: a slope must be positive, not ${slope}`);
    if (slope.compare(ranges.leastSlope) < 0 || slope.compare(ranges.mostSlope) > 0) {
      throw new InputError(`slopes[${i}]: ${slope} is not between ${ranges.leastSlope} and ${ranges.mostSlope}`);
    }
  });
  const lastSlope = slopes[pieces - 1];
  if (lastSlope.compare(1) <= 0) {
    throw new InputError(
      `slopes[${pieces - 1}]: the last slope must be above 1, not ${lastSlope}: at 1 and below, the integral diverges`,
    );
  }
  const hinges = knots.map((knot, i) => ({ knot, bend: slopes[i].sub(slopes[i - 1] ?? 0) }));
  return { hinges, lastSlope, turn: threshold(hinges) };
}

/** G(x) */
export function heightAt(hinges: readonly Hinge[], x: Rational): Rational {
  return hinges.reduce(
    (sum, { knot, bend }) => (x.compare(knot) > 0 ? sum.add(bend.mul(x.sub(knot))) : sum),
    Rational.zero,
  );
}

/** The x at which an increasing sum of hinges, in any order, reaches 1. */
export function threshold(hinges: readonly Hinge[]): Rational {
  let [slope, offset] = [Rational.zero, Rational.zero];
  for (const { knot, bend } of hinges.toSorted((a, b) => a.knot.compare(b.knot))) {
    if (slope.mul(knot).sub(offset).compare(1) >= 0) break;
    [slope, offset] = [slope.add(bend), offset.add(bend.mul(knot))];
  }
  return offset.add(1).div(slope);
}

/** L = ∫₀^∞ G′(x)·e^−x dx: by time t the kernel has placed at most L·t. */
export function load({ hinges }: ExactKernel, bits: number): Enclosure {
  return hinges.reduce(
    (sum, { knot, bend }) => sum.add(Enclosure.of(knot.neg(), bits).exp().mul(bend)),
    Enclosure.of(0, bits),
  );
}
