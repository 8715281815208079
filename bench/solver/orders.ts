// `solve` beside HiGHS's integer programming, with ten seconds each.
import { generate, orderCost, solve } from 'minsum/solver';
import { outcome } from '../comparison.js';
import { solveByMip } from '../peers/highs-mip.js';
import { row, table, wanted } from '../table.js';

const seconds = 10;
const gap = (cost: number, bound: number): string => `${(100 * (cost / bound - 1)).toFixed(1)}%`;

table('The solver beside HiGHS', [
  'vertices, edges',
  'minsum: cost',
  'gap',
  'HiGHS: cost',
  'gap',
  'lower cost and smaller gap',
]);

for (const vertices of [30, 60, 100, 200]) {
  const size = `${vertices}, ${5 * vertices}`;
  if (!wanted(size)) continue;
  const instance = generate.random({ vertices, edges: 5 * vertices, size: [2, 4] });
  const ours = await solve(instance, { timeLimit: seconds });
  const { order, bound } = solveByMip(instance, seconds);
  const cost = order ? orderCost(instance, order) : Infinity;
  if (ours.lowerBound > cost || bound > ours.cost * (1 + 1e-6))
    throw new Error('one bound is above the cost of the other');
  const ahead = ours.cost < cost && ours.cost / ours.lowerBound < cost / bound;
  row(
    size,
    ours.cost,
    gap(ours.cost, ours.lowerBound),
    order ? cost : 'no order',
    order ? gap(cost, bound) : '',
    outcome(ahead),
  );
}
