// Joins the formal proofs to a run.
import { type Run, storedRun } from '../verify/run.js';
import type { StatementResult } from '../verify/statement.js';
import { type FormalProof, formalProofs } from './list.js';
import { statedAs } from './sources.js';

/** What Coq accepted in this run. */
export interface CoqCheck {
  readonly version: string;
  readonly theorems: readonly string[];
  /** The modules of the standard library whose axioms those theorems use between them. */
  readonly origins: readonly string[];
}

const proofOf = ({ id }: StatementResult): FormalProof | undefined => formalProofs.find((proof) => proof.id === id);

/** The Coq theorems that stand for the statements of a run. */
export function theoremsOf({ results, support = [] }: Run): string[] {
  return [...new Set([...results, ...support].flatMap((result) => proofOf(result)?.theorems ?? []))];
}

function settled(result: StatementResult, proof: FormalProof, { version, origins }: CoqCheck): StatementResult {
  const { verdict, caveat, assumes = [] } = proof;
  const summary = proof.summary ?? (caveat ? `${result.summary} (${caveat})` : result.summary);
  const modules = origins.map((origin) => origin.split('.').at(-1)).join(', ');
  const checked = [
    `Coq ${version} accepted its proof, as checks/formal/Statements.v states it`,
    `the proofs of this run have no hole, and use no axiom outside Coq's standard library (${modules})`,
    ...result.checked,
  ];
  const own = { ...result, verdict, recorded: verdict, basis: 'formal' as const, summary, assumes, checked };
  delete own.overruled;
  return own;
}

/**
 * Gives each result that has a formal proof its Coq statement, and `basis: "formal"` if `check` covers it. A verdict
 * that differs from the record stays as it is: a proof must not hide a failed case, which then points at minsum itself.
 */
export function withFormalProofs(run: Run, statementText: string, check?: CoqCheck): Run {
  const joined = (result: StatementResult): StatementResult => {
    const proof = proofOf(result);
    if (!proof) return result;
    const { theorems } = proof;
    const stated = { ...result, formal: statedAs(statementText, theorems) };
    const isChecked = check && theorems.every((theorem) => check.theorems.includes(theorem));
    return isChecked && result.verdict === result.recorded ? settled(stated, proof, check) : stated;
  };
  const settings = { ...run.settings, formal: check !== undefined };
  return storedRun(settings, run.results.map(joined), run.support?.map(joined));
}
