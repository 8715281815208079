// Reads figures and tables from a run. A stored run may lack any of them, or hold them in another shape.
import { certainDigits } from '../../bounds/arithmetic/digits.js';
import { Enclosure, type EnclosureJson } from '../../bounds/arithmetic/enclosure.js';
import type { StatementResult } from '../../checks/verify/statement.js';

/** The certain digits of an enclosure, or its ends as written where they are too far out to read. */
export function digitsOf({ lo, hi }: EnclosureJson, digits: number): string {
  if ([lo, hi].some((end) => end.length > 200 || /e[+-]?\d{5}/i.test(end))) return `between ${lo} and ${hi}`;
  const [lower, upper] = [lo, hi].map((end) => Enclosure.of(end, 768));
  if (lo === hi) return lo.length <= digits + 2 ? lo : certainDigits(lower, digits);
  // Where the last places straddle a round number, fewer digits read better than a radius.
  const both = lower.hull(upper);
  for (let count = digits; count >= Math.min(digits, 8); count--) {
    const text = certainDigits(both, count);
    if (!text.includes('±')) return text;
  }
  return certainDigits(both, digits);
}

type Columns = Readonly<Record<string, 'number' | 'string'>>;
type Row<C extends Columns> = { [Name in keyof C]: C[Name] extends 'number' ? number : string };

const mostRows = 5000;
const isDrawable = (value: unknown): boolean => typeof value !== 'number' || Math.abs(value) < 1e100;

export class Results {
  private readonly byId: ReadonlyMap<string, StatementResult>;
  /** The statements from which a figure or a row has been taken. */
  readonly sources = new Set<StatementResult>();

  constructor(all: readonly StatementResult[]) {
    this.byId = new Map(all.map((result) => [result.id, result]));
  }

  get(id: string): StatementResult | undefined {
    return this.byId.get(id);
  }

  private taken<T>(id: string, value: T | undefined): T | undefined {
    if (value !== undefined) this.sources.add(this.byId.get(id) as StatementResult);
    return value;
  }

  /** A figure as text. */
  digits(id: string, name: string, digits: number): string | undefined {
    const figure = this.get(id)?.figures?.[name];
    return this.taken(id, figure && digitsOf(figure, digits));
  }

  /** A figure as a position on a plot. */
  number(id: string, name: string): number | undefined {
    const figure = this.get(id)?.figures?.[name];
    const middle = figure && (Number(figure.lo) + Number(figure.hi)) / 2;
    return this.taken(id, isDrawable(middle) ? middle : undefined);
  }

  /** The rows of a table that have these columns. */
  rows<const C extends Columns>(id: string, table: string, columns: C): Row<C>[] {
    const fits = (row: Readonly<Record<string, unknown>>): boolean =>
      Object.entries(columns).every(([name, type]) => typeof row[name] === type && isDrawable(row[name]));
    const rows = (this.get(id)?.tables?.[table] ?? []).filter(fits).slice(0, mostRows) as Row<C>[];
    return this.taken(id, rows.length > 0 ? rows : undefined) ?? [];
  }

  /** Two columns of a table. */
  points(id: string, table: string, x: string, y: string): [number, number][] {
    return this.rows(id, table, { [x]: 'number', [y]: 'number' }).map((row) => [row[x], row[y]]);
  }
}

/** The rows with each value of a column, for at most `most` values. */
export function groupedBy<T, K extends keyof T>(rows: readonly T[], column: K, most: number): [T[K], T[]][] {
  const values = [...new Set(rows.map((row) => row[column]))].slice(0, most);
  return values.map((value) => [value, rows.filter((row) => row[column] === value)]);
}
