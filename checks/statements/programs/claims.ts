// The worst-case programs of §3, and the fact that reduces them to extreme points.
import fc from 'fast-check';
import { z } from 'zod';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import type { Property, Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../premises.js';
import { generalProgram, latencyProgram, setCoverProgram } from './objectives.js';
import { onPoints, searched } from './search.js';

/** On a simplex: at each corner, the values of two linear functions and of g, and the corner's share of a point. */
type Corner = Record<'first' | 'second' | 'g' | 'share', number>;

function mixtureSteps(corners: readonly Corner[], combine: (a: number, b: number) => number): Steps {
  const ratio = (part: readonly Corner[]): Rational => {
    const [first, second, g] = (['first', 'second', 'g'] as const).map((key) =>
      part.reduce((sum, corner) => sum + corner.share * corner[key], 0),
    );
    return Rational.of(combine(first, second)).div(g);
  };
  const largest = corners.map((corner) => ratio([corner])).reduce((a, b) => (a.compare(b) < 0 ? b : a));
  return { 'f/g inside a simplex is at most its value at some corner': atMost(ratio(corners), largest) };
}

const small = fc.integer({ min: 1, max: 100 });
const whole = z.int().min(1).max(10_000);

const mixtures: Property<{ corners: Corner[] }> = {
  name: 'mixtures',
  cases: {
    arbitrary: fc.record({
      corners: fc.array(fc.record({ first: small, second: small, g: fc.integer({ min: 5, max: 8 }), share: small }), {
        minLength: 2,
        maxLength: 4,
      }),
    }),
    schema: z.object({
      corners: z
        .array(z.object({ first: whole, second: whole, g: whole, share: whole }))
        .min(1)
        .max(1000),
    }),
  },
  slacks: ({ corners }) => mixtureSteps(corners, Math.max),
  twin: { change: 'f is concave, not convex', slacks: ({ corners }) => mixtureSteps(corners, Math.min) },
};

export const fact8: Statement = {
  id: 'fact-8',
  title: 'Convex over linear peaks at a corner',
  claim:
    'Let f be convex on all of R^n and g linear. On a compact set where f ≥ 0 and g > 0, f/g is largest at an extreme point.',
  formula: String.raw`\frac{f(\lambda x + (1-\lambda) y)}{g(\lambda x + (1-\lambda) y)} \le \max\Bigl(\frac{f(x)}{g(x)}, \frac{f(y)}{g(y)}\Bigr)`,
  source: '§3, Fact 8',
  uses: [],
  recorded: 'proved',
  properties: [mixtures],
  check() {
    const evidence = new Evidence();
    evidence.equal(
      'M times the mixture of g, less the mixture of f, is the mixture of M·g − f',
      'm*(l*c + (1 - l)*d) - (l*a + (1 - l)*b)',
      'l*(m*c - a) + (1 - l)*(m*d - b)',
      ['l=0..1', ...['a', 'b', 'c', 'd', 'm'].map((name) => `${name}=0..inf`)],
    );
    evidence.prove('a mixture of two numbers that are not negative is not negative', 'l*u + (1 - l)*v >= 0', [
      'l=0..1',
      'u=0..inf',
      'v=0..inf',
    ]);
    return evidence.conclude({
      verdict: 'proved',
      summary: 'It holds for every such f and g.',
      assumes: [premises.extremePoints],
    });
  },
};

export const claim12: Statement = {
  id: 'claim-12',
  title: 'The worst case for set cover',
  claim:
    'For β > 1 and any distribution a on the slots, Σ_t exp(−γ_t) is at most β/(β − 1) times the mean of a, where γ_t = β·Σ a_t′·ln(t/t′) over t′ ≤ t.',
  formula: String.raw`\sum_t \exp\Bigl(-\beta \sum_{t' \le t} a_{t'} \ln\frac{t}{t'}\Bigr) \le \frac{\beta}{\beta-1} \sum_t t\, a_t`,
  source: '§3.1, Claim 12',
  uses: [],
  recorded: 'proved',
  properties: [onPoints(setCoverProgram, 5)],
  check({ seed }) {
    const evidence = new Evidence();
    const ranges = ['x=1..inf', 'b=1..inf'];
    evidence.prove('e^x ≥ 1 + x, the tangent that makes each term convex in a', 'exp(x) >= 1 + x', ['x=-inf..inf']);
    evidence.derivative(
      '−x^(1−β) has the derivative (β − 1)·x^−β',
      '-exp((1 - b)*log(x))',
      '(b - 1)*exp((1 - b)*log(x))/x',
      ranges,
    );
    evidence.derivative('the derivative of x^−β', 'exp(-b*log(x))', '-b*exp(-b*log(x))/x', ranges);
    evidence.prove('x^−β falls, so its sum is at most its integral', '-b*exp(-b*log(x))/x <= 0', ranges);
    return searched(setCoverProgram, seed, evidence, {
      verdict: 'proved',
      summary: 'It holds for every β > 1 and every a.',
      assumes: [premises.singleSlot],
    });
  },
};

export const claim15: Statement = {
  id: 'claim-15',
  title: 'The worst case for latency',
  claim:
    'If a distribution a on the slots has β·Σ a_t·ln(t*/t) = 1 over t ≤ t*, then its mean is at least t*·e^(−1/β).',
  formula: String.raw`\sum_t t\, a_t \ge t^* e^{-1/\beta}`,
  source: '§3.2, Claim 15',
  uses: [],
  recorded: 'proved',
  properties: [onPoints(latencyProgram, 0.1)],
  check({ seed }) {
    const evidence = new Evidence();
    evidence.prove('e^x ≥ 1 + x, so e^−d ≥ e^(−1/β)·(1 + 1/β − d)', 'exp(x) >= 1 + x', ['x=-inf..inf']);
    evidence.prove('the paper’s second case: f′(s) = e^−x·(1 + x) − 1 ≤ 0 at x = 1/(sβ)', 'exp(-x)*(1 + x) <= 1', [
      'x=0..inf',
    ]);
    return searched(latencyProgram, seed, evidence, {
      verdict: 'proved',
      summary: 'It holds for every β and every a.',
      assumes: [premises.tangent],
    });
  },
};

export const lemma20: Statement = {
  id: 'lemma-20',
  title: 'The worst case for any requirement',
  claim:
    'With its sum started at ⌊t*⌋ + 1 (see erratum-lemma-20), the program of §3.3 has a value of at most r(β). It is tested with the tail of Theorem 5.',
  formula: String.raw`\lfloor t^* \rfloor + \sum_{t > \lfloor t^* \rfloor} P(\gamma_t) \le r(\beta) \sum_t t\, a_t`,
  source: '§3.3, Lemma 20',
  uses: ['fact-8', 'claim-21'],
  recorded: 'tested',
  properties: [onPoints(generalProgram, 5)],
  check: ({ seed }) =>
    searched(generalProgram, seed, new Evidence(), {
      verdict: 'tested',
      summary: 'It held on every sampled point and β.',
      assumes: [],
    }),
};
