// What `prove` and `recheck` need. The build makes one file of it, since loading its parts takes longer than most proofs.
export { prove } from '../prover/prove.js';
export { recheck } from '../prover/recheck/recheck.js';
export { proofText, recheckText } from '../reports/terminal/proofs.js';
