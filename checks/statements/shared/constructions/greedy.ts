// §7.2: greedy for ℓ_p norms, against the exact optimum.
import { Enclosure } from '../../../../bounds/arithmetic/enclosure.js';
import { coverTimes } from '../../../../solver/instance/cost.js';
import type { Order } from '../../../../solver/instance/instance.js';
import { enclosures, rationals, total } from '../../../../bounds/algebras/numbers.js';
import { exactOrder } from '../../../../solver/search/exact/subsets.js';
import { greedyOrder } from '../../../../solver/search/greedy/order.js';
import { instances } from '../../../sampling/generators.js';
import type { Property } from '../../../sampling/property.js';
import { atMost } from '../../../sampling/slack.js';
import { extremeNorms } from '../parameters.js';
import { joined, optima, type OptimumCase } from '../rounding/cases.js';

export type GreedyCase = OptimumCase & { p: number };

/** Many small edges, on which greedy is often not optimal. */
const crowded = instances({ problem: 'set-cover', maxVertices: 9, minEdges: 6, maxEdges: 30, maxEdgeSize: 3 });
export const greedyCases = joined(
  { ...optima('set-cover'), arbitrary: crowded.map((instance) => ({ instance })) },
  extremeNorms,
);

/** Σ weight·slot^p. */
export function powerCost({ instance, p }: GreedyCase, order: Order, bits: number): Enclosure {
  const math = enclosures(bits);
  const slots = coverTimes(instance, order);
  return total(
    math,
    instance.edges.map(({ weight }, e) => math.power(slots[e], p).mul(math.decimal(weight))),
  );
}

export const nextNorm = (p: number, bits: number): Enclosure => Enclosure.of(rationals.decimal(p).add(1), bits);

/** Greedy's norm over the optimum's. `exactOrder` gives the optimum as a certified lower bound on its p-th power. */
function greedyRatio(input: GreedyCase, bits: number): Enclosure {
  const optimum = exactOrder(input.instance, input.p).bound;
  return powerCost(input, greedyOrder(input.instance), bits).div(optimum).pow(rationals.decimal(input.p).pow(-1));
}

export const againstOptimum: Property<GreedyCase> = {
  name: 'greedy',
  cases: greedyCases,
  slacks: (input, bits) => ({
    'greedy’s ℓ_p norm is at most δ_p times the exact optimum': atMost(
      greedyRatio(input, bits),
      nextNorm(input.p, bits).pow(rationals.decimal(input.p).pow(-1).add(1)),
    ),
  }),
  twin: {
    change: 'δ_p is lowered to 1.001',
    slacks: (input, bits) => ({
      'greedy is within 0.1% of the optimum': atMost(greedyRatio(input, bits), Enclosure.of('1.001')),
    }),
  },
};
