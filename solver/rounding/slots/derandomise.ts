// The method of conditional expectations, first over the α-points and then over the tie-breaking.
import { floats } from '../../../bounds/algebras/numbers.js';
import { type Arrival, othersAhead } from '../expectations/arrivals.js';
import { expectedFinalCost } from '../expectations/cover-time.js';
import { incidenceOf } from '../../instance/incidence.js';
import type { Instance } from '../../instance/instance.js';
import { MeanCost } from './mean-cost.js';

/** Σ weight · E[Cov_σ(e)^p]. */
export function expectedPowerCost(instance: Instance, arrival: Arrival<number>, p: number): number {
  if (p === 1) return new MeanCost(instance, arrival).value;
  return instance.edges.reduce((sum, edge) => sum + edge.weight * expectedFinalCost(floats, arrival, edge, p), 0);
}

/** For p > 1 each vertex needs several means, each over all edges and slots, and each of those is cubic in n. */
export function meanIsAffordable({ labels, edges }: Instance, p: number): boolean {
  return p === 1 || edges.length * labels.length ** 4 <= 2e7;
}

/** Halves the slots that v can take until one is left, keeping the half with the lower conditional mean. */
function fixByHalving(instance: Instance, arrival: (readonly number[])[], v: number, p: number): number {
  const row = arrival[v];
  const within = (slots: readonly number[]): number[] => {
    const [low, high] = [row[slots[0] - 1], row[slots[slots.length - 1]]];
    return row.map((chance) => Math.min(1, Math.max(0, (chance - low) / (high - low))));
  };
  const meanWithin = (slots: readonly number[]): number =>
    expectedPowerCost(instance, arrival.with(v, within(slots)), p);
  let slots = [...row.keys()].filter((t) => t > 0 && row[t] > row[t - 1]);
  while (slots.length > 1) {
    const [early, late] = [slots.slice(0, slots.length >> 1), slots.slice(slots.length >> 1)];
    slots = meanWithin(early) <= meanWithin(late) ? early : late;
  }
  arrival[v] = within(slots);
  return slots[0];
}

/** A possible τ whose mean cost, over the tie-breaking alone, is at most the mean of the whole rounding. */
export function chooseTentative(instance: Instance, arrival: Arrival<number>, p: number): number[] {
  const earliness = arrival.map((row) => row.reduce((sum, chance) => sum + chance, 0));
  const mean = p === 1 ? new MeanCost(instance, arrival) : undefined;
  const conditioned = [...arrival];
  const tentative = arrival.map(() => 0);
  for (const v of [...arrival.keys()].sort((a, b) => earliness[b] - earliness[a])) {
    tentative[v] = mean?.fix(v) ?? fixByHalving(instance, conditioned, v, p);
  }
  return tentative;
}

/** The mean p-th power of the slot of the `rank`-th of `members`, when they are shuffled with `others` after `start`. */
function tiedCost(start: number, members: number, rank: number, others: number, p: number): number {
  if (rank === 0) return start ** p;
  if (p === 1) return start + rank + (rank * others) / (members + 1);
  return othersAhead(floats, members, rank, others).reduce((sum, q, i) => sum + q * (start + rank + i) ** p, 0);
}

/** An order that follows τ and costs at most its mean under random tie-breaking. */
export function chooseTieBreaks(instance: Instance, tentative: readonly number[], p: number): number[] {
  const { incidentStart, incident, requirements, weights } = incidenceOf(instance);
  const edgesOf = (v: number): Int32Array => incident.subarray(incidentStart[v], incidentStart[v + 1]);
  const missing = requirements.slice();
  const tiedMembers = new Int32Array(missing.length);
  const order: number[] = [];
  for (const slot of [...new Set(tentative)].sort((a, b) => a - b)) {
    const tied = [...tentative.keys()].filter((v) => tentative[v] === slot);
    for (const v of tied) for (const e of edgesOf(v)) tiedMembers[e]++;
    // What an edge that this tie covers gains when the next vertex is one of its members, and not an outsider.
    const gain = (e: number): number => {
      const [members, rank, others, next] = [
        tiedMembers[e],
        missing[e],
        tied.length - tiedMembers[e],
        order.length + 1,
      ];
      if (rank <= 0 || rank > members || others === 0) return 0;
      return (
        weights[e] * (tiedCost(next, members, rank, others - 1, p) - tiedCost(next, members - 1, rank - 1, others, p))
      );
    };
    while (tied.length > 0) {
      const gains = tied.map((v) => edgesOf(v).reduce((sum, e) => sum + gain(e), 0));
      const [v] = tied.splice(gains.indexOf(Math.max(...gains)), 1);
      order.push(v);
      for (const e of edgesOf(v)) {
        missing[e]--;
        tiedMembers[e]--;
      }
    }
  }
  return order;
}
