// Our first-order method beside PDLP, the one in HiGHS, on the paper's LP with the same grid of times: npx tsx bench/solver/pdlp.ts
import loadHighs, { type Highs, type InitOptions } from 'highs';
import { approximateRelaxation, generate, type Instance } from '../../solver/index.js';
import { knapsackCoverRows } from '../../solver/lp/cover-rows.js';
import { rowsFrom } from '../../solver/lp/highs.js';
import { LinearProgram } from '../../solver/lp/program.js';

const highs = await (loadHighs as unknown as (options: InitOptions) => Promise<Highs>)({ print: () => {} });
const cpuSeconds = (): number => process.cpuUsage().user / 1e6;

/** The LP at the given times, with u linear between them, less the cost of u = 1 at time 0. */
function programOn({ labels, edges }: Instance, times: readonly number[]): LinearProgram {
  const program = new LinearProgram();
  let before: number[] = [];
  for (let j = 1; j + 1 < times.length; j++) {
    const placed = labels.map(() => program.addColumn(0));
    program.addRow(placed, new Array<number>(placed.length).fill(-1), -times[j]);
    before.forEach((earlier, v) => program.addRow([placed[v], earlier], [1, -1], 0));
    for (const { members, requirement, weight } of edges) {
      const uncovered = program.addColumn((weight * (times[j + 1] - times[j - 1])) / 2);
      knapsackCoverRows(program, { placed: members.map((v) => placed[v]), uncovered, requirement });
    }
    before = placed;
  }
  return program;
}

/** It stops at a relative error of 1%, in its residuals and its gap. Its point is then not yet feasible. */
function byPdlp(program: LinearProgram): number {
  const count = program.costs.length;
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, solver: 'pdlp', pdlp_optimality_tolerance: 0.01, time_limit: 600 });
    model.options.set({ primal_feasibility_tolerance: 0.01, dual_feasibility_tolerance: 0.01 });
    model.addVars(new Float64Array(count), new Float64Array(count).fill(1));
    model.changeColsCost({ kind: 'range', from: 0, to: count - 1 }, program.costs);
    model.addRows(rowsFrom(program, 0));
    model.raw.run();
    return model.getObjectiveValue();
  } finally {
    model.dispose();
  }
}

const rows = [];
for (const shape of [
  { vertices: 120, edges: 300, k: 'half' },
  { vertices: 1000, edges: 5000, k: 1 },
  { vertices: 400, edges: 2000, k: 2 },
] as const) {
  const instance = generate.random(shape);
  const start = cpuSeconds();
  const { schedule, value } = await approximateRelaxation(instance);
  const ours = cpuSeconds() - start;
  const program = programOn(instance, schedule.times);
  const loaded = cpuSeconds();
  const theirs = byPdlp(program) + shape.edges;
  rows.push({
    ...shape,
    value: Math.round(value),
    'CPU s': +ours.toFixed(1),
    'PDLP value': Math.round(theirs),
    'PDLP CPU s': +(cpuSeconds() - loaded).toFixed(1),
  });
}
console.table(rows);
