// Each format: how it is read, in words and in code, and the options that it takes.
import type { InstanceBuilder } from './builder.js';
import type { Format, ReadOptions } from './options.js';
import { readAdjacency } from './readers/graphs/adjacency.js';
import { readAdjacencyList } from './readers/graphs/adjlist.js';
import { readEdgeList } from './readers/graphs/edgelist.js';
import { readGml } from './readers/graphs/gml.js';
import { readGraphml } from './readers/graphs/graphml.js';
import { readKonect } from './readers/graphs/konect.js';
import { readMetis } from './readers/graphs/metis.js';
import { readMatrixMarket } from './readers/graphs/mtx.js';
import { readNodeLink } from './readers/graphs/node-link.js';
import { readPajek } from './readers/graphs/pajek.js';
import { readDimacs, readPace } from './readers/graphs/problem-line.js';
import { readHif } from './readers/hypergraphs/hif.js';
import { readHmetis } from './readers/hypergraphs/hmetis.js';
import { readOrlib } from './readers/hypergraphs/orlib.js';
import { readLists } from './readers/tables/lists.js';
import { readMatrix } from './readers/tables/matrix.js';
import { readPairs } from './readers/tables/pairs.js';
import { readQrels } from './readers/tables/qrels.js';
import { readCovers, readSets } from './readers/tables/sets.js';
import { readCoveragePy } from './readers/test-tools/coverage-py.js';
import { readGzoltar } from './readers/test-tools/gzoltar.js';
import { readLcov } from './readers/test-tools/lcov.js';
import { readPit } from './readers/test-tools/pit.js';
import { readStryker } from './readers/test-tools/stryker.js';
import type { JsonObject } from './syntax/json.js';

type Reader<Source> = (source: Source, build: InstanceBuilder, options: ReadOptions) => void;

export interface FormatEntry {
  readonly summary: string;
  /** The summary under `transpose`. */
  readonly transposed?: string;
  readonly takes?: readonly (keyof ReadOptions)[];
  readonly text?: Reader<string>;
  readonly json?: Reader<JsonObject>;
}

const table = ['headerRows', 'ignoreColumns'] as const;
const graph = ['weighted'] as const;
const network = {
  takes: ['weighted', 'bipartite'],
  transposed: 'two sides, of which the second is the vertices',
} as const;

export const catalogue: Record<Format, FormatEntry> = {
  json: { summary: 'vertices and edges by name' },
  sets: { summary: 'each line is an edge, and lists its vertices', text: readSets, takes: table },
  covers: { summary: 'each line is a vertex, and lists its edges', text: readCovers, takes: table },
  lists: {
    summary: 'each line names a vertex, and lists its edges',
    transposed: 'each line names an edge, and lists its vertices',
    text: readLists,
    takes: table,
  },
  matrix: {
    summary: 'each row is a vertex, and each column an edge',
    transposed: 'each column is a vertex, and each row an edge',
    text: readMatrix,
    takes: table,
  },
  pairs: {
    summary: 'each row joins a vertex to an edge that holds it',
    transposed: 'each row is an edge, then a vertex in it',
    text: readPairs,
    takes: table,
  },
  qrels: { summary: 'documents judged for queries or subtopics', text: readQrels, takes: [...table, 'topic'] },
  edgelist: {
    summary: "each row starts with the two ends of a graph's edge",
    text: readEdgeList,
    takes: [...table, ...graph],
  },
  adjlist: {
    summary: 'each line names a vertex of a graph, and lists its neighbours',
    text: readAdjacencyList,
    takes: table,
  },
  adjacency: { summary: "a graph's adjacency matrix", text: readAdjacency, takes: [...table, ...graph] },
  dimacs: { summary: 'a graph with a "p" header', text: readDimacs, takes: graph },
  pace: { summary: 'a "p" header, then an edge on each line', text: readPace },
  metis: { summary: 'a header "n m", then the neighbours of each vertex', text: readMetis, takes: graph },
  hmetis: { summary: 'a header "m n", then an edge on each line', text: readHmetis },
  orlib: { summary: 'a header "m n", n costs, then each edge with its size', text: readOrlib },
  mtx: {
    summary: "a graph's matrix if it is square, and otherwise a row for each edge",
    transposed: 'a matrix with a row for each vertex',
    text: readMatrixMarket,
    takes: graph,
  },
  graphml: { summary: 'a graph in GraphML', text: readGraphml, ...network },
  gml: { summary: 'a graph in GML', text: readGml, ...network },
  pajek: { summary: 'a Pajek network', text: readPajek, ...network },
  'node-link': { summary: 'a graph as lists of nodes and links', json: readNodeLink, ...network },
  konect: {
    summary: 'two sides, of which the first is the vertices',
    transposed: network.transposed,
    text: readKonect,
  },
  hif: { summary: 'a hypergraph as a list of incidences', json: readHif, takes: graph },
  pit: { summary: "PIT's report of the tests that kill each mutant", text: readPit },
  stryker: { summary: "Stryker's report of the tests that kill each mutant", json: readStryker },
  lcov: { summary: 'a tracefile of the lines that each test executes', text: readLcov },
  'coverage-py': { summary: "coverage.py's report of the lines that each test executes", json: readCoveragePy },
  gzoltar: { summary: "GZoltar's matrix of the components that each test executes", text: readGzoltar },
};

export function isTable(format: Format): boolean {
  return catalogue[format].takes?.includes('headerRows') ?? false;
}

export function summaryOf(format: Format, transpose?: boolean): string {
  return (transpose && catalogue[format].transposed) || catalogue[format].summary;
}
