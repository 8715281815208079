import type { Random } from '../../generate/seeded-random.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import { priced, uncoveredOver } from '../../instance/slot-prices.js';
import type { Walk } from './walk.js';

/**
 * An order under insertion moves. Only the prefix that covers something is kept in order; the other vertices wait.
 * Moving a vertex past a neighbour changes one prefix, so one scan prices every place where it could go.
 */
export class InsertionWalk implements Walk {
  cost = 0;
  work = 0;
  private length = 0;
  private readonly order: Int32Array;
  /** Each vertex's index in the order, or −1 while it waits. */
  private readonly position: Int32Array;
  /** The weight that is covered at each index. */
  private readonly gain: Float64Array;
  /** Laid out like essential.members: the first `placed[e]` entries are the edge's members in the prefix, in order. */
  private readonly ranked: Int32Array;
  private readonly placed: Int32Array;
  /** Scratch: how the moving vertex's own gain changes at each index, and the moves that may be taken. */
  private readonly change: Float64Array;
  private readonly changed: Int32Array;
  private readonly targets: Int32Array;
  private readonly deltas: Float64Array;

  constructor(
    private readonly essential: EssentialPart,
    private readonly prices: Float64Array,
    private readonly random: Random,
  ) {
    const n = essential.vertexCount;
    [this.order, this.position, this.targets] = [0, 0, 0].map(() => new Int32Array(n + 1));
    [this.gain, this.change, this.deltas] = [0, 0, 0].map(() => new Float64Array(n + 1));
    this.ranked = new Int32Array(essential.members.length);
    this.placed = new Int32Array(essential.edgeCount);
    this.changed = new Int32Array(2 * essential.edgeCount);
  }

  start(order: Int32Array): void {
    const uncovered = uncoveredOver(this.essential, order);
    this.cost = priced(uncovered, this.prices);
    this.length = 0;
    this.position.fill(-1);
    this.placed.fill(0);
    uncovered.forEach((left, t) => {
      this.append(order[t]);
      this.gain[t] = left - (uncovered[t + 1] ?? 0);
    });
    this.work += 4 * this.essential.members.length;
  }

  current(): Int32Array {
    this.work += this.length >> 3;
    return this.order.slice(0, this.length);
  }

  step(allowance: number): void {
    const { random, prices, gain, change, changed, targets, deltas, length } = this;
    const pick = 2 * random();
    const v = pick < 1 ? this.order[(pick * length) | 0] : ((pick - 1) * this.essential.vertexCount) | 0;
    const waiting = this.position[v] < 0;
    const from = waiting ? length : this.position[v];
    const marks = this.markChanges(v, from);

    // Most moves are short, but any length has its turn.
    const reach = length <= 128 ? length : (64 / (random() + 32 / length)) | 0;
    const first = Math.max(0, from - reach);
    const last = Math.min(length - 1, from + reach);
    const own = waiting ? 0 : gain[from];
    let count = 0;
    for (let j = from + 1, covers = own, delta = 0; j <= last; j++) {
      covers += change[j];
      delta += prices[j] * (covers - gain[j]);
      if (delta <= allowance) {
        targets[count] = j;
        deltas[count++] = delta;
      }
    }
    for (let j = from - 1, covers = own, delta = 0; j >= first; j--) {
      covers += change[j];
      delta -= prices[j + 1] * (covers - gain[j]);
      if (delta <= allowance) {
        targets[count] = j;
        deltas[count++] = delta;
      }
    }
    for (let i = 0; i < marks; i++) change[changed[i]] = 0;
    this.work += 60 + 3 * marks + last - first;

    // A uniform choice among the places within the allowance, the present one included, is a slice sampler's step.
    const chosen = count === 0 ? 0 : (random() * (count + 1)) | 0;
    if (chosen === count) return;
    if (waiting) this.append(v);
    this.move(v, from, targets[chosen]);
    this.cost += deltas[chosen];
  }

  /** v covers an edge while it stands between the (k − 1)-th and the k-th of the other members. Marks those ends. */
  private markChanges(v: number, from: number): number {
    const { memberStart, incidentStart, incident, requirements, weights } = this.essential;
    const { position, ranked, placed, change, changed } = this;
    let marks = 0;
    for (let i = incidentStart[v], end = incidentStart[v + 1]; i < end; i++) {
      const e = incident[i];
      const k = requirements[e];
      const kth = memberStart[e] + k - 1;
      const covered = position[ranked[kth]];
      if (covered !== from) change[(changed[marks++] = covered)] += weights[e];
      if (covered <= from && k > 1) change[(changed[marks++] = position[ranked[kth - 1]])] -= weights[e];
      if (covered >= from && placed[e] > k) change[(changed[marks++] = position[ranked[kth + 1]])] -= weights[e];
    }
    this.work += 3 * (incidentStart[v + 1] - incidentStart[v]);
    return marks;
  }

  private append(v: number): void {
    const { memberStart, incidentStart, incident } = this.essential;
    for (let i = incidentStart[v]; i < incidentStart[v + 1]; i++) {
      this.ranked[memberStart[incident[i]] + this.placed[incident[i]]++] = v;
    }
    this.gain[this.length] = 0;
    this.order[(this.position[v] = this.length++)] = v;
  }

  private move(v: number, from: number, to: number): void {
    const { memberStart, incidentStart, incident, requirements, weights } = this.essential;
    const { order, position, gain, ranked, placed } = this;
    const own = gain[from];
    const way = to > from ? 1 : -1;
    for (let j = from; j !== to; j += way) {
      position[(order[j] = order[j + way])] = j;
      gain[j] = gain[j + way];
    }
    order[(position[v] = to)] = v;
    gain[to] = own;
    let work = 20 + 2 * Math.abs(to - from);

    for (let i = incidentStart[v], stop = incidentStart[v + 1]; i < stop; i++) {
      const e = incident[i];
      const start = memberStart[e];
      const end = start + placed[e] - 1;
      const kth = start + requirements[e] - 1;
      const coverer = ranked[kth];
      let at = end;
      while (ranked[at] !== v) at--;
      for (; at > start && position[ranked[at - 1]] > to; at--) ranked[at] = ranked[at - 1];
      for (; at < end && position[ranked[at + 1]] < to; at++) ranked[at] = ranked[at + 1];
      ranked[at] = v;
      gain[position[coverer]] -= weights[e];
      gain[position[ranked[kth]]] += weights[e];
      work += 12 + placed[e];
    }
    while (gain[this.length - 1] === 0) {
      const idle = order[--this.length];
      position[idle] = -1;
      for (let i = incidentStart[idle]; i < incidentStart[idle + 1]; i++) placed[incident[i]]--;
    }
    this.work += work;
  }
}
