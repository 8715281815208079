// Heat maps of x and z, on the same axes, with the vertices from top to bottom in the order that was chosen.
import type { RoundingDetails } from '../../../solver/instance/solution.js';
import { type Chart, dots } from '../chart.js';
import { type Cell, heatMap } from '../heat-map.js';
import { fitted } from '../legend.js';
import { slotAxis } from './axes.js';

const mostCells = 60;
const mostLabels = 30;

/** Means over blocks of `down` vertices by `across` slots. */
function blocksOf(rows: readonly (readonly number[])[], slots: number, down: number, across: number): Cell[] {
  const cells: Cell[] = [];
  for (let v = 0; v < rows.length; v += down) {
    const band = rows.slice(v, v + down);
    for (let t = 0; t < slots; t += across) {
      const end = Math.min(slots, t + across);
      const mass = band.flatMap((row) => row.slice(t, end)).reduce((sum, part) => sum + part, 0);
      const value = mass / (band.length * (end - t));
      cells.push({ x1: t + 0.5, x2: end + 0.5, y1: v + 0.5, y2: v + band.length + 0.5, value });
    }
  }
  return cells;
}

export function scheduleMaps({ vertices, x, z, tau }: RoundingDetails, order: readonly string[]): Chart[] {
  const index = new Map(vertices.map((label, v) => [label, v]));
  const sorted = order.flatMap((label) => index.get(label) ?? []);
  const count = sorted.length;
  const slots = tau.reduce((most, slot) => Math.max(most, Math.ceil(slot)), count);
  const [down, across] = [count, slots].map((size) => Math.ceil(size / mostCells));
  const isThinned = across > 1;
  const isLabelled = count <= mostLabels;
  const labels = {
    ticks: sorted.map((_, i) => i + 1),
    tickFormat: (place: number) => fitted(vertices[sorted[place - 1]], 90),
  };
  const chart = (title: string, caption: string, rows: RoundingDetails['x']): Chart => {
    const cells = blocksOf(
      sorted.map((v) => rows[v]),
      slots,
      down,
      across,
    );
    const high = Math.max(...cells.map(({ value }) => value));
    return {
      title,
      caption: caption + (isThinned ? ` Each cell averages ${down}×${across}.` : ''),
      x: { label: 'Slot', ...slotAxis(0.5, slots + 0.5) },
      y: {
        label: isLabelled ? 'Vertex' : 'Vertex, by its place in the order',
        ...(isLabelled ? labels : slotAxis(1, count)),
        domain: [count + 0.5, 0.5],
        grid: false,
      },
      layout: {
        marginLeft: isLabelled ? 96 : 46,
        height: isLabelled ? 68 + Math.max(Math.min(212, 36 * count), 14 * count) : 360,
      },
      ...heatMap(cells, { low: 0, high, exponent: 0.5, colour: 'blue' }),
    };
  };
  const spread = chart('z, after the kernel', "The kernel spreads each vertex's mass over later slots.", z);
  // In continuous time, slot t is the stretch that ends at t.
  const shift = tau.every(Number.isInteger) ? 0 : 0.5;
  const drawn = dots(
    sorted.map((v, i) => [tau[v] + shift, i + 1]),
    'ink',
    { r: isLabelled ? 3 : 1.75, strokeWidth: isLabelled ? 1 : 0 },
  );
  return [
    chart("x, the LP's schedule", 'How much of each vertex the LP puts in each slot.', x),
    {
      ...spread,
      marks: [...spread.marks, drawn],
      legend: [...(spread.legend ?? []), { label: 'α-point, τ', colour: 'ink', shape: 'dot' }],
    },
  ];
}
