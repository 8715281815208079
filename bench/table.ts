// The Markdown that `npm run bench` prints, and the filter that chooses its rows.
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });

/** The words after `npm run bench --`, and whether `--write` was among them. */
export const request = { words: positionals, write: values.write === true };

/** Every line printed so far. */
export const printed: string[] = [];

let current = { name: '', waiting: [] as string[] };

/** Prints a line, and keeps it for `--write`. */
export function print(line: string): void {
  console.log(line);
  printed.push(line);
}

const cellsOf = (cells: readonly (string | number)[]): string => `| ${cells.join(' | ')} |`;

/** Starts a table. Its title appears with its first row, so a table that the filter empties leaves no trace. */
export function table(title: string, columns: readonly string[]): void {
  current = { name: title, waiting: ['', `### ${title}`, '', cellsOf(columns), cellsOf(columns.map(() => '---'))] };
}

/** Whether to measure this row: there is no filter, or one of its words occurs in the row's name or its table's title. */
export function wanted(work: string): boolean {
  const text = `${current.name}\n${work}`.toLowerCase();
  return request.words.length === 0 || request.words.some((word) => text.includes(word.toLowerCase()));
}

/** Adds a row to the table that was started last. */
export function row(...cells: (string | number)[]): void {
  [...current.waiting.splice(0), cellsOf(cells)].forEach(print);
}
