// Rounding with a piecewise linear kernel. The order is that of the α-points as real times: no slots and no ties.
import { OutOfReachError } from '../../../bounds/errors.js';
import type { ExactKernel } from '../../../bounds/kernels/shape.js';
import { supremum } from '../../../bounds/kernels/supremum.js';
import { envelopeTail } from '../../../bounds/tails/envelope.js';
import type { Instance } from '../../instance/instance.js';
import type { Schedule } from '../../lp/schedule.js';
import { ContinuousDraws } from '../grid/continuous-draws.js';
import type { Rounder, RoundingProcess } from '../process.js';
import { chooseAlphaPoints } from './derandomise.js';
import { type ExpectedTimes, expectedTimes } from './expectation.js';
import { Spread } from './spread.js';

const caveat =
  'the guarantee is the machine-proved value of the worst-case program; the step from there to an approximation ' +
  'ratio is a written argument, tested but not refereed';

function guaranteeOf(kernel: ExactKernel): Rounder['guarantee'] {
  try {
    const { ratio } = supremum(kernel, envelopeTail(1), { width: 0.85e-3, budget: 2e5 });
    return { theorem: 'the kernel argument', ratio: Number(ratio.toText(5).hi), caveat };
  } catch (error) {
    if (error instanceof OutOfReachError) return undefined;
    throw error;
  }
}

/** z_v(t) − z_v(t − 1), until every vertex has come, or for 64 times the schedule's length. */
function bySlot(spread: Spread): number[][] {
  const last = spread.ends.reduce((a, b) => Math.max(a, b), 0);
  const masses = Array.from({ length: Math.min(64 * spread.slots, Math.ceil(last)) + 1 }, (_, t) => spread.massesAt(t));
  return spread.ends.map((_, v) => masses.slice(1).map((now, t) => Math.max(0, now[v] - masses[t][v])));
}

function inSlots(instance: Instance, p: number, kernel: ExactKernel, x: Schedule): RoundingProcess {
  const spread = new Spread(kernel, x);
  const pieces = kernel.hinges.length;
  let known: ExpectedTimes[] | undefined;
  const times = (): ExpectedTimes[] => (known ??= expectedTimes(spread, instance.edges, p));
  const meanPowerCost = (): number =>
    times().reduce((sum, { expectedFinal }, e) => sum + instance.edges[e].weight * expectedFinal, 0);
  return {
    x,
    drawWork: 100 * pieces * x.length,
    draw(random) {
      const tau = x.map((_, v) => spread.reaching(v, 1 - random()));
      return { tau, sigma: [...tau.keys()].sort((a, b) => tau[a] - tau[b]) };
    },
    meanPowerCost,
    derandomise: () => chooseAlphaPoints(instance, spread, p, meanPowerCost()),
    spread: () => bySlot(spread),
    edgeCosts: (withFinal) =>
      withFinal
        ? times()
        : expectedTimes(spread, instance.edges, p, false).map(({ expectedTentative }) => ({ expectedTentative })),
  };
}

/** Rounding with a piecewise linear kernel. */
export function continuousRounder(instance: Instance, p: number, kernel: ExactKernel): Rounder {
  const pieces = kernel.hinges.length;
  return {
    kernel: `${pieces}-piece linear`,
    guarantee: p === 1 ? guaranteeOf(kernel) : undefined,
    meanFactor: 1 + pieces,
    inSlots: (x) => inSlots(instance, p, kernel, x),
    onGrid: (schedule) => new ContinuousDraws(kernel, schedule),
  };
}
