import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { printedAbove } from '../../../bounds/arithmetic/digits.js';
import { vertexCoverKernelCost } from '../expectations/kernel-cost.js';
import type { Kernel } from './kernel.js';

/** The kernel of §4, for min sum vertex cover: K(t, t′) = 4t′(t′ + 1) / (t(t + 1)(t + 2)). */
export const cubicKernel: Kernel = {
  name: 'cubic',
  entry: (math, slot, from) =>
    math.div(math.of(4 * from * (from + 1)), math.mul(math.of(slot * (slot + 1)), math.of(slot + 2))),
  separable: true,
  analyse(instance, p) {
    // A loop is covered too: it is a pair whose other vertex is never placed.
    if (p > 1 || instance.edges.some((edge) => edge.members.length > 2 || edge.requirement > 1)) return undefined;
    return {
      theorem: 'Theorem 22',
      ratio: printedAbove(Enclosure.of('16/9')),
      kernelCost: (math, x, edge) => vertexCoverKernelCost(math, x, edge, cubicKernel),
    };
  },
};
