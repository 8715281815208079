// Compares the compact knapsack-cover rows that the solver uses with separation: npx tsx bench/solver/cover-rows.ts
import { coverTimes } from '../../solver/instance/cost.js';
import { greedyOrder } from '../../solver/search/greedy/order.js';
import { generate, type Instance } from '../../solver/index.js';
import { addCoverRow, type CoverRows, type CoverSite, knapsackCoverRows } from '../../solver/lp/cover-rows.js';
import { formulate } from '../../solver/lp/formulation.js';
import { withLpSession } from '../../solver/lp/highs.js';
import type { LinearProgram } from '../../solver/lp/program.js';

const startingRows: CoverRows = (program, site) => {
  if (site.requirement === site.placed.length) knapsackCoverRows(program, site);
  else addCoverRow(program, site, site.placed);
};

/** The most violated S holds the members that are placed further than the edge is covered. */
function separate(program: LinearProgram, site: CoverSite, values: Float64Array): void {
  const covered = 1 - values[site.uncovered];
  const kept = site.placed.filter((y) => values[y] <= covered);
  const missing = site.requirement - (site.placed.length - kept.length);
  if (missing * covered - kept.reduce((sum, y) => sum + values[y], 0) > 1e-6) addCoverRow(program, site, kept);
}

async function measure(instance: Instance, separating: boolean): Promise<{ objective: number; seconds: number }> {
  const start = process.cpuUsage();
  const horizon = Math.max(...coverTimes(instance, greedyOrder(instance)));
  const { program, sites } = formulate(instance, 1, horizon, 1n, separating ? startingRows : knapsackCoverRows);
  const { objective } = await withLpSession(program, (session) => {
    for (let optimum = session.solve('ipm'); ; optimum = session.solve('simplex')) {
      const rows = program.least.length;
      if (separating) for (const site of sites.flat()) separate(program, site, optimum.values);
      if (program.least.length === rows) return optimum;
    }
  });
  return { objective, seconds: +(process.cpuUsage(start).user / 1e6).toFixed(1) };
}

const families = [
  { vertices: 30, edges: 60, size: [3, 8], k: 'half' },
  { vertices: 40, edges: 100, size: [3, 6], k: 2 },
  { vertices: 40, edges: 40, size: [10, 25], k: 'half' },
  { vertices: 40, edges: 80, size: [4, 10], k: 'random' },
  { vertices: 50, edges: 150, size: [3, 8], k: 'half' },
] as const;

// The first solve also compiles HiGHS.
await measure(generate.random(families[0]), false);
const rows = [];
for (const family of families) {
  const instance = generate.random(family);
  const [compact, separated] = [await measure(instance, false), await measure(instance, true)];
  if (Math.abs(compact.objective / separated.objective - 1) > 1e-6) throw new Error('the two forms disagree');
  rows.push({ ...family, 'compact, CPU s': compact.seconds, 'separation, CPU s': separated.seconds });
}
console.table(rows);
