import { InputError, UndecidedError } from '../../bounds/errors.js';
import { type ProofResult, type ProveOptions, prove } from '../prove.js';
import { type MarginCurves, marginCurves } from './margin.js';
import type { NamedClaim } from './read.js';

export interface ClaimTask {
  readonly claim: NamedClaim;
  readonly options: ProveOptions;
  readonly plot: boolean;
}

export interface ClaimOutcome {
  readonly claim: NamedClaim;
  readonly result: ProofResult;
  /** Whether the claim is undefined somewhere. The result is then undecided, and its reason says where. */
  readonly undefinedSomewhere?: boolean;
  readonly margin?: MarginCurves;
}

/** A worker thread runs this. A claim that turns out to be undefined does not cost the others their results. */
export default function checkClaim({ claim, options, plot }: ClaimTask): ClaimOutcome {
  const { ranges, integers, given } = claim;
  try {
    const result = prove(claim.claim, ranges, { ...options, integers, given });
    const margin = plot ? marginCurves(claim, result.verdict === 'refuted' ? result.witness : undefined) : undefined;
    return { claim, result, margin };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof UndecidedError)) throw error;
    const result: ProofResult = { verdict: 'undecided', steps: 0, open: [], reason: error.message };
    return { claim, result, undefinedSomewhere: error instanceof InputError };
  }
}
