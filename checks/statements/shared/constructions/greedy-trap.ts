// A weighted graph on which greedy comes near δ_p, after the example of Feige, Lovász and Tetali (2004).
// Its rows have falling weights, and would be a good order. Each column takes an equal share of the heaviest rows, and
// slightly more in all than one of them has. So greedy takes every column before any row.
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import type { Edge, Instance } from '../../../../solver/instance/instance.js';
import { greedyOrder } from '../../../../solver/search/greedy/order.js';
import { ofSolver, type Property, type Steps } from '../../../sampling/property.js';
import { atMost } from '../../../sampling/slack.js';
import { tightened } from '../../../sampling/twins.js';
import { geometricPowerSums, levelCases, type Levels, partCounts, powerSum } from './levels.js';
import { joined } from '../rounding/cases.js';

/** p is whole. */
export type Trap = Levels & { readonly p: number };

/** What a column weighs, against the heaviest row. */
const lure = '1.001';

/** Each level's columns bring the rows so far down to the weight of the next level, which is about (2/3)^(p+1) of theirs. */
function phasesOf(trap: Trap): { rows: bigint; columns: bigint }[] {
  return partCounts(trap).map((rows) => ({ rows, columns: (2n * BigInt(trap.p + 1) * rows) / 5n }));
}

/** Σ weight·slot^p for greedy, and for the rows in their order. */
export function trapCosts(trap: Trap, bits: number): { greedy: Enclosure; byRows: Enclosure } {
  const { p, levels } = trap;
  // 1 − q loses as many bits as the number of rows has.
  const exact = (value: string | number): Enclosure => Enclosure.of(value, bits + 2 * levels);
  let [weight, greedy, byRows] = [exact(1), exact(0), exact(0)];
  let [time, placed] = [0n, 0n];
  for (const { rows, columns } of phasesOf(trap)) {
    const q = exact(lure).div(-rows).add(1);
    byRows = byRows.add(weight.mul(powerSum(rows, p) - powerSum(placed, p)));
    greedy = greedy.add(weight.mul(lure).mul(geometricPowerSums(q, time + 1n, columns, p)[p]));
    [weight, time, placed] = [weight.mul(q.pow(columns)), time + columns, rows];
  }
  return { greedy: greedy.add(weight.mul(powerSum(time + placed, p) - powerSum(time, p))), byRows };
}

/** The graph written out, rows first, with doubles for weights. What the columns leave of a row is an edge by itself. */
export function trapInstance(trap: Trap): Instance {
  const phases = phasesOf(trap).map(({ rows, columns }) => [Number(rows), Number(columns)]);
  const [allRows] = phases[phases.length - 1];
  const edges: Edge[] = [];
  let [weight, column] = [1, allRows];
  for (const [rows, columns] of phases) {
    for (let i = 0; i < columns; i++, column++) {
      const share = (weight * Number(lure)) / rows;
      for (let row = 0; row < rows; row++) edges.push({ members: [row, column], requirement: 1, weight: share });
      weight -= share;
    }
  }
  for (let row = 0; row < allRows; row++) edges.push({ members: [row], requirement: 1, weight });
  return { labels: Array.from({ length: column }, (_, v) => `v${v}`), edges };
}

const mostListedRows = 20n;

function trapSteps(trap: Trap, bits: number): Steps {
  const { greedy, byRows } = trapCosts(trap, bits);
  const [root, rows] = [Enclosure.of(1, bits).div(trap.p), partCounts(trap)[trap.levels - 1]];
  const takesColumns = (order: readonly number[]): boolean =>
    order.slice(0, -Number(rows)).every((v, before) => v === Number(rows) + before);
  return {
    'on a graph built to mislead it, greedy’s ℓ_p norm is at most δ_p times that of a good order': atMost(
      greedy.div(byRows).pow(root),
      Enclosure.of(trap.p + 1, bits).pow(root.add(1)),
    ),
    ...ofSolver({
      'where the graph is small enough to list, greedy takes its columns first':
        rows > mostListedRows || takesColumns(greedyOrder(trapInstance(trap))),
    }),
  };
}

export const onTraps: Property<Trap> = {
  name: 'traps',
  runsPerCase: 2,
  cases: joined(levelCases, {
    arbitrary: fc.record({ p: fc.constantFrom(1, 1, 1, 2, 2, 3, 5, 8) }),
    schema: z.object({ p: z.int().min(1).max(20) }),
  }),
  slacks: trapSteps,
  twin: tightened(trapSteps, 10),
};
