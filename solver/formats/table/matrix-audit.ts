import { errorAt } from '../messages.js';
import type { Mark } from './marks.js';
import { shapeOf, sharedShape } from './sides.js';

/**
 * Among rows or columns of 0 and 1, one of larger numbers may be a total or a running time. It passes for hit counts if
 * it is named like the others or, where the names have no pattern, if the counts do not just line the table's edge.
 */
function strayCounts(names: readonly string[], counting: readonly number[]): number | undefined {
  const shape = sharedShape(names, 0.6);
  if (shape?.includes('#')) return counting.find((i) => shapeOf(names[i]) !== shape && !/\d/.test(names[i]));
  const atEdge = (i: number, rank: number): boolean => i === rank || names.length - i === counting.length - rank;
  return 2 * counting.length < names.length && counting.every(atEdge) ? counting[0] : undefined;
}

/** Watches the cells of a matrix go by, and refuses it at the end if values were lost or figures crept in. */
export class MatrixAudit {
  /** For each column, the first line where it holds a mark, a count, and a blank or nothing. */
  private readonly marked: number[] = [];
  private readonly counting: number[] = [];
  private readonly blank: number[] = [];
  private readonly rowNames: string[] = [];
  private readonly countingRows: number[] = [];
  private zeros = false;
  readonly rowLines: number[] = [];

  /** One past the last column that has held a mark. */
  get width(): number {
    return this.marked.length;
  }

  hasMark(column: number): boolean {
    return this.marked[column] !== undefined;
  }

  startRow(name: string, line: number): void {
    this.rowNames.push(name);
    this.rowLines.push(line);
  }

  see(column: number, mark?: Mark): void {
    const row = this.rowLines.length - 1;
    const line = this.rowLines[row];
    if (!mark) {
      this.blank[column] ??= line;
      return;
    }
    if (row > 0 && !this.hasMark(column)) this.blank[column] ??= this.rowLines[0];
    this.marked[column] ??= line;
    this.zeros ||= !mark.member;
    if (mark.kind !== 'count') return;
    this.counting[column] ??= line;
    if (this.countingRows.at(-1) !== row) this.countingRows.push(row);
  }

  /** Returns the columns that were blank all the way down. */
  finish(header: readonly string[], place: (column: number) => string): number[] {
    const { marked, counting, blank } = this;
    const used = marked.flatMap((_, i) => i);
    // In a table that writes its zeros, a blank is a value that was lost.
    const gap = this.zeros ? used.find((i) => blank[i] !== undefined) : undefined;
    if (gap !== undefined)
      throw errorAt(blank[gap], `${place(gap)} has no value, though it has one on line ${marked[gap]}`);

    const unlike =
      'holds numbers above 1, unlike the others; if it counts hits, write 1, and if it is a total or a time,';
    const countingColumns = used.flatMap((i, rank) => (counting[i] ? rank : []));
    const column =
      used[
        strayCounts(
          used.map((i) => header[i] ?? ''),
          countingColumns,
        ) ?? -1
      ];
    if (column !== undefined)
      throw errorAt(counting[column], `${place(column)} ${unlike} leave it out with --ignore-columns`);
    const row = countingColumns.length > 1 ? strayCounts(this.rowNames, this.countingRows) : undefined;
    if (row !== undefined) throw errorAt(this.rowLines[row], `the row ${unlike} delete it`);
    return blank.flatMap((_, i) => (this.hasMark(i) ? [] : i));
  }
}
