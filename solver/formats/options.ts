export const formats = [
  'json',
  'sets',
  'covers',
  'matrix',
  'pairs',
  'edgelist',
  'dimacs',
  'pace',
  'hmetis',
  'orlib',
  'mtx',
  'qrels',
  'lists',
  'adjlist',
  'adjacency',
  'metis',
  'graphml',
  'gml',
  'pajek',
  'node-link',
  'konect',
  'hif',
  'pit',
  'stryker',
  'lcov',
  'coverage-py',
  'gzoltar',
] as const;

/** The name of a file format that `readInstance` reads. */
export type Format = (typeof formats)[number];

/** How `readInstance` should read a file, where its content does not tell. */
export interface ReadOptions {
  /** Detected from the content when absent. */
  readonly format?: Format;
  /** How many rows, blank ones and comments aside, stand above the data. Detected when absent. */
  readonly headerRows?: number;
  /** Columns to leave out, counted from 1. */
  readonly ignoreColumns?: readonly number[];
  /** Take the number after a graph's edge as its weight. */
  readonly weighted?: boolean;
  /** The topic to read from a qrels file. */
  readonly topic?: string;
  /** Take the vertices from the other side: a table's columns, or the second of each pair. Detected when absent. */
  readonly transpose?: boolean;
  /** In a graph whose nodes are marked as two sides, order the first side against the second. */
  readonly bipartite?: boolean;
  /** The sheet to read from a workbook that has several. */
  readonly sheet?: string;
  /** The encoding of bytes that have no byte-order mark, such as "windows-1250". */
  readonly encoding?: string;
}
