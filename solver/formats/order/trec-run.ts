// A TREC run: "topic Q0 document rank score tag" on each line.
import { InputError } from '../../../bounds/errors.js';
import { errorAt, Notices, quoted } from '../messages.js';
import type { Row } from '../table/rows.js';
import { type Entry, entryAt, type OrderContext } from './entries.js';
import { inOrder } from './ranking.js';

const runLine = /^\S+\s+(Q0\s+\S+\s+\d+\s+\S+(\s+\S+)?|0\s+\S+\s+\d+\s+[\d.e+-]+\s+\S*[a-z]\S*)$/i;

export function trecEntries(lines: readonly Row[], context: OrderContext): Entry[] | undefined {
  const records = lines.filter(({ cells }) => !cells[0].startsWith('#'));
  const first = records[0]?.cells[0] ?? '';
  if (!runLine.test(first) || first.split(/\s+/).every(context.isLabel)) return undefined;
  const all = records.map(({ line, cells }) => {
    if (!runLine.test(cells[0])) throw errorAt(line, 'a line of a TREC run reads "topic Q0 document rank score tag"');
    return { line, cells: cells[0].split(/\s+/) };
  });
  const topics = [...new Set(all.map(({ cells }) => cells[0]))];
  const topic = context.topic ?? (topics.length === 1 ? topics[0] : undefined);
  const rows = all.filter(({ cells }) => cells[0] === topic);
  if (rows.length === 0) {
    const some = topics.slice(0, 5).map(quoted).join(', ') + (topics.length > 5 ? ', …' : '');
    throw new InputError(`pick one of the run's topics with --topic: ${some}`);
  }
  const columns = [
    { name: 'rank', at: 3 },
    { name: 'score', at: 4 },
  ];
  const by = (sort: string, given = rows): Row[] => [
    ...inOrder(given, columns, { ...context, sort, notices: new Notices() }),
  ];
  // Some evaluation tools go by the score and others by the rank, so the two must agree wherever the ranks differ.
  const ordered = context.sort === undefined ? by('rank', by('score:desc')) : by(context.sort);
  const stray = context.sort === undefined && by('score:desc', ordered).find((row, i) => row !== ordered[i]);
  if (stray)
    throw errorAt(stray.line, 'the ranks and the scores give different orders; pass --sort rank or --sort score:desc');
  context.notices.add(`the order was read as a TREC run, for the topic ${quoted(rows[0].cells[0])}`);
  return ordered.map(({ line, cells }) => entryAt(line, cells[2]));
}
