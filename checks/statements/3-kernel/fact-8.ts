import fc from 'fast-check';
import { z } from 'zod';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import type { Property, Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { argued } from '../../sampling/sampled-only.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';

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
        size: 'small',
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
  check: argued('It holds for every such f and g.', premises.extremePoints),
};
