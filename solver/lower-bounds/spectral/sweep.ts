import type { Random } from '../../generate/seeded-random.js';
import type { EssentialPart } from '../../instance/essential-part.js';
import type { SlotBounds } from '../slot-bounds.js';
import { SpectralCertificate } from './certificate.js';
import { Vectors } from './vectors.js';

const budgets = { least: 3, most: 16 };
/** The steps at one budget. A third as many sweeps then let the vectors come to rest. */
const steps = { least: 18, most: 200 };
/** A budget is worth a try if the bound there is this share below the order. */
const worthwhile = 0.005;

/** How many budgets to solve within `work`, and with how many steps each. Undefined if it does not allow enough. */
export function spectralPlan(essential: EssentialPart, work: number): { count: number; steps: number } | undefined {
  const { vertexCount, edgeCount, members } = essential;
  const stepWork = 40 * members.length + 50 * edgeCount + 110 * vertexCount;
  const certificateWork = 0.6 * vertexCount ** 3;
  // The first budget starts cold, and takes the steps of two.
  const affordable = Math.floor((work - steps.least * stepWork) / (certificateWork + steps.least * stepWork));
  const count = Math.min(budgets.most, affordable);
  if (count < budgets.least) return undefined;
  return { count, steps: Math.min(steps.most, Math.floor((work - count * certificateWork) / stepWork / (count + 1))) };
}

/**
 * Raises `bounds` by the semidefinite relaxation, at evenly spaced budgets. It starts in the middle of the gap to
 * `reached`, which is what some order leaves uncovered, and goes each way for as long as it gains. Yields its work.
 */
export function* sweepSpectrally(
  essential: EssentialPart,
  bounds: SlotBounds,
  reached: Float64Array,
  work: number,
  random: Random,
): Generator<number> {
  const plan = spectralPlan(essential, work);
  if (!plan) return;
  const gaps = reached.map((weight, t) => weight - bounds.uncovered[t]);
  const isOpen = (t: number): boolean => gaps[t] > worthwhile * reached[t];
  const [first, last] = [gaps.findIndex((_, t) => isOpen(t)), gaps.findLastIndex((_, t) => isOpen(t))];
  if (first < 0) return;
  const spacing = Math.max(1, Math.ceil((last - first + 1) / plan.count));
  // That of a count which is uniform over the slots that one budget serves.
  const spread = spacing / Math.sqrt(12);
  const sweeps = plan.steps / 3;
  const vectors = new Vectors(essential, random);
  const certificate = new SpectralCertificate(essential);

  function* gainsAt(budget: number, count: number): Generator<number, boolean> {
    for (let step = 1; step <= count; step++) {
      vectors.step(budget, spread);
      yield vectors.work + certificate.work;
    }
    const known = reached[budget] - gaps[budget];
    if (!(vectors.settle(budget, spread, sweeps) > known)) return false;
    certificate.bounds(vectors).forEach((bound, t) => bounds.raise(t, bound));
    yield vectors.work + certificate.work;
    return true;
  }

  let half = gaps.reduce((sum, gap) => sum + gap) / 2;
  const middle = gaps.findIndex((gap) => (half -= gap) <= 0);
  yield* gainsAt(middle, 2 * plan.steps);
  for (const stride of [spacing, -spacing]) {
    let budget = middle + stride;
    while (budget >= first && budget <= last && (yield* gainsAt(budget, plan.steps))) budget += stride;
  }
}
