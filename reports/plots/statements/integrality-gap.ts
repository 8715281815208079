import type { Results } from '../../run/results.js';
import { type Chart, type Point, dots, level, line, note } from '../chart.js';

const superscript = (n: number): string => String(n).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

export function integralityGap(results: Results): Chart | undefined {
  const rows = results
    .rows('lemma-27', 'gap', { vertices: 'number', gap: 'number', limit: 'number' })
    .filter(({ vertices }) => vertices >= 1);
  if (rows.length === 0) return undefined;
  const points = rows.map(({ vertices, gap }): Point => [Math.log10(vertices), gap]);
  const [{ limit }] = rows;
  return {
    title: 'The 16/9 family as it grows',
    caption: 'On disjoint cliques: the best order, over the fractional schedule of §4.2.',
    x: {
      label: 'Vertices (log scale)',
      inset: 8,
      tickFormat: (power: number) => (Number.isInteger(power) ? `10${superscript(power)}` : ''),
    },
    y: { label: 'Optimum ÷ fractional cost', nice: 5, ticks: 5, insetTop: 8 },
    marks: [
      level(limit),
      note('limit: 16/9', [points[0][0], limit], 'ink', { textAnchor: 'start', dy: 11 }),
      line({ label: 'gap', colour: 'blue', points }),
      dots(points, 'blue'),
    ],
  };
}
