import { type Results, groupedBy } from '../../run/results.js';
import { type Chart, type Series, curves, line, note } from '../chart.js';

const floor = 0.1;

export function tails(results: Results): Chart | undefined {
  const rows = results.rows('theorem-5', 'poisson', { k: 'number', gamma: 'number', value: 'number' });
  if (rows.length === 0) return undefined;
  const poisson = groupedBy(rows, 'k', 8).map(([k, own]): Series => ({
    label: `k = ${k}`,
    colour: 'grey',
    width: 1,
    points: own.map((row) => [row.gamma, row.value]),
  }));
  const points = (id: string, table: string): Series['points'] => results.points(id, table, 'gamma', 'value');
  const { marks, legend = [] } = curves([
    { label: 'Chernoff, for all k', colour: 'amber', dashes: '2 3', points: points('theorem-5', 'chernoff') },
    { label: 'c = 1 (Theorem 5)', colour: 'blue', dashes: '7 3', points: points('theorem-5', 'bound') },
    { label: 'c = c*', colour: 'green', points: points('theorem-5-sharp', 'bound') },
  ]);
  // The curves cross near γ = 1, so each is named near where it leaves the plot.
  const labels = poisson.map(({ label, points }) => {
    const last = points.findLast(([, value]) => value >= 1.12 * floor);
    return last && note(label, last, 'grey', { textAnchor: 'end', dx: -10, dy: 5, fontSize: 11 });
  });
  return {
    title: 'Poisson tails under their bounds',
    caption: 'Each bound must lie above the Poisson tail of every k.',
    x: { label: 'γ = E[S]/k' },
    y: {
      label: 'Pr[S < k] (log scale)',
      type: 'log',
      domain: [floor, 1],
      ticks: [floor, 0.2, 0.3, 0.5, 1],
      tickFormat: '.1f',
      insetTop: 4,
    },
    legend: [...legend, { label: 'Pr[Poisson(kγ) < k]', colour: 'grey', width: 1 }],
    marks: [...poisson.map((series) => line(series)), ...marks, ...labels],
  };
}
