// HiGHS's own branch and bound on the time-indexed integer program, for instances in which every k is 1.
import loadHighs, { type Highs, type InitOptions } from 'highs';
import type { Instance } from 'minsum/solver';

const highs = await (loadHighs as unknown as (options: InitOptions) => Promise<Highs>)({ print: () => {} });

/** Column placed(v, t) is 1 once v is among the first t, and open(e, t) while e is not covered by them. */
export function solveByMip({ labels, edges }: Instance, seconds: number): { order?: number[]; bound: number } {
  const n = labels.length;
  const slots = Array.from({ length: n - 1 }, (_, t) => t + 1);
  const vertices = labels.map((_, v) => v);
  const placed = (v: number, t: number): number => (t - 1) * n + v;
  const open = (e: number, t: number): number => slots.length * n + (t - 1) * edges.length + e;
  const rows = slots.flatMap((t): [columns: number[], values: number[], least: number][] => [
    [vertices.map((v) => placed(v, t)), vertices.map(() => -1), -t],
    ...(t > 1 ? vertices : []).map((v): [number[], number[], number] => [[placed(v, t), placed(v, t - 1)], [1, -1], 0]),
    ...edges.map(({ members }, e): [number[], number[], number] => [
      [open(e, t), ...members.map((v) => placed(v, t))],
      [1, ...members.map(() => 1)],
      1,
    ]),
  ]);
  const costs = [
    ...slots.flatMap(() => vertices.map(() => 0)),
    ...slots.flatMap(() => edges.map(({ weight }) => weight)),
  ];
  const starts = [0];
  for (const [columns] of rows) starts.push(starts[starts.length - 1] + columns.length);

  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, time_limit: seconds });
    model.addVars(new Float64Array(costs.length), new Float64Array(costs.length).fill(1));
    model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
    model.changeColsIntegrality(
      { kind: 'range', from: 0, to: slots.length * n - 1 },
      new Int32Array(slots.length * n).fill(1),
    );
    model.addRows({
      lower: rows.map(([, , least]) => least),
      upper: rows.map(() => Infinity),
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: costs.length,
        starts,
        indices: rows.flatMap(([columns]) => columns),
        values: rows.flatMap(([, values]) => values),
      },
    });
    model.raw.run();
    // Every edge is open before the first slot, which the columns leave out.
    const bound = edges.reduce(
      (sum, { weight }) => sum + weight,
      Math.max(0, Number(model.info.get('mip_dual_bound'))),
    );
    if (!Number.isFinite(model.getObjectiveValue())) return { bound };
    const { colValue } = model.getSolution();
    const presence = vertices.map((v) => slots.reduce((sum, t) => sum + colValue[placed(v, t)], 0));
    return { order: vertices.toSorted((a, b) => presence[b] - presence[a]), bound };
  } finally {
    model.dispose();
  }
}
