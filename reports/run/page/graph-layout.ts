// Two layouts of one graph: in layers for a wide screen, and in a single column for a narrow one.
import dagre from '@dagrejs/dagre';
import { textWidth } from '../../plots/legend.js';

/** `from` is used by `to`. */
export interface Link {
  readonly from: string;
  readonly to: string;
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  /** The top left corner and the width of each node. */
  readonly boxes: readonly { id: string; x: number; y: number; width: number }[];
  /** An SVG path for each link. */
  readonly paths: readonly string[];
}

export const boxHeight = 26;
const arrowLength = 7;
const boxWidth = (id: string): number => 34 + textWidth(id, 13);

interface Spot {
  readonly x: number;
  readonly y: number;
}

/** A curve that is level at each of its points. */
function levelPath(points: readonly Spot[]): string {
  const steps = points.slice(1).map(({ x, y }, i) => {
    const middle = (points[i].x + x) / 2;
    return `C${middle},${points[i].y} ${middle},${y} ${x},${y}`;
  });
  return `M${points[0].x},${points[0].y}${steps.join('')}`;
}

/** Layers from left to right. Links bend only between the layers, so none runs behind a box. */
export function layered(ids: readonly string[], links: readonly Link[]): Layout {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 10, edgesep: 5, ranksep: 64, marginx: 2, marginy: 2 });
  // Graphlib keeps nodes in a plain object, where an id such as "constructor" is taken.
  const key = (id: string): string => `/${id}`;
  for (const id of ids) graph.setNode(key(id), { width: boxWidth(id), height: boxHeight });
  for (const { from, to } of links) graph.setEdge(key(from), key(to), {});
  dagre.layout(graph);

  const centre = (id: string): Spot => graph.node(key(id));
  const layerWidths = new Map<number, number>();
  for (const id of ids) layerWidths.set(centre(id).x, Math.max(boxWidth(id), layerWidths.get(centre(id).x) ?? 0));
  const sides = ({ x, y }: Spot): Spot[] => {
    const width = layerWidths.get(x);
    return width ? [x - width / 2, x + width / 2].map((side) => ({ x: side, y })) : [];
  };
  const paths = links.map(({ from, to }) => {
    const through: Spot[] = graph.edge(key(from), key(to)).points.slice(1, -1);
    const [end] = sides(centre(to));
    return levelPath([sides(centre(from))[1], ...through.flatMap(sides), { ...end, x: end.x - arrowLength }]);
  });
  const boxes = ids.map((id) => {
    const [left, right] = sides(centre(id));
    return { id, x: left.x, y: left.y - boxHeight / 2, width: right.x - left.x };
  });
  return { width: graph.graph().width, height: graph.graph().height, boxes, paths };
}

/** Each statement comes just after those that it uses, which keeps most links short. */
function usedFirst(ids: readonly string[], links: readonly Link[]): string[] {
  const seen = new Set<string>();
  const visit = (id: string): string[] => {
    if (seen.has(id)) return [];
    seen.add(id);
    return [...links.filter(({ to }) => to === id).flatMap(({ from }) => visit(from)), id];
  };
  const isUsed = (id: string): number => Number(links.some(({ from }) => from === id));
  return ids.toSorted((a, b) => isUsed(a) - isUsed(b)).flatMap(visit);
}

/** One node a row, with the links as arcs beside them. */
export function stacked(ids: readonly string[], links: readonly Link[]): Layout {
  const order = usedFirst(ids, links);
  const [pitch, room] = [boxHeight + 8, 170];
  const width = Math.max(...ids.map(boxWidth));
  const top = (id: string): number => 2 + pitch * order.indexOf(id);
  const paths = links.map(({ from, to }) => {
    const [start, end, edge] = [top(from) + boxHeight - 7, top(to) + 8, width + 2];
    const reach = edge + 14 + (1.25 * room * Math.abs(end - start)) / (Math.abs(end - start) + 260);
    return `M${edge},${start}C${reach.toFixed()},${start} ${reach.toFixed()},${end} ${edge + arrowLength},${end}`;
  });
  const boxes = order.map((id) => ({ id, x: 2, y: top(id), width }));
  return { width: width + room, height: pitch * order.length, boxes, paths };
}
