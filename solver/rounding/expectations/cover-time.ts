// Exact expectations for one edge, as finite sums of products: they are as exact as the arithmetic passed in.
import { type Field, total } from '../../../bounds/algebras/numbers.js';
import { slotPrice } from '../../instance/slot-prices.js';
import type { Edge } from '../../instance/instance.js';
import { type Arrival, othersAhead, slotCounts, type SlotCounts } from './arrivals.js';

/** The counts of the edge's members around each slot, from slot 1, for as long as it may be uncovered. */
function* memberCounts<T>(math: Field<T>, arrival: Arrival<T>, edge: Edge): Generator<[number, SlotCounts<T>]> {
  const rows = edge.members.map((v) => arrival[v]);
  for (let slot = 1; slot < rows[0].length; slot++) {
    const counts = slotCounts(math, rows, slot, edge.requirement);
    if (counts.table.length === 0) return;
    yield [slot, counts];
  }
}

function outsiders<T>(arrival: Arrival<T>, edge: Edge): Arrival<T> {
  const members = new Set(edge.members);
  return arrival.filter((_, v) => !members.has(v));
}

/** E[Cov_τ(e)^p]. */
export function expectedTentativeCost<T>(math: Field<T>, arrival: Arrival<T>, edge: Edge, p = 1): T {
  let sum = math.zero;
  for (const [slot, { table }] of memberCounts(math, arrival, edge)) {
    sum = math.add(sum, math.mul(slotPrice(math, slot, p), total(math, table.flat())));
  }
  return sum;
}

/** Entry j is the probability that Cov_σ(e) = j. It takes time cubic in the number of vertices, for each slot. */
export function coverTimeLaw<T>(math: Field<T>, arrival: Arrival<T>, edge: Edge): T[] {
  const rows = outsiders(arrival, edge);
  const law = new Array<T>(arrival.length + 1).fill(math.zero);
  for (const [slot, inside] of memberCounts(math, arrival, edge)) {
    const covering = inside.table.flatMap((row, a) => {
      const rank = edge.requirement - inside.certain - a;
      return row.flatMap((chance, tied) => (tied >= rank && !math.isZero(chance) ? [{ chance, tied, rank }] : []));
    });
    if (covering.length === 0) continue;
    const outside = slotCounts(math, rows, slot);
    const mostTied = Math.max(...outside.table.map((row) => row.length - 1));
    for (let others = 0; others <= mostTied; others++) {
      // The chance that e is covered in this slot with i of its `others` outsiders ahead.
      const ahead = new Array<T>(others + 1).fill(math.zero);
      for (const { chance, tied, rank } of covering) {
        othersAhead(math, tied, rank, others).forEach((q, i) => (ahead[i] = math.add(ahead[i], math.mul(chance, q))));
      }
      outside.table.forEach((row, earlier) => {
        if (others >= row.length) return;
        const start = edge.requirement + outside.certain + earlier;
        for (let i = 0; i <= others; i++) law[start + i] = math.add(law[start + i], math.mul(row[others], ahead[i]));
      });
    }
  }
  return law;
}

/** k, plus for each outsider the chance that it precedes the k-th member. */
function meanCoverTime<T>(math: Field<T>, arrival: Arrival<T>, edge: Edge): T {
  const rows = outsiders(arrival, edge);
  let sum = math.of(edge.requirement);
  for (const [slot, { certain, table }] of memberCounts(math, arrival, edge)) {
    // Among b tied members an outsider has b + 1 equally likely ranks, and the first `missing` of them delay the edge.
    const delays = table.flatMap((row, a) => {
      const missing = edge.requirement - certain - a;
      return row.map((chance, b) => math.div(math.mul(chance, math.of(Math.min(missing, b + 1))), math.of(b + 1)));
    });
    const arriving = rows.map((row) => math.sub(row[slot], row[slot - 1]));
    sum = math.add(sum, math.mul(total(math, arriving), total(math, delays)));
  }
  return sum;
}

/** E[Cov_σ(e)^p], over both the α-points and the tie-breaking. */
export function expectedFinalCost<T>(math: Field<T>, arrival: Arrival<T>, edge: Edge, p = 1): T {
  if (p === 1) return meanCoverTime(math, arrival, edge);
  const terms = coverTimeLaw(math, arrival, edge).map((chance, slot) => math.mul(chance, math.power(slot, p)));
  return total(math, terms);
}
