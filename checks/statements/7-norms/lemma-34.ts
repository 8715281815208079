import type { Rational } from '../../../bounds/arithmetic/rational.js';
import { coverTimes } from '../../../solver/instance/cost.js';
import type { Edge, Instance, Order } from '../../../solver/instance/instance.js';
import { greedyDual } from '../../../solver/lower-bounds/greedy-dual.js';
import { enclosures, rationals, total } from '../../../bounds/algebras/numbers.js';
import { exactOrder } from '../../../solver/search/exact/subsets.js';
import { greedyOrder } from '../../../solver/search/greedy/order.js';
import type { Property, Steps } from '../../sampling/property.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import { agree, atMost } from '../../sampling/slack.js';
import type { Statement } from '../../verify/statement.js';
import { greedyCases, type GreedyCase, nextNorm, powerCost } from '../shared/constructions/greedy.js';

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
  domain: ['p ≥ 1'],
  source: '§7.2, Lemma 34',
  uses: [],
  recorded: 'tested',
  properties: [
    {
      name: 'dual',
      cases: greedyCases,
      slacks: (input, bits) => dualSteps(input, greedyOrder(input.instance), bits),
      twin: {
        change: 'the order need not be greedy',
        slacks: (input, bits) => dualSteps(input, givenOrder(input.instance), bits),
      },
    } satisfies Property<GreedyCase>,
  ],
  check: sampledOnly('The dual was feasible, with at least that value, on every sampled instance and p.'),
};
