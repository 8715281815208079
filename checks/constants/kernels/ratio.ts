import type { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { checkDigits, hasDigits } from '../../../bounds/arithmetic/precision.js';
import { DomainError, OutOfReachError } from '../../../bounds/errors.js';
import { workingBits } from '../../../bounds/kernels/tail-brackets.js';
import { type ExactKernel, type KernelShape, exactKernel, load } from '../../../bounds/kernels/shape.js';
import { type Supremum, type SupremumOptions, supremum } from '../../../bounds/kernels/supremum.js';
import { limits } from '../../../bounds/limits.js';
import type { Tail } from '../../../bounds/tails/tail.js';
import { leastScale } from '../hypotheses.js';
import { type TailDescription, resolveTail } from '../ratio.js';
import { prove } from '../../../prover/prove.js';

export const kernelDigits = 3;

/** The tail bound under which a kernel is judged, and the digits wanted. */
export interface KernelRatioOptions extends Pick<SupremumOptions, 'onProgress'> {
  /** A named tail, or an expression in g. */
  readonly tail?: string;
  /** 3 by default. */
  readonly digits?: number;
}

/** An enclosure of a kernel's worst-case ratio, with the worst case that was found. */
export interface KernelRatio extends Supremum {
  /** L: by time t the kernel has placed at most L·t. */
  readonly load: Enclosure;
  readonly tail: TailDescription;
  readonly digits: number;
  /** Whether the ratio has those digits. */
  readonly accurate: boolean;
}

export interface ConvexTail {
  readonly tail: Tail;
  readonly description: TailDescription;
}

/** Both ends of the enclosure rest on the tail's hypotheses, so a typed tail must have them all proved. */
export function convexTail(text: string): ConvexTail {
  const found = resolveTail(text, kernelDigits);
  const open = found.description.hypotheses?.find(({ verdict }) => verdict !== 'proved');
  if (open) throw new OutOfReachError(`the tail was not shown to be ${open.name}, which the bound for a kernel needs`);
  const { tail, description } = found;
  const least = tail.scaleBeyond ? undefined : leastScale(description.readAs ?? text, tail);
  if (least === undefined) return found;
  return { tail: { ...tail, scaleBeyond: (from) => tail.at(from).mul(from.exp()).hull(least) }, description };
}

/** Refuses a typed tail that was not shown to fall faster than e^(−γ/slope). */
export function requireConvergence({ lastSlope: slope }: ExactKernel, { tail, description }: ConvexTail): void {
  if (slope.mul(tail.decay).compare(1) > 0) return;
  const { verdict } = prove(`(${description.readAs ?? description.formula})*exp(g/(${slope})) >= 1e-30`, ['g=1..inf'], {
    budget: 3000,
  });
  const problem = `with this tail and the last slope ${slope}, the integral`;
  if (verdict === 'proved') throw new DomainError(`${problem} diverges`);
  throw new OutOfReachError(`${problem} was not shown to converge`);
}

export function encloseKernel(
  shape: KernelShape,
  { tail, description }: ConvexTail,
  { digits = kernelDigits, onProgress }: KernelRatioOptions,
): KernelRatio {
  const kernel = exactKernel(shape);
  requireConvergence(kernel, { tail, description });
  const found = supremum(kernel, tail, { width: 0.85 * 10 ** -Math.min(digits, limits.kernelDigits), onProgress });
  const accurate = hasDigits(found.ratio, digits);
  return { ...found, load: load(kernel, workingBits), tail: description, digits, accurate };
}

/** The value of the worst-case program for a piecewise linear kernel. The tail is that of Theorem 5 by default. */
export function kernelRatio(shape: KernelShape, options: KernelRatioOptions = {}): KernelRatio {
  checkDigits(options.digits ?? kernelDigits);
  return encloseKernel(shape, convexTail(options.tail ?? 'theorem5'), options);
}
