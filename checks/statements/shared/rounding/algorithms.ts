// The paper's five uses of Algorithm 1. Each bounds c_z by a multiple of c_x, and the final cost by a multiple of c_z.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../../bounds/arithmetic/rational.js';
import { paperTail } from '../../../../bounds/tails/paper-tail.js';
import { coverFactor } from '../../../../bounds/tails/ratio.js';
import { type Field, rationals } from '../../../../bounds/algebras/numbers.js';
import { arrivalOf } from '../../../../solver/rounding/expectations/arrivals.js';
import {
  generalKernelCost,
  setCoverKernelCost,
  vertexCoverKernelCost,
} from '../../../../solver/rounding/expectations/kernel-cost.js';
import type { Edge } from '../../../../solver/instance/instance.js';
import { normBeta } from '../../../../solver/rounding/kernels/harmonic.js';
import { applyKernel, type Kernel } from '../../../../solver/rounding/kernels/kernel.js';
import type { Schedule } from '../../../../solver/lp/schedule.js';
import type { Problem } from '../../../sampling/generators.js';
import { type Cases, numbersAt, precisions } from '../../../sampling/property.js';
import type { Value } from '../../../sampling/slack.js';
import type { MassAt } from '../grouped/flows.js';
import { cubicMasses, harmonicMasses } from '../grouped/slot-masses.js';
import { betas, noParameters, norms } from '../parameters.js';
import type { SolverParts } from './solver-under-test.js';

/** An algorithm with its parameters fixed, at one precision. */
export interface Rounding {
  readonly p: number;
  readonly kernel: Kernel;
  /** The bound on Σ_v z_{v,t}. */
  readonly load: Rational;
  /** The same kernel for a compressed schedule. */
  slotMasses(): MassAt;
  /** The bound on c_z(e) / c_x(e). */
  stretch(): Value;
  kernelCost(x: Schedule, edge: Edge): Value;
}

export interface Algorithm<Parameters extends object> {
  readonly problem: Problem;
  readonly parameters: Cases<Parameters>;
  /** The parameters that the plots use. */
  readonly chosen: Parameters;
  with(parameters: Parameters, bits: number, parts: SolverParts): Rounding;
}

/** For finite sums: enclosures first, as they are quicker, and then fractions, which also settle equality. */
export function finiteSums(bits: number, p = 1): Field<Value> {
  return (bits > precisions[0] && Number.isInteger(p) ? rationals : numbersAt(bits)) as Field<Value>;
}

const exact = (value: number): Rational => rationals.decimal(value);
/** The remainder of a series narrows with more terms, not with more bits. */
const termsAt = (bits: number): number => bits / 2;

export const setCover: Algorithm<{ beta: number }> = {
  problem: 'set-cover',
  parameters: betas(2),
  chosen: { beta: 2 },
  with: ({ beta }, bits, parts) => ({
    p: 1,
    kernel: parts.harmonicKernel(beta),
    load: exact(beta),
    slotMasses: () => harmonicMasses(exact(beta)),
    stretch: () => exact(beta).div(exact(beta).sub(1)),
    kernelCost: (x, edge) => setCoverKernelCost(numbersAt(bits), x, edge, { beta, terms: termsAt(bits) }),
  }),
};

export const latency: Algorithm<{ beta: number }> = {
  problem: 'latency',
  parameters: betas(1, { allowOne: true }),
  chosen: { beta: 1 },
  with({ beta }, bits, parts) {
    const kernel = parts.harmonicKernel(beta);
    return {
      p: 1,
      kernel,
      load: exact(beta),
      slotMasses: () => harmonicMasses(exact(beta)),
      stretch: () => Enclosure.of(exact(beta).pow(-1), bits).exp(),
      // t_e jumps where z reaches exactly 1, so it needs fractions.
      kernelCost(x, { members }) {
        const arrival = arrivalOf(
          rationals,
          applyKernel(
            rationals,
            kernel,
            members.map((v) => x[v]),
          ),
        );
        return Rational.of(Math.max(...arrival.map((row) => row.findIndex((chance) => chance.equals(1)))));
      },
    };
  },
};

export const general: Algorithm<{ beta: number }> = {
  problem: 'general',
  parameters: betas(2.0715),
  chosen: { beta: 2.0715 },
  with: ({ beta }, bits, parts) => ({
    p: 1,
    kernel: parts.harmonicKernel(beta),
    load: exact(beta),
    slotMasses: () => harmonicMasses(exact(beta)),
    stretch: () => theorem5Factor(beta, bits),
    kernelCost: (x, edge) => generalKernelCost(numbersAt(bits), x, edge, { beta, terms: termsAt(bits) }),
  }),
};

/** r(β) with the tail of Theorem 5. */
export function theorem5Factor(beta: number, bits: number): Enclosure {
  return coverFactor(
    paperTail((working) => Enclosure.of(1, working)),
    Enclosure.of(exact(beta), bits),
  );
}

export const vertexCover: Algorithm<object> = {
  problem: 'vertex-cover',
  parameters: noParameters,
  chosen: {},
  with: (_, bits, { cubicKernel: kernel }) => ({
    p: 1,
    kernel,
    load: Rational.of('4/3'),
    slotMasses: cubicMasses,
    stretch: () => Rational.of('4/3'),
    kernelCost: (x, edge) => vertexCoverKernelCost(finiteSums(bits), x, edge, kernel),
  }),
};

export const normSetCover: Algorithm<{ p: number }> = {
  problem: 'set-cover',
  parameters: norms,
  chosen: { p: 2 },
  with: ({ p }, bits, parts) => ({
    p,
    kernel: parts.harmonicKernel(normBeta(p)),
    load: exact(p).add(1),
    slotMasses: () => harmonicMasses(exact(p).add(1)),
    stretch: () => exact(p).add(1),
    kernelCost: (x, edge) =>
      setCoverKernelCost(numbersAt(bits), x, edge, { beta: normBeta(p), terms: termsAt(bits) }, p),
  }),
};

/** An algorithm whose parameters are not sampled. */
export function atChosen<Parameters extends object>(algorithm: Algorithm<Parameters>): Algorithm<object> {
  const { problem, chosen } = algorithm;
  return {
    problem,
    parameters: noParameters,
    chosen: {},
    with: (_, bits, parts) => algorithm.with(chosen, bits, parts),
  };
}
