import { seededRandom } from '../../generate/seeded-random.js';
import { uncoveredOver } from '../../instance/slot-prices.js';
import { SmallComponents } from '../../lower-bounds/components.js';
import { Separation } from '../../lower-bounds/cuts/separation.js';
import { type Placement, type Sweep, sweepBudgets } from '../../lower-bounds/per-time.js';
import { SlotBounds } from '../../lower-bounds/slot-bounds.js';
import { spectralPlan, sweepSpectrally } from '../../lower-bounds/spectral/sweep.js';
import { shares, stepCosts } from './budget.js';
import type { BoundSource, Report } from './job.js';
import type { Lane } from './lane.js';

const roughSteps = 600;
/** The spacing of the budgets as a share of t, and the steps that a budget needs without cuts and with them. */
const grid = { finest: 0.03, coarsest: 0.3, plain: 50, cut: 200 };

/** The stages of the bound lane that bound the weight left uncovered after each slot. */
export class SlotStages {
  readonly bounds: SlotBounds;
  readonly triesSpectral: boolean;
  private readonly spectralWork: number;
  private readonly stepWork: number;
  /** The budget at which the LP covers everything, and the ratio of the finest grid so far. */
  private horizon: number;
  private ratio = 1;

  constructor(private readonly lane: Lane) {
    const { essential, work } = lane.job;
    this.bounds = new SlotBounds(essential);
    this.horizon = lane.horizon;
    this.stepWork = 2 * essential.members.length + 4 * essential.vertexCount;
    this.spectralWork = (work * shares.spectral) / stepCosts.spectral;
    this.triesSpectral = spectralPlan(essential, this.spectralWork) !== undefined;
  }

  private report(source: BoundSource): Report {
    const { uncovered } = this.bounds;
    return { work: this.lane.work, uncovered: { weights: uncovered.slice(0, uncovered.indexOf(0)), source } };
  }

  /** Runs a stage that yields its own count of work. */
  private *run<T>(stage: Generator<number, T>, stepCost: number, source: BoundSource): Generator<Report, T> {
    const before = this.lane.work;
    let next = stage.next();
    for (; !next.done; next = stage.next()) {
      if (this.lane.advance(before + stepCost * next.value)) yield this.report(source);
    }
    yield this.report(source);
    return next.value;
  }

  private sweep(plan: Sweep): Generator<Report, Placement[]> {
    return this.run(sweepBudgets(this.lane.job.essential, this.bounds, plan), stepCosts.sweep, 'per-time-lp');
  }

  /** How far apart the budgets of a sweep must be, as a share of t, for each to get so many steps. */
  private spacing(steps: number, work: number): number {
    return (steps * (32 - Math.clz32(this.lane.horizon)) * this.stepWork) / work;
  }

  private planFor(steps: number, work: number): Sweep {
    const ratio = 1 + Math.max(grid.finest, Math.min(grid.coarsest, this.spacing(steps, work)));
    return { ratio, finestRatio: 1 + grid.finest, work, horizon: this.horizon };
  }

  /** The per-time LP, first roughly and then with cuts, and the small components. */
  *linear(laneWork: number, keepsPrices: boolean): Generator<Report, Placement[]> {
    const { lane, bounds } = this;
    const { essential, seed } = lane.job;
    const work = laneWork / stepCosts.sweep;
    // A rough sweep soon bounds every slot, for a run that is stopped early. A huge essential part affords one sweep only.
    const rough = Math.min(roughSteps * this.stepWork, work / 4);
    const fine = work - rough;
    if (this.spacing(grid.plain, fine) > 1)
      return yield* this.sweep({ ...this.planFor(grid.plain, work), keepsPrices });

    const first = yield* this.sweep({ ratio: 1.5, work: rough, horizon: this.horizon });
    this.horizon = first.at(-1)?.budget ?? this.horizon;
    const cuts = this.spacing(grid.cut, fine) <= 1;
    const separation = cuts ? new Separation(essential, seededRandom(seed + 2 ** 35)) : undefined;
    const small = SmallComponents.of(essential, lane.job.work * shares.components);
    const plan = this.planFor(cuts ? grid.cut : grid.plain, fine);
    const placements = yield* this.sweep({ ...plan, separation, keepsPrices, alsoRaised: small?.rest });
    this.ratio = plan.ratio;
    if (small) {
      small.raise(bounds);
      lane.work += small.work;
      yield this.report('components');
    }
    return placements;
  }

  /** Cuts need a coarse grid, which loses where the plain LP is all but tight. This fills it in, if `laneWork` allows. */
  *fillIn(laneWork: number): Generator<Report> {
    const plan = this.planFor(grid.plain, Math.max(1, laneWork / stepCosts.sweep));
    if (2 * (plan.ratio - 1) < this.ratio - 1) yield* this.sweep(plan);
  }

  *spectral(): Generator<Report> {
    const { essential, seed } = this.lane.job;
    const reached = uncoveredOver(essential, this.lane.best);
    const stage = sweepSpectrally(essential, this.bounds, reached, this.spectralWork, seededRandom(seed + 2 ** 36));
    yield* this.run(stage, stepCosts.spectral, 'spectral');
  }
}
