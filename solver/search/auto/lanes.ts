// The two halves of the automatic method. Neither hears from the other, so threads and timing cannot change a report.
import { exactOrder } from '../exact/subsets.js';
import { type Random, seededRandom } from '../../generate/seeded-random.js';
import { roundPaperLp } from './paper-lp.js';
import type { Placement } from '../../lower-bounds/per-time.js';
import { PerTimeSchedule } from '../../rounding/per-time-schedule.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import type { Job, Report } from './job.js';
import { edgeGreedyOrder } from '../greedy/by-edges.js';
import { shares } from './budget.js';
import { Lane } from './lane.js';
import { canBranch, branchAndBound } from './branching.js';
import { SlotStages } from './slot-stages.js';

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

/** Anneals from greedy. */
function* searchLane(lane: Lane): Generator<Report> {
  const { essential, seed, start, work } = lane.job;
  lane.consider(start);
  if (essential.requirements.some((k) => k > 1)) lane.consider(edgeGreedyOrder(essential, start));
  yield* lane.anneal(work, seed);
}

/** Proves bounds, the cheapest first, and anneals from the best rounding of its LPs. */
async function* boundLane(lane: Lane): AsyncGenerator<Report> {
  const { job } = lane;
  const { p, seed, extra } = job;
  const stages = new SlotStages(lane);
  const branches = extra?.method !== 'exact' && canBranch(job, lane.horizon);
  const share = extra
    ? shares.sweeps.tiny
    : branches || stages.triesSpectral
      ? shares.sweeps.small
      : shares.sweeps.large;
  const placements = yield* stages.linear(share * job.work, branches);
  if (extra?.method === 'exact') {
    const { order, bound, proved } = exactOrder(extra.instance, p);
    const { numerator, denominator } = bound;
    const found = { order: Int32Array.from(order), proved, exhaustive: true };
    return yield { ...found, work: lane.work, bound: { numerator, denominator, source: 'exact' } };
  }

  for (const order of roundings(job, placements, seededRandom(seed + 2 ** 32))) lane.consider(order);
  yield { work: (lane.work += job.work * shares.draws), order: lane.best };
  // Both of the next stages do better with a good order to measure against.
  if (branches || stages.triesSpectral) yield* lane.anneal(job.work * shares.firstSearch, seed + 2 ** 34);
  yield* stages.spectral();
  if (!extra) yield* stages.fillIn(job.work * (1 - shares.lastSearch) - lane.work);
  if (branches && (yield* branchAndBound(lane, stages.bounds.uncovered, placements))) return;
  if (extra) {
    // Charged in advance, so that a search which closes the gap meanwhile need not wait for the solver.
    yield { work: (lane.work += job.work * shares.lp) };
    const found = await roundPaperLp(extra.instance, job);
    if (found.order) lane.consider(found.order);
    yield { ...found, work: lane.work };
  }
  yield* lane.anneal(Math.max(job.work - lane.work, job.work * shares.lastSearch), seed + 2 ** 33);
}

export async function* runLane(job: Job): AsyncGenerator<Report> {
  yield* (job.lane === 'search' ? searchLane : boundLane)(new Lane(job));
}
