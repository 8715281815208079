// The two halves of the automatic method. Neither hears from the other, so threads and timing cannot change a report.
import { exactOrder } from '../exact/subsets.js';
import { type Random, seededRandom } from '../../generate/seeded-random.js';
import { roundPaperLp } from './paper-lp.js';
import { type Placement, sweepBudgets } from '../../lower-bounds/per-time.js';
import { PerTimeSchedule } from '../../rounding/per-time-schedule.js';
import { SlotBounds } from '../../lower-bounds/slot-bounds.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import type { Job, Report } from './job.js';
import { anneal } from '../local/anneal.js';
import { edgeGreedyOrder } from '../greedy/by-edges.js';
import { priced, slotPrices, uncoveredOver } from '../../instance/slot-prices.js';

/** Of the bound lane's work. The paper's LP takes its share from the sweeps, and a search gets whatever is left. */
const shares = { sweeps: 0.75, lp: 0.5, draws: 0.02 };
const mostReports = 200;
const roughSteps = 600;

/** A sweep's step costs about this many of the search's. */
const sweepStep = 1.5;

function* raiseBounds(
  { essential, work }: Job,
  horizon: number,
  share: number,
): Generator<Report, [Placement[], number]> {
  const bounds = new SlotBounds(essential);
  const stepWork = sweepStep * (2 * essential.members.length + 4 * essential.vertexCount);
  // A rough sweep soon bounds every slot, for a run that is stopped early. A huge essential part affords one sweep only.
  const rough = { ratio: 1.5, work: Math.min(roughSteps * stepWork, work * share * 0.25) };
  const fine = work * share - rough.work;
  // A finer grid pays only while each budget still gets a hundred steps or so.
  const spacing = (50 * (32 - Math.clz32(horizon)) * stepWork) / fine;
  const ratio = 1 + Math.max(0.03, Math.min(0.3, spacing));
  let [spent, reported] = [0, 0];
  let placements: Placement[] = [];
  for (const plan of spacing > 1 ? [{ ratio, work: work * share }] : [rough, { ratio, work: fine }]) {
    const before = spent;
    const sweep = sweepBudgets(essential, bounds, { ratio: plan.ratio, work: plan.work / sweepStep, horizon });
    for (let next = sweep.next(); ; next = sweep.next()) {
      if (next.done) placements = next.value;
      else spent = before + sweepStep * next.value;
      if (next.done || spent - reported >= work / mostReports) {
        const end = bounds.uncovered.indexOf(0);
        yield { work: (reported = spent), uncovered: bounds.uncovered.slice(0, end) };
      }
      if (next.done) break;
    }
    horizon = placements.at(-1)?.budget ?? horizon;
  }
  return [placements, spent];
}

/** The β of the theorems: 1 for min latency, p + 1 for set cover, and 2.0715 otherwise. */
function betaFor({ memberStart, requirements }: EssentialPart, p: number): number {
  if (p > 1 || requirements.every((k) => k === 1)) return p + 1;
  return requirements.every((k, e) => k === memberStart[e + 1] - memberStart[e]) ? 1 : 2.0715;
}

function* roundings({ essential, p, work }: Job, placements: Placement[], random: Random): Generator<Int32Array> {
  const schedule = new PerTimeSchedule(essential.vertexCount, placements);
  yield schedule.earliestFirst();
  const drawWork = essential.members.length + essential.vertexCount * (5 * placements.length + 300);
  const draws = Math.min(100, Math.floor((work * shares.draws) / drawWork));
  for (let i = 0; i < draws; i++) yield schedule.draw(betaFor(essential, p), random);
}

function* searchFrom(
  job: Job,
  prices: Float64Array,
  start: Int32Array,
  spent: number,
  seed: number,
): Generator<Report> {
  let order: Int32Array | undefined = start;
  let [work, reported] = [spent, -Infinity];
  for (const step of anneal(job.essential, prices, start, job.work - spent, seededRandom(seed))) {
    [work, order] = [spent + step.work, step.order ?? order];
    if (work - reported < job.work / mostReports) continue;
    yield { work, order };
    [reported, order] = [work, undefined];
  }
  yield { work, order };
}

/** The search lane anneals from greedy. The bound lane solves the LPs, and then anneals from their best rounding. */
export async function* runLane(job: Job): AsyncGenerator<Report> {
  const { essential, p, seed, start, extra } = job;
  const horizon = uncoveredOver(essential, start).length;
  const prices = slotPrices(essential.vertexCount, p, horizon);
  let [best, least] = [start, Infinity];
  const consider = (order: Int32Array): void => {
    const cost = priced(uncoveredOver(essential, order), prices);
    if (cost < least) [best, least] = [order, cost];
  };
  if (job.lane === 'search') {
    consider(start);
    if (essential.requirements.some((k) => k > 1)) consider(edgeGreedyOrder(essential, start));
    return yield* searchFrom(job, prices, best, 0, seed);
  }

  const [placements, swept] = yield* raiseBounds(job, horizon, extra ? shares.sweeps - shares.lp : shares.sweeps);
  let work = swept;
  if (extra?.method === 'exact') {
    const { order, bound, proved } = exactOrder(extra.instance, p);
    const { numerator, denominator } = bound;
    return yield { work, order: Int32Array.from(order), bound: { numerator, denominator, source: 'exact' }, proved };
  }

  for (const order of roundings(job, placements, seededRandom(seed + 2 ** 32))) consider(order);
  yield { work: (work += job.work * shares.draws), order: best };
  if (extra) {
    // Charged in advance, so that a search which closes the gap meanwhile need not wait for the solver.
    yield { work: (work += job.work * shares.lp) };
    const found = await roundPaperLp(extra.instance, job);
    if (found.order) consider(found.order);
    yield { ...found, work };
  }
  if (work < job.work) yield* searchFrom(job, prices, best, work, seed + 2 ** 33);
}
