import { InputError } from '../../../../bounds/errors.js';
import type { InstanceBuilder } from '../../builder.js';
import { counted, errorAt, quoted } from '../../messages.js';
import { isNumber, numberIn } from '../../numbers.js';
import type { ReadOptions } from '../../options.js';
import { records } from '../../table/headings.js';
import { filled, looseComments, type Row, Table } from '../../table/rows.js';

/** A number, or a level such as L2, as NTCIR writes them. */
export function isGrade(cell: string): boolean {
  return isNumber(cell) || /^L\d$/.test(cell);
}

function isJudgement(cells: string[]): boolean {
  return (cells.length === 3 || cells.length === 4) && isGrade(cells[cells.length - 1]);
}

function countQrelsHeadings(sample: Row[]): number {
  const first = sample.slice(0, 10).findIndex(({ cells }) => isJudgement(filled(cells)) || isNumber(cells[0]));
  return Math.max(first, 0);
}

/** Rows of "topic subtopic document judgement", or of "query document judgement", where each query is an edge. */
export function readQrels(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const table = new Table(text, looseComments, build.notices);
  const topics = new Set<string>();
  let chosen = options.topic;
  const { sample, rows } = records(table, options, build.notices, countQrelsHeadings);
  const short = options.topic === undefined && filled(sample[0]?.cells ?? []).length === 3;
  const edge = short ? 'query' : 'subtopic';
  build.wording = { vertex: 'document', edge };
  for (const row of rows) {
    const { line } = row;
    const cells = filled(row.cells);
    if (cells.length !== (short ? 3 : 4)) {
      const form = `${short ? 'query' : 'topic subtopic'} document judgement`;
      throw errorAt(line, `a row is "${form}", but this has ${counted(cells.length, 'cell')}`);
    }
    const [topic, subtopic, document, judgement] = short ? ['', ...cells] : cells;
    if (!isGrade(judgement)) throw errorAt(line, `the judgement must be a number, not ${quoted(judgement)}`);
    if (topics.size < 10 ** 6 || topic === chosen) topics.add(topic);
    if (topic !== (chosen ??= topic)) continue;
    const vertex = build.vertex(document, line);
    build.join(`${edge} ${subtopic}`, numberIn(judgement.replace('L', '')) > 0 ? vertex : undefined, line);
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
