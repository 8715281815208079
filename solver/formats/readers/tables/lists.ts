import type { InstanceBuilder } from '../../builder.js';
import type { ReadOptions } from '../../options.js';
import { type ListRecords, listRecords } from '../../table/named-lists.js';
import { type Meaning, sideMeaning } from '../../table/sides.js';

/** What the names are, and what the lists hold. */
export function listMeanings({ header, sample }: ListRecords): [names: Meaning, items: Meaning] {
  return [
    sideMeaning(
      header[0],
      sample.map(({ name }) => name),
    ),
    sideMeaning(
      header[1],
      sample.flatMap(({ items }) => items),
    ),
  ];
}

/** Each line names a vertex and lists its edges, or names an edge and lists its vertices. */
export function readLists(text: string, build: InstanceBuilder, options: ReadOptions): void {
  const records = listRecords(text, options, build.notices);
  const [names = options.transpose ? 'line' : 'name', items = 'item'] = listMeanings(records).map(({ noun }) => noun);
  build.wording = options.transpose
    ? { vertex: items, edge: names, from: 'the lists' }
    : { vertex: names, edge: items, from: 'the start of each line' };
  for (const { line, name, items } of records.lists) {
    if (options.transpose) {
      build.join(name, undefined, line);
      for (const item of items) build.join(name, build.vertex(item, line), line);
    } else {
      const vertex = build.vertex(name, line);
      for (const item of items) build.join(item, vertex, line);
    }
  }
}
