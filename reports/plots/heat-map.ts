import * as Plot from '@observablehq/plot';
import { type Colour, paint } from '../markup/palette.js';
import type { Chart } from './chart.js';

export interface Cell {
  readonly x1: number;
  readonly x2: number;
  readonly y1: number;
  readonly y2: number;
  readonly value: number;
}

/**
 * Cells in one colour whose strength runs from `low` to `high`, which reads alike in light, in dark and in grey print.
 * An exponent below 1 brings out the small values, and one above 1 the large.
 */
export function heatMap(
  cells: readonly Cell[],
  { low, high, exponent, colour }: { low: number; high: number; exponent: number; colour: Colour },
): Pick<Chart, 'marks' | 'legend'> {
  const span = high - low || 1;
  const strength = (value: number): number => Math.min(1, Math.max(0, (value - low) / span)) ** exponent;
  const fillOpacity = { value: ({ value }: Cell) => strength(value), scale: null };
  const corners = { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2' };
  const shown = cells.filter(({ value }) => strength(value) >= 0.01);
  const digits = Math.min(6, 2 + Math.max(0, Math.round(Math.log10(Math.abs(high) / span))));
  const samples = [0.25, 0.5, 0.7, 1].map((share) =>
    Number((low + span * share ** (1 / exponent)).toPrecision(low === 0 && share < 1 ? 1 : digits)),
  );
  return {
    marks: [Plot.rect(shown, { ...corners, fill: paint(colour), fillOpacity, shapeRendering: 'crispEdges' })],
    legend: [...new Set(samples)].map((value) => ({
      label: String(value),
      colour,
      shape: 'box',
      opacity: strength(value),
    })),
  };
}
