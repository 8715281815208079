import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { type Field, rationals } from '../../../../bounds/algebras/numbers.js';
import { type Arrival, arrivalOf } from '../../../../solver/rounding/expectations/arrivals.js';
import { expectedFinalCost, expectedTentativeCost } from '../../../../solver/rounding/expectations/cover-time.js';
import { lpCost } from '../../../../solver/lp/lp-cost.js';
import type { Edge, Instance } from '../../../../solver/instance/instance.js';
import { applyKernel } from '../../../../solver/rounding/kernels/kernel.js';
import type { Schedule } from '../../../../solver/lp/schedule.js';
import type { Property, Steps } from '../../../sampling/property.js';
import { atMost, type Slack, times, type Value } from '../../../sampling/slack.js';
import { tightened } from '../../../sampling/twins.js';
import { remembered } from '../remembered.js';
import { type Algorithm, finiteSums, type Rounding } from './algorithms.js';
import { arbitrarySchedules, joined, optima, type OptimumCase } from './cases.js';
import { type SolverParts, solverParts } from './solver-under-test.js';

type Cost = (edge: Edge) => Value;

/** A schedule under a rounding, with each edge's exact costs. Nothing is computed until a step asks for it. */
export class Rounded {
  readonly math: Field<Value>;
  private spread?: Value[][];
  private law?: Arrival<Value>;

  constructor(
    readonly instance: Instance,
    readonly x: Schedule,
    readonly rounding: Rounding,
    readonly bits: number,
  ) {
    this.math = finiteSums(bits, rounding.p);
  }

  get z(): Value[][] {
    return (this.spread ??= applyKernel(this.math, this.rounding.kernel, this.x));
  }

  private get arrival(): Arrival<Value> {
    return (this.law ??= arrivalOf(this.math, this.z));
  }

  /** c_x(e), c_z(e), E[Cov_τ(e)^p] and E[Cov_σ(e)^p]. */
  readonly lp: Cost = remembered((edge) => lpCost(this.math, this.x, edge, this.rounding.p));
  readonly kernelCost: Cost = remembered((edge) => this.rounding.kernelCost(this.x, edge));
  readonly tentative: Cost = remembered((edge) =>
    expectedTentativeCost(this.math, this.arrival, edge, this.rounding.p),
  );
  readonly final: Cost = remembered((edge) => expectedFinalCost(this.math, this.arrival, edge, this.rounding.p));

  /** The bound on E[Cov_σ(e)^p] / c_z(e). */
  get delay(): Value {
    return Enclosure.of(this.rounding.load, this.bits).pow(rationals.decimal(this.rounding.p));
  }

  /** The theorem's bound on E[Cov_σ(e)^p] / c_x(e). */
  get guarantee(): Value {
    return times(this.delay, this.rounding.stretch());
  }

  /** The claim that cost ≤ factor · bound on every edge. */
  everyEdge(cost: Cost, bound: Cost, factor?: Value): Slack {
    return this.instance.edges.map((edge) => atMost(cost(edge), factor ? times(factor, bound(edge)) : bound(edge)));
  }
}

/** A property whose `slacks` also takes other parts for the solver. */
export interface RoundingProperty<Case> extends Property<Case> {
  slacks(input: Case, bits: number, parts?: SolverParts): Promise<Steps>;
}

/** By what percentage each of the two twins lowers the bound. */
export interface Cuts {
  readonly optima: number;
  readonly schedules: number;
}

/** The same steps on LP optima and on arbitrary feasible schedules. */
export function onBothKinds<Parameters extends object>(
  algorithm: Algorithm<Parameters>,
  steps: (rounded: Rounded) => Steps,
  cuts: Cuts,
  { maxVertices }: { maxVertices?: number } = {},
): RoundingProperty<OptimumCase & Parameters>[] {
  const property = (
    name: keyof Cuts,
    cases: Property<OptimumCase>['cases'],
  ): RoundingProperty<OptimumCase & Parameters> => {
    const slacks = async (
      input: OptimumCase & Parameters & { x?: Schedule },
      bits: number,
      parts = solverParts,
    ): Promise<Steps> => {
      const rounding = algorithm.with(input, bits, parts);
      const x = input.x ?? (await parts.solveRelaxation(input.instance, { p: rounding.p })).x;
      return steps(new Rounded(input.instance, x, rounding, bits));
    };
    return { name, cases: joined(cases, algorithm.parameters), slacks, twin: tightened(slacks, cuts[name]) };
  };
  return [
    property('optima', optima(algorithm.problem)),
    property('schedules', arbitrarySchedules(algorithm.problem, maxVertices)),
  ];
}
