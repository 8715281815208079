// Time and memory at the usual size and at ten times that. After `npm run build`: npx tsx bench/sizes.ts [WORD…]
import { duration } from './comparison.js';
import { minsum } from './measure.js';
import { row, table, wanted } from './table.js';

const probabilities = (count: number): string => Array.from({ length: count }, (_, i) => (i + 0.5) / count).join('\n');
const instance = (edges: number): string => minsum(`generate random ${edges / 5} ${edges}`).stdout;

const cases: [work: string, usual: number, run: (size: number) => Parameters<typeof minsum>][] = [
  ['`eval "r(2)"`, digits', 1000, (digits) => [`eval r(2) --digits ${digits}`]],
  [
    '`eval` of an integral to infinity, digits',
    100,
    (digits) => [`eval integral(exp(-x^2),x,0,inf) --digits ${digits}`],
  ],
  ['`eval "poissonCdf(k, k)"`, k', 1e7, (k) => [`eval poissonCdf(${k},${k})`]],
  ['`search c`, digits', 100, (digits) => [`search c --digits ${digits}`]],
  ['`tail`, probabilities', 1e4, (count) => [`tail --k ${count / 2} --file -`, probabilities(count)]],
  ['`prove`, digits of the margin', 20, (digits) => [`prove exp(x)+x^3/10>=1+x-1e-${digits} --for x=-1..2`]],
  ['`solve`, edges', 15_000, (edges) => ['solve - --json', instance(edges)]],
];

table('At ten times the usual size', ['work', 'usual size', 'time', 'memory', 'ten times that', 'memory']);

for (const [work, usual, run] of cases) {
  if (!wanted(work)) continue;
  const measured = [usual, 10 * usual].map((size) => minsum(...run(size)));
  row(work, usual, ...measured.flatMap(({ wall, megabytes }) => [duration(wall), `${Math.round(megabytes)} MB`]));
}
