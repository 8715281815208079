import type { Random } from '../generate/seeded-random.js';
import { incidenceOf } from '../instance/incidence.js';
import { coverTimes } from '../instance/cost.js';
import type { Instance, Order } from '../instance/instance.js';
import type { Clock, Stop } from '../lp/clock.js';
import type { Draws, Rounded } from './process.js';

/** As many draws as fit in this work, within these counts. */
const budget = { work: 1e8, least: 5, most: 2000 };
/** A mean within the guarantee makes it all but impossible that this many draws miss it. */
const mostMisses = 1000;
const samples = { work: 5e7, least: 100, most: 2000 };

/** The cost of an order in floats. Slots are taken as shares of a power of two, which keeps the powers in range. */
function costInFloats(instance: Instance, p: number): (order: Order) => number {
  const { vertexCount, weights } = incidenceOf(instance);
  const scale = 2 ** (32 - Math.clz32(vertexCount));
  const powers = Float64Array.from({ length: vertexCount + 1 }, (_, slot) => (slot / scale) ** p);
  return (order) =>
    scale * coverTimes(instance, order).reduce((sum, slot, e) => sum + weights[e] * powers[slot], 0) ** (1 / p);
}

/**
 * The cheapest of some draws. They go on past their budget until one costs at most `target`, and a clock that has run
 * out ends them as soon as one does.
 */
export async function bestOfDraws(
  instance: Instance,
  p: number,
  rounding: Draws,
  random: Random,
  target: number,
  clock: Clock,
): Promise<Rounded & { draws: number; stop?: Stop }> {
  const affordable = Math.ceil(budget.work / (incidenceOf(instance).members.length + rounding.drawWork));
  const planned = Math.min(budget.most, Math.max(budget.least, affordable));
  const costOf = costInFloats(instance, p);
  let best = rounding.draw(random);
  let least = costOf(best.sigma);
  for (let draws = 1; ; draws++) {
    if (draws >= (least <= target ? planned : Math.max(planned, mostMisses))) return { ...best, draws };
    const stop = await clock.stop();
    if (stop && (least <= target || draws >= budget.least)) return { ...best, draws, stop };
    const drawn = rounding.draw(random);
    const cost = costOf(drawn.sigma);
    if (cost < least) [best, least] = [drawn, cost];
  }
}

/** The costs of random orders: 2000 of them, as few as 100 on a large instance, or fewer if the clock runs out. */
export async function sampleCosts(
  instance: Instance,
  p: number,
  rounding: Draws,
  random: Random,
  clock: Clock,
): Promise<number[]> {
  const { vertexCount, members } = incidenceOf(instance);
  const count = Math.min(
    samples.most,
    Math.max(samples.least, Math.ceil(samples.work / (members.length + vertexCount ** 2))),
  );
  const costOf = costInFloats(instance, p);
  const costs: number[] = [];
  while (costs.length < count && !(await clock.stop())) costs.push(costOf(rounding.draw(random).sigma));
  return costs;
}
