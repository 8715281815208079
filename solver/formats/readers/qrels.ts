import { InputError } from '../../../bounds/errors.js';
import type { InstanceBuilder } from '../builder.js';
import { counted, errorAt, quoted } from '../messages.js';
import { isNumber } from '../numbers.js';
import type { ReadOptions } from '../options.js';
import { records } from '../table/headings.js';
import { filled, looseComments, type Row, Table } from '../table/rows.js';

function isJudgement(cells: string[]): boolean {
  return cells.length === 4 && isNumber(cells[3]);
}

function countQrelsHeadings(sample: Row[]): number {
  const first = sample.slice(0, 10).findIndex(({ cells }) => isJudgement(filled(cells)) || isNumber(cells[0]));
  return Math.max(first, 0);
}

/** Rows of "topic subtopic document judgement". */
export function readQrels(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, looseComments, build.notices);
  const topics = new Set<string>();
  let chosen = options.topic;
  for (const row of records(table, options, build.notices, countQrelsHeadings).rows) {
    const { line } = row;
    const cells = filled(row.cells);
    if (cells.length !== 4) {
      throw errorAt(
        line,
        `a row is "topic subtopic document judgement", but this has ${counted(cells.length, 'cell')}`,
      );
    }
    const [topic, subtopic, document, judgement] = cells;
    if (!isNumber(judgement)) throw errorAt(line, `the judgement must be a number, not ${quoted(judgement)}`);
    if (topics.size < 10 ** 6 || topic === chosen) topics.add(topic);
    if (topic !== (chosen ??= topic)) continue;
    const vertex = build.vertex(document, line);
    build.join(`subtopic ${subtopic}`, Number(judgement.replace(',', '.')) > 0 ? vertex : undefined, line);
  }

  const list = [...topics].slice(0, 8).map(quoted).join(', ') + (topics.size > 8 ? ', ...' : '');
  if (options.topic === undefined && topics.size > 1) {
    throw new InputError(`the file has ${topics.size} topics (${list}); pick one with --topic`);
  }
  if (options.topic !== undefined && !topics.has(options.topic)) {
    throw new InputError(`there is no topic ${quoted(options.topic)}; the file has ${list || 'none'}`);
  }
  if (topics.size > 1) build.notices.add(`the rows of ${counted(topics.size - 1, 'other topic')} were not used`);
}
