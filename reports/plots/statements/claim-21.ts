import { type Results, groupedBy } from '../../run/results.js';
import { type Chart, type Series, curves, dots } from '../chart.js';

const looks = [
  { colour: 'grey', width: 1 },
  { colour: 'amber', dashes: '2 3' },
  { colour: 'purple', dashes: '9 3 2 3' },
  { colour: 'green', dashes: '7 3' },
  { colour: 'blue' },
] as const;

export function claim21(results: Results): Chart | undefined {
  const rows = results.rows('claim-21', 'quotient', { beta: 'number', s: 'number', a: 'number', ratio: 'number' });
  if (rows.length === 0) return undefined;
  const series = groupedBy(rows, 's', looks.length).map(([s, own], i): Series => ({
    label: `s = ${s}`,
    ...looks[i],
    points: own.map((row) => [row.a, row.ratio]),
  }));
  const { marks, legend } = curves(series);
  return {
    title: `The quotient of Claim 21, at β = ${rows[0].beta}`,
    caption: 'The claim is that each curve is highest at a = 1.',
    x: { label: 'a', insetLeft: 5 },
    y: { label: 'f(a)/g(a), with the tail of Theorem 5', nice: true },
    legend,
    marks: [...marks, ...series.map(({ points, colour }) => dots(points.slice(0, 1), colour))],
  };
}
