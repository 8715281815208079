// Plots of a claim's margin, with the boxes of its proof.
import * as Plot from '@observablehq/plot';
import type { MarginCurves, MarginField } from '../../prover/claim-file/margin.js';
import type { ProofBox } from '../../prover/claim-file/proof-boxes.js';
import { shortened } from '../markup/html.js';
import { paint } from '../markup/palette.js';
import { type Chart, curves, dots, level, note } from '../plots/chart.js';
import { heatMap } from '../plots/heat-map.js';

function boxesCaption({ length }: readonly ProofBox[], areDrawn: boolean): string {
  if (length === 0) return '';
  return areDrawn ? ` Thin lines part the ${length} boxes of the proof.` : ' The proof makes no cut that shows here.';
}

const looks = [{ colour: 'blue' }, { colour: 'amber', dashes: '7 3' }, { colour: 'green', dashes: '2 3' }] as const;

/** The margin along one variable, with the cuts that the boxes make in it. Undefined if no point has a margin. */
export function marginChart(
  { variable, integer, curves: all, witness }: MarginCurves,
  boxes: readonly ProofBox[] = [],
): Chart | undefined {
  const series = all.map(({ label, points }, i) => ({ label: shortened(label, 50), points, ...looks[i] }));
  const heights = series
    .flatMap(({ points }) => points.map(([, y]) => y))
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (heights.length === 0) return undefined;
  // A margin that grows without bound would flatten the part that matters, where it is near zero.
  const low = Math.min(0, witness?.[1] || 0, heights[Math.floor(0.1 * heights.length)]);
  const high = Math.min(
    heights[heights.length - 1],
    5 * Math.max(heights[heights.length >> 1], 0) || Infinity,
    -8 * low || Infinity,
  );
  const span = Math.max(high, 0) - low || 1;
  const { marks, legend } = curves(series);
  const xs = all[0].points.map(([x]) => x);
  const ends = new Set(boxes.flatMap((box) => box.get(variable) ?? []));
  const cuts = [...ends].filter((x) => x > xs[0] && x < xs[xs.length - 1]);
  const marked = witness?.every(Number.isFinite)
    ? [dots([witness], 'red', { r: 4.5 }), note('witness', witness, 'red', { dy: -14 })]
    : [];
  return {
    title: 'The margin',
    caption: `The larger side minus the smaller, for the eye only. A value below zero would refute the claim.${boxesCaption(boxes, cuts.length > 0)}`,
    x: { label: variable, inset: integer ? 6 : 0 },
    y: { label: '', domain: [low - 0.12 * span, low + 1.05 * span], tickFormat: '.3~g' },
    layout: { height: 220, marginLeft: 58, marginTop: 10 },
    legend: legend?.filter(({ label }) => label !== ''),
    marks: [
      cuts.length > 0 ? Plot.ruleX(cuts, { stroke: paint('grey'), strokeWidth: 0.6 }) : undefined,
      level(0),
      ...(integer ? series.map(({ points, colour }) => dots(points, colour, { r: 2.5, clip: true })) : marks),
      ...marked,
    ],
  };
}

/** The margin over two variables, under the outlines of the boxes. Undefined if no cell has a margin. */
export function fieldChart({ axes, cells, witness }: MarginField, boxes: readonly ProofBox[]): Chart | undefined {
  const known = cells.filter(({ value }) => Number.isFinite(value));
  if (known.length === 0) return undefined;
  const shades = ([1, -1] as const).flatMap((sign) => {
    const own = known.map((cell) => ({ ...cell, value: sign * cell.value })).filter(({ value }) => value > 0);
    if (own.length === 0) return [];
    const high = Math.max(...own.map(({ value }) => value));
    const { marks, legend = [] } = heatMap(own, { low: 0, high, exponent: 0.5, colour: sign > 0 ? 'blue' : 'red' });
    const few = legend.filter((_, i) => i !== 2 || legend.length < 4);
    return { marks, legend: few.map((entry) => ({ ...entry, label: String(sign * Number(entry.label)) })) };
  });
  const outlines = boxes.map((box) => {
    const [[x1, x2], [y1, y2]] = axes.map(({ variable, from, to }) =>
      (box.get(variable) ?? [from, to]).map((end) => Math.min(to, Math.max(from, end))),
    );
    return { x1, x2, y1, y2 };
  });
  const [x, y] = axes.map(({ variable, from, to }) => ({ label: variable, domain: [from, to], grid: false }));
  return {
    title: 'The margin',
    caption: `The larger side minus the smaller, for the eye only. Blue is above zero, and red would refute the claim.${boxesCaption(boxes, boxes.length > 1)}`,
    x,
    y,
    legend: shades.flatMap(({ legend }) => legend),
    marks: [
      ...shades.flatMap(({ marks }) => marks),
      Plot.rect(outlines, { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', stroke: paint('ink'), strokeWidth: 0.6 }),
      ...(witness ? [dots([witness], 'red', { r: 4.5 }), note('witness', witness, 'red', { dy: -12 })] : []),
    ],
  };
}
