import type { Evidence } from '../../verify/evidence.js';
import type { Finding } from '../../verify/statement.js';

/** A slip may have come from the conversion of the copy that was checked, so each summary says "as printed" there. */
export function refutedAsPrinted(
  evidence: Evidence,
  failure: string,
  correction: string,
  witness: Record<string, string>,
): Finding {
  const summary = `As printed in the copy checked, ${failure}. ${correction}.`;
  return evidence.conclude({ verdict: 'refuted', summary, assumes: [], witness });
}
