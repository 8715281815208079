// §7.1: an edge of one vertex, which an optimum of the LP puts just after a few large edges.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { remembered } from '../remembered.js';

/**
 * The edge {v} and slot − 1 edges of `size` vertices, all disjoint. No t slots cover more than t of them, so one optimum
 * spreads the large edges' vertices evenly over the slots before `slot`, and puts v in that one.
 */
export interface LateVertex {
  readonly p: number;
  readonly slot: number;
  readonly size: number;
}

/** Stirling's numbers of the second kind S(n + 1, j + 1), so that (1 + x)^n = Σ_j S·x(x − 1)⋯(x − j + 1). */
const stirling: (n: number) => readonly bigint[] = remembered((n: number) =>
  n === 0 ? [1n] : [...stirling(n - 1), 0n].map((same, j, row) => BigInt(j + 1) * same + (row[j - 1] ?? 0n)),
);

/** For the formula below, v must be sure of its slot, and no other vertex may be sure to come by then. */
export const isRegular = ({ p, slot, size }: LateVertex): boolean =>
  slot <= p + 1 && (p + 1) * slot <= (slot - 1) * size;

/**
 * E[Cov_σ({v})^p] under β = p + 1, for a whole p. Given v's uniform place U among the ties of its slot, Cov − 1 is
 * binomial: each of the n others is ahead with the chance q = (β/n)·(slot − 1)·(1 + U/slot).
 */
export function lateMoment({ p, slot, size }: LateVertex, bits: number): Enclosure {
  const others = (slot - 1) * size;
  const [least, growth] = [Enclosure.of(p + 1, bits).div(size), Enclosure.of(slot + 1, bits).div(slot)];
  let [sum, falling, grown] = [Enclosure.of(0, bits), Enclosure.of(1, bits), growth];
  stirling(p).forEach((ways, j) => {
    // E[(1 + U/slot)^j] = slot·(growth^(j+1) − 1)/(j + 1), and `falling` is n(n − 1)⋯(n − j + 1)·least^j.
    sum = sum.add(
      falling
        .mul(ways)
        .mul(grown.sub(1))
        .mul(slot)
        .div(j + 1),
    );
    [falling, grown] = [falling.mul(others - j).mul(least), grown.mul(growth)];
  });
  return sum;
}
