import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { enclosures, rationals, total } from '../../../bounds/algebras/numbers.js';
import { applyKernel } from '../../../solver/rounding/kernels/kernel.js';
import type { Steps } from '../../sampling/property.js';
import { atMost, type Slack } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';
import { onBothKinds, type Rounded } from '../shared/rounding/rounded.js';
import { harmonic } from '../shared/rounding/loads.js';

const runningSums = (row: readonly number[]): number[] => {
  let sum = 0;
  return row.map((mass) => (sum += mass));
};

/** For the first two vertices. Their masses are short binary fractions, so the sums of doubles here are exact. */
function growthSteps({ x, rounding: { kernel, load }, bits }: Rounded): Steps {
  const rows = x.slice(0, 2);
  const sums = rows.map(runningSums);
  const lagging = sums[0]
    .map((_, t) => Math.min(...sums.map((row) => row[t])))
    .map((sum, t, all) => sum - (all[t - 1] ?? 0));
  const reached = applyKernel(rationals, kernel, [...rows, lagging]).map((row) => {
    let sum = rationals.zero;
    return row.map((mass) => (sum = sum.add(mass)));
  });
  const math = enclosures(bits);
  const logs = Array.from({ length: reached[0].length + 1 }, (_, t) => Enclosure.of(t + 1, bits).log());
  // Entry t of `reached` is the mass before slot t + 2.
  const growth = (row: readonly number[], v: number): Slack[] =>
    reached[v].flatMap((mass, t) => {
      const terms = row.flatMap((part, from) =>
        from <= t && part > 0 ? logs[t + 1].sub(logs[from]).mul(math.of(part)) : [],
      );
      return terms.length > 0 ? atMost(total(math, terms).mul(load), mass) : [];
    });
  return {
    'β·Σ a_t′·ln(t/t′) ≤ b_{<t} at every t, for a row a of x': rows.flatMap(growth),
    'a ⪰ a′ gives Ka ⪰ Ka′, where a′ lags behind two rows': rows.map((_, v) =>
      reached[v].map((mass, t) => mass.sub(reached[rows.length][t])),
    ),
  };
}

export const claim7: Statement = {
  id: 'claim-7',
  title: 'The kernel β/t accumulates like a logarithm',
  claim:
    'For a vector a ≥ 0 and b = Ka, the mass of b before t is at least β·Σ a_t′·ln(t/t′) over t′ < t. If a is nowhere behind a′, then Ka is nowhere behind Ka′.',
  formula: String.raw`b_{<t} \ge \beta \sum_{t'<t} a_{t'} \ln\frac{t}{t'}`,
  domain: ['β ≥ 1', 'whole t ≥ 1'],
  auxiliary: ['i ≥ 1'],
  source: '§3, Claim 7',
  uses: [],
  recorded: 'proved',
  properties: onBothKinds(harmonic, growthSteps, { optima: 12, schedules: 10 }, { maxVertices: 10 }),
  check() {
    const evidence = new Evidence();
    evidence.prove('1/i ≥ ln(i + 1) − ln i for every i ≥ 1', '1/i >= log(1 + 1/i)', ['i=1..inf']);
    return evidence.conclude({
      verdict: 'proved',
      basis: 'argument',
      summary: 'Both parts hold for every vector and every t.',
      assumes: [premises.growth],
    });
  },
};
