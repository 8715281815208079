// §8, on an explicit hypergraph: every set of `size` out of r·size vertices is an edge. Copy i has total weight 1/i².
import { rationals, total } from '../../../../bounds/algebras/numbers.js';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { geometricPowerSums, type Levels, partCounts, powerSum } from './levels.js';

export interface Copies {
  readonly r: number;
  readonly size: number;
  readonly copies: number;
}

/** The vertices of a copy come at rate 1/n each, so an edge has a whole unit after r. Then the next copy starts. */
export function preemptiveCost({ r, copies }: Copies): Rational {
  const costs = Array.from({ length: copies }, (_, before) => Rational.of(r * (before + 1)).div((before + 1) ** 2));
  return total(rationals, costs);
}

const scale = 2n ** 52n;

/**
 * A lower bound on the cost of every order. By symmetry, the c-th pick from a copy covers a fixed part of it, and no
 * order beats taking all those gains in falling order. Gains are rounded down and the tiny ones dropped, which only
 * lowers that sum.
 */
export function orderCostBelow({ r, size, copies }: Copies): Rational {
  const vertices = r * size;
  const gains: number[] = [];
  const negligible = scale / BigInt(1000 * r * copies ** 2);
  for (let i = 1; i <= copies; i++) {
    let uncovered = scale / BigInt(i * i);
    for (let left = vertices; uncovered > negligible; left--) {
      gains.push(Number((uncovered * BigInt(size)) / BigInt(left)));
      uncovered = (uncovered * BigInt(left - size)) / BigInt(left);
    }
  }
  const sorted = Float64Array.from(gains).sort().reverse();
  return Rational.fraction(
    sorted.reduce((sum, gain, before) => sum + BigInt(gain) * BigInt(before + 1), 0n),
    scale,
  );
}

/** Copies whose weights fall in steps, by about (2/3)² a level, which is how 1/i² falls. */
export type CopyLevels = Levels & Pick<Copies, 'r' | 'size'>;

/**
 * The same two costs for copies in levels. Any of a copy's first `rounds` picks leaves at least the part q of what was
 * uncovered, and each level weighs what a whole number of such picks leave of the one before. So the largest gains come
 * in rounds, with one from every copy so far. Later gains are dropped.
 */
export function levelCosts(
  input: CopyLevels,
  bits: number,
): { preemptive: Enclosure; orderBelow: Enclosure; weights: Enclosure[] } {
  const { r, size, levels } = input;
  const lengths = Array.from({ length: levels }, (_, level) => (level < levels - 1 ? Math.round(0.8 * r) : 8 * r));
  const rounds = lengths.reduce((a, b) => a + b);
  const part = Enclosure.of(size, bits).div(r * size - rounds);
  const q = part.neg().add(1);
  const weights = [Enclosure.of(1, bits)];
  let [preemptive, orderBelow] = [Enclosure.of(0, bits), Enclosure.of(0, bits)];
  let [time, before] = [0n, 0n];
  partCounts(input).forEach((copies, level) => {
    const [weight, length] = [weights[level], BigInt(lengths[level])];
    const [plain, byRound] = geometricPowerSums(q, 0n, length, 1);
    const slots = plain.mul(copies * time + powerSum(copies, 1)).add(byRound.mul(copies ** 2n));
    orderBelow = orderBelow.add(weight.mul(part).mul(slots));
    preemptive = preemptive.add(weight.mul(r).mul(powerSum(copies, 1) - powerSum(before, 1)));
    weights.push(weight.mul(q.pow(length)));
    [time, before] = [time + copies * length, copies];
  });
  return { preemptive, orderBelow, weights: weights.slice(0, -1) };
}
