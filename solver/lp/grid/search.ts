import { rationals } from '../../../bounds/algebras/numbers.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import { slotPowers } from '../../instance/powers.js';
import { priced, uncoveredOver } from '../../instance/slot-prices.js';
import { blocksFor } from './blocks.js';
import { GridProgram, type Start } from './program.js';
import { type PricedSchedule, repaired } from './repair.js';
import { placedAfter } from './schedule.js';

/**
 * The search ends when the schedule's cost is within `close` of its own bound. After `patience` work, it ends within
 * `enough` of that or of the bound known beforehand.
 */
export const goal = { close: 0.02, enough: 0.04, patience: 2e9 };
/** The first grid's relative spacing for p = 1, and its steps. Each further grid is finer and gets more. */
const grids = { spacing: 0.2, finer: 0.7, steps: 400, longer: 2, most: 5 };
const stepsPerCheck = 20;
/** A grid is laid afresh once the schedule that it was fitted to costs this many times the best one. */
const outdated = 3;

/** Turns whole numbers into doubles, in a unit that puts `largest` below 2^800. A power may be as large as 2^1400. */
function scaledBelow(largest: bigint): (value: bigint) => number {
  const shift = Math.max(0, largest.toString(2).length - 800);
  return (value) =>
    Number(value) < Infinity ? Number(value) / 2 ** shift : Number(value >> 500n) * 2 ** (500 - shift);
}

/** The best schedule and the best bound of an essential part with some edge, as the first-order method improves them. */
export class GridSearch {
  best: PricedSchedule;
  /** On Σ weight · slot^p, in the essential part's weights and the unit of `slotPowers`. */
  bound: Rational;
  private work = 0;
  private readonly power: (slot: number) => bigint;
  /** (t + 1)^p − t^p, in a unit that keeps every cost within the range of a double. */
  private readonly prices: Float64Array;
  private readonly inPrices: (power: bigint) => number;
  private start: Start;

  /** It starts from an order of all the vertices, and a bound on every order in the units of `bound`. */
  constructor(
    private readonly essential: EssentialPart,
    private readonly p: number,
    order: Int32Array,
    private readonly known: Rational,
  ) {
    const { below } = slotPowers(p);
    const powers = Array.from({ length: order.length + 2 }, (_, slot) => below(slot));
    this.power = (slot) => powers[slot];
    this.inPrices = scaledBelow(powers[order.length + 1]);
    this.prices = Float64Array.from(powers.slice(1), (power, t) => this.inPrices(power - powers[t]));
    // No edge is covered before the first slot.
    const total = essential.weights.reduce((sum, weight) => sum + weight - essential.weightError, 0);
    this.bound = Rational.of(BigInt(total) * powers[1]);
    const prefix = (slots: number): Float64Array => {
      const placed = new Float64Array(order.length);
      for (const v of order.subarray(0, slots)) placed[v] = 1;
      return placed;
    };
    this.start = { uncovered: uncoveredOver(essential, order), placedAfter: prefix };
    const times = blocksFor(this.start.uncovered, this.prices, this.spacing(0)).map(({ time }) => time);
    this.best = repaired(essential, this.prices, times.map(prefix), times);
  }

  /** The best schedule's cost over a positive bound, both as p-th roots. */
  costOver({ numerator, denominator }: Rational): number {
    return (this.best.cost / (this.inPrices(numerator) / Number(denominator))) ** (1 / this.p);
  }

  /** A guess at the share of the search that is over, and 1 when it is. The gap falls about inversely with the steps. */
  get done(): number {
    const [wanted, bound] =
      this.work < goal.patience ? [goal.close, this.bound] : [goal.enough, rationals.max(this.bound, this.known)];
    const gap = this.costOver(bound) - 1;
    return gap <= wanted ? 1 : wanted / gap;
  }

  /** Yields after each step, and says whether `best` and `bound` were brought up to date. No clock affects it. */
  *run(): Generator<boolean> {
    yield true;
    for (let level = 0; level < grids.most && this.done < 1;) {
      if (yield* this.onOneGrid(level)) level++;
      const { schedule, uncovered } = this.best;
      this.start = { uncovered, placedAfter: (slots) => placedAfter(schedule, slots) };
    }
  }

  /** A block's error grows with p + 1 and the square of its width. */
  private spacing(level: number): number {
    let spacing = grids.spacing * Math.sqrt(2 / (this.p + 1));
    for (let i = 0; i < level; i++) spacing *= grids.finer;
    return spacing;
  }

  /** Returns whether the grid had all its steps. */
  private *onOneGrid(level: number): Generator<boolean, boolean> {
    const { essential, prices, start, p } = this;
    const blocks = blocksFor(start.uncovered, prices, this.spacing(level));
    const times = blocks.map(({ time }) => time);
    const program = new GridProgram(essential, this.power, blocks, start, p * this.best.cost);
    const placements = program.layers.map(({ method }) => method.placed);
    const [workBefore, costBefore] = [this.work, priced(start.uncovered, prices)];
    for (let steps = 0; steps < grids.steps * grids.longer ** level; steps += stepsPerCheck) {
      program.rescale(p * this.best.cost);
      for (let i = 0; i < stepsPerCheck; i++) {
        program.step();
        yield false;
      }
      const [found, bound] = [repaired(essential, prices, placements, times), program.bound()];
      if (found.cost < this.best.cost) this.best = found;
      if (bound.compare(this.bound) > 0) this.bound = bound;
      this.work = workBefore + program.work;
      yield true;
      if (this.done === 1 || outdated * this.best.cost < costBefore) return false;
    }
    return true;
  }
}
