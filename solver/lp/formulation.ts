// The paper's LP in the variables y_{v,t} = x_{v,≤t}. Its rows are Σ_v y_{v,t} ≤ t, y_{v,t−1} ≤ y_{v,t} and (4).
// The first is weaker than (2) but has the same optimum, since moving mass earlier restores (2) at no cost.
import type { Instance } from '../instance/instance.js';
import { slotPowers } from '../instance/powers.js';
import { distinctEdges } from '../instance/reduce.js';
import { type CoverRows, coverRowsSize, type CoverSite } from './cover-rows.js';
import { LinearProgram } from './program.js';

export interface Formulation {
  readonly program: LinearProgram;
  /** The column of y_{v,t} is placed[v][t − 1]. */
  readonly placed: readonly (readonly number[])[];
  /** sites[t − 1] has each distinct edge after slot t. */
  readonly sites: readonly (readonly CoverSite[])[];
  /** The columns' costs, in units of the weights times the unit of `slotPowers`. */
  readonly exactCosts: readonly bigint[];
  /** The cost of the first slot, which every edge waits for, in the same units. */
  readonly constant: bigint;
}

/** HiGHS loses accuracy on larger costs. Lowering them keeps the program a relaxation. */
const largestCost = 1e11;

/** The number of coefficients that each slot adds to the program. */
export function coefficientsPerSlot(instance: Instance): number {
  const rows = distinctEdges(instance).map(({ members, requirement }) => coverRowsSize(members.length, requirement));
  return rows.reduce((sum, size) => sum + size, 3 * instance.labels.length);
}

/** The program for the first `horizon` slots, with float costs of about exactCosts ÷ scale. */
export function formulate(instance: Instance, p: number, horizon: number, scale: bigint, rows: CoverRows): Formulation {
  const powers = slotPowers(p);
  const edges = distinctEdges(instance);
  const program = new LinearProgram();
  const placed = instance.labels.map(() => Array.from({ length: horizon }, () => program.addColumn(0)));
  const costs = new Map<number, bigint>();
  const sites = Array.from({ length: horizon }, (_, t) => {
    const now = placed.map((row) => row[t]);
    program.addRow(now, new Array<number>(now.length).fill(-1), -(t + 1));
    if (t > 0) for (const row of placed) program.addRow([row[t], row[t - 1]], [1, -1], 0);
    const price = powers.below(t + 2) - powers.below(t + 1);
    return edges.map(({ members, requirement, units }) => {
      const cost = units * price;
      const uncovered = program.addColumn(Math.min(largestCost, Number((cost << 100n) / scale) / 2 ** 100));
      costs.set(uncovered, cost);
      const site = { placed: members.map((v) => now[v]), uncovered, requirement };
      rows(program, site);
      return site;
    });
  });
  const exactCosts = program.costs.map((_, column) => costs.get(column) ?? 0n);
  const constant = edges.reduce((sum, edge) => sum + edge.units, 0n) * powers.below(1);
  return { program, placed, sites, exactCosts, constant };
}
