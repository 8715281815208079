import { type Results, groupedBy } from '../../run/results.js';
import { type Chart, type Point, dots, line, note } from '../chart.js';

export function claim21(results: Results): Chart | undefined {
  const rows = results.rows('claim-21', 'quotient', { beta: 'number', s: 'number', a: 'number', ratio: 'number' });
  if (rows.length === 0) return undefined;
  return {
    title: 'The quotient of Claim 21',
    caption: `The claim is that each curve is highest at a = 1. Here c = 1 and β = ${rows[0].beta}.`,
    x: { label: 'a', inset: 4 },
    y: { label: 'f(a)/g(a)', nice: true },
    layout: { marginRight: 62 },
    marks: groupedBy(rows, 's', 8).map(([s, own]) => {
      const points = own.map((row): Point => [row.a, row.ratio]);
      const label = `s = ${s}`;
      return [
        line({ label, colour: 'blue', width: 1.5, points }),
        dots(points.slice(0, 1), 'blue'),
        note(label, points[points.length - 1], 'ink', { textAnchor: 'start', dx: 6 }),
      ];
    }),
  };
}
