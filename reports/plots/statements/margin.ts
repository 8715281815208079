import * as Plot from '@observablehq/plot';
import { paint } from '../../markup/palette.js';
import { type Results, groupedBy } from '../../run/results.js';
import { type Chart, type Point, type Series, curves, dots, note } from '../chart.js';

const id = 'conjecture-13.3';
const columns = { k: 'number', gamma: 'number', margin: 'number' } as const;
const looks = [
  { colour: 'red', width: 2.5 },
  { colour: 'amber', dashes: '7 3' },
  { colour: 'grey', dashes: '2 3' },
] as const;

function witnessOf(results: Results): Point | undefined {
  const [bound, poisson] = ['bound', 'poisson'].map((name) => results.number(id, name) ?? NaN);
  const gamma = Number(results.get(id)?.witness?.gamma);
  return Math.abs(gamma + bound + poisson) < 1e6 ? [gamma, bound - poisson] : undefined;
}

export function margin(results: Results): Chart | undefined {
  const seriesOf = (source: string, c: string, most: number): Omit<Series, 'colour'>[] =>
    groupedBy(results.rows(source, 'margin', columns), 'k', most).map(([k, rows]) => ({
      label: `c = ${c}, k = ${k}`,
      points: rows.map((row) => [row.gamma, row.margin]),
    }));
  const conjectured = seriesOf(id, '13.3', looks.length).map((series, i) => ({ ...series, ...looks[i] }));
  if (conjectured.length === 0) return undefined;
  const sharp = seriesOf('theorem-5-sharp', 'c*', 1).map((series) => ({
    ...series,
    colour: 'green' as const,
    width: 1.5,
  }));
  const { marks, legend } = curves([...conjectured, ...sharp]);
  const depth = Math.max(1e-4, ...conjectured[0].points.map(([, y]) => -y));
  const witness = witnessOf(results);
  return {
    title: 'The margin of the bound with c = 13.3',
    caption: 'The bound minus the Poisson tail. Below zero, the bound is false.',
    x: { label: 'γ = E[S]/k' },
    y: { label: 'Bound − Pr[Poisson(kγ) < k]', domain: [-1.7 * depth, 4 * depth] },
    layout: { marginLeft: 54 },
    legend,
    marks: [
      Plot.areaY(conjectured[0].points, {
        x: '0',
        y: ([, y]) => Math.min(0, y),
        fill: paint('red'),
        fillOpacity: 0.14,
      }),
      Plot.ruleY([0]),
      marks,
      witness && [dots([witness], 'red', { r: 4.5 }), note(`witness, γ = ${witness[0]}`, witness, 'red', { dy: 15 })],
    ] as Plot.Markish[],
  };
}
