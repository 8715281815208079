import * as Plot from '@observablehq/plot';
import { paint } from '../../markup/palette.js';
import type { Results } from '../../run/results.js';
import { type Chart, type Point, dots, note } from '../chart.js';

const theorems = {
  'theorem-22': 'Theorem 22\nvertex cover',
  'theorem-9': 'Theorem 9\nset cover',
  'theorem-13': 'Theorem 13\nmin latency',
  'theorem-17': 'Theorem 17\nany k',
  'theorem-31': 'Theorem 31\np = 2',
};

/** Multiples of the golden ratio spread the dots evenly across a band, the same way in every run. */
const spread = (i: number): number => ((i * 0.618034) % 1) - 0.5;

export function edgeRatios(results: Results): Chart | undefined {
  const columns = { schedule: 'string', ratio: 'number', guarantee: 'number' } as const;
  const bands = Object.entries(theorems)
    .map(([id, label]) => ({ label, rows: results.rows(id, 'edgeRatios', columns) }))
    .filter(({ rows }) => rows.length > 0);
  if (bands.length === 0) return undefined;
  const marks = bands.map(({ rows }, band) => {
    const points = (kind: string, centre: number): Point[] =>
      rows.filter(({ schedule }) => schedule === kind).map(({ ratio }, i) => [ratio, band + centre + 0.26 * spread(i)]);
    // Where the guarantee differs among the edges, the line is the least of them.
    const guarantee = Math.min(...rows.map((row) => row.guarantee));
    return [
      dots(points('LP optimum', -0.18), 'blue', { r: 2, stroke: 'none', fillOpacity: 0.7 }),
      dots(points('arbitrary', 0.18), 'amber', { r: 2, fill: 'none', stroke: paint('amber'), strokeOpacity: 0.7 }),
      dots(points('late edge', 0), 'red', { r: 2, stroke: 'none', fillOpacity: 0.7 }),
      Plot.ruleX([guarantee], { y1: band - 0.4, y2: band + 0.4, strokeWidth: 2 }),
      note(String(Number(guarantee.toFixed(3))), [guarantee, band], 'ink', { textAnchor: 'start', dx: 6 }),
    ];
  });
  return {
    title: 'Real edges against each guarantee',
    caption: "Each mark is one edge's expected cover time, over its cost in the LP.",
    x: { label: 'Expected cover time ÷ LP cost', zero: true, grid: true, insetRight: 40 },
    y: {
      label: 'Rounding',
      domain: [bands.length - 0.5, -0.5],
      grid: false,
      ticks: [...bands.keys()],
      tickFormat: (band: number) => bands[band].label,
    },
    layout: { marginLeft: 90, height: Math.max(140, 68 + 44 * bands.length) },
    legend: [
      { label: 'LP optimum', colour: 'blue', shape: 'dot' },
      { label: 'other schedule', colour: 'amber', shape: 'ring' },
      { label: 'large case', colour: 'red', shape: 'dot' },
      { label: 'guarantee', colour: 'ink' },
    ],
    marks,
  };
}
