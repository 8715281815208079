import fc from 'fast-check';
import { z } from 'zod';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { pointMassRatio } from '../../../bounds/kernels/point-masses.js';
import type { Property, Steps } from '../../sampling/property.js';
import { sampledOnly } from '../../sampling/sampled-only.js';
import { atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import type { Statement } from '../../verify/statement.js';
import { claimed, envelopeBrackets, kernel } from '../shared/better-kernel/chosen-kernel.js';

/** Whole weights, and logarithms of times in hundredths. */
type Support = readonly { readonly weight: number; readonly hundredths: number }[];

function supportSlacks(support: Support): Steps {
  const total = support.reduce((sum, { weight }) => sum + weight, 0);
  const masses = support.map(({ weight, hundredths }) => ({
    mass: Rational.of(weight).div(total),
    logTime: Rational.of(hundredths).div(100),
  }));
  const ratio = pointMassRatio(kernel, envelopeBrackets(), masses);
  return { [`L·c_z ≤ ${claimed} times the mean time of the mass`]: atMost(ratio, Rational.of(claimed)) };
}

const manyPoints: Property<Support> = {
  name: 'many-points',
  cases: {
    arbitrary: fc.constantFrom(40, 80, 150, 600).chain((span) =>
      fc.array(fc.record({ weight: fc.integer({ min: 1, max: 100 }), hundredths: fc.nat(span) }), {
        minLength: 3,
        maxLength: 12,
        size: 'small',
      }),
    ),
    schema: z
      .array(z.object({ weight: z.int().min(1).max(1e6), hundredths: z.int().min(0).max(1e4) }))
      .min(1)
      .max(200),
  },
  slacks: supportSlacks,
  twin: tightened(supportSlacks, 1),
};

export const kernelTwoPoints: Statement = {
  id: 'kernel-two-points',
  title: 'Two support points are the worst case',
  claim: "However an edge's LP mass μ is spread over time, its ratio is at most the value of the two-point program.",
  formula: String.raw`L \int_0^\infty P\Big(\int G\big(\ln \tfrac{t}{t'}\big)\, d\mu(t')\Big)\, dt \quad \le ${claimed} \int t\, d\mu(t)`,
  source: 'not in the paper: it extends Lemma 20',
  uses: ['kernel-program'],
  recorded: 'tested',
  check: sampledOnly(`No mass on up to 12 points in time had a ratio above ${claimed}.`),
  properties: [manyPoints],
};
