import fc from 'fast-check';
import { z } from 'zod';
import { Enclosure } from '../../../bounds/arithmetic/enclosure.js';
import type { Property, Steps } from '../../sampling/property.js';
import { atMost } from '../../sampling/slack.js';
import { tightened } from '../../sampling/twins.js';
import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { normProgram } from '../shared/programs/objectives.js';
import { isRegular, lateMoment, type LateVertex } from '../shared/constructions/late-vertex.js';
import { atEveryScale } from '../shared/parameters.js';
import { onPoints, searched } from '../shared/programs/search.js';
import { normSetCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { ratioTested } from '../shared/rounding/ratio-theorems.js';

const mostPower = 160;

function lateSteps(family: LateVertex, bits: number): Steps | undefined {
  if (!isRegular(family)) return undefined;
  const { p, slot } = family;
  const root = Enclosure.of(1, bits).div(p);
  return {
    'E[Cov_σ(e)^p]^(1/p) ≤ δ_p·c_x(e)^(1/p), for the late vertex of theorem-31-moment': atMost(
      lateMoment(family, bits).pow(root),
      Enclosure.of(p + 1, bits)
        .pow(root.add(1))
        .mul(slot),
    ),
  };
}

const lateVertices: Property<LateVertex> = {
  name: 'late-vertex',
  cases: {
    arbitrary: fc.record({
      p: fc.integer({ min: 1, max: mostPower }),
      slot: atEveryScale(2, 40),
      size: atEveryScale(10, 1e9),
    }),
    schema: z.object({
      p: z.int().min(1).max(mostPower),
      slot: z.int().min(2).max(1000),
      size: z.int().min(1).max(1e12),
    }),
  },
  slacks: lateSteps,
  twin: tightened(lateSteps, 2),
};

export const theorem31: Statement = {
  id: 'theorem-31',
  title: 'Rounding for ℓ_p norms',
  claim:
    'For k = 1, rounding with β = p + 1 gives cover times whose ℓ_p norm is, in expectation, at most δ_p times the optimum. ' +
    'The paper’s proof goes through the p-th moment, and fails for large p (see theorem-31-moment).',
  formula: String.raw`\mathbb{E}\,\lVert \mathrm{Cov}_\sigma \rVert_p \le (p+1)^{1+1/p}\, \mathrm{OPT}`,
  domain: [`1 ≤ p ≤ ${mostPower}`],
  source: '§7.1, Theorem 31, which the paper states for every p ≥ 1',
  uses: ['claim-6', 'claim-7', 'fact-8'],
  recorded: 'tested',
  properties: [
    realRoundings(normSetCover, 88),
    ...onBothKinds(
      normSetCover,
      (r) => ({
        'c_z(e) ≤ (p + 1)·c_x(e)': r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
        'E[Cov_τ(e)^p] ≤ c_z(e)': r.everyEdge(r.tentative, r.kernelCost),
      }),
      { optima: 35, schedules: 35 },
      { maxVertices: 9 },
    ),
    onPoints(normProgram, 10),
    lateVertices,
  ],
  check: async ({ seed }) =>
    searched(normProgram, seed, new Evidence(), {
      ...(await ratioTested(normSetCover, seed)),
      summary:
        'This reading, the mean of the norm, is the one that the witness of theorem-31-moment leaves standing. ' +
        `It has no proof. Every sampled case with p ≤ ${mostPower} met the bound on the p-th moment, which implies it. ` +
        'For larger p, a limit argument in docs/proofs/theorem-31.md, not refereed, breaks this reading too.',
    }),
};
