// Times `minsum solve --method round` against its targets. After `npm run build`: npx tsx bench/solver/rounding.ts
import { duration, outcome } from '../comparison.js';
import { type Measured, minsum } from '../measure.js';
import { row, table } from '../table.js';

const target = { megabytes: 2048, gap: 1.05, growth: 15 };

function measure(family: string, flags: string, seconds: number): Measured {
  const run = minsum(`solve - --method round --json ${flags}`.trim(), minsum(`generate random ${family}`).stdout);
  const { cost, guarantee = Infinity, lpValue, lowerBound } = JSON.parse(run.stdout);
  const holds = cost <= guarantee * lpValue && lpValue <= target.gap * lowerBound;
  const met = holds && run.cpu <= seconds && run.megabytes <= target.megabytes;
  const ratio = (lpValue / lowerBound).toFixed(3);
  const memory = `${Math.round(run.megabytes)} MB`;
  row(family, flags, ratio, duration(run.cpu), memory, `${duration(seconds)}: ${outcome(met)}`);
  return run;
}

table('Rounding at any size', ['vertices, edges', 'flags', 'LP value ÷ bound', 'CPU time', 'memory', 'target']);
measure('120 300', '--k half', 10);
const smaller = measure('1000 5000', '--k 2', 30);
measure('10000 50000', '--k 2', target.growth * smaller.cpu);
measure('1000 5000', '--k 2 --kernel examples/kernel.json', 30);
measure('1000 5000 --weights 1..100', '--p 2', 30);
const graph = measure('2000 10000 --size 2', '', 30);
measure('20000 100000 --size 2', '', target.growth * graph.cpu);
