// Cov_σ(e) is k plus the outsiders whose α-points precede the k-th member's. The vertices are independent, so
// E[Cov_σ(e)^p] = k^p + ∫ Pr[e is uncovered at t] · d E[(k + outsiders by t)^p]. Gauss rules take the integral.
import { floats } from '../../../bounds/algebras/numbers.js';
import { addTrial, afterTrial } from '../../../bounds/distributions/successes.js';
import type { Edge } from '../../instance/instance.js';
import { type Rule, ruleFor } from '../quadrature.js';
import type { Chances, Spread } from './spread.js';

export interface ExpectedTimes {
  /** E[T^p], where T is the α-point of the edge's k-th member. */
  expectedTentative: number;
  /** E[Cov_σ(e)^p] */
  expectedFinal: number;
}

/** 0 and the given times up to the last α-point, in order, with more wherever a time would be over twice the last. */
export function timeGrid({ ends }: Spread, times: readonly number[]): number[] {
  const last = ends.reduce((a, b) => Math.max(a, b), 0);
  const grid = [0];
  for (const time of Float64Array.from([...times.filter((t) => t < last), ...ends]).sort()) {
    while (grid.length > 1 && time > 2 * grid[grid.length - 1]) grid.push(2 * grid[grid.length - 1]);
    if (time > grid[grid.length - 1]) grid.push(time);
  }
  return grid;
}

/** Enough nodes both for the mass that arrives in the panel and for the logarithm's singularity at 0. */
function ruleOn(from: number, to: number, arriving: number, p: number): Rule {
  const stretch = from === 0 ? 0 : (to - from) / from;
  const forMass = ruleFor(Infinity, Math.min(200, 2 * arriving + (p - 1) * stretch)).nodes.length;
  const forLogarithm = Math.ceil(17 / Math.log(4 / stretch + 2));
  return ruleFor(2 * Math.max(forMass, forLogarithm) + 1, Infinity);
}

function uncoveredChance({ members, requirement }: Edge, chance: Float64Array, counts: Float64Array): number {
  counts.fill(0, 1, requirement)[0] = 1;
  for (const v of members) if (chance[v] !== 0) addTrial(counts, requirement - 1, chance[v]);
  let sum = 0;
  for (let j = 0; j < requirement; j++) sum += counts[j];
  return sum;
}

/** The derivative in t of E[(k + outsiders by t)^p], carried through the law of their number. */
function delayRate({ members, requirement }: Edge, { chance, density }: Chances, p: number): number {
  let [law, rates] = [[1], [0]];
  chance.forEach((q, v) => {
    if (q === 0 || members.includes(v)) return;
    rates = afterTrial(floats, [...rates, 0], q).map(
      (rate, j) => rate + density[v] * ((law[j - 1] ?? 0) - (law[j] ?? 0)),
    );
    law = afterTrial(floats, [...law, 0], q);
  });
  return rates.reduce((sum, rate, j) => sum + rate * (requirement + j) ** p, 0);
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** For p > 1 the final cost takes time quadratic in the vertices at each node, and `withFinal` can leave it out. */
export function expectedTimes(spread: Spread, edges: readonly Edge[], p = 1, withFinal = true): ExpectedTimes[] {
  const times = edges.map(({ requirement }) => ({ expectedTentative: 0, expectedFinal: requirement ** p }));
  const counts = new Float64Array(spread.ends.length);
  // t^(p−1) is not smooth at 0.
  const nearZero = p === 1 ? [] : [2 ** -50];
  const grid = timeGrid(spread, [...nearZero, ...spread.kinks]);
  let [open, arrived] = [[...edges.keys()], 0];
  for (let i = 1; i < grid.length && open.length > 0; i++) {
    const [from, to] = [grid[i - 1], grid[i]];
    const closing = spread.chancesAt(to).chance;
    const { nodes, weights } = ruleOn(from, to, total(closing) - arrived, p);
    nodes.forEach((node, q) => {
      const t = from + node * (to - from);
      const now = spread.chancesAt(t);
      const [load, price] = [total(now.density), p * t ** (p - 1)];
      for (const e of open) {
        const share = weights[q] * (to - from) * uncoveredChance(edges[e], now.chance, counts);
        times[e].expectedTentative += share * price;
        if (p === 1)
          times[e].expectedFinal += share * edges[e].members.reduce((rest, v) => rest - now.density[v], load);
        else if (withFinal) times[e].expectedFinal += share * delayRate(edges[e], now, p);
      }
    });
    arrived = total(closing);
    open = open.filter((e) => uncoveredChance(edges[e], closing, counts) > 0);
  }
  return times;
}
