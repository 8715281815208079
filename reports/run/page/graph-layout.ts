// Two layouts of one graph: in layers for a wide screen, and in a single column for a narrow one.
import { textWidth } from '../../plots/legend.js';
import { layOut } from './graphviz.js';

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
  readonly paths: ReadonlyMap<Link, string>;
}

export const boxHeight = 26;
const arrowLength = 7;
const boxWidth = (id: string): number => 32 + textWidth(id, 13);

/** Graphviz's JSON. Lengths are points, y runs upward, and an edge's `pos` is the control points of its curve. */
interface Placed {
  readonly bb: string;
  readonly objects: readonly { readonly name: string; readonly pos: string }[];
  readonly edges: readonly { readonly id: string; readonly pos: string }[];
}

const pointsPerInch = 72;
const margin = 2;
const numbersIn = (text: string): number[] => text.split(',').map(Number);

function place(widths: ReadonlyMap<string, number>, links: readonly Link[]): Placed {
  return layOut({
    graphAttributes: { rankdir: 'LR', nodesep: 0.14, ranksep: 0.75, mclimit: 20 },
    nodeAttributes: { shape: 'box', fixedsize: true, label: '', height: boxHeight / pointsPerInch },
    edgeAttributes: { tailport: 'e', headport: 'w', arrowsize: 0.6 },
    nodes: [...widths].map(([name, width]) => ({ name, attributes: { width: width / pointsPerInch } })),
    edges: links.map(({ from, to }, id) => ({ tail: from, head: to, attributes: { id } })),
  }) as Placed;
}

/** Layers from left to right. A first pass finds them, so that the second can give each layer's boxes one width. */
export function layered(ids: readonly string[], links: readonly Link[]): Layout {
  const { objects } = place(new Map(ids.map((id) => [id, boxWidth(id)])), links);
  const layers = objects.map(({ name, pos }) => ({ name, x: Math.round(numbersIn(pos)[0]) }));
  const widest = (x: number): number => Math.max(...layers.flatMap((one) => (one.x === x ? boxWidth(one.name) : [])));
  const widths = new Map(layers.map(({ name, x }) => [name, widest(x)]));
  const placed = place(widths, links);

  const [left, bottom, right, top] = numbersIn(placed.bb);
  const spot = (text: string): number[] => {
    const [x, y] = numbersIn(text);
    return [x - left + margin, top - y + margin].map((length) => Number(length.toFixed(1)));
  };
  const boxes = placed.objects.map(({ name, pos }) => {
    const [[x, y], width] = [spot(pos), widths.get(name) as number];
    return { id: name, x: x - width / 2, y: y - boxHeight / 2, width };
  });
  const paths = placed.edges.map(({ id, pos }): [Link, string] => {
    // The tip of the arrow is given too, as "e,x,y".
    const [start, ...rest] = pos.split(' ').flatMap((point) => (/^[es],/.test(point) ? [] : spot(point).join()));
    return [links[Number(id)], `M${start}C${rest.join(' ')}`];
  });
  return {
    width: Math.ceil(right - left) + 2 * margin,
    height: Math.ceil(top - bottom) + 2 * margin,
    // The keyboard visits the boxes in this order.
    boxes: boxes.sort((a, b) => a.x - b.x || a.y - b.y),
    paths: new Map(paths),
  };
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
  const arc = ({ from, to }: Link): string => {
    const [start, end, edge] = [top(from) + boxHeight - 7, top(to) + 8, width + 2];
    const reach = edge + 14 + (1.25 * room * Math.abs(end - start)) / (Math.abs(end - start) + 260);
    return `M${edge},${start}C${reach.toFixed()},${start} ${reach.toFixed()},${end} ${edge + arrowLength},${end}`;
  };
  const paths = new Map(links.map((link) => [link, arc(link)]));
  const boxes = order.map((id) => ({ id, x: 2, y: top(id), width }));
  return { width: width + room, height: pitch * order.length, boxes, paths };
}
