import type { Edge, Instance } from '../instance/instance.js';
import { numbered, plainEdge, requireSize, requireWhole } from './build.js';

/** `later` names each edge from one of its ends only. */
function graph(vertices: number, edgeCount: number, later: (v: number) => number[]): Instance {
  requireSize(vertices, edgeCount);
  const edges: Edge[] = [];
  for (let v = 0; v < vertices; v++) for (const w of later(v)) edges.push(plainEdge([v, w]));
  return numbered(vertices, edges);
}

function between(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i);
}

/** The path on this many vertices. */
export function path(vertices: number): Instance {
  requireWhole('the number of vertices', vertices, 1);
  return grid(1, vertices);
}

/** The cycle on three or more vertices. */
export function cycle(vertices: number): Instance {
  requireWhole('the number of vertices of a cycle', vertices, 3);
  return graph(vertices, vertices, (v) => [(v + 1) % vertices]);
}

/** The graph with an edge between every two vertices. */
export function complete(vertices: number): Instance {
  requireWhole('the number of vertices', vertices, 1);
  return graph(vertices, (vertices * (vertices - 1)) / 2, (v) => between(v + 1, vertices));
}

/** The complete bipartite graph with sides of these sizes. */
export function bipartite(left: number, right: number): Instance {
  for (const side of [left, right]) requireWhole('the size of a side', side, 1);
  return graph(left + right, left * right, (v) => (v < left ? between(left, left + right) : []));
}

/** One centre with an edge to each of the leaves. */
export function star(leaves: number): Instance {
  requireWhole('the number of leaves', leaves, 1);
  return bipartite(1, leaves);
}

/** The rectangular grid, with an edge between neighbours in a row or a column. */
export function grid(rows: number, columns: number): Instance {
  for (const side of [rows, columns]) requireWhole('the length of a side', side, 1);
  const count = rows * columns;
  const later = (v: number): number[] => [...((v + 1) % columns === 0 ? [] : [v + 1]), v + columns];
  return graph(count, 2 * count - rows - columns, (v) => later(v).filter((w) => w < count));
}

/** The graph on the 2^dimension bit strings, with an edge between two that differ in one bit. */
export function hypercube(dimension: number): Instance {
  requireWhole('the dimension', dimension, 1);
  const later = (v: number): number[] => between(0, dimension).flatMap((bit) => (v & (1 << bit) ? [] : v | (1 << bit)));
  return graph(2 ** dimension, dimension * 2 ** (dimension - 1), later);
}

/** The Petersen graph: 10 vertices and 15 edges. */
export function petersen(): Instance {
  return graph(10, 15, (v) => (v < 5 ? [(v + 1) % 5, v + 5] : [5 + ((v + 2) % 5)]));
}
