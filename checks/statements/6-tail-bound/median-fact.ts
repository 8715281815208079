import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { poissonProbability } from '../../../bounds/distributions/poisson.js';
import type { Property, Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { atEveryScale } from '../shared/parameters.js';
import { premises } from '../shared/premises.js';

const slacks = ({ k }: { k: number }, bits: number): Steps => ({
  'Pr[Poisson(k) < k] ≤ ½': atMost(poissonProbability(BigInt(k - 1), Enclosure.of(k, bits)), Rational.of('1/2')),
});

const means: Property<{ k: number }> = {
  name: 'means',
  cases: { arbitrary: fc.record({ k: atEveryScale(1, 1e6) }), schema: z.object({ k: z.int().min(1).max(1e7) }) },
  slacks,
  twin: tightened(slacks, 0.1),
};

/** λ·Pr[Poisson(λ) = k − 1] at k = 3 and λ = k·e^u, but for the factor k^k/(k − 1)!. */
const flow = (u: string): string => `exp(3*(${u} - exp(${u})))`;

export const medianFact: Statement = {
  id: 'median-fact',
  title: 'A Poisson variable reaches its mean half of the time',
  claim: 'A Poisson variable with the whole mean k falls short of k with probability at most ½.',
  formula: String.raw`e^{-k} \sum_{i<k} \frac{k^i}{i!} \le \frac12`,
  domain: ['whole k ≥ 1'],
  auxiliary: ['u ≥ 0'],
  source: '§6, inequality (21), which the paper cites (Jogdeo and Samuels, 1968)',
  uses: [],
  recorded: 'proved',
  properties: [means],
  check() {
    const evidence = new Evidence();
    evidence.aside(() =>
      evidence.derivative(
        'at k = 3, φ(u) = Q(k, k·e^u) + Q(k, k·e^−u) has the derivative that the argument gives for every k',
        'poissonCdf(2, 3*exp(u)) + poissonCdf(2, 3*exp(-u))',
        `3^3/2*(${flow('(-u)')} - ${flow('u')})`,
        ['u=0..inf'],
      ),
    );
    evidence.prove(
      'sinh u ≥ u, so that derivative is not negative, for every k',
      'k*(-u - exp(-u)) >= k*(u - exp(u))',
      ['u=0..inf', 'k=1..inf'],
    );
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary: 'It holds for every k, and needs no cited theorem.',
      assumes: [premises.reflection],
    });
  },
};
