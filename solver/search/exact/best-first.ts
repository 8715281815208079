// Branch and bound on the first vertices of an order, the lowest bound first. docs/proofs/lower-bounds.md has the argument.
import TinyQueue from 'tinyqueue';
import type { EssentialPart } from '../../instance/essential-part.js';
import { slotPowers } from '../../instance/powers.js';
import { scrambled } from '../../instance/scrambled.js';
import { priced, uncoveredOver } from '../../instance/slot-prices.js';
import { AfterPrefix } from '../../lower-bounds/after-prefix.js';
import type { PriceList } from '../../lower-bounds/slot-bounds.js';
import { Prefix } from './prefix.js';
import { earlierTwins } from './twins.js';

/** What is known before the search. The weights of `essential` must be exact. */
export interface Knowledge {
  readonly essential: EssentialPart;
  readonly p: number;
  /** Some vertices that cover every edge. */
  readonly order: Int32Array;
  /** For each t, a weight that every t vertices leave uncovered. */
  readonly uncovered: ArrayLike<number>;
  /** For some t, prices that suit t. */
  readonly prices: readonly (PriceList | undefined)[];
}

interface Node {
  readonly parent: Node | undefined;
  readonly vertex: number;
  readonly depth: number;
  /** The weight uncovered after this vertex. */
  readonly left: number;
  /** On the cost of the first optimal order, if that starts like this. */
  readonly bound: number;
}

/** Up to here `slotPowers` is accurate, and no cost overflows. */
export const mostVertices = 4000;
/** Past this many waiting nodes the search goes depth first, and past this many sets it remembers no more. */
const memory = { waiting: 1_000_000, sets: 1_000_000 };
/** Equal shares bound the next few slots best. Later, prices that suit one t serve this many on each side as well. */
const lookahead = { byShares: 3, reach: 2 };

/** An anytime search: `bound` holds after every `step`. */
export class BestFirst {
  /** The best order so far, as far as it covers anything. */
  order: Int32Array;
  /** Its Σ weight · slot^p, in floats. */
  cost: number;
  /** The least cost of an order that was too near the best of its time to be compared with it. */
  private nearTie = Infinity;
  private ownWork = 0;
  private readonly prices: Float64Array;
  /** Computed costs are within a factor 1 ± this of the true ones. */
  private readonly error: number;
  private readonly prefix: Prefix;
  private readonly after: AfterPrefix;
  private readonly twins: Int32Array;
  private readonly gainsFall: boolean;
  private readonly queue = new TinyQueue<Node>([], (a, b) => a.bound - b.bound || b.depth - a.depth);
  private readonly dive: Node[] = [];
  /** The nodes of `prefix`, by depth. */
  private readonly path: Node[];
  /** By a hash of a set of vertices, the best order of them so far. */
  private readonly seen = new Map<number, Node>();

  constructor(
    private readonly known: Knowledge,
    private readonly room = memory,
  ) {
    const { essential, p, order } = known;
    const { below, unit } = slotPowers(p);
    const slots = essential.vertexCount + 1;
    this.prices = Float64Array.from({ length: slots }, (_, t) => Number(below(t + 1) - below(t)) / Number(unit));
    this.order = order;
    this.cost = priced(uncoveredOver(essential, order), this.prices);
    // Whole numbers are exact below 2^53, and a sum that was rounded stays above that, and so above the best cost.
    // Otherwise a sum has positive terms, each through fewer than n + 4 roundings of 2^−53. This is four times that.
    this.error = Number.isInteger(p) && this.cost < 2 ** 52 ? 0 : (slots + 4) * 2 ** -51;
    this.prefix = new Prefix(essential, this.prices, this.error);
    this.after = new AfterPrefix(essential, this.prefix);
    this.twins = earlierTwins(essential);
    this.gainsFall = essential.requirements.every((k) => k === 1);
    this.path = [{ parent: undefined, vertex: -1, depth: 0, left: this.prefix.left[0], bound: 0 }];
    if (this.prefix.left[0] > 0) this.queue.push(this.path[0]);
  }

  get work(): number {
    return this.ownWork + this.prefix.work + this.after.work;
  }

  get finished(): boolean {
    return this.dive.length === 0 && this.isHopeless(this.queue.peek()?.bound ?? Infinity);
  }

  /** `order` is optimal. */
  get proved(): boolean {
    return this.finished && this.isHopeless(this.nearTie);
  }

  /** No order has a smaller Σ weight · slot^p. */
  get bound(): number {
    const waiting = this.dive.reduce(
      (least, node) => Math.min(least, node.bound),
      this.queue.peek()?.bound ?? Infinity,
    );
    return Math.min(this.cost, this.nearTie, waiting) * (1 - this.error);
  }

  private isHopeless(bound: number): boolean {
    return bound * (1 - this.error) >= this.cost * (1 + this.error);
  }

  /** Takes up one waiting node. */
  step(): void {
    const node = this.dive.pop() ?? (this.queue.pop() as Node);
    this.ownWork += 400;
    if (this.isHopeless(node.bound)) return;
    if (node.parent) {
      this.moveTo(node.parent);
      if (this.prefix.hasBetterRival(node.vertex)) return;
      this.moveTo(node);
      if (this.isOutdone(node) || this.prefix.isStalled()) return;
    }
    this.branch(node);
  }

  private moveTo(node: Node): void {
    const { path, prefix } = this;
    if (path[node.depth] !== node) {
      this.moveTo(node.parent as Node);
      path.push(node);
      prefix.push(node.vertex);
    }
    for (; path.length > node.depth + 1; path.pop()) prefix.pop();
  }

  /** Whether a better order of the same vertices is known. If not, this one is remembered. */
  private isOutdone(node: Node): boolean {
    const { prefix, prices, seen } = this;
    const hash = prefix.order.reduce((sum, v) => (sum + scrambled(v)) | 0, 0) >> 1;
    let other = seen.get(hash);
    this.ownWork += 100 + 8 * node.depth;
    if (other?.depth === node.depth) {
      let [saved, lost, earlier] = [0, 0, false];
      for (; other.parent && prefix.isPlaced[other.vertex]; other = other.parent) {
        const drop = prefix.left[other.depth] - other.left;
        if (drop > 0) saved += prices[other.depth] * drop;
        else lost -= prices[other.depth] * drop;
        if (other.vertex !== prefix.order[other.depth - 1]) earlier = other.vertex < prefix.order[other.depth - 1];
      }
      if (!other.parent && prefix.helps(saved, lost, earlier)) return true;
    }
    if (other || seen.size < this.room.sets) seen.set(hash, node);
    return false;
  }

  private branch(node: Node): void {
    const { prefix, twins, queue } = this;
    const [next, gains]: number[][] = [[], []];
    for (let v = 0; v < twins.length; v++) {
      if (prefix.isPlaced[v] || (twins[v] >= 0 && !prefix.isPlaced[twins[v]])) continue;
      const gain = prefix.gainOf(v);
      if (gain === node.left) return this.complete(v);
      if (gain < 0) continue;
      next.push(v);
      gains.push(gain);
    }
    const children = this.boundsAfter(node, next, gains)
      .map((bound, i) => ({ parent: node, vertex: next[i], depth: node.depth + 1, left: node.left - gains[i], bound }))
      .filter((child) => !this.isHopeless(child.bound));
    this.ownWork += 300 + 100 * children.length;
    if (this.dive.length === 0 && queue.length < this.room.waiting) for (const child of children) queue.push(child);
    else this.dive.push(...children.sort((a, b) => b.bound - a.bound));
  }

  /** For each vertex that may come next, with the weight that it covers, a bound on the whole cost. */
  private boundsAfter(node: Node, next: number[], gains: number[]): number[] {
    const { prices, after, known } = this;
    const spent = this.prefix.left.reduce((sum, left, t) => sum + left * prices[t], 0);
    const bounds = gains.map((gain) => spent + (node.left - gain) * prices[node.depth + 1]);
    const uncovered = new Float64Array(next.length);
    after.refresh();
    for (let [slots, paidUpTo, open] = [2, 0, next.length > 0]; open; slots++) {
      const t = node.depth + slots;
      // With k = 1 everywhere, no later vertex of an optimal order covers more than this one.
      for (let i = 0; i < next.length; i++) {
        uncovered[i] = Math.max(known.uncovered[t] ?? 0, this.gainsFall ? node.left - slots * gains[i] : 0);
      }
      if (slots > paidUpTo) {
        const reach = slots <= lookahead.byShares ? 0 : lookahead.reach;
        paidUpTo = slots + 2 * reach;
        after.pay(paidUpTo, reach > 0 ? known.prices[Math.min(t + reach, known.prices.length - 1)] : undefined);
      }
      after.raise(uncovered, next, slots);
      open = false;
      for (let i = 0; i < next.length; i++) {
        if (uncovered[i] === 0 || t >= prices.length) continue;
        bounds[i] += uncovered[i] * prices[t];
        open ||= !this.isHopeless(bounds[i]);
      }
      this.ownWork += 10 + 5 * next.length;
    }
    return bounds.map((bound) => Math.max(bound, node.bound));
  }

  /** Compares the prefix and a last vertex with the best order. */
  private complete(last: number): void {
    const { prefix, prices } = this;
    const best = uncoveredOver(this.known.essential, this.order);
    let [saved, lost] = [0, 0];
    for (let t = 0; t < Math.max(best.length, prefix.left.length); t++) {
      const drop = (best[t] ?? 0) - (prefix.left[t] ?? 0);
      if (drop > 0) saved += prices[t] * drop;
      else lost -= prices[t] * drop;
    }
    this.ownWork += 300 + this.known.essential.members.length;
    if (prefix.helps(lost, saved, true)) return;
    const cost = priced(Float64Array.from(prefix.left), prices);
    if (prefix.helps(saved, lost, false)) [this.order, this.cost] = [Int32Array.of(...prefix.order, last), cost];
    else this.nearTie = Math.min(this.nearTie, cost);
  }
}
