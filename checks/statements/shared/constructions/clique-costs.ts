// Exact costs of a disjoint union of cliques, from their sizes alone.
import { Rational } from '../../../../bounds/arithmetic/rational.js';

export interface CliqueCosts {
  readonly cliques: number;
  readonly vertices: number;
  /** The LP cost of Lemma 26's schedule, which gives each clique in turn n/2 slots. */
  readonly fractional: Rational;
  /** Σ C(n_i, 2)·(n_1 + … + n_i)/2, the first sum of Lemma 26. */
  readonly firstSum: Rational;
  readonly optimum: bigint;
  /** Formula (18). */
  readonly integralBound: bigint;
}

/** Twice the integral of ⌈s⌉ from 0 to halves/2. */
function slotIntegral(halves: bigint): bigint {
  const whole = halves / 2n;
  return (whole + 1n) * (whole + (halves % 2n));
}

const pairs = (n: bigint): bigint => (n * (n - 1n)) / 2n;

/** The sizes must not rise. Cliques of one size are taken together, so a million of them are quick. */
export function cliqueCosts(sizes: readonly number[]): CliqueCosts {
  const groups: { size: bigint; count: bigint }[] = [];
  for (let start = 0, end = 1; sizes[start] >= 2; end++) {
    if (sizes[end] === sizes[start]) continue;
    groups.push({ size: BigInt(sizes[start]), count: BigInt(end - start) });
    start = end;
  }
  let laterEdges = groups.reduce((sum, { size, count }) => sum + count * pairs(size), 0n);
  let [vertices, cliques, time] = [0n, 0n, 0n];
  let [twiceFractional, twiceFirstSum, optimum, integralBound] = [0n, 0n, 0n, 0n];
  groups.forEach(({ size, count }, i) => {
    // A clique's edges are covered evenly over its n/2 slots, and C(n, 2)/(n/2) = n − 1.
    twiceFractional += (size - 1n) * (slotIntegral(vertices + count * size) - slotIntegral(vertices));
    twiceFirstSum += pairs(size) * (count * vertices + size * pairs(count + 1n));
    vertices += count * size;
    cliques += count;
    laterEdges -= count * pairs(size);

    // The j-th pick from a clique covers n − j edges whatever else is picked, so the optimum takes the largest gains
    // first. Round j, of `rounds` down to the next size, takes a gain of size − 1 − j from each clique so far.
    const next = groups[i + 1]?.size ?? 1n;
    const rounds = size - next;
    const firstRound = cliques * time + pairs(cliques + 1n);
    const [linear, square] = [pairs(rounds), (pairs(rounds) * (2n * rounds - 1n)) / 3n];
    optimum +=
      (size - 1n) * (rounds * firstRound + cliques ** 2n * linear) - firstRound * linear - cliques ** 2n * square;
    integralBound += cliques * rounds * (cliques * pairs(next) + laterEdges);
    time += cliques * rounds;
  });
  const [fractional, firstSum] = [twiceFractional, twiceFirstSum].map((twice) => Rational.fraction(twice, 2n));
  return { cliques: Number(cliques), vertices: Number(vertices), fractional, firstSum, optimum, integralBound };
}
