import * as Plot from '@observablehq/plot';
import type { Solution } from '../../../solver/instance/solution.js';
import { paint } from '../../markup/palette.js';
import type { Chart } from '../chart.js';
import type { LegendEntry } from '../legend.js';
import { amountAxis } from './axes.js';

const mostBars = 36;

export function sampledCosts({ cost, lowerBound, expectedCost }: Solution, costs: readonly number[]): Chart {
  const [low, high] = [Math.min(...costs), Math.max(...costs)];
  // Whole costs need bars of a whole width, or some bars would take in more values than others.
  const isWhole = costs.every(Number.isSafeInteger);
  const width = isWhole ? Math.ceil((high - low + 1) / mostBars) : Math.max((high - low) / mostBars, high * 1e-6);
  const start = low - (isWhole ? 0.5 : width / 2);
  const counts = new Array<number>(mostBars + 1).fill(0);
  for (const one of costs) counts[Math.floor((one - start) / width)]++;
  const bars = counts.flatMap((count, i) => (count > 0 ? [{ from: start + i * width, count }] : []));
  const rules: (LegendEntry & { at?: number })[] = [
    { label: 'lower bound', colour: 'amber', dashes: '5 5', at: lowerBound },
    { label: 'this order', colour: 'blue', at: cost },
    { label: 'expected', colour: 'ink', dashes: '2 3', at: expectedCost },
  ];
  const legend = rules.filter(({ at }) => at !== undefined);
  return {
    title: 'The spread of random roundings',
    caption: `The costs of ${costs.length} further random draws from the same schedule.`,
    x: { label: 'Cost', ...amountAxis, ticks: 5, inset: 12 },
    y: { label: 'Draws', nice: true },
    legend,
    marks: [
      Plot.rectY(bars, {
        x1: 'from',
        x2: ({ from }) => from + width,
        y: 'count',
        fill: paint('grey'),
        fillOpacity: 0.45,
        inset: 0.5,
      }),
      legend
        .toReversed()
        .map(({ at, colour, dashes }) =>
          Plot.ruleX([at], { stroke: paint(colour), strokeWidth: 2, strokeDasharray: dashes }),
        ),
    ],
  };
}
