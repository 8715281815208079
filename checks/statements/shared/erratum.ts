import type { Evidence } from '../../verify/evidence.js';
import type { Conclusion } from '../../verify/statement.js';

/** A slip may have come from the conversion of the copy that was checked, so each summary says "as printed" there. */
export function refutedAsPrinted(
  evidence: Evidence,
  failure: string,
  correction: string,
  witness: Record<string, string>,
): Conclusion {
  const summary = `As printed in the copy checked, ${failure}. ${correction}.`;
  return evidence.conclude({ verdict: 'refuted', basis: 'machine', summary, assumes: [], witness });
}

/** For wording that is sound as the authors mean it, and false only to a reader who takes it by itself. */
export function remarkOnWording(
  evidence: Evidence,
  meant: string,
  literally: string,
  witness: Record<string, string>,
): Conclusion {
  const summary = `A remark on the wording, and no fault of the paper: ${meant}. Read literally, ${literally}.`;
  return evidence.conclude({ verdict: 'refuted', basis: 'machine', summary, assumes: [], witness });
}
