// Conditional expectations for continuous α-points. They are taken on a grid of times, with each α-point's law made
// linear between them, and the grid is halved until the order costs no more than the true mean. The grid's mean tends
// to the true one and there are finitely many orders, so some grid succeeds; the first nearly always does.
import { coverTimes } from '../../instance/cost.js';
import type { Instance } from '../../instance/instance.js';
import { chooseTentative, chooseTieBreaks } from '../slots/derandomise.js';
import type { Rounded } from '../process.js';
import { timeGrid } from './expectation.js';
import type { Spread } from './spread.js';

const mostHalvings = 5;

function chooseOn(grid: readonly number[], instance: Instance, spread: Spread, p: number): Rounded {
  const arrival = spread.ends.map(() => [0]);
  for (const t of grid.slice(1)) {
    spread.chancesAt(t).chance.forEach((chance, v) => arrival[v].push(Math.max(chance, arrival[v].at(-1) as number)));
  }
  const cells = chooseTentative(instance, arrival, p);
  const sigma = chooseTieBreaks(instance, cells, p);
  // Each vertex's first and last possible times are on the grid, so any time in its cell is a possible α-point.
  const [sizes, taken] = [grid.map(() => 0), grid.map(() => 0)];
  for (const cell of cells) sizes[cell]++;
  const tau = cells.map(() => 0);
  for (const v of sigma) {
    const cell = cells[v];
    tau[v] = grid[cell - 1] + ((grid[cell] - grid[cell - 1]) * ++taken[cell]) / (sizes[cell] + 1);
  }
  return { tau, sigma };
}

/** α-points whose order has Σ weight · slot^p at most `mean`. */
export function chooseAlphaPoints(instance: Instance, spread: Spread, p: number, mean: number): Rounded | undefined {
  const wholeTimes = Array.from({ length: spread.slots }, (_, t) => t + 1);
  let grid = timeGrid(spread, wholeTimes);
  for (let halvings = 0; halvings <= mostHalvings; halvings++) {
    const chosen = chooseOn(grid, instance, spread, p);
    const slots = coverTimes(instance, chosen.sigma);
    const cost = instance.edges.reduce((sum, { weight }, e) => sum + weight * slots[e] ** p, 0);
    if (cost <= mean * (1 + 1e-10)) return chosen;
    const coarse = grid;
    grid = coarse.flatMap((t, i) => (i === 0 ? [t] : [(coarse[i - 1] + t) / 2, t]));
  }
  return undefined;
}
