export { type BestConstant, searchBest } from '../prover/best/best-constant.js';
export type { BestOptions } from '../prover/best/trials.js';
export type { Certificate, VariableRange } from '../prover/certificate.js';
export { type TailComparison, compareTails } from './constants/compare-tails.js';
export {
  type ConstantSearch,
  type RatioOptions,
  type TailRatio,
  searchConstant,
  tailRatio,
} from './constants/ratio.js';
export { type KernelCertificateOptions, kernelCertificate } from './constants/kernels/certificate.js';
export { type KernelRatio, type KernelRatioOptions, kernelRatio } from './constants/kernels/ratio.js';
export { type KernelSearch, type KernelSearchOptions, searchKernel } from './constants/kernels/search.js';
export { type ProofResult, type ProveOptions, prove } from '../prover/prove.js';
export { type Recheck, type RecheckOptions, recheck } from '../prover/recheck/recheck.js';
/** Arbitraries for fast-check: the instances, schedules and probabilities on which the statements are sampled. */
export * as generators from './sampling/generators.js';
export { statements } from './statements/list.js';
export type { Finding, Statement, StatementResult, Verdict } from './verify/statement.js';
export { mergeRuns } from './verify/merge.js';
export { readRun, type Run } from './verify/run.js';
export { type VerifyOptions, verify, verifyRun } from './verify/verify.js';
