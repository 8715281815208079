// A polynomial on [−1, 1]^d is a weighted average of its Bernstein coefficients, so the least of them bounds it below.
// The bound is exact when the least value is at a corner, where adding up the terms' ranges is not.
import { Enclosure } from '../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../bounds/arithmetic/rational.js';

export type Monomial = readonly [powers: readonly number[], coefficient: Enclosure];

function choose(n: number, k: number): bigint {
  return k < 0 || k > n ? 0n : k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k);
}

const tables = new Map<string, Enclosure[][]>();

/** Row i, column j: the i-th Bernstein coefficient of tʲ, the mean product of j out of i ones and n − i minus ones. */
function weights(n: number, bits: number): Enclosure[][] {
  const indices = Array.from({ length: n + 1 }, (_, i) => i);
  const weight = (i: number, j: number): Enclosure => {
    const total = indices.reduce((sum, m) => sum + (m % 2 ? -1n : 1n) * choose(n - i, m) * choose(i, j - m), 0n);
    return Enclosure.of(Rational.fraction(total, choose(n, j)), bits);
  };
  const key = `${n} ${bits}`;
  if (!tables.has(key))
    tables.set(
      key,
      indices.map((i) => indices.map((j) => weight(i, j))),
    );
  return tables.get(key) as Enclosure[][];
}

/** Whether every Bernstein coefficient is above `floor`. No power exceeds `degree`. */
export function staysAbove(terms: readonly Monomial[], degree: number, floor: Enclosure): boolean {
  if (terms[0][0].length === 0) return terms[0][1].isAbove(floor);
  return weights(degree, floor.bits).every((row) => {
    const collapsed = new Map<string, Monomial>();
    for (const [[first, ...rest], coefficient] of terms) {
      collapsed.set(String(rest), [rest, coefficient.mul(row[first]).add(collapsed.get(String(rest))?.[1] ?? 0)]);
    }
    return staysAbove([...collapsed.values()], degree, floor);
  });
}
