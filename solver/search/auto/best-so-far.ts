import { Rational } from '../../../bounds/arithmetic/rational.js';
import { rationals } from '../../../bounds/algebras/numbers.js';
import type { Finding } from '../../lower-bounds/certify.js';
import { coveredUnits } from '../../instance/cost.js';
import type { GreedyFinding } from '../../lower-bounds/greedy-prices.js';
import type { Instance } from '../../instance/instance.js';
import { powerCost, slotPowers, type SlotPowers } from '../../instance/powers.js';
import type { Reduction } from '../../instance/essential-part.js';
import type { BoundSource, Report } from './job.js';
import { uncoveredOver } from '../../instance/slot-prices.js';

interface Candidate {
  /** Absent for greedy's. */
  readonly order?: Int32Array;
  /** Σ weight · slot^p in whole units. Where the essential part's weights are rounded up, so is this. */
  readonly cost: bigint;
  /** When it was found, on its lane's count of work. */
  readonly work: number;
  readonly lane: number;
}

/** The best order and bound of all the reports. The order in which the reports arrive makes no difference. */
export class BestSoFar {
  readonly notices: string[] = [];
  guarantee: Report['guarantee'];
  /** For each t, the least weight that t vertices leave uncovered, in units of 10^−weightPlaces. */
  readonly uncovered: bigint[];
  /** Some lane has been through all orders. */
  exhausted = false;
  private best: Candidate;
  private slotTotal: bigint;
  private slotSource: BoundSource = 'greedy';
  private whole?: { bound: Rational; source: BoundSource };
  /** An order that its lane proved optimal. */
  private proved?: Int32Array;
  private readonly powers: SlotPowers;
  /** (t + 1)^p − t^p, in the whole units of `powers`. */
  private readonly prices: bigint[] = [];

  constructor(
    private readonly instance: Instance,
    private readonly p: number,
    private readonly greedy: GreedyFinding,
    private readonly reduction: Reduction,
  ) {
    this.powers = slotPowers(p);
    this.uncovered = [...greedy.uncovered];
    this.slotTotal = this.uncovered.reduce((sum, units, t) => sum + units * this.price(t), 0n);
    const cost = coveredUnits(instance, greedy.order).reduce(
      (sum, units, slot) => (units === 0n ? sum : sum + units * this.powers.below(slot)),
      0n,
    );
    this.best = { cost, work: -1, lane: -1 };
  }

  /** Summed by parts, Σ_t price · uncovered puts the weight that slot t covers at `below(t)`, which is at most t^p. */
  private price(t: number): bigint {
    return (this.prices[t] ??= this.powers.below(t + 1) - this.powers.below(t));
  }

  take(
    lane: number,
    { work, order, uncovered, costAtLeast, bound, proved, exhaustive, guarantee, notice }: Report,
  ): void {
    const { essential, unit } = this.reduction;
    uncovered?.weights.forEach((weight, t) => {
      const rise = BigInt(weight) * unit - (this.uncovered[t] ?? 0n);
      if (rise <= 0n) return;
      this.uncovered[t] = BigInt(weight) * unit;
      this.slotTotal += rise * this.price(t);
      this.slotSource = uncovered.source;
    });
    if (order) {
      const cost =
        unit * uncoveredOver(essential, order).reduce((sum, left, t) => sum + BigInt(left) * this.price(t), 0n);
      const { best } = this;
      const earlier = work < best.work || (work === best.work && lane < best.lane);
      const exact = bound?.source === 'exact';
      if (exact || cost < best.cost || (cost === best.cost && earlier)) this.best = { order, cost, work, lane };
      if (proved) this.proved = order;
    }
    if (bound) this.raise(Rational.fraction(bound.numerator, bound.denominator), bound.source);
    if (costAtLeast)
      this.raise(powerCost(this.instance, 1, unit).mul(Rational.ofDouble(costAtLeast)), 'branch-and-bound');
    this.exhausted ||= exhaustive === true;
    this.guarantee ??= guarantee;
    if (notice) this.notices.push(notice);
  }

  private raise(bound: Rational, source: BoundSource): void {
    const { essential, unit } = this.reduction;
    // The optimum is the essential part's, and so a whole multiple of its unit.
    const step = powerCost(this.instance, this.p, unit);
    if (Number.isInteger(this.p) && essential.weightError === 0) bound = step.mul(bound.div(step).ceil());
    if (!this.whole || bound.compare(this.whole.bound) > 0) this.whole = { bound, source };
  }

  get cost(): Rational {
    return powerCost(this.instance, this.p, this.best.cost);
  }

  private get slotBound(): Rational {
    return powerCost(this.instance, this.p, this.slotTotal);
  }

  get bound(): Rational {
    return this.whole ? rationals.max(this.slotBound, this.whole.bound) : this.slotBound;
  }

  get source(): BoundSource {
    return this.whole && this.whole.bound.compare(this.slotBound) > 0 ? this.whole.source : this.slotSource;
  }

  /** Equal totals mean that the order meets the bound after every slot, which makes it optimal for any p. */
  private get meetsBound(): boolean {
    if (this.best.cost === this.slotTotal) return true;
    return Number.isInteger(this.p) && this.bound.compare(this.cost) >= 0;
  }

  get closed(): boolean {
    return this.proved !== undefined || this.meetsBound;
  }

  /** The work at which the best order was found. No lane that is past it can still report an earlier one. */
  get foundAt(): number {
    return this.best.work;
  }

  get finding(): Finding {
    const order = this.meetsBound ? this.best.order : (this.proved ?? this.best.order);
    const head = order ? Array.from(order, (v) => this.reduction.vertices[v]) : [];
    return { order: [...new Set([...head, ...this.greedy.order])], bound: this.bound, proved: this.closed };
  }
}
