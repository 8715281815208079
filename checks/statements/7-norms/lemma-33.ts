import fc from 'fast-check';
import { z } from 'zod';
import { enclosures, total } from '../../../bounds/algebras/numbers.js';
import type { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import type { Property, Steps } from '../../sampling/property.js';
import { agree } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { nextNorm } from '../shared/constructions/greedy.js';
import { extremeNorms } from '../shared/parameters.js';
import { premises } from '../shared/premises.js';
import { joined } from '../shared/rounding/cases.js';

/** Edges with no vertex in common. The LP's optimum covers the heaviest first, each at the rate of the budget. */
interface Disjoint {
  readonly weights: readonly number[];
  readonly p: number;
}

/** Σ weight·∫ p·t^(p−1)·u(t) dt, when each edge takes `slowness` to cover: the mean of t^p over its stretch of time. */
function optimum({ weights, p }: Disjoint, slowness: Enclosure): Enclosure {
  const next = nextNorm(p, slowness.bits);
  const integral = (edges: number): Enclosure => slowness.mul(edges).pow(next).div(next);
  const costs = weights
    .toSorted((a, b) => b - a)
    .map((weight, i) =>
      integral(i + 1)
        .sub(integral(i))
        .mul(weight),
    );
  return total(enclosures(slowness.bits), costs).div(slowness);
}

function scalingSteps(input: Disjoint, bits: number, power: number): Steps {
  const [math, next] = [enclosures(bits), nextNorm(input.p, bits)];
  return {
    'on disjoint edges, Opt(LPS_p) = (p + 1)^p·Opt(LP_p)': agree(
      optimum(input, next),
      optimum(input, math.one).mul(next.pow(math.decimal(power))),
    ),
  };
}

const disjointEdges: Property<Disjoint> = {
  name: 'disjoint-edges',
  cases: joined(
    {
      arbitrary: fc.record({
        weights: fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1, maxLength: 6, size: 'max' }),
      }),
      schema: z.object({ weights: z.array(z.int().min(1).max(1e9)).min(1).max(1000) }),
    },
    extremeNorms,
  ),
  slacks: (input, bits) => scalingSteps(input, bits, input.p),
  twin: { change: 'the factor is (p + 1)^(p+1)', slacks: (input, bits) => scalingSteps(input, bits, input.p + 1) },
};

/** The formula that is shown and the step that is checked take the factor from here. */
const exponent = 'p';

export const lemma33: Statement = {
  id: 'lemma-33',
  title: 'Slowing time scales the LP',
  claim: `Dividing the budget at each time by p + 1 multiplies the optimum of the continuous LP by (p + 1)^${exponent}.`,
  formula: String.raw`\mathrm{Opt}(\mathrm{LPS}_p) = (p+1)^{${exponent}}\, \mathrm{Opt}(\mathrm{LP}_p)`,
  domain: ['p ≥ 1'],
  auxiliary: ['any l'],
  source: '§7.2, Lemma 33, whose proof gives only ≤, the direction that is used',
  uses: [],
  recorded: 'proved',
  properties: [disjointEdges],
  check() {
    const evidence = new Evidence();
    evidence.equal(
      `with t = (p + 1)·s and s = e^l, p·t^(p−1) dt is (p + 1)^${exponent} times p·s^(p−1) ds`,
      'p*exp((p - 1)*(log(p + 1) + l))*(p + 1)',
      `exp((${exponent})*log(p + 1))*p*exp((p - 1)*l)`,
      ['l=-inf..inf', 'p=1..inf'],
    );
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary: 'The equality holds for every instance.',
      assumes: [premises.timeScaling],
    });
  },
};
