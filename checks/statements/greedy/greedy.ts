// §7.2: greedy for ℓ_p norms, by dual fitting.
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import type { Rational } from '../../../bounds/arithmetic/rational.js';
import { enclosures, rationals, total } from '../../../solver/rounding/expectations/arithmetic.js';
import { coverTimes } from '../../../solver/instance/cost.js';
import { exactOrder } from '../../../solver/search/exact/subsets.js';
import { greedyDual } from '../../../solver/lower-bounds/greedy-dual.js';
import { greedyOrder } from '../../../solver/search/greedy/order.js';
import type { Edge, Instance, Order } from '../../../solver/instance/instance.js';
import { instances } from '../../sampling/generators.js';
import type { Property, Steps } from '../../sampling/property.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import { agree, atMost } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { norms } from '../parameters.js';
import { premises } from '../premises.js';
import { joined, optima, type OptimumCase } from '../rounding/cases.js';

type GreedyCase = OptimumCase & { p: number };

/** Many small edges, on which greedy is often not optimal. */
const crowded = instances({ problem: 'set-cover', maxVertices: 9, minEdges: 6, maxEdges: 30, maxEdgeSize: 3 });
const cases = joined({ ...optima('set-cover'), arbitrary: crowded.map((instance) => ({ instance })) }, norms);

/** Σ weight·slot^p. */
function powerCost({ instance, p }: GreedyCase, order: Order, bits: number): Enclosure {
  const math = enclosures(bits);
  const slots = coverTimes(instance, order);
  return total(
    math,
    instance.edges.map(({ weight }, e) => math.power(slots[e], p).mul(math.decimal(weight))),
  );
}

const nextNorm = (p: number, bits: number): Enclosure => Enclosure.of(rationals.decimal(p).add(1), bits);

/** Greedy's norm over the optimum's. `exactOrder` gives the optimum as a certified lower bound on its p-th power. */
function greedyRatio(input: GreedyCase, bits: number): Enclosure {
  const optimum = exactOrder(input.instance, input.p).bound;
  return powerCost(input, greedyOrder(input.instance), bits).div(optimum).pow(rationals.decimal(input.p).pow(-1));
}

export const againstOptimum: Property<GreedyCase> = {
  name: 'greedy',
  cases,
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

export const theorem32: Statement = {
  id: 'theorem-32',
  title: 'Greedy for ℓ_p norms',
  claim: 'For k = 1, the one greedy order is within δ_p of the optimum for every p ≥ 1.',
  formula: String.raw`g \le (p+1)^{1+1/p}\, \mathrm{OPT}`,
  source: '§7.2, Theorem 32',
  uses: ['lemma-33', 'lemma-34'],
  recorded: 'tested',
  properties: [againstOptimum],
  check: sampledOnly('Greedy met δ_p against the exact optimum on every sampled instance and p.'),
};

export const lemma33: Statement = {
  id: 'lemma-33',
  title: 'Slowing time scales the LP',
  claim: 'Dividing the budget at each time by p + 1 multiplies the optimum of the continuous LP by (p + 1)^p.',
  formula: String.raw`\mathrm{Opt}(\mathrm{LPS}_p) = (p+1)^p\, \mathrm{Opt}(\mathrm{LP}_p)`,
  source: '§7.2, Lemma 33, whose proof gives only ≤, the direction that is used',
  uses: [],
  recorded: 'proved',
  check() {
    const evidence = new Evidence();
    const ranges = ['l=-inf..inf', 'p=1..inf'];
    evidence.equal('at t = (p + 1)·s, the slowed budget t/(p + 1) is the budget s', '((p + 1)*s)/(p + 1)', 's', [
      's=0..inf',
      'p=1..inf',
    ]);
    evidence.equal(
      'with s = e^l, p·t^(p−1) dt is (p + 1)^p times p·s^(p−1) ds',
      'p*exp((p - 1)*(log(p + 1) + l))*(p + 1)',
      'exp(p*log(p + 1))*p*exp((p - 1)*l)',
      ranges,
    );
    return evidence.conclude({
      verdict: 'proved',
      summary: 'The equality holds for every instance and every p ≥ 1.',
      assumes: [premises.timeScaling],
    });
  },
};

const weightOf = (edges: readonly Edge[]): Rational =>
  total(
    rationals,
    edges.map(({ weight }) => rationals.decimal(weight)),
  );

/** The dual as the paper defines it, from the order alone. Both sides of a constraint carry p·t^(p−1), which cancels. */
function dualSteps(input: GreedyCase, order: Order, bits: number): Steps {
  const { instance, p } = input;
  const math = enclosures(bits);
  const slots = coverTimes(instance, order);
  const perSlot = Array.from({ length: Math.max(...slots) }, (_, i) => {
    const remaining = instance.edges.filter((_, e) => slots[e] > i);
    const covered = weightOf(instance.edges.filter((_, e) => slots[e] === i + 1));
    return {
      room: order.map((v) => covered.sub(weightOf(remaining.filter(({ members }) => members.includes(v))))),
      // ∫ t·α_t dt over the slot, but for the factor p/(p + 1).
      charge: math
        .power(i + 1, p)
        .mul(i + 1)
        .sub(math.power(i, p).mul(i))
        .mul(covered),
    };
  });
  const [cost, next] = [powerCost(input, order, bits), nextNorm(p, bits)];
  const value = cost.sub(
    total(
      math,
      perSlot.map(({ charge }) => charge),
    )
      .mul(math.decimal(p))
      .div(next.pow(2)),
  );
  return {
    'the dual’s value is at least g^p/(p + 1)': atMost(cost.div(next), value),
    'the dual is feasible: no vertex holds more of R_k than X_k has': perSlot.map(({ room }) => room),
    'its value is at most (p + 1)^p·OPT^p, as weak duality requires': atMost(
      value,
      next.pow(math.decimal(p)).mul(exactOrder(instance, p).bound),
    ),
    'the solver’s greedyDual has the same value': agree(value, greedyDual(instance, p, order).value),
  };
}

const givenOrder = ({ labels }: Instance): Order => [...labels.keys()];

export const lemma34: Statement = {
  id: 'lemma-34',
  title: 'Greedy’s dual solution',
  claim:
    'The prices read off greedy’s run are feasible for the dual of the slowed LP, and are worth at least g^p/(p + 1).',
  formula: String.raw`\mathrm{Opt}(\mathrm{DLPS}_p) \ge \frac{g^p}{p+1}`,
  source: '§7.2, Lemma 34',
  uses: [],
  recorded: 'tested',
  properties: [
    {
      name: 'dual',
      cases,
      slacks: (input, bits) => dualSteps(input, greedyOrder(input.instance), bits),
      twin: {
        change: 'the order need not be greedy',
        slacks: (input, bits) => dualSteps(input, givenOrder(input.instance), bits),
      },
    } satisfies Property<GreedyCase>,
  ],
  check: sampledOnly('The dual was feasible, with at least that value, on every sampled instance and p.'),
};
