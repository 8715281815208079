// Long and infinite sums. The first terms are added, the far tail is bounded, and between the two the sum is an
// integral with the corrections of Euler and Maclaurin.
import { whereDefined } from '../algebras/algebra.js';
import { discs } from '../algebras/discs.js';
import { linearSeries, monomials, taylorAlgebra } from '../algebras/taylor.js';
import { Enclosure } from '../arithmetic/enclosure.js';
import { bitLength } from '../arithmetic/integers.js';
import { plusOrMinus, roughMagnitude, timesPowerOfTwo } from '../arithmetic/measures.js';
import { bernoulliNumber, productOfRange } from '../distributions/factorial.js';
import { OutOfReachError } from '../errors.js';
import { type Expression, abs, number, substitute } from '../expression/expression.js';
import { enclose, evaluateIn } from '../expression/tape.js';
import { limits } from '../limits.js';
import { abscissa, valueAt } from './panel.js';
import { integralOfSpan, tailOf } from './quadrature.js';

const mostBlocks = 100_000;

function termAt(f: Expression, i: bigint, bits: number): Enclosure {
  const exactly = (): Enclosure => enclose(substitute(f, new Map([[abscissa, number(i)]])), bits);
  return whereDefined(() => valueAt(f, Enclosure.of(i, bits), bits)) ?? exactly();
}

/**
 * The terms from `last` on. The bound that `tailOf` integrates is a falling one on |f|, so each of these terms is
 * within its integral over the step before.
 */
function farTail(f: Expression, tolerance: number, bits: number): { last: bigint; rest: Enclosure } {
  for (let doublings = 0, seen = false; doublings < (seen ? 16 * bits : 64); doublings += 1 + (doublings >> 4)) {
    const from = 1n << BigInt(doublings);
    const rest = tailOf(abs(f), Enclosure.of(from, bits));
    seen ||= rest !== undefined;
    if (rest && (roughMagnitude(rest) < tolerance || doublings > 14 * bits))
      return { last: from + 1n, rest: plusOrMinus(rest) };
  }
  throw new OutOfReachError('no bound that falls like i^−p with p > 1, or faster, was found for the infinite tail');
}

/**
 * The remainder after m corrections is at most 4/(2π)^2m·∫|f^(2m)| (DLMF 2.10.1 and 24.9.8). If f is analytic and
 * within M of a constant on the disc of radius 2h about the middle of a block of length 2h, then Cauchy's estimate
 * gives |f^(2m)| ≤ (2m)!·M/h^2m on the block. Returns the remainder, or else the place where no block was small enough.
 */
function remainder(
  f: Expression,
  from: bigint,
  to: bigint,
  m: number,
  tolerance: number,
  bits: number,
): Enclosure | bigint {
  const factor = Enclosure.of(8n * productOfRange(1, 2 * m), 64).div(
    Enclosure.pi(64)
      .mul(2)
      .pow(2 * m),
  );
  let total = Enclosure.of(0, bits);
  for (let [at, scale, blocks] = [from, bitLength(from), 0]; at < to; blocks++) {
    const half = timesPowerOfTwo(Enclosure.of(1, bits), scale);
    const disc = { centre: half.add(at), radius: half.mul(2) };
    const image = whereDefined(() => evaluateIn(f, discs, new Map([[abscissa, disc]]), bits));
    const error = image?.radius.mul(factor).mul(half.pow(1 - 2 * m));
    if (error && roughMagnitude(error) < tolerance) [total, at] = [total.add(error), at + (2n << BigInt(scale++))];
    else if (--scale < 0 || blocks > mostBlocks) return at;
  }
  return plusOrMinus(total);
}

/** −f/2 + Σ B₂ⱼ/(2j)!·f^(2j−1). The terms from a up to b − 1 sum to the integral, plus this at b, less this at a. */
function correction(f: Expression, at: bigint, m: number, bits: number): Enclosure {
  const line = linearSeries(Enclosure.of(at, bits), Enclosure.of(1, bits), 0);
  const series = evaluateIn(f, taylorAlgebra(monomials(1, 2 * m)), new Map([[abscissa, line]]), bits);
  let sum = (series[0] as Enclosure).div(-2);
  for (let j = 1; j <= m; j++) sum = sum.add(series[2 * j - 1]?.mul(bernoulliNumber(j).div(2 * j)) ?? 0);
  return sum;
}

/** The sum of f, an expression in the abscissa, over 0, 1, …, count − 1, or without end. */
export function sumOver(f: Expression, count: bigint | undefined, given: number): Enclosure {
  const bits = given + 16;
  const m = Math.min(Math.ceil(bits / 8), 60);
  let [sum, size, done] = [Enclosure.of(0, bits), -Infinity, 0n];
  const addUpTo = (end: bigint): void => {
    if (end > limits.addedTerms)
      throw new OutOfReachError(`the terms are not smooth enough to sum more than ${limits.addedTerms}`);
    for (; done < end; done++) {
      const term = termAt(f, done, bits);
      [sum, size] = [sum.add(term), Math.max(size, roughMagnitude(term))];
    }
  };
  addUpTo(count !== undefined && count < bits ? count : BigInt(bits));
  const tolerance = (Number.isFinite(size) ? size : 0) - bits;
  const { last, rest } =
    count === undefined ? farTail(f, tolerance, bits) : { last: count, rest: Enclosure.of(0, bits) };
  // The bound on the tail counts from `last`, and so holds for any part of it.
  while (last > 8n * done) {
    const error = remainder(f, done, last, m, tolerance, bits);
    // The discs leave guards aside, and the integral checks them.
    if (typeof error !== 'bigint') {
      const ends = correction(f, last, m, bits + bitLength(last)).sub(correction(f, done, m, bits));
      return sum
        .add(integralOfSpan(f, done, last, bits))
        .add(ends)
        .add(error)
        .add(rest);
    }
    addUpTo(2n * error < last ? 2n * error : last);
  }
  addUpTo(last);
  return sum.add(rest);
}
