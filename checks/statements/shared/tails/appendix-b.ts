// The functions of Appendix B, as the prover reads them. g stands for γ.

export const theta = '(1 - log(2))';
/** Every γ ≥ 1, and every real k ≥ 2, which is more than the integers that are needed. */
export const everyGammaAndK = ['g=1..inf', 'k=2..inf'];

/** ℓ_k(γ) and r_k(γ), the two sides of (26). */
export const leftSide = (g: string): string => `log(1 - 1/k - e*${theta}*exp(-${g})/k)`;
export const rightSide = (g: string): string => `(-${g}/(k - 1) + e*${theta}*(exp(-${g}*k/(k - 1)) - exp(-${g})))`;
