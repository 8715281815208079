import { InputError } from '../../../bounds/errors.js';
import { rationals } from '../../../bounds/algebras/numbers.js';
import { generalKernelCost, latencyKernelCost, setCoverKernelCost } from '../expectations/kernel-cost.js';
import { type Instance, isSetCover } from '../../instance/instance.js';
import type { Analysis, Kernel } from './kernel.js';
import { generalRatio, latencyRatio, normRatio, setCoverRatio } from './ratios.js';

const betaRange = { least: 1, most: 1000 } as const;

/** The β of §7.1: p + 1, added as decimals. */
export function normBeta(p: number): number {
  return Number(rationals.decimal(p).add(1).toString());
}

function* analyses(kernel: Kernel, beta: number, instance: Instance, p: number): Generator<Analysis> {
  const asSetCover: Analysis['kernelCost'] = (math, x, edge) => setCoverKernelCost(math, x, edge, { beta }, p);
  if (p > 1) {
    if (isSetCover(instance) && beta === normBeta(p)) {
      // The paper's proof of this ratio fails for large p, so it is checked on each order, and not promised.
      yield { theorem: 'no proof', ratio: normRatio(p), kernelCost: asSetCover };
    }
    return;
  }
  if (instance.edges.every((edge) => edge.requirement === edge.members.length)) {
    const kernelCost: Analysis['kernelCost'] = (math, x, edge) => latencyKernelCost(math, x, edge, kernel);
    yield { theorem: 'Theorem 13', ratio: latencyRatio(beta), kernelCost };
  }
  // The other two ratios are infinite at β = 1.
  if (beta === 1) return;
  if (isSetCover(instance)) yield { theorem: 'Theorem 9', ratio: setCoverRatio(beta), kernelCost: asSetCover };
  const kernelCost: Analysis['kernelCost'] = (math, x, edge) => generalKernelCost(math, x, edge, { beta });
  yield { theorem: 'Theorem 17', ratio: generalRatio(beta), kernelCost };
}

/** The kernel of §3: K(t, t′) = β/t. β stands for the decimal that it prints as. */
export function harmonicKernel(beta: number): Kernel {
  if (!(beta >= betaRange.least && beta <= betaRange.most)) {
    throw new InputError(`beta must be a number from ${betaRange.least} to ${betaRange.most}, not ${beta}`);
  }
  const kernel: Kernel = {
    name: `${beta}/t`,
    entry: (math, slot) => math.div(math.decimal(beta), math.of(slot)),
    separable: true,
    analyse: (instance, p) => [...analyses(kernel, beta, instance, p)].sort((a, b) => a.ratio - b.ratio)[0],
  };
  return kernel;
}
