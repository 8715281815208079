import type { Random } from '../../generate/seeded-random.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import { priced, uncoveredOver } from '../../instance/slot-prices.js';
import { InsertionWalk } from './insertion.js';
import { PromotionWalk } from './promotion.js';
import type { Walk } from './walk.js';

export interface SearchStep {
  readonly work: number;
  /** Present when it is better than all before it. */
  readonly order?: Int32Array;
}

/** Quantiles of the exponential law. Sums of fractions, unlike Math.log, are the same on every machine. */
const exponential = new Float64Array(4096);
for (let i = 1; i < exponential.length; i++) exponential[i] = exponential[i - 1] + 1 / (exponential.length - i);

/** A cycle cools by this factor at each stage, and spends its last stages at temperature 0. */
const cooling = { stages: 64, frozen: 3, factor: 0.93 };

/** Starting temperatures that the cycles take in turn, as multiples of the mean cost of an edge. */
const heats = [0.6, 0.25, 1.5];

/** Short cycles come first, so that a run that is stopped early has something to show. */
function cycleLengths(essential: EssentialPart, work: number): number[] {
  const size = essential.members.length + essential.vertexCount;
  const lengths: number[] = [];
  let left = work;
  while (left > 1000 * size || lengths.length === 0) {
    // Some instances need slow cooling and others many tries, so each gets half of a budget that allows both.
    const longest = (left > work / 2 ? 1e5 : 1e4) * size;
    lengths.push(Math.min(longest, 0.7 * left));
    left -= lengths[lengths.length - 1];
  }
  return lengths.reverse();
}

/** Cools a walk from `start`. After each stage, yields the best order of the cycle if that has changed. */
function* cool(
  walk: Walk,
  start: Int32Array,
  heat: number,
  work: number,
  random: Random,
): Generator<Int32Array | void> {
  const begin = walk.work;
  walk.start(start);
  let [least, temperature, nextCopy] = [walk.cost, heat, 0];
  for (let stage = 1; stage <= cooling.stages; stage++) {
    let found: Int32Array | undefined;
    for (const until = begin + (work * stage) / cooling.stages; walk.work < until;) {
      walk.step(temperature * exponential[(random() * exponential.length) | 0]);
      if (walk.cost >= least || walk.work < nextCopy) continue;
      // A copy takes time, so in a long descent most states are passed over.
      const before = walk.work;
      [least, found] = [walk.cost, walk.current()];
      nextCopy = walk.work + 20 * (walk.work - before);
    }
    temperature = stage < cooling.stages - cooling.frozen ? temperature * cooling.factor : 0;
    yield found;
  }
  yield walk.current();
}

/** Annealing in cycles, each from the best order so far. It spends about `work`, and yields many times on the way. */
export function* anneal(
  essential: EssentialPart,
  prices: Float64Array,
  start: Int32Array,
  work: number,
  random: Random,
): Generator<SearchStep> {
  const insertion = new InsertionWalk(essential, prices, random);
  const promotion = essential.requirements.every((k) => k === 1)
    ? new PromotionWalk(essential, prices, random)
    : undefined;
  const uncovered = uncoveredOver(essential, start);
  let [best, least, checks] = [start, priced(uncovered, prices), 0];
  let latest = start;

  function* run(walk: Walk, from: Int32Array, heat: number, length: number): Generator<SearchStep> {
    for (const order of cool(walk, from, (heat * least) / essential.edgeCount, length, random)) {
      const cost = order ? priced(uncoveredOver(essential, (latest = order)), prices) : Infinity;
      if (order) checks += essential.members.length;
      const spent = checks + insertion.work + (promotion?.work ?? 0);
      if (cost < least) [best, least] = [latest, cost];
      yield cost === least && best === order ? { work: spent, order } : { work: spent };
    }
  }

  // One vertex sways only a share of an edge that needs many, so its moves are small beside the edge's cost.
  const dilution = Math.max(1, essential.requirements.reduce((sum, k) => sum + k, 0) / essential.edgeCount / 2);
  const lengths = cycleLengths(essential, work);
  for (const [i, length] of lengths.entries()) {
    const turn = lengths.length - 1 - i;
    const heat = heats[turn % heats.length];
    // An insertion scans the order, so on a long one promotions are much the cheaper.
    if (promotion && (uncovered.length > 500 || turn % 2 === 0)) {
      yield* run(promotion, best, heat, 0.93 * length);
      yield* run(insertion, latest, 0, 0.07 * length);
    } else {
      // With few scans for each vertex, a hot start would not have time to settle.
      const scans = length / (essential.vertexCount * uncovered.length);
      yield* run(insertion, best, (heat * Math.min(1, Math.sqrt(scans / 1000))) / dilution, length);
    }
  }
}
