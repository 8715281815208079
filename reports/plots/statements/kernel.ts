import type { Results } from '../../run/results.js';
import { type Chart, type Point, curves, dots, level } from '../chart.js';
import { heatMap } from '../heat-map.js';

const id = 'kernel-program';

export function kernelShape(results: Results): Chart | undefined {
  const [found, paper] = ['height', 'paper'].map((column) => results.points(id, 'kernel', 'x', column));
  if (found.length === 0) return undefined;
  const { marks, legend } = curves([
    { label: "the paper's β/t", colour: 'grey', dashes: '2 3', points: paper },
    { label: 'piecewise linear', colour: 'blue', points: found },
  ]);
  return {
    title: 'The kernel',
    caption: 'What a unit of mass at t′ has become by t. At 1, its vertex has come.',
    x: { label: 'x = ln(t/t′)', inset: 4 },
    y: { label: 'G(x)', nice: true },
    legend,
    marks: [level(1), ...marks, dots(found.slice(0, -1), 'blue')],
  };
}

export function kernelSurface(results: Results): Chart | undefined {
  const rows = results.rows(id, 'surface', { s: 'number', d: 'number', ratio: 'number' });
  if (rows.length === 0) return undefined;
  // The rows are the centres of equal cells that start at 0.
  const [across, up] = (['s', 'd'] as const).map((name) => Math.min(...rows.map((row) => row[name])));
  const cells = rows.map(({ s, d, ratio }) => ({
    x1: s - across,
    x2: s + across,
    y1: d - up,
    y2: d + up,
    value: ratio,
  }));
  const high = Math.max(...rows.map(({ ratio }) => ratio));
  const map = heatMap(cells, { low: 0.92 * high, high, exponent: 4, colour: 'blue' });
  const [s, d] = ['s', 'd'].map((name) => results.number(id, name));
  const worst: Point[] = s === undefined || d === undefined ? [] : [[s, d]];
  return {
    title: 'The ratio of each two-point case',
    caption: 'A part s of the mass comes at time 1, and the rest at e^d.',
    x: { label: 's' },
    y: { label: 'd', grid: false },
    legend: [...(map.legend ?? []), { label: 'worst case', colour: 'red', shape: 'dot' }],
    marks: [...map.marks, dots(worst, 'red', { r: 4.5 })],
  };
}
