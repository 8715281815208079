// What most users want. minsum/bounds, minsum/solver, minsum/checks and minsum/reports have the rest.
export { Enclosure } from './bounds/arithmetic/enclosure.js';
export { DomainError, InputError, UndecidedError } from './bounds/errors.js';
export { type Evaluation, evaluate } from './bounds/evaluate.js';
export { searchConstant, tailRatio } from './checks/constants/ratio.js';
export type { StatementResult, Verdict } from './checks/verify/statement.js';
export { type VerifyOptions, verify } from './checks/verify/verify.js';
export type { Certificate } from './prover/certificate.js';
export { type ProofResult, type ProveOptions, prove } from './prover/prove.js';
export { type Recheck, recheck } from './prover/recheck/recheck.js';
export type { ReadOptions } from './solver/formats/options.js';
export { readInstance } from './solver/formats/read.js';
export type { Instance } from './solver/instance/instance.js';
export type { Solution } from './solver/instance/solution.js';
export { scoreOrder } from './solver/score.js';
export { type SolveOptions, solve } from './solver/solve.js';
