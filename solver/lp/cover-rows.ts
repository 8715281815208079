import type { LinearProgram } from './program.js';

/** One edge at one time, as columns: how far each member is placed, and how far the edge is still uncovered. */
export interface CoverSite {
  readonly placed: readonly number[];
  readonly uncovered: number;
  readonly requirement: number;
}

/** Adds to a program the rows that tie an edge's columns together. */
export type CoverRows = (program: LinearProgram, site: CoverSite) => void;

/** Inequality (4) for the set S of all members but `kept`. */
export function addCoverRow(program: LinearProgram, site: CoverSite, kept: readonly number[]): void {
  const missing = site.requirement - (site.placed.length - kept.length);
  program.addRow([site.uncovered, ...kept], [missing, ...kept.map(() => 1)], missing);
}

/**
 * The knapsack-cover inequalities (4) in compact form. They hold for all S exactly when Σ min(y, 1 − u) ≥ k(1 − u),
 * so a column for each member takes its excess over 1 − u. For k = 1 and k = |e| a few of (4) imply the others.
 */
export const knapsackCoverRows: CoverRows = (program, site) => {
  const { placed, uncovered, requirement } = site;
  if (requirement === 1) return addCoverRow(program, site, placed);
  if (requirement === placed.length) return placed.forEach((y) => addCoverRow(program, site, [y]));
  const excess = placed.map(() => program.addColumn(0));
  placed.forEach((y, i) => program.addRow([excess[i], y, uncovered], [1, -1, -1], -1));
  const signs = [...placed.map(() => 1), ...excess.map(() => -1)];
  program.addRow([uncovered, ...placed, ...excess], [requirement, ...signs], requirement);
};

/** How many coefficients `knapsackCoverRows` adds for an edge. */
export function coverRowsSize(members: number, requirement: number): number {
  if (requirement === 1) return members + 1;
  return requirement === members ? 2 * members : 5 * members + 1;
}
