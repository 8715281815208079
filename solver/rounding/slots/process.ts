// Algorithm 1: α-points in whole slots, and ties broken at random.
import { floats } from '../../../bounds/algebras/numbers.js';
import { arrivalOf } from '../expectations/arrivals.js';
import { expectedFinalCost, expectedTentativeCost } from '../expectations/cover-time.js';
import type { Instance } from '../../instance/instance.js';
import { checkKernelSize, SlotDraws } from '../grid/slot-draws.js';
import { type Analysis, applyKernel, type Kernel } from '../kernels/kernel.js';
import type { Schedule } from '../../lp/schedule.js';
import { chooseTentative, chooseTieBreaks, expectedPowerCost } from './derandomise.js';
import { breakTies, tentativeDraws } from './draw.js';
import type { Rounder, RoundingProcess } from '../process.js';

function inSlots(instance: Instance, p: number, kernel: Kernel, x: Schedule, analysis?: Analysis): RoundingProcess {
  const z = applyKernel(floats, kernel, x);
  const [arrival, drawSlots] = [arrivalOf(floats, z), tentativeDraws(z)];
  return {
    x,
    drawWork: z.length * (z[0]?.length ?? 0),
    draw(random) {
      const tau = drawSlots(random);
      return { tau, sigma: breakTies(tau, random) };
    },
    meanPowerCost: () => expectedPowerCost(instance, arrival, p),
    derandomise() {
      const tau = chooseTentative(instance, arrival, p);
      return { tau, sigma: chooseTieBreaks(instance, tau, p) };
    },
    spread: () => z,
    edgeCosts: (withFinal) =>
      instance.edges.map((edge) => ({
        ...(analysis && { kernelCost: analysis.kernelCost(floats, x, edge) }),
        expectedTentative: expectedTentativeCost(floats, arrival, edge, p),
        ...(withFinal && { expectedFinal: expectedFinalCost(floats, arrival, edge, p) }),
      })),
  };
}

/** Rounding with a kernel on slots. */
export function slotRounder(instance: Instance, p: number, kernel: Kernel): Rounder {
  checkKernelSize(kernel, instance.labels.length);
  const analysis = kernel.analyse?.(instance, p);
  return {
    kernel: kernel.name,
    guarantee: analysis,
    meanFactor: 1,
    inSlots: (x) => inSlots(instance, p, kernel, x, analysis),
    onGrid: (schedule) => new SlotDraws(kernel, schedule),
  };
}
