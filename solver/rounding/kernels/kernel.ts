import { InputError } from '../../../bounds/errors.js';
import type { Field, Real } from '../../../bounds/algebras/numbers.js';
import type { Edge, Instance } from '../../instance/instance.js';
import type { Schedule } from '../../lp/schedule.js';

/** What a theorem says about one kernel on one kind of instance. */
export interface Analysis {
  /** Such as "Theorem 9". Under an ℓ_p norm it is "no proof": the ratio is a target, checked on each order. */
  readonly theorem: string;
  /** The approximation ratio, rounded up. */
  readonly ratio: number;
  /** c_z(e): that proof's bound on the edge's cost in the tentative schedule. */
  kernelCost<T>(math: Real<T>, x: Schedule, edge: Edge): T;
}

/** A linear map that spreads each vertex's mass over later slots. */
export interface Kernel {
  readonly name: string;
  /** K(slot, from) for from ≤ slot, both counted from 1. It is 0 elsewhere. */
  entry<T>(math: Field<T>, slot: number, from: number): T;
  /** Every entry is a positive function of `slot` times a function of `from`. Rounding then takes near-linear time. */
  readonly separable?: boolean;
  /** The strongest theorem that covers this kernel on the instance, if any does. */
  analyse?(instance: Instance, p: number): Analysis | undefined;
}

/** The slots within which a kernel must give every vertex mass 1, for a schedule of this length. */
export function mostSlotsFor(length: number): number {
  return 64 * (1 + length);
}

/** The error for a kernel that does not. */
export function tooLightError(kernel: Kernel, slots: number): InputError {
  return new InputError(`the kernel ${kernel.name} does not give every vertex mass 1 within ${slots} slots`);
}

/** z = Kx, laid out like x. It runs to the first slot by which every vertex has mass 1, which is past the end of x. */
export function applyKernel<T>(math: Field<T>, kernel: Kernel, x: Schedule): T[][] {
  const support = x.map((row) => row.flatMap((mass, i) => (mass > 0 ? [{ from: i + 1, mass: math.of(mass) }] : [])));
  const mostSlots = mostSlotsFor(x[0]?.length ?? 0);
  const z: T[][] = x.map(() => []);
  const totals = x.map(() => math.zero);
  for (let slot = 1; totals.some((total) => math.less(total, math.one) !== false); slot++) {
    if (slot > mostSlots) throw tooLightError(kernel, mostSlots);
    const entries: T[] = [];
    support.forEach((masses, v) => {
      let sum = math.zero;
      for (const { from, mass } of masses) {
        if (from > slot) break;
        sum = math.add(sum, math.mul((entries[from] ??= kernel.entry(math, slot, from)), mass));
      }
      z[v].push(sum);
      totals[v] = math.add(totals[v], sum);
    });
  }
  return z;
}
