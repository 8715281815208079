import { Evidence } from '../../verify/evidence.js';
import type { Statement } from '../../verify/statement.js';
import { normProgram } from '../shared/programs/objectives.js';
import { onPoints, searched } from '../shared/programs/search.js';
import { normSetCover } from '../shared/rounding/algorithms.js';
import { onBothKinds } from '../shared/rounding/rounded.js';
import { realRoundings } from '../shared/rounding/real-roundings.js';
import { ratioTested } from '../shared/rounding/ratio-theorems.js';

export const theorem31: Statement = {
  id: 'theorem-31',
  title: 'Rounding for ℓ_p norms',
  claim:
    'For k = 1 and p ≥ 1, rounding with β = p + 1 gives an expected p-th power cost of at most (p + 1)^(p+1) times the LP. The proof passes from a mean to a p-th moment without an argument, so that step and the conclusion are tested directly.',
  formula: String.raw`\mathbb{E}\Bigl[\sum_e \mathrm{Cov}_\sigma(e)^p\Bigr] \le (p+1)^{p+1}\, \mathrm{LP}_p`,
  source: '§7.1, Theorem 31',
  uses: ['claim-6', 'claim-7', 'fact-8'],
  recorded: 'tested',
  properties: [
    realRoundings(normSetCover, 88),
    ...onBothKinds(
      normSetCover,
      (r) => ({
        'c_z(e) ≤ (p + 1)·c_x(e)': r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
        'E[Cov_τ(e)^p] ≤ c_z(e)': r.everyEdge(r.tentative, r.kernelCost),
        'E[Cov_σ(e)^p] ≤ (p + 1)^p·c_z(e), the step without an argument': r.everyEdge(r.final, r.kernelCost, r.delay),
      }),
      { optima: 35, schedules: 35 },
      { maxVertices: 9 },
    ),
    onPoints(normProgram, 10),
  ],
  check: async ({ seed }) => searched(normProgram, seed, new Evidence(), await ratioTested(normSetCover, seed)),
};
