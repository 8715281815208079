import * as Plot from '@observablehq/plot';
import { paint } from '../../markup/palette.js';
import type { Profile } from '../../solution/profile.js';
import { type Chart, type Point, type Series, line } from '../chart.js';
import { amountAxis, slotAxis } from './axes.js';

const mostPoints = 400;

export function uncoveredWeight({ uncovered, least }: Profile, p: number): Chart {
  const last = uncovered.length - 1;
  const isThinned = last > mostPoints;
  // The curves fall fastest at first, so the slots that are kept lie closest there.
  const slots = isThinned
    ? [...new Set(Array.from({ length: mostPoints + 1 }, (_, i) => Math.round(last * (i / mostPoints) ** 2)))]
    : [...uncovered.keys()];
  const pointsOf = (weights: readonly number[]): Point[] => slots.map((t) => [t, weights[t]]);
  const curve = isThinned ? 'linear' : 'step-after';
  const series: Series[] = [
    { label: 'this order', colour: 'blue', points: pointsOf(uncovered) },
    { label: 'no order leaves less', colour: 'amber', dashes: '5 3', points: pointsOf(least) },
  ];
  const meaning = p === 1 ? 'The shaded area is the cost.' : `The shaded area is the cost for p = 1, not for p = ${p}.`;
  return {
    title: 'Uncovered weight over time',
    caption: meaning + (isThinned ? ` Drawn through ${slots.length} of the slots.` : ''),
    x: { label: 'Slots used', ...slotAxis(0, last) },
    y: { label: 'Weight not yet covered', ...amountAxis, domain: [0, uncovered[0]], nice: true },
    layout: { marginLeft: 54, marginRight: 20 },
    legend: series,
    marks: [
      Plot.areaY(series[0].points, { x: '0', y: '1', curve, fill: paint('blue'), fillOpacity: 0.1 }),
      ...series.map((one) => line(one, { curve, clip: undefined })),
    ],
  };
}
