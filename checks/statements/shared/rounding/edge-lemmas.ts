// The per-edge lemmas come in pairs: the first bounds the tentative schedule τ, and the second the final order σ.
import type { Steps } from '../../../sampling/property.js';
import type { Evidence } from '../../../verify/evidence.js';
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

/** For k = 1 and a load of at most L, E[Cov_σ(e)] ≤ L·E[Cov_τ(e)]. `load` is L, with the range of its variable. */
export function conditioningSteps(evidence: Evidence, load: string, ranges: readonly string[] = []): void {
  evidence.prove(
    'one member at a time, the chance that none has come is at least 1 less their expected number',
    '(1 - z)*(1 - a) >= 1 - (z + a)',
    ['z=0..inf', 'a=0..1'],
  );
  evidence.prove(
    'that half, and the half slot that random ties save, pay for the edge’s own slot',
    `1 + ${load}*(T - 1/2) - 1/2 <= ${load}*T`,
    ['T=1..inf', ...ranges],
  );
}
