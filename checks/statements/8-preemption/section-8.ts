import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import { roughly } from '../../../bounds/arithmetic/measures.js';
import { precisions, type Property, type Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { levelCases } from '../shared/constructions/levels.js';
import {
  type Copies,
  type CopyLevels,
  levelCosts,
  orderCostBelow,
  preemptiveCost,
} from '../shared/constructions/preemptive-costs.js';
import { joined } from '../shared/rounding/cases.js';
import { premises } from '../shared/premises.js';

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

function levelSteps(input: CopyLevels, bits: number): Steps {
  const { preemptive, orderBelow } = levelCosts(input, bits);
  return {
    'with vast numbers of copies in levels, the cost that every order is shown to pay is at most 4 times the preemptive cost':
      atMost(orderBelow, preemptive.mul(4)),
  };
}

const inLevels: Property<CopyLevels> = {
  name: 'levels',
  cases: joined(levelCases, {
    arbitrary: fc.record({ r: fc.integer({ min: 2, max: 200 }), size: fc.constantFrom(1e3, 1e6) }),
    schema: z.object({ r: z.int().min(2).max(1e4), size: z.int().min(1e3).max(1e9) }),
  }),
  slacks: levelSteps,
  twin: tightened(levelSteps, 10),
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
  properties: [instances, inLevels],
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
    const { preemptive, orderBelow } = levelCosts({ r: 1000, size: 1e6, first: 10, levels: 400 }, precisions[0]);
    const far = evidence.figure('gapInLevels', orderBelow.div(preemptive), 8);
    evidence.confirm(
      `with 400 levels of copies, whose weights fall in steps, the factor is at least ${far.toText(3).lo}`,
      far.isAbove(gap),
    );
    return evidence.conclude({
      verdict: 'tested',
      summary: `The factor 2 fails on an explicit instance, where every order costs at least ${evidence.figure('gap', gap).toText(3).lo} times a preemptive schedule, and on a far larger one ${far.toText(3).lo} times. The samples check only the preemptive cost, and that these lower bounds never pass 4.`,
      assumes: [premises.spreadHypergraph, premises.gapLimit],
      tables: { preemptiveGap: rows.map((row) => ({ ...row, gap: roughly(row.gap) })) },
    });
  },
};
