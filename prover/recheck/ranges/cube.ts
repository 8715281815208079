// Two bounds on a polynomial over the cube [−1, 1]^d.
import type { Decimal } from 'decimal.js';
import Fraction from 'fraction.js';
import { Interval } from './interval.js';
import { demand } from '../rejection.js';
import { one, zero } from './rounding.js';
import { spend } from '../work.js';

export type Monomial = readonly [index: readonly number[], coefficient: Interval];

/** The least value of a monomial on the cube. Its largest is 1. */
function leastOf(index: readonly number[]): Decimal {
  if (index.some((n) => n % 2 === 1)) return one.neg();
  return index.some((n) => n > 0) ? zero : one;
}

export function sumOfRanges(terms: readonly Monomial[], start: Interval): Interval {
  const range = (index: readonly number[]): Interval => new Interval(leastOf(index), one, start.digits);
  return terms.reduce((sum, [index, coefficient]) => sum.add(coefficient.mul(range(index))), start);
}

/** The coefficients of (1 + x)^plus·(1 − x)^minus. */
function expanded(plus: number, minus: number): bigint[] {
  if (plus + minus === 0) return [1n];
  const before = minus > 0 ? expanded(plus, minus - 1) : expanded(plus - 1, 0);
  return [...before, 0n].map((c, j) => c + (minus > 0 ? -1n : 1n) * (before[j - 1] ?? 0n));
}

/**
 * The Bernstein coefficients, of which each value of the polynomial is a weighted average. In degree n, coefficient i
 * of tʲ is the mean product of j numbers out of i ones and n − i minus ones.
 */
export function bernstein(terms: readonly Monomial[], degree: number): Interval[] {
  const [index, { digits }] = terms[0];
  demand((degree + 1) ** index.length <= 5000, 'the order is too high');
  spend(degree ** 3 / 20);
  const counts = expanded(degree, 0);
  const rows = counts.map((_, i) =>
    expanded(i, degree - i).map((total, j) => Interval.of(new Fraction(total, counts[j]), digits)),
  );
  return alongRows(terms, rows);
}

/** Takes the variables one at a time. */
function alongRows(terms: readonly Monomial[], rows: readonly Interval[][]): Interval[] {
  const [index, constant] = terms[0];
  if (index.length === 0) return [constant];
  spend(rows.length * terms.length * index.length);
  return rows.flatMap((row) => {
    const collapsed = new Map<string, Monomial>();
    for (const [[first, ...rest], coefficient] of terms) {
      const term = coefficient.mul(row[first]);
      collapsed.set(rest.join(), [rest, collapsed.get(rest.join())?.[1].add(term) ?? term]);
    }
    return alongRows([...collapsed.values()], rows);
  });
}
