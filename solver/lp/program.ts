/** Minimise Σ cost · x over 0 ≤ x ≤ 1, subject to rows Σ coefficient · x ≥ least. Row data are whole numbers. */
export class LinearProgram {
  readonly costs: number[] = [];
  /** Row i holds the entries from rowStart[i] to rowStart[i + 1] − 1 of `columns` and `coefficients`. */
  readonly rowStart: number[] = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];
  readonly least: number[] = [];

  /** Returns the new column's index. */
  addColumn(cost: number): number {
    return this.costs.push(cost) - 1;
  }

  /** Takes distinct columns, and returns the new row's index. */
  addRow(columns: readonly number[], coefficients: readonly number[], least: number): number {
    columns.forEach((column, i) => {
      this.columns.push(column);
      this.coefficients.push(coefficients[i]);
    });
    this.rowStart.push(this.columns.length);
    return this.least.push(least) - 1;
  }
}

/** Multipliers are rounded to this many binary places. */
const places = 200;

/**
 * A lower bound on the program with the whole-number costs `exactCosts`, which are about `scale` times its own.
 * For any λ ≥ 0 and feasible x, cost · x ≥ λ · least + Σ min(0, cost − λ · column), since 0 ≤ x ≤ 1.
 * That sum is taken exactly, so poor multipliers can only make the bound weak.
 */
export function dualBound(
  program: LinearProgram,
  duals: ArrayLike<number>,
  exactCosts: readonly bigint[],
  scale: bigint,
): { numerator: bigint; denominator: bigint } {
  const denominator = 1n << BigInt(places);
  const reduced = exactCosts.map((cost) => cost * denominator);
  let numerator = 0n;
  program.least.forEach((least, row) => {
    const rounded = Math.round(duals[row] * 2 ** places);
    if (!(rounded > 0 && rounded < Infinity)) return;
    const multiplier = BigInt(rounded) * scale;
    numerator += multiplier * BigInt(least);
    for (let i = program.rowStart[row]; i < program.rowStart[row + 1]; i++) {
      reduced[program.columns[i]] -= multiplier * BigInt(program.coefficients[i]);
    }
  });
  for (const cost of reduced) if (cost < 0n) numerator += cost;
  return { numerator, denominator };
}
