// What the kernels do to a schedule: Claims 6 and 7, and Lemma 23.
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { enclosures, rationals, total } from '../../../solver/rounding/expectations/arithmetic.js';
import { applyKernel } from '../../../solver/rounding/kernels/kernel.js';
import type { Steps } from '../../sampling/property.js';
import { atMost, type Slack } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../premises.js';
import { latency, vertexCover } from '../rounding/algorithms.js';
import { onBothKinds, type Rounded } from '../rounding/rounded.js';

/** A full slot meets the bound exactly, so this is done in fractions. */
function loadSteps({ x, rounding: { kernel, load } }: Rounded): Steps {
  const z = applyKernel(rationals, kernel, x);
  return {
    'the solver’s z is within the load bound in every slot': z[0].map((_, t) =>
      atMost(
        total(
          rationals,
          z.map((row) => row[t]),
        ),
        load,
      ),
    ),
  };
}

const harmonic = { ...latency, problem: 'general' } as const;

export const claim6: Statement = {
  id: 'claim-6',
  title: 'The load of the kernel β/t',
  claim: 'If x puts at most 1 in each slot, then z = Kx puts at most β in each slot.',
  formula: String.raw`\sum_v z_{v,t} \le \beta`,
  source: '§3, Claim 6',
  uses: [],
  recorded: 'proved',
  properties: onBothKinds(harmonic, loadSteps, { optima: 0.0001, schedules: 0.0001 }, { maxVertices: 8 }),
  check() {
    const evidence = new Evidence();
    const ranges = ['b=1..inf', 't=1..inf'];
    evidence.prove('the entries of the kernel are not negative', 'b/t >= 0', ranges);
    evidence.equal('the t entries of row t add up to β', 't*(b/t)', 'b', ranges);
    return evidence.conclude({
      verdict: 'proved',
      summary: 'The load is at most β in every slot.',
      assumes: [premises.load],
    });
  },
};

export const lemma23: Statement = {
  id: 'lemma-23',
  title: 'The load of the vertex cover kernel',
  claim: 'If x puts at most 1 in each slot, then with the kernel of §4, z = Kx puts at most 4/3 in each slot.',
  formula: String.raw`\sum_v z_{v,t} \le \tfrac43`,
  source: '§4.1, Lemma 23',
  uses: [],
  recorded: 'proved',
  properties: onBothKinds(vertexCover, loadSteps, { optima: 0.0001, schedules: 0.0001 }, { maxVertices: 8 }),
  check() {
    const evidence = new Evidence();
    const sum = (t: string): string => `${t}*(${t} + 1)*(${t} + 2)/3`;
    evidence.prove('the entries of the kernel are not negative', '4*s*(s + 1)/(t*(t + 1)*(t + 2)) >= 0', [
      's=1..inf',
      't=1..inf',
    ]);
    evidence.equal('S(t) = t(t + 1)(t + 2)/3 starts at S(0) = 0', sum('0'), '0');
    evidence.equal(
      'S(t) − S(t − 1) = t(t + 1), so S(t) is the sum of those terms',
      `${sum('t')} - ${sum('(t - 1)')}`,
      't*(t + 1)',
      ['t=1..inf'],
    );
    evidence.equal('row t adds up to 4/3', `4*${sum('t')}/(t*(t + 1)*(t + 2))`, '4/3', ['t=1..inf']);
    return evidence.conclude({
      verdict: 'proved',
      summary: 'The load is at most 4/3 in every slot.',
      assumes: [premises.load],
    });
  },
};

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
  source: '§3, Claim 7',
  uses: [],
  recorded: 'proved',
  properties: onBothKinds(harmonic, growthSteps, { optima: 12, schedules: 10 }, { maxVertices: 10 }),
  check() {
    const evidence = new Evidence();
    evidence.prove('1/i ≥ ln(i + 1) − ln i for every i ≥ 1', '1/i >= log(1 + 1/i)', ['i=1..inf']);
    return evidence.conclude({
      verdict: 'proved',
      summary: 'Both parts hold for every vector and every t.',
      assumes: [premises.growth],
    });
  },
};
