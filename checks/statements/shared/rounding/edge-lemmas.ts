// The per-edge lemmas come in pairs: the first bounds the tentative schedule τ, and the second the final order σ.
import type { Steps } from '../../../sampling/property.js';
import type { Rounded } from './rounded.js';

export const everyEdgeHeld = 'It held for every edge, on sampled LP optima and on arbitrary feasible schedules.';

export const stretchSteps =
  (factor: string) =>
  (r: Rounded): Steps => ({
    [`c_z(e) ≤ ${factor}·c_x(e)`]: r.everyEdge(r.kernelCost, r.lp, r.rounding.stretch()),
    'E[Cov_τ(e)] ≤ c_z(e)': r.everyEdge(r.tentative, r.kernelCost),
  });

export const delaySteps = (r: Rounded): Steps => ({
  'E[Cov_σ(e)] ≤ β·c_z(e)': r.everyEdge(r.final, r.kernelCost, r.rounding.load),
});

export const delayFormula = String.raw`\mathbb{E}[\mathrm{Cov}_\sigma(e)] \le \beta\, c_z(e)`;
