export type { Certificate, VariableRange } from './certificate.js';
export { type TailComparison, compareTails } from './constants/compare-tails.js';
export {
  type ConstantSearch,
  type RatioOptions,
  type TailRatio,
  searchConstant,
  tailRatio,
} from './constants/ratio.js';
export { type ProofResult, type ProveOptions, prove } from './prover/prove.js';
export { type Recheck, recheck } from './recheck/recheck.js';
export { statements } from './statements/list.js';
export type { Finding, Statement, StatementResult, Verdict } from './verify/statement.js';
export { verify } from './verify/verify.js';
