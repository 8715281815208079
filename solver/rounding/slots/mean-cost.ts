// Give a vertex the key τ − U, with U uniform on (0, 1). Sorting by key is the random tie-breaking, and the keys are
// independent with piecewise linear laws. So E[Cov_σ(e)] = k + Σ_t (outsiders expected in t) · ∫_t Pr[e is uncovered].
import { addTrial } from '../../../bounds/distributions/successes.js';
import type { Arrival } from '../expectations/arrivals.js';
import { incidenceOf } from '../../instance/incidence.js';
import type { Edge, Instance } from '../../instance/instance.js';
import { ruleFor } from '../quadrature.js';

/** Integrals over each slot, from slot 1 until the edge is surely covered. s runs from 0 to 1 within a slot. */
interface SlotIntegrals {
  /** ∫ Pr[fewer than k have come] ds */
  readonly uncovered: number[];
  /** ∫ Pr[exactly k − 1 have come] ds */
  readonly oneShort: number[];
  /** ∫ s · Pr[exactly k − 1 have come] ds */
  readonly oneShortLate: number[];
}

function integrate(rows: Arrival<number>, requirement: number, slots: number): SlotIntegrals {
  const integrals: SlotIntegrals = { uncovered: [], oneShort: [], oneShortLate: [] };
  const [starts, rises] = [new Float64Array(rows.length), new Float64Array(rows.length)];
  const counts = new Float64Array(requirement);
  for (let t = 1; t <= slots; t++) {
    let [missing, open, mass] = [requirement, 0, 0];
    for (const row of rows) {
      if (row[t - 1] === 1) missing--;
      else if (row[t] > 0) {
        starts[open] = row[t - 1];
        mass += rises[open++] = row[t] - row[t - 1];
      }
    }
    if (missing <= 0) break;
    let [uncovered, oneShort, oneShortLate] = [open < missing - 1 ? 1 : 0, 0, 0];
    // Each derivative in s brings at most a factor 2 · mass, and the factor s adds 1 to that.
    const { nodes, weights } = ruleFor(open + 1, 2 * mass + 1);
    for (let q = 0; open >= missing - 1 && q < nodes.length; q++) {
      counts.fill(0, 1, missing)[0] = 1;
      for (let i = 0; i < open; i++) addTrial(counts, Math.min(i + 1, missing - 1), starts[i] + nodes[q] * rises[i]);
      for (let j = 0; j < missing; j++) uncovered += weights[q] * counts[j];
      oneShort += weights[q] * counts[missing - 1];
      oneShortLate += weights[q] * counts[missing - 1] * nodes[q];
    }
    integrals.uncovered.push(uncovered);
    integrals.oneShort.push(oneShort);
    integrals.oneShortLate.push(oneShortLate);
  }
  return integrals;
}

/** The mean of Σ weight · Cov_σ in floats, as vertices are fixed to tentative slots one by one. */
export class MeanCost {
  private readonly arrival: (readonly number[])[];
  private readonly slots: number;
  /** By slot, from index 0: the expected number of vertices, and Σ weight · uncovered over all edges. */
  private readonly load: Float64Array;
  private readonly uncoveredWeight: Float64Array;
  private readonly uncovered: number[][];

  constructor(
    private readonly instance: Instance,
    arrival: Arrival<number>,
  ) {
    this.arrival = [...arrival];
    this.slots = (arrival[0]?.length ?? 1) - 1;
    this.load = new Float64Array(this.slots);
    this.uncoveredWeight = new Float64Array(this.slots);
    this.uncovered = instance.edges.map(() => []);
    arrival.forEach((row) => this.addLoad(row, 1));
    instance.edges.forEach((edge, e) => this.setUncovered(e, this.integrals(edge).uncovered));
  }

  get value(): number {
    return this.instance.edges.reduce((sum, edge, e) => {
      const delay = this.uncovered[e].reduce((part, chance, t) => part + chance * this.outsiders(edge, t), 0);
      return sum + edge.weight * (edge.requirement + delay);
    }, 0);
  }

  /** Fixes v to the slot, among those it can take, with the least conditional mean. The mean cannot rise. */
  fix(v: number): number {
    const { incidentStart, incident } = incidenceOf(this.instance);
    const own = [...incident.subarray(incidentStart[v], incidentStart[v + 1])];
    const others = own.map((e) => this.integrals(this.instance.edges[e], v));
    // Up to a constant: v delays the uncovered edges that it is not in, and spares its own the outsiders after it.
    const change = this.uncoveredWeight.slice();
    own.forEach((e, i) => {
      const edge = this.instance.edges[e];
      const { oneShort, oneShortLate } = others[i];
      let spared = 0;
      for (let t = oneShort.length - 1; t >= 0; t--) {
        const outsiders = this.outsiders(edge, t);
        change[t] -= edge.weight * ((this.uncovered[e][t] ?? 0) + spared + outsiders * oneShortLate[t]);
        spared += outsiders * oneShort[t];
      }
    });

    const row = this.arrival[v];
    let best = -1;
    for (let t = 0; t < this.slots; t++) if (row[t + 1] > row[t] && (best < 0 || change[t] < change[best])) best = t;
    this.addLoad(row, -1);
    this.arrival[v] = row.map((_, t) => (t > best ? 1 : 0));
    this.load[best] += 1;
    own.forEach((e, i) => {
      const { uncovered, oneShort, oneShortLate } = others[i];
      const after = uncovered.map((chance, t) => chance - (t < best ? 0 : t === best ? oneShortLate[t] : oneShort[t]));
      this.setUncovered(e, after);
    });
    return best + 1;
  }

  private integrals({ members, requirement }: Edge, without = -1): SlotIntegrals {
    const rows = members.filter((v) => v !== without).map((v) => this.arrival[v]);
    return integrate(rows, requirement, this.slots);
  }

  private outsiders({ members }: Edge, t: number): number {
    let expected = this.load[t];
    for (const v of members) expected -= this.arrival[v][t + 1] - this.arrival[v][t];
    return expected;
  }

  private addLoad(row: readonly number[], sign: number): void {
    for (let t = 0; t < this.slots; t++) this.load[t] += sign * (row[t + 1] - row[t]);
  }

  private setUncovered(e: number, uncovered: number[]): void {
    const { weight } = this.instance.edges[e];
    this.uncovered[e].forEach((chance, t) => (this.uncoveredWeight[t] -= weight * chance));
    uncovered.forEach((chance, t) => (this.uncoveredWeight[t] += weight * chance));
    this.uncovered[e] = uncovered;
  }
}
