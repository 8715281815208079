import type { Random } from '../../generate/seeded-random.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import type { Walk } from './walk.js';

/** Heavier weights are rounded to this mean, since a move takes time in proportion to the weight that it shifts. */
const meanLevels = 8;

/**
 * For k = 1 only. Each edge is credited to one member, and the order is the vertices by falling credit. With N(j)
 * vertices of credit j or more, that costs at most Σ_j (1^p + … + N(j)^p). So a vertex is inserted anywhere, and
 * those that it robs sink to their new places, at a price that does not grow with the distance.
 */
export class PromotionWalk implements Walk {
  cost = 0;
  work = 0;
  private readonly levels: Int32Array;
  /** slotCost[t] is the cost of one level of weight that is covered at slot t. */
  private readonly slotCost: Float64Array;
  private readonly owner: Int32Array;
  private readonly credit: Int32Array;
  /** The credit that each vertex would have in the first slot. */
  private readonly capacity: Int32Array;
  /** atLeast[j] is N(j). */
  private readonly atLeast: Int32Array;
  /** The edges that the present move has handed over, each followed by its former owner. */
  private readonly journal: Int32Array;
  private logged = 0;
  private readonly visited: Float64Array;
  private steps = 0;

  constructor(
    private readonly essential: EssentialPart,
    prices: Float64Array,
    private readonly random: Random,
  ) {
    const { vertexCount, edgeCount, weights, incidentStart, incident } = essential;
    const level = Math.max(1, weights.reduce((sum, weight) => sum + weight, 0) / edgeCount / meanLevels);
    this.levels = Int32Array.from(weights, (weight) => Math.max(1, Math.round(weight / level)));
    this.slotCost = new Float64Array(vertexCount + 2);
    prices.forEach((price, t) => (this.slotCost[t + 1] = this.slotCost[t] + price * level));
    this.owner = new Int32Array(edgeCount);
    this.credit = new Int32Array(vertexCount);
    this.capacity = this.credit.map((_, v) =>
      incident.subarray(incidentStart[v], incidentStart[v + 1]).reduce((sum, e) => sum + this.levels[e], 0),
    );
    this.atLeast = new Int32Array(this.capacity.reduce((a, b) => Math.max(a, b), 0) + 1);
    this.journal = new Int32Array(2 * (essential.members.length + edgeCount));
    this.visited = new Float64Array(vertexCount);
  }

  start(order: Int32Array): void {
    const { incidentStart, incident } = this.essential;
    this.owner.fill(-1);
    this.credit.fill(0);
    this.atLeast.fill(0);
    this.cost = 0;
    for (const v of order) {
      for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
        if (this.owner[incident[i]] >= 0) continue;
        this.owner[incident[i]] = v;
        for (let j = this.levels[incident[i]]; j > 0; j--) this.cost += this.slotCost[++this.atLeast[++this.credit[v]]];
      }
    }
    this.work += 4 * incident.length;
  }

  current(): Int32Array {
    const next = this.atLeast.slice();
    const order = new Int32Array(next[1]);
    this.credit.forEach((credit, v) => credit > 0 && (order[--next[credit]] = v));
    this.work += 4 * this.credit.length + next.length;
    return order;
  }

  step(allowance: number): void {
    const { vertexCount, incidentStart, incident } = this.essential;
    const { owner, credit, journal, levels, visited } = this;
    const pick = this.random() * vertexCount;
    const v = pick | 0;
    const first = incidentStart[v];
    const end = incidentStart[v + 1];
    const rival = owner[incident[first + (((pick - v) * (end - first)) | 0)]];
    const bar = credit[rival];
    this.work += 24;
    if (rival === v || bar > 2 * this.capacity[v]) return;

    // v goes just ahead of its rival. It takes the edges of all who then stand behind it.
    let reached = credit[v];
    this.logged = 0;
    for (let i = first; i < end; i++) {
      const e = incident[i];
      if (owner[e] === v || credit[owner[e]] > bar) continue;
      reached += levels[e];
      journal[this.logged++] = e;
      journal[this.logged++] = owner[e];
    }
    this.work += 3 * (end - first);
    if (bar > 2 * reached) return;
    const before = this.cost;
    const taken = this.logged;
    for (let i = 0; i < taken; i += 2) this.hand(journal[i], v);
    visited[v] = ++this.steps;
    for (let i = 1; i < taken; i += 2) {
      if (visited[journal[i]] !== this.steps) this.settle(journal[i]);
    }
    if (this.cost - before <= allowance) return;
    for (let i = this.logged - 2; i >= 0; i -= 2) this.hand(journal[i], journal[i + 1]);
    this.cost = before;
  }

  /** A vertex that has sunk loses each edge that has a member ahead of it now. */
  private settle(u: number): void {
    const { memberStart, members, incidentStart, incident } = this.essential;
    const { owner, credit, journal } = this;
    this.visited[u] = this.steps;
    let work = 10;
    for (let i = incidentStart[u]; i < incidentStart[u + 1] && credit[u] > 0; i++, work += 2) {
      const e = incident[i];
      if (owner[e] !== u) continue;
      let best = u;
      let most = credit[u] - this.levels[e];
      for (let j = memberStart[e]; j < memberStart[e + 1]; j++, work += 3) {
        const w = members[j];
        if (w !== u && credit[w] > most) most = credit[(best = w)];
      }
      if (best === u) continue;
      journal[this.logged++] = e;
      journal[this.logged++] = u;
      this.hand(e, best);
    }
    this.work += work;
  }

  private hand(e: number, to: number): void {
    const { credit, atLeast, slotCost } = this;
    const from = this.owner[e];
    let change = 0;
    for (let j = this.levels[e]; j > 0; j--) {
      change -= slotCost[atLeast[credit[from]--]--];
      change += slotCost[++atLeast[++credit[to]]];
    }
    this.owner[e] = to;
    this.cost += change;
    this.work += 6 + 4 * this.levels[e];
  }
}
