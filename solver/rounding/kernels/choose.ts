import { unknownName } from '../../../bounds/names.js';
import type { Instance } from '../../instance/instance.js';
import { cubicKernel } from './cubic.js';
import { harmonicKernel, normBeta } from './harmonic.js';
import type { Kernel } from './kernel.js';

/** The paper's kernels under their family names, each family's fallback first. */
function families(p: number): Record<string, Kernel[]> {
  return { harmonic: (p === 1 ? [2.0715, 2, 1] : [normBeta(p)]).map(harmonicKernel), cubic: [cubicKernel] };
}

export function isKernelFamily(name: string): boolean {
  return Object.hasOwn(families(1), name);
}

/** The kernel with the best guarantee for the instance, from one family if that is named. */
export function chooseKernel(instance: Instance, p = 1, family?: string): Kernel {
  const known = families(p);
  if (family !== undefined && !Object.hasOwn(known, family)) throw unknownName('kernel', family, Object.keys(known));
  const kernels = family === undefined ? Object.values(known).flat() : known[family];
  const ratios = kernels.map((kernel) => kernel.analyse?.(instance, p)?.ratio ?? Infinity);
  return kernels[ratios.indexOf(Math.min(...ratios))];
}
