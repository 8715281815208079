import type { EssentialPart } from '../../instance/essential-part.js';
import { scrambled } from '../../instance/scrambled.js';
import { CoverPrices, type Relief } from '../../lp/first-order/cover-prices.js';
import type { PricedRows, Tuning } from '../../lp/first-order/primal-dual.js';
import { type Cut, type Point, type PricedCut, shortfall } from './cut.js';

/** As for the cover rows, any value converges. */
const balance = 0.4;
/** A cut leaves once it has had no price at this many renewals running. */
const patience = 2;

interface Row extends PricedCut {
  readonly key: number;
  /** The price moves by this times the shortfall. */
  step: number;
  /** The most that an edge of the cut weighs for each unit of its factor. */
  worth: number;
  idle: number;
}

/** The cover rows with a changing pool of cuts, for the first-order method. */
export class CutPrices implements PricedRows {
  cuts: Row[] = [];
  readonly cover: CoverPrices;
  private readonly relief: Relief;
  /** The terms of all the cuts. */
  size = 0;

  constructor(private readonly essential: EssentialPart) {
    this.relief = { amount: new Float64Array(essential.edgeCount), load: new Float64Array(essential.edgeCount) };
    this.cover = new CoverPrices(essential, true, this.relief);
  }

  /** Where the method stands. An edge with k = 1 that is in no cut is given its c here, in case it joins one. */
  pointAt(placed: Float64Array): Point {
    const { vertexCount, edgeCount, memberStart, members, requirements } = this.essential;
    const { covered, coveredAhead } = this.cover;
    const point = new Float64Array(vertexCount + edgeCount);
    point.set(placed);
    for (let e = 0; e < edgeCount; e++) {
      if (requirements[e] === 1 && this.relief.load[e] === 0) {
        let sum = 0;
        for (let i = memberStart[e]; i < memberStart[e + 1]; i++) sum += placed[members[i]];
        covered[e] = coveredAhead[e] = Math.min(1, sum);
      }
      point[vertexCount + e] = 1 - covered[e];
    }
    return point;
  }

  uncoveredAt(point: Point): number {
    const { vertexCount, weights } = this.essential;
    return weights.reduce((sum, weight, e) => sum + weight * point[vertexCount + e], 0);
  }

  /** Roughly the weight that it would take to meet the cuts from this point. */
  repairCost(point: Point): number {
    return this.cuts.reduce((sum, cut) => sum + Math.max(0, shortfall(cut, point)) * cut.worth, 0);
  }

  /** Drops the idle cuts, and adds new ones while there are fewer than `room` terms. Rescale the method afterwards. */
  renew(found: readonly Cut[], room: number): void {
    this.cuts = this.cuts.filter((cut) => (cut.idle = cut.price > 0 ? 0 : cut.idle + 1) < patience);
    this.size = this.cuts.reduce((sum, cut) => sum + cut.terms.length, 0);
    const known = new Set(this.cuts.map((cut) => cut.key));
    for (const { terms, factors, least } of found) {
      // Two cuts that share a key by chance only lose the second.
      const key = terms.reduce((sum, term, i) => (sum + Math.imul(factors[i], scrambled(term))) | 0, least);
      if (known.has(key) || this.size >= room) continue;
      known.add(key);
      this.cuts.push({ terms, factors, least, key, price: 0, step: 0, worth: 0, idle: 0 });
      this.size += terms.length;
    }
  }

  rescale(slotWorth: number, load: Float64Array, tuning: Tuning): void {
    const { vertexCount, weights } = this.essential;
    this.cover.rescale(slotWorth, load, tuning);
    this.relief.load.fill(0);
    for (const cut of this.cuts) {
      const { terms, factors } = cut;
      let [sum, lightest] = [0, Infinity];
      cut.worth = 0;
      for (let i = 0; i < terms.length; i++) {
        const worth = (terms[i] < vertexCount ? slotWorth : weights[terms[i] - vertexCount]) / factors[i];
        sum += factors[i];
        lightest = Math.min(lightest, worth);
        if (terms[i] >= vertexCount) cut.worth = Math.max(cut.worth, worth);
      }
      const pace = balance * lightest;
      cut.step = pace / sum;
      for (let i = 0; i < terms.length; i++) {
        if (terms[i] < vertexCount) load[terms[i]] += pace * factors[i];
        else this.relief.load[terms[i] - vertexCount] += pace * factors[i];
      }
    }
  }

  step(placed: Float64Array, earnings: Float64Array, budget: number): number {
    const { vertexCount } = this.essential;
    const { coveredAhead } = this.cover;
    const relief = this.relief.amount.fill(0);
    for (const cut of this.cuts) {
      const { terms, factors } = cut;
      let short = cut.least;
      for (let i = 0; i < terms.length; i++) {
        const term = terms[i];
        short -= factors[i] * (term < vertexCount ? placed[term] : 1 - coveredAhead[term - vertexCount]);
      }
      const price = (cut.price = Math.max(0, cut.price + cut.step * short));
      if (price === 0) continue;
      for (let i = 0; i < terms.length; i++) {
        const term = terms[i];
        if (term < vertexCount) earnings[term] += price * factors[i];
        else relief[term - vertexCount] += price * factors[i];
      }
    }
    return 2 * this.size + 6 * this.cuts.length + this.cover.step(placed, earnings, budget);
  }
}
