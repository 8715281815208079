// §8, on an explicit hypergraph: every set of `size` out of r·size vertices is an edge. Copy i has total weight 1/i².
import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../bounds/arithmetic/measures.js';
import { Rational } from '../../../bounds/arithmetic/rational.js';
import { rationals, total } from '../../../solver/rounding/expectations/arithmetic.js';
import type { Property, Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { premises } from '../shared/premises.js';

export interface Copies {
  readonly r: number;
  readonly size: number;
  readonly copies: number;
}

/** The vertices of a copy come at rate 1/n each, so an edge has a whole unit after r. Then the next copy starts. */
export function preemptiveCost({ r, copies }: Copies): Rational {
  const costs = Array.from({ length: copies }, (_, before) => Rational.of(r * (before + 1)).div((before + 1) ** 2));
  return total(rationals, costs);
}

const scale = 2n ** 52n;

/**
 * A lower bound on the cost of every order. By symmetry, the c-th pick from a copy covers a fixed part of it, and no
 * order beats taking all those gains in falling order. Gains are rounded down and the tiny ones dropped, which only
 * lowers that sum.
 */
export function orderCostBelow({ r, size, copies }: Copies): Rational {
  const vertices = r * size;
  const gains: number[] = [];
  const negligible = scale / BigInt(1000 * r * copies ** 2);
  for (let i = 1; i <= copies; i++) {
    let uncovered = scale / BigInt(i * i);
    for (let left = vertices; uncovered > negligible; left--) {
      gains.push(Number((uncovered * BigInt(size)) / BigInt(left)));
      uncovered = (uncovered * BigInt(left - size)) / BigInt(left);
    }
  }
  const sorted = Float64Array.from(gains).sort().reverse();
  return Rational.fraction(
    sorted.reduce((sum, gain, before) => sum + BigInt(gain) * BigInt(before + 1), 0n),
    scale,
  );
}

function steps(input: Copies, bits: number, ratio: number): Steps {
  const { r, copies } = input;
  const preemptive = preemptiveCost(input);
  const logarithm = Enclosure.of(copies, bits).log();
  return {
    [`the cost that every order is shown to pay is at most ${ratio} times the preemptive cost`]: atMost(
      orderCostBelow(input),
      preemptive.mul(ratio),
    ),
    'the preemptive cost is between m·a·r·ln k and m·a·r·(1 + ln k)': [
      atMost(logarithm.mul(r), preemptive),
      atMost(preemptive, logarithm.add(1).mul(r)),
    ],
  };
}

const instances: Property<Copies> = {
  name: 'copies',
  cases: {
    arbitrary: fc.record({
      r: fc.integer({ min: 2, max: 8 }),
      size: fc.integer({ min: 1, max: 1000 }),
      copies: fc.integer({ min: 2, max: 60 }),
    }),
    schema: z.object({ r: z.int().min(2).max(100), size: z.int().min(1).max(1e6), copies: z.int().min(2).max(1000) }),
  },
  slacks: (input, bits) => steps(input, bits, 4),
  twin: {
    change: 'the factor is 2, as Im, Sviridenko and van der Zwaan conjectured',
    slacks: (input, bits) => steps(input, bits, 2),
  },
};

export const section8: Statement = {
  id: 'section-8',
  title: 'Preemption can save more than a factor 2',
  claim:
    'On k weighted copies of the hypergraph of Claim 37, a preemptive schedule costs about m·a·r·ln k and every order about 4 times that. So the factor 2 conjectured by Im, Sviridenko and van der Zwaan is false.',
  formula: String.raw`\sum_{i \le k} \frac{m a}{i^2}\, r i \approx m a r \ln k, \qquad \mathrm{OPT} \approx 4\, m a r \ln k`,
  source: '§8',
  uses: ['claim-37', 'section-7.3'],
  recorded: 'tested',
  properties: [instances],
  check() {
    const evidence = new Evidence();
    const rows = [1, 3, 10, 30, 100, 300].map((copies) => {
      const instance = { r: 16, size: 1000, copies };
      return { ...instance, gap: Enclosure.of(orderCostBelow(instance).div(preemptiveCost(instance))) };
    });
    const { r, size, copies, gap } = rows[rows.length - 1];
    evidence.confirm(
      `with every ${size} of ${r * size} vertices as an edge, and ${copies} copies, every order costs more than twice the preemptive schedule (exact, and with no use of claim-37)`,
      gap.isAbove(2),
    );
    evidence.confirm(
      'that factor rises with the number of copies',
      rows.slice(1).every((row, i) => row.gap.isAbove(rows[i].gap)),
    );
    return evidence.conclude({
      verdict: 'tested',
      summary: `The factor 2 fails on an explicit instance, where every order costs at least ${evidence.figure('gap', gap).toText(3).lo} times a preemptive schedule. The samples check only the preemptive cost, and that this lower bound never passes 4.`,
      assumes: [premises.spreadHypergraph, premises.gapLimit],
      tables: { preemptiveGap: rows.map((row) => ({ ...row, gap: roughly(row.gap) })) },
    });
  },
};
